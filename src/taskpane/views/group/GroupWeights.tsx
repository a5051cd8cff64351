import { Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { GroupOutcome } from "../../subjects/groupOutcome";
import { figure, percent } from "../format";
import { DataTable } from "../parts/DataTable";
import { Figures } from "../parts/Figures";
import { Caption, Problem, Section } from "../parts/text";
import { WeightBars } from "../parts/WeightBars";

/** Goepel's words for his indicator, each from its lower end. */
const CONSENSUS_WORDS: [number, string][] = [
  [0.875, "very high"],
  [0.75, "high"],
  [0.625, "moderate"],
  [0.5, "low"],
  [-Infinity, "very low"],
];
const MOST_DISAGREEMENTS = 3;
export const DISAGREEMENT =
  "Votes count the members who favour the first item and the second. Spread is the factor by which a member's judgment typically differs from the group's.";

interface Props {
  readonly outcome: GroupOutcome;
  /** For choosing the rule and the method. */
  readonly fields: ReactNode;
  readonly onOpen: () => void;
  readonly children: ReactNode;
}

export function GroupWeights({ outcome, fields, onOpen, children }: Props): ReactElement {
  const { analysis, findings, names, spans, isTrimmed, consensus } = outcome;
  if (!analysis) return <Problem>{findings[0].message}</Problem>;
  return (
    <Section
      title="Group weights"
      action={children}
      info="The group's judgment of a pair is the geometric mean of its members'. Consensus is 100% where all members have the same weights."
    >
      <WeightBars names={names} weights={outcome.weights} spans={spans} />
      {spans && <Caption>Whiskers span {isTrimmed ? "the middle 80% of " : ""}the members' own weights.</Caption>}
      {consensus !== undefined && (
        <Figures
          figures={[
            {
              term: "Consensus",
              value: `${percent(Math.max(0, consensus))}, ${CONSENSUS_WORDS.find(([from]) => consensus >= from)![1]}`,
            },
          ]}
        />
      )}
      {fields}
      <Link onClick={onOpen}>Analyze the group's matrix</Link>
    </Section>
  );
}

export function Disagreements({ outcome: { names, disagreements } }: Pick<Props, "outcome">): ReactElement {
  const rows = disagreements.slice(0, MOST_DISAGREEMENTS).map(({ row, column, spread, forRow, forColumn }) => ({
    key: `${row} ${column}`,
    cells: [`${names[row]} or ${names[column]}`, `${forRow}\u00a0to\u00a0${forColumn}`, `${figure(spread)}×`],
  }));
  return (
    <Section title="Where they disagree most" info={DISAGREEMENT}>
      <DataTable name="Disagreements" headings={["Pair", "Votes", "Spread"]} rows={rows} />
    </Section>
  );
}
