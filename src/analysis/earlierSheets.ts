/** The sheets that earlier releases wrote for a group or for linked matrices, known by their values. */
import { indices, type Weights } from "../core/judgments";
import { blocksOf } from "../ranges/blocks";
import { contains, type Grid, type Position, type Rectangle } from "../ranges/cells/grid";
import type { Label } from "../ranges/labels";
import { RESULT_HEADERS } from "./stated";

export interface EarlierResults {
  readonly of: "group" | "decision";
  /** The table of weights or scores, and the cell of its formula. */
  readonly bounds: Rectangle;
  readonly formula: Position;
  readonly labels: readonly Label[];
  /** None while the formula is refused. */
  readonly weights?: Weights;
  /** What else the pane wrote there: its copies of the input, and the figures that look like input. */
  readonly parts: readonly Rectangle[];
}

const MARKS: Partial<Record<string, EarlierResults["of"]>> = {
  "LWAE group sheet, format 2": "group",
  "LWAE linked sheet, format 1": "decision",
};
/** The mark and the results are looked for in so many rows. */
const TOP_ROWS = 40;
/** From the mark to the header of the results, as they were written. */
const RESULTS_ROW = 5;
const GROUP_TABLES = ["All members", "First", "Member"];

export function earlierResultsOn(grid: Grid): EarlierResults | undefined {
  const rows = indices(Math.min(TOP_ROWS, grid.lineCount));
  const markIn = (row: number): number =>
    indices(grid.placeCount).findIndex((k) => Object.hasOwn(MARKS, String(grid.content(row, k))));
  const top = rows.find((row) => markIn(row) >= 0);
  if (top === undefined) return undefined;
  const [of, column] = [MARKS[grid.text(top, markIn(top))]!, grid.firstFilled(top)];
  const header = rows.find((row) => row > top && ["Item", "Alternative"].includes(grid.text(row, column)));
  const row = Math.min(header ?? top + RESULTS_ROW, grid.lineCount - 1);
  const isTree = grid.content(row, column + 1) === RESULT_HEADERS.tree[1];
  const figureAt = (line: number): unknown => grid.content(line, column + (isTree ? 3 : 1));
  let end = row + 1;
  while (grid.has(end, column + 3) && typeof figureAt(end) === "number") end++;
  const lines = indices(end - row - 1).map((k) => row + 1 + k);
  const ranked = lines.filter(
    (line) => !isTree || !lines.some((one) => grid.text(one, column + 1) === grid.text(line, column)),
  );

  const starts = indices(grid.lineCount).filter((line) => line > top && GROUP_TABLES.includes(grid.text(line, column)));
  const tables = blocksOf(grid).filter((block) => starts.some((line) => contains(block, { row: line, column })));
  const inputs = {
    row: top,
    column: markIn(top),
    rowCount: grid.lineCount - top,
    columnCount: grid.placeCount - markIn(top),
  };
  return {
    of,
    bounds: { row, column, rowCount: end - row, columnCount: isTree ? 4 : 2 },
    formula: of === "group" ? { row: row + 1, column: column + 1 } : { row, column },
    labels: ranked.map((line) => grid.label(line, column)),
    weights: ranked.length > 0 ? (ranked.map(figureAt) as number[]) : undefined,
    parts: [inputs, ...(of === "group" ? tables : [])],
  };
}
