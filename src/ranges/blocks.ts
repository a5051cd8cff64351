/** The tables of a sheet, by the blank cells around them. */
import { DisjointSets } from "../core/disjointSets";
import { groupedBy } from "../core/grouped";
import { indices } from "../core/judgments";
import { sum } from "../core/weights";
import { type Grid, type Rectangle, spanning } from "./cells/grid";
import { Kind } from "./cells/value";

/** The bounds of each set of filled cells that touch, even at a corner. By row, and then by column. */
export function blocksOf(grid: Grid): Rectangle[] {
  const [runs, blocks] = [[] as Rectangle[], new DisjointSets()];
  for (let row = 0, above = 0; row < grid.lineCount; row++) {
    for (let column = 0, end = 0; column < grid.placeCount; column = ++end) {
      while (end < grid.placeCount && !isEmpty(grid, row, end)) end++;
      if (end === column) continue;
      const own = runs.push({ row, column, rowCount: 1, columnCount: end - column }) - 1;
      const isPassed = (run: Rectangle): boolean =>
        run.row < row - 1 || (run.row < row && run.column + run.columnCount < column);
      while (isPassed(runs[above])) above++;
      for (let k = above; runs[k].row < row && runs[k].column <= end; k++) blocks.join(k, own);
    }
  }
  return [...groupedBy(indices(runs.length), (k) => blocks.leaderOf(k)).values()].flatMap((own) => {
    const bounds = spanning(own.map((k) => runs[k]));
    // A slanting chain of cells is no table, and its bounds would take in many others.
    return 3 * sum(own.map((k) => runs[k].columnCount)) > 2 * (bounds.rowCount + bounds.columnCount - 1) ? bounds : [];
  });
}

/** In a table of answers, a 0 is an entry. */
function isEmpty(grid: Grid, row: number, column: number): boolean {
  return grid.kind(row, column) === Kind.Blank && grid.content(row, column) !== 0;
}

/** Whether a block is more rows of a table, past blank ones: it starts as the table's last row does. */
export function continuesBelow(grid: Grid, table: Rectangle, block: Rectangle): boolean {
  const last = table.row + table.rowCount - 1;
  if (block.row <= last || block.column !== table.column) return false;
  const columns = indices(table.columnCount).map((k) => table.column + k);
  const isBlank = (row: number): boolean => columns.every((column) => isEmpty(grid, row, column));
  const filled = columns.filter((column) => !isEmpty(grid, last, column));
  const alike = filled.filter((column) => grid.kind(block.row, column) === grid.kind(last, column));
  const numbers = filled.filter((column) => grid.kind(last, column) === Kind.Number);
  return (
    alike[0] === table.column &&
    2 * alike.length > filled.length &&
    (numbers.length === 0 || grid.tally(block.row, numbers).words === 0) &&
    indices(block.row - last - 1).every((k) => isBlank(last + 1 + k))
  );
}
