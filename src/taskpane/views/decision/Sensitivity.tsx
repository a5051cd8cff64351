import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Weighed } from "../../../analysis/decision";
import { heaviestFirst, largest } from "../../../core/weights";
import type { Decision } from "../../subjects/decision";
import { namesOf } from "../../subjects/matrix";
import { sweepsOf, sweepWords } from "../../subjects/sweep";
import { percent } from "../format";
import { Choice } from "../parts/Choice";
import { Section, Sentence } from "../parts/text";
import { COLORS, Legend } from "./Legend";

const [LEFT, RIGHT, TOP, BOTTOM] = [34, 280, 16, 136];
/** Besides those that win somewhere. */
const LEADERS_SHOWN = 5;

const useStyles = makeStyles({
  chart: {
    width: "100%",
    maxWidth: "420px",
    "& text": { fontSize: "10px", fill: "currentColor" },
    "& path": { fill: "none", stroke: tokens.colorNeutralStrokeAccessible },
    "& circle": { fill: tokens.colorNeutralBackground1, stroke: "currentColor", strokeWidth: "1.5px" },
  },
});

export function Sensitivity({
  decision,
  weighed,
}: {
  readonly decision: Decision;
  readonly weighed: Weighed;
}): ReactElement {
  const styles = useStyles();
  const [chosen, setChosen] = useState(0);
  const criteria = decision.lines.slice(1);
  const sweeps = sweepsOf(weighed);
  const sweep = (sweeps[chosen] ?? sweeps[0])();
  const { weight, scores, atZero, atOne, stretches } = sweep;
  const names = namesOf(decision.outline.alternatives);
  const shown = [
    ...new Set([...stretches.map(({ alternative }) => alternative), ...heaviestFirst(scores).slice(0, LEADERS_SHOWN)]),
  ].slice(0, COLORS.length);
  const ceiling = largest([...atZero, ...atOne]);
  const x = (share: number): number => LEFT + share * (RIGHT - LEFT);
  const y = (k: number, share: number): number =>
    BOTTOM - ((atZero[k] + share * (atOne[k] - atZero[k])) / ceiling) * (BOTTOM - TOP);
  const words = sweepWords(sweep, names);
  return (
    <Section
      title="If a weight changed"
      info="The scores as one criterion's global weight goes from 0 to 100%, while the others keep their proportions. A ring marks each change of winner."
    >
      <Choice
        label="Criterion"
        value={String(chosen)}
        options={criteria.map(({ name }, k) => [String(k), name])}
        onChange={(k) => setChosen(Number(k))}
      />
      <svg className={styles.chart} viewBox="0 0 288 152" role="img" aria-label="Scores against the criterion's weight">
        <path d={`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`} />
        <path d={`M${x(weight)} ${TOP - 3}V${BOTTOM}`} strokeDasharray="3 3" />
        <text x={Math.min(RIGHT - 20, Math.max(LEFT + 20, x(weight)))} y={10} textAnchor="middle">
          now {percent(weight)}
        </text>
        <text x={LEFT - 4} y={TOP + 4} textAnchor="end">
          {Math.round(100 * ceiling)}%
        </text>
        <text x={LEFT} y={BOTTOM + 13} textAnchor="middle">
          0
        </text>
        <text x={x(0.5)} y={BOTTOM + 13} textAnchor="middle">
          Weight
        </text>
        <text x={RIGHT + 6} y={BOTTOM + 13} textAnchor="end">
          100%
        </text>
        {shown.map((k, place) => (
          <line key={k} x1={LEFT} x2={RIGHT} y1={y(k, 0)} y2={y(k, 1)} stroke={COLORS[place]} strokeWidth={2} />
        ))}
        {stretches.slice(1).map(({ weight: from, alternative }) => (
          <circle key={alternative} cx={x(from)} cy={y(alternative, from)} r={4} />
        ))}
      </svg>
      <Legend names={shown.map((k) => names[k])} />
      <Sentence>{words}</Sentence>
    </Section>
  );
}
