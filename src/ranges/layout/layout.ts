/** The second stage of reading: which rows and columns of a block are the matrix, and what its items are called. */
import { indices, MAX_ITEMS } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import type { Findings } from "../findings";
import type { Label } from "../words";
import type { Square } from "./matching";
import * as remarks from "./remarks";
import { keysOf, labelOf, type Side } from "./side";
import { findSquare } from "./square";

/** For each item, its row and its column in the range, and its label. */
export interface Layout {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly labels: readonly Label[];
  /** Where the labels stand, if there are any. */
  readonly labelColumn?: number;
  readonly labelRow?: number;
}

/** The range as it stands. */
export function bareLayout(size: number): Layout {
  const items = indices(size);
  return { rows: items, columns: items, labels: items.map(() => undefined) };
}

/** The matrix in a block, or nothing, with a problem that says why. */
export function findLayout(grid: Grid, findings: Findings): Layout | undefined {
  const match = findSquare(grid);
  if ("problem" in match) return void findings.problem(() => match.problem);
  const { rows, columns } = match;
  if (rows.lines.length > MAX_ITEMS) {
    return void findings.problem(() => remarks.tooManyItems(rows.lines.length, "item"));
  }
  if (match.hasBlankEdges && rows.labelPlace === undefined && columns.labelPlace === undefined) {
    findings.note(() => remarks.blankEdges(rows, columns));
  }
  noteMatching(match, findings);
  noteLeftOut(rows, columns, findings);
  noteLeftOut(columns, rows, findings);
  const labels = rows.lines.map((row, item) => labelOf(rows, row) ?? labelOf(columns, columns.lines[item]));
  return {
    rows: rows.lines,
    columns: columns.lines,
    labels,
    labelColumn: rows.labelPlace,
    labelRow: columns.labelPlace,
  };
}

function noteMatching({ rows, columns }: Square, findings: Findings): void {
  if (columns.lines.some((column, item) => column < columns.lines[item - 1])) {
    findings.note(() => remarks.matchedByLabel(columns));
  }
  const columnKeys = keysOf(columns);
  const differing = keysOf(rows).findIndex(
    (key, item) => key !== "" && columnKeys[item] !== "" && key !== columnKeys[item],
  );
  if (differing >= 0) findings.note(() => remarks.matchedByPosition(rows, columns, differing));
}

/** Notes each line that holds something and is neither an item nor the labels. */
function noteLeftOut(side: Side, across: Side, findings: Findings): void {
  const { grid, lines } = side;
  const used = new Set([...lines, across.labelPlace]);
  // What stands above the matrix is noted by its row, and not again by its column.
  const firstPlace = grid.lineName === "row" ? 0 : (side.labelPlace ?? across.lines[0]);
  for (const line of grid.filledLines(0, firstPlace)) {
    if (used.has(line)) continue;
    const why =
      line < lines[0] ? "it stands before the matrix" : "it holds sums, weights or remarks, not an item's judgments";
    findings.note(() => remarks.leftOut(grid, line, why));
  }
}
