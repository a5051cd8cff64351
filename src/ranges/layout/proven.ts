/**
 * Squares that their own cells prove: one sign all along the diagonal, mirrors that agree, and edges that nothing
 * continues. The edges matter, since a matrix with a typo has a sound corner, and a table of 1s has many.
 */
import { isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { cellsAgree, isAllButOne } from "../pairs/agreement";
import { grow, supportFor } from "./diagonals";
import { figuresBeside, strayAt, withoutFigures } from "./edges";
import { named } from "./naming";
import { countPairs, isFilledIn } from "./pairCounts";
import { fewEnough, squaresFrom } from "./search";
import { Claims, diagonalAt, flipped, isCrossed, isNamedInWords, isWritten, type Square, squareOf } from "./square";
import { isBeyondChance } from "./twins";

/** So many lines of sums and weights may continue a diagonal. */
const MOST_FIGURES = 4;

/**
 * Each with the sums and weights that continue its diagonal. Twin labels say which lines belong together, so no smaller
 * square is proven among those lines.
 */
export function findProven(grid: Grid, twins: readonly Square[]): Square[] {
  const framed = twins.filter(isBeyondChance);
  const claims = new Claims(grid, framed.concat(framed.map(figuresBeside)));
  const sound = squaresFrom(grid, claims, startsDiagonal, grownWhileSound).filter((one) => saysEnough(one, claims));
  const others = twins.concat(sound).sort((a, b) => b.rows.length - a.rows.length);
  const candidates = fewEnough(framed.concat(claims.take(others))).map((square) => named(square, claims));
  // A line of the next matrix does not continue this one, unless that turns out to be none, or has but two items.
  const among = (squares: readonly Square[]): Square[] =>
    provenAmong(squares, new Claims(grid, framed.concat(squares.filter(({ rows }) => rows.length > 2))));
  const passed = among(candidates);
  return passed.length === candidates.length ? passed : among(passed);
}

function provenAmong(candidates: readonly Square[], claims: Claims): Square[] {
  return candidates.flatMap((candidate) => {
    if (isPreceded(candidate, claims)) return [];
    const grown = grow(candidate, claims, candidate.rows.length + MOST_FIGURES);
    const square = withoutFigures(grown);
    return square.rows.length <= candidate.rows.length && isSound(square) && !strayAt(square, claims) ? [grown] : [];
  });
}

function startsDiagonal(grid: Grid, row: number, column: number): boolean {
  const diagonal = diagonalAt(grid, row, column);
  return isWritten(diagonal) && diagonalAt(grid, row + 1, column + 1) === diagonal;
}

function grownWhileSound(square: Square, claims: Claims): Square {
  const { grid, rows, columns } = square;
  for (let row = rows[0] + 1, column = columns[0] + 1; grid.has(row, column); row++, column++) {
    if (!claims.leaveRoom(square, row, column) || !fits(square, row, column)) break;
    rows.push(row);
    columns.push(column);
  }
  // An array that has grown keeps room for 16 more.
  return squareOf(grid, rows.slice(), columns.slice());
}

/**
 * Without twin labels, it takes a pair such as 3 and 1/3, or three items: a triangle with a judgment other than 1, or
 * nothing but 1s that stand clear. Less is a part of many a matrix, and so is a square that a diagonal of dashes crosses.
 */
function saysEnough(square: Square, claims: Claims): boolean {
  const { rows } = square;
  const pairs = countPairs(square);
  if (pairs.reciprocal > 0) return true;
  if (rows.length < 3 || isCrossed(square)) return false;
  if (pairs.telling > 0) return pairs.mirrored === 0;
  if (!isFilledIn(pairs, rows.length)) return false;
  // Among rows that are named in words, the 1, 2, 3 above it may be a triple.
  const labelled = named(square, claims);
  const isUnderNumbers = labelled.header !== undefined && !isNamedInWords(flipped(labelled));
  return !(isUnderNumbers && isNamedInWords(labelled)) && !strayAt(labelled, claims);
}

function isSound(square: Square): boolean {
  return square.rows.every((row, item) => fits(square, row, square.columns[item], item));
}

/** Whether a row and a column go on with the diagonal, and agree on their pairs with the first `count` items. */
function fits({ grid, rows, columns }: Square, row: number, column: number, count = rows.length): boolean {
  const diagonal = diagonalAt(grid, row, column);
  if (diagonal === "other" || diagonal !== diagonalAt(grid, rows[0], columns[0])) return false;
  for (let item = 0; item < count; item++) {
    const above = grid.plainNumber(rows[item], column);
    const below = grid.plainNumber(row, columns[item]);
    if (!(above >= 0 && below >= 0) || isDate(above) || isDate(below)) return false;
    // A judgment whose mirror is blank has nothing to disagree with.
    if (above === 0 || below === 0 || isAllButOne(above * below)) continue;
    if (!cellsAgree(above, grid.content(rows[item], column), below, grid.content(row, columns[item]))) return false;
  }
  return true;
}

/** Whether an item may stand before its first, right there or past blank lines. */
function isPreceded(square: Square, claims: Claims): boolean {
  const { grid, rows, columns, header, stub } = square;
  // Judgments such as 1, 2, 3 may have been taken for its labels.
  const isFree = (row: number, column: number): boolean =>
    (row === header || !claims.has(grid, row, columns[0])) && (column === stub || !claims.has(grid, rows[0], column));
  const support = (row: number, column: number): number =>
    grid.has(row, column) && isFree(row, column) ? supportFor(square, row, column) : -1;
  const far = support(grid.nextFilled(rows[0], -1), grid.transposed().nextFilled(columns[0], -1));
  return support(rows[0] - 1, columns[0] - 1) > 0 || far > 1;
}
