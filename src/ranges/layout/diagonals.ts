/** Squares known by their cells: a diagonal of 1s, dashes or blanks, with judgments that mirror each other across it. */
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { ROUNDED } from "../pairs/agreement";
import { countPairsWith } from "./pairCounts";
import { squaresFrom } from "./search";
import { type Claims, diagonalAt, diagonalOf, type Square } from "./square";

export function findDiagonals(grid: Grid, claims: Claims): Square[] {
  return squaresFrom(grid, claims, couldStart, grow);
}

/** A blank needs a judgment beside it, and a typo a mirrored pair. */
function couldStart(grid: Grid, row: number, column: number): boolean {
  const diagonal = diagonalAt(grid, row, column);
  const [right, below] = [grid.number(row, column + 1), grid.number(row + 1, column)];
  if (diagonal !== "other") return diagonal !== "blank" || right + below > 0;
  return grid.number(row + 1, column + 1) === 1 && Math.abs(right * below - 1) <= ROUNDED;
}

/** Adds the next row and column for as long as they belong. Blank lines may be items, or spacers to step over. */
export function grow(start: Square, claims: Claims, most = Infinity): Square {
  const square = { ...start, rows: [...start.rows], columns: [...start.columns] };
  const { grid, rows, columns } = square;
  const support = (row: number, column: number): number =>
    grid.has(row, column) && claims.leaveRoom(square, row, column) ? supportFor(square, row, column) : -1;
  for (let row = rows[rows.length - 1] + 1, column = Math.max(...columns) + 1; grid.has(row, column); row++, column++) {
    const [farRow, farColumn] = [grid.nextFilled(row - 1), grid.transposed().nextFilled(column - 1)];
    const near = support(row, column);
    const isFar = (farRow > row || farColumn > column) && !lacksLabel(square, farRow, farColumn);
    const isOneSided = farRow === row || farColumn === column;
    const far = isFar && !(isOneSided && disagree(square, farRow, farColumn)) ? support(farRow, farColumn) : -1;
    if (far > Math.max(near, 1)) [row, column] = [farRow, farColumn];
    else if (near < 0) break;
    rows.push(row);
    if (columns.push(column) >= most) break;
  }
  return square;
}

/** In more than a typo. Products and roots near 1 all but mirror the first row of the next matrix, if that is full of 1s. */
function disagree(square: Square, row: number, column: number): boolean {
  if (!square.grid.has(row, column)) return true;
  const { agreeing, lone } = countPairsWith(square, row, column);
  return agreeing + lone < square.rows.length - 1;
}

/** Past a blank line, an item without the others' two labels, or with the first item's, belongs to another table. */
function lacksLabel({ grid, rows, header, stub }: Square, row: number, column: number): boolean {
  if (header === undefined || stub === undefined || !grid.has(row, column)) return false;
  return (
    grid.kind(header, column) === Kind.Blank || [undefined, grid.label(rows[0], stub)].includes(grid.label(row, stub))
  );
}

/** Negative if the lines are no item. A typo, on the diagonal or off it, must not end a square. */
export function supportFor(square: Square, row: number, column: number): number {
  const { grid, rows, columns, header } = square;
  const [own, diagonal] = [diagonalOf(square), diagonalAt(grid, row, column)];
  const pairs = countPairsWith(square, row, column);
  const support = 2 * pairs.balance + pairs.mirrored;
  if (own !== "blank" && diagonal === own) return 1 + Math.max(0, support);
  if (support <= 0) return -1;
  if (pairs.mirrored > pairs.lone) return support;
  const isTypo = diagonal === "other" && grid.kind(row, column) !== Kind.Word;
  if (own !== "blank") return isTypo && diagonalAt(grid, row + 1, column + 1) === own ? support : -1;
  // With neither mirrors nor a diagonal, the line must go on with the same half of the square.
  const [above, below] = [grid.number(rows[0], columns[1] ?? column), grid.number(rows[1] ?? row, columns[0])];
  const { filled } = above > 0 ? grid.tally(row, columns) : grid.transposed().tally(column, rows);
  return diagonal === own && header === undefined && filled === 0 && above * below === 0 ? 0 : -1;
}
