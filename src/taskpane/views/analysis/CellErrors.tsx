import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo, useContext } from "react";
import { type CellError, cellErrors } from "../../../core/fit";
import { bindingArcs } from "../../../core/optimum/bindingArcs";
import type { Analysis } from "../../subjects/matrix";
import { cellWords, JudgmentTable, MOST_DRAWN_ITEMS } from "../clashes/JudgmentTable";
import { SpeakerContext } from "../clashes/speaker";
import { usePane } from "../paneContext";
import { useRovingFocus } from "../parts/rovingFocus";
import { Caption } from "../parts/text";

/** Up to here a cell is wide enough for its figure. Past it, the size of a square repeats what its colour says. */
const MOST_WITH_FIGURES = 6;
/** Past this, the columns' numbers would run together, so every other one is shown. */
const MOST_ALL_NUMBERED = 14;
const HEAT = "230 120 50";

const useStyles = makeStyles({
  map: {
    ...typographyStyles.caption2,
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    "& th, & td": { padding: 0 },
  },
  name: {
    textAlign: "start",
    fontWeight: tokens.fontWeightRegular,
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
  number: { textAlign: "center", fontWeight: tokens.fontWeightRegular, overflowWrap: "normal" },
  unseen: { opacity: 0 },
  corner: { width: "26%" },
  place: { border: `1px solid ${tokens.colorNeutralStroke2}` },
  cell: {
    display: "grid",
    placeItems: "center",
    width: "100%",
    aspectRatio: "1",
    maxHeight: "32px",
    padding: 0,
    border: "none",
    font: "inherit",
    color: tokens.colorNeutralForeground1,
    cursor: "pointer",
    overflow: "hidden",
    overflowWrap: "normal",
  },
  worst: {
    outline: `2px solid ${tokens.colorNeutralForeground1}`,
    outlineOffset: "-2px",
    ":focus-visible": { outlineStyle: "dotted" },
  },
  square: {
    aspectRatio: "1",
    backgroundColor: "currentColor",
    "@media (forced-colors: active)": { backgroundColor: "ButtonText" },
  },
});

export function CellErrors({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const errors = useMemo(() => cellErrors(analysis.judgments, analysis.solution.weights), [analysis]);
  if (analysis.names.length <= MOST_DRAWN_ITEMS) return <HeatMap analysis={analysis} errors={errors} />;
  return (
    <JudgmentTable name="Largest errors" analysis={analysis} cells={[...errors].sort((a, b) => b.error - a.error)} />
  );
}

function HeatMap({
  analysis,
  errors,
}: {
  readonly analysis: Analysis;
  readonly errors: readonly CellError[];
}): ReactElement {
  const { names, judgments, solution } = analysis;
  const { follower } = usePane();
  const speaker = useContext(SpeakerContext);
  const styles = useStyles();

  const keyOf = (row: number, column: number): number => row * names.length + column;
  const errorAt = new Map(errors.map((cell) => [keyOf(cell.row, cell.column), cell]));
  const worst = new Set(bindingArcs(judgments, solution).map(({ row, column }) => keyOf(row, column)));
  const errorWords = ({ error }: CellError): string =>
    error.toFixed(Math.max(0, Math.min(4, 1 - Math.floor(Math.log10(solution.z)))));
  const words = (cell: CellError): string => `${cellWords(names, cell, speaker)}, off by ${errorWords(cell)}`;
  const focus = useRovingFocus([...errorAt.keys()], names.length);
  const focusedCell = errorAt.get(focus.current ?? -1);
  const withFigures = names.length <= MOST_WITH_FIGURES;

  function button(key: number): ReactElement | undefined {
    const cell = errorAt.get(key);
    if (!cell) return undefined;
    const share = Math.min(1, cell.error / solution.z);
    return (
      <button
        className={mergeClasses(styles.cell, worst.has(key) && styles.worst)}
        style={{ backgroundColor: `rgb(${HEAT} / ${0.6 * share})` }}
        aria-label={words(cell)}
        title={words(cell)}
        {...focus.stopProps(key)}
        onClick={() => void follower.selectPair(analysis, cell)}
      >
        {withFigures ? (
          errorWords(cell)
        ) : (
          <span className={styles.square} style={{ width: `${40 * Math.sqrt(share)}%` }} />
        )}
      </button>
    );
  }

  return (
    <>
      <table className={styles.map} aria-label="Error of each cell" onKeyDown={focus.onKeyDown}>
        <thead>
          <tr>
            <td className={styles.corner} />
            {names.map((name, column) => (
              <th key={column} scope="col" className={styles.number} title={name}>
                <span className={mergeClasses(names.length > MOST_ALL_NUMBERED && column % 2 === 0 && styles.unseen)}>
                  {column + 1}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {names.map((name, row) => (
            <tr key={row}>
              <th scope="row" className={styles.name} title={name}>
                {row + 1} {name}
              </th>
              {names.map((_, column) => (
                <td key={column} className={styles.place}>
                  {button(keyOf(row, column))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Caption>
        How far each judgment is from the ratio of its weights
        {withFigures ? "" : ": the larger the square, the further"}. Framed cells have the worst error.
      </Caption>
      <Caption>{focusedCell ? `${words(focusedCell)}.` : "Choose a cell to select it in the sheet."}</Caption>
    </>
  );
}
