import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { heaviestFirst, largest } from "../../../core/weights";
import type { Analysis } from "../../state/snapshot";
import { percent } from "../format";
import { usePane } from "../paneContext";
import { useFirst } from "../parts/DataTable";
import { Caption, Row, Section } from "../parts/text";

const HIGH_CONTRAST = "@media (forced-colors: active)";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: tokens.spacingVerticalS, margin: 0, padding: 0, listStyleType: "none" },
  line: {
    display: "flex",
    alignItems: "baseline",
    columnGap: tokens.spacingHorizontalS,
    fontVariantNumeric: "tabular-nums",
  },
  name: { flexGrow: 1, minWidth: 0 },
  bounds: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
  weight: { fontWeight: tokens.fontWeightSemibold, whiteSpace: "nowrap" },
  track: { display: "block", width: "100%", height: "14px", overflow: "visible" },
  bar: { fill: "#55b17e", [HIGH_CONTRAST]: { fill: "Highlight" } },
  whisker: { stroke: tokens.colorNeutralForeground1, strokeWidth: "1.5px", [HIGH_CONTRAST]: { stroke: "CanvasText" } },
});

export function WeightBars({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const { names, solution, optimalSet } = analysis;
  const { weights, dimension } = solution;
  const { writer } = usePane();
  const styles = useStyles();
  const bounds = useMemo(() => optimalSet.bounds(), [optimalSet]);
  const [shown, more] = useFirst(heaviestFirst(weights));
  const longest = largest(bounds.map(({ highest }) => highest));
  const along = (share: number): string => `${(100 * share) / longest}%`;

  return (
    <Section title="Weights">
      <ol className={styles.list} aria-label="Items, heaviest first">
        {shown.map((item) => {
          const { lowest, highest } = bounds[item];
          return (
            <li key={item}>
              <div className={styles.line}>
                <span className={styles.name}>{names[item]}</span>{" "}
                {percent(lowest) !== percent(highest) && (
                  <span className={styles.bounds}>
                    {percent(lowest).slice(0, -1)}–{percent(highest)}
                  </span>
                )}{" "}
                <span className={styles.weight}>{percent(weights[item])}</span>
              </div>
              <svg className={styles.track} aria-hidden="true">
                <rect className={styles.bar} y={2} width={along(weights[item])} height={10} rx={2} />
                {dimension > 0 && (
                  <g className={styles.whisker}>
                    <line x1={along(lowest)} x2={along(highest)} y1={7} y2={7} />
                    <line x1={along(lowest)} x2={along(lowest)} y1={0} y2={14} />
                    <line x1={along(highest)} x2={along(highest)} y1={0} y2={14} />
                  </g>
                )}
              </svg>
            </li>
          );
        })}
      </ol>
      {more}
      {dimension > 0 && <Caption>A whisker spans the values that a weight can take with the same worst error.</Caption>}
      <Row>
        <Button size="small" icon={<TableAddRegular />} onClick={() => void writer.insertResults()}>
          Insert results
        </Button>
      </Row>
    </Section>
  );
}
