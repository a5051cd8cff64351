import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Weights } from "../../../core/judgments";
import type { Interval } from "../../../core/optimum/bounds";
import { heaviestFirst, largest, sum } from "../../../core/weights";
import { percent } from "../format";
import { useFirst } from "./useFirst";

const HIGH_CONTRAST = "@media (forced-colors: active)";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: tokens.spacingVerticalXS, margin: 0, padding: 0, listStyleType: "none" },
  line: {
    display: "flex",
    alignItems: "baseline",
    columnGap: tokens.spacingHorizontalS,
    fontVariantNumeric: "tabular-nums",
  },
  name: { flexGrow: 1, minWidth: 0 },
  bounds: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
  weight: { fontWeight: tokens.fontWeightSemibold, whiteSpace: "nowrap" },
  track: { display: "block", width: "100%", height: "12px", overflow: "visible" },
  bar: { fill: "#55b17e", [HIGH_CONTRAST]: { fill: "Highlight" } },
  whisker: { stroke: tokens.colorNeutralForeground1, strokeWidth: "1.5px", [HIGH_CONTRAST]: { stroke: "CanvasText" } },
});

interface Props {
  readonly names: readonly string[];
  readonly weights: Weights;
  /** Drawn as whiskers. */
  readonly spans?: readonly Interval[];
  /** Splits a bar. */
  readonly piecesOf?: (item: number) => readonly { share: number; color: string; title: string }[];
}

export function WeightBars({ names, weights, spans, piecesOf }: Props): ReactElement {
  const styles = useStyles();
  const [shown, more] = useFirst(heaviestFirst(weights));
  const longest = largest([...weights, ...(spans ?? []).map(({ highest }) => highest)]);
  const along = (share: number): string => `${(100 * share) / longest}%`;

  return (
    <>
      <ol className={styles.list} aria-label="Items, heaviest first">
        {shown.map((item) => {
          const { lowest = 0, highest = 0 } = spans?.[item] ?? {};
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
                {piecesOf?.(item).map(({ share, color, title }, k, all) => (
                  <rect
                    key={k}
                    x={along(sum(all.slice(0, k).map((piece) => piece.share)))}
                    width={along(share)}
                    height={12}
                    fill={color}
                    stroke={tokens.colorNeutralBackground1}
                  >
                    <title>{title}</title>
                  </rect>
                )) ?? <rect className={styles.bar} y={2} width={along(weights[item])} height={8} rx={2} />}
                {spans && (
                  <g className={styles.whisker}>
                    <line x1={along(lowest)} x2={along(highest)} y1={6} y2={6} />
                    <line x1={along(lowest)} x2={along(lowest)} y1={0} y2={12} />
                    <line x1={along(highest)} x2={along(highest)} y1={0} y2={12} />
                  </g>
                )}
              </svg>
            </li>
          );
        })}
      </ol>
      {more}
    </>
  );
}
