/** The tables of a sheet, by the blank cells around them. */
import { indices } from "../core/judgments";
import { around, type Grid, type Rectangle } from "./cells/grid";
import { Kind } from "./cells/value";

interface Run {
  readonly start: number;
  readonly end: number;
  readonly block: number;
}

/** The bounds of each set of filled cells that touch, even at a corner. By row, and then by column. */
export function blocksOf(grid: Grid): Rectangle[] {
  const bounds: (Rectangle | undefined)[] = [];
  const leaders: number[] = [];
  const leaderOf = (block: number): number => {
    while (leaders[block] !== block) block = leaders[block] = leaders[leaders[block]];
    return block;
  };
  let above: Run[] = [];
  for (let row = 0; row < grid.lineCount; row++) {
    const runs: Run[] = [];
    for (let start = 0, first = 0; start < grid.placeCount; start++) {
      if (isEmpty(grid, row, start)) continue;
      let end = start + 1;
      while (end < grid.placeCount && !isEmpty(grid, row, end)) end++;
      let block = leaders.push(leaders.length) - 1;
      bounds[block] = { row, column: start, rowCount: 1, columnCount: end - start };
      while (first < above.length && above[first].end < start) first++;
      for (let k = first; k < above.length && above[k].start <= end; k++) {
        const [earlier, later] = [leaderOf(above[k].block), block].sort((a, b) => a - b);
        if (earlier === later) continue;
        bounds[earlier] = around([bounds[earlier]!, bounds[later]!]);
        bounds[later] = undefined;
        block = leaders[later] = earlier;
      }
      runs.push({ start, end, block });
      start = end;
    }
    above = runs;
  }
  return bounds.filter((block) => block !== undefined);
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
