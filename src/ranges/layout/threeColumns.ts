/**
 * Fuzzy matrices with three columns for each item. The square is that of the middles, so all other rules serve for it.
 *
 *            Cost        Style
 *            l  m  u     l  m  u
 *     Cost   1  1  1     2  3  4
 *     Style  .  .  .     1  1  1
 */
import { isInOrder, type Triple } from "../../core/fuzzy/triples";
import { allPairs, indices, type Pair } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { areAlike } from "../labels";
import { ROUNDED } from "../pairs/agreement";
import { supportFor } from "./diagonals";
import { countPairs } from "./pairCounts";
import { squaresFrom } from "./search";
import {
  type Claims,
  flipped,
  isNamedAlike,
  isNamedAlikeTwice,
  isNamedInWords,
  labelOf,
  type Square,
  squareOf,
  withItems,
} from "./square";

/** The labels may stand above a second header, such as l, m, u. */
const HEADER_LINES = 2;
/** So many items show what a table is. */
const SAMPLE = 8;

export function findThreeColumns(grid: Grid, claims: Claims): Square[] {
  return squaresFrom(grid, claims, couldStart, ({ rows: [row], columns: [middle] }, taken) => {
    const twins = underTwinLabels(grid, row, middle);
    if (!twins && !startsDiagonal(grid, row, middle)) return undefined;
    const start = withItems(twins ?? underWords(grid, row, middle), (item) => item === 0);
    const sample = grown(start, taken, SAMPLE);
    return sample.rows.length > 1 && holdsTriples(sample) ? grown(sample, taken) : undefined;
  });
}

function couldStart(grid: Grid, row: number, middle: number): boolean {
  const hasRoom = middle > 0 && middle < grid.placeCount - 4;
  return hasRoom && (followsLabel(grid, row, middle) || startsDiagonal(grid, row, middle));
}

/** Whether its triples rise, and their ends mirror those opposite, in all pairs but one that may hold a typo. */
export function hasSoundTriples({ grid, rows, columns }: Square): boolean {
  const isFlawed = ({ row, column }: Pair): boolean => {
    const [one, other] = [tripleAt(grid, rows[row], columns[column]), tripleAt(grid, rows[column], columns[row])];
    const given = [one, other].filter((triple) => triple.some(Boolean));
    const clash = [one[0] * other[2], one[2] * other[0]].some((product) => Math.abs(product - 1) > ROUNDED);
    return !given.every(isSound) || (given.length === 2 && clash);
  };
  return allPairs(rows.length).filter(isFlawed).length <= 1;
}

export function hasSpread({ grid, rows, columns }: Square): boolean {
  return rows.some((row) => columns.some((middle) => grid.number(row, middle - 1) !== grid.number(row, middle + 1)));
}

function tripleAt(grid: Grid, row: number, middle: number): Triple {
  return [grid.number(row, middle - 1), grid.number(row, middle), grid.number(row, middle + 1)];
}

function isSound(triple: Triple): boolean {
  return triple[0] > 0 && isInOrder(triple);
}

/** Such as 1, 1, 1 or 1, 1, 3. */
function isDiagonal(grid: Grid, row: number, middle: number): boolean {
  if (!grid.has(row, middle - 1) || grid.number(row, middle) !== 1) return false;
  return grid.number(row, middle - 1) > 0 && grid.number(row, middle - 1) <= 1 && grid.number(row, middle + 1) >= 1;
}

/** A typo may break it at the second item, or at the first, which must not cost that item. */
function startsDiagonal(grid: Grid, row: number, middle: number): boolean {
  const goesOn = isDiagonal(grid, row + 1, middle + 3);
  if (!isDiagonal(grid, row, middle)) return goesOn && isNearly(grid, row, middle, tripleAt(grid, row + 1, middle + 3));
  if (!goesOn && !isDiagonal(grid, row + 2, middle + 6)) return false;
  return !isDiagonal(grid, row - 1, middle - 3) && !isNearly(grid, row - 1, middle - 3, tripleAt(grid, row, middle));
}

/** The same but for one cell. */
function isNearly(grid: Grid, row: number, middle: number, triple: Triple): boolean {
  const isSame = (k: number): number => Number(grid.number(row, middle - 1 + k) === triple[k]);
  return grid.has(row, middle - 1) && isSame(0) + isSame(1) + isSame(2) === 2;
}

function followsLabel(grid: Grid, row: number, middle: number): boolean {
  return middle > 1 && grid.kind(row, middle - 2) === Kind.Word && grid.kind(row, middle - 1) !== Kind.Word;
}

/** The first two items, if the same labels stand before them and above them. */
function underTwinLabels(grid: Grid, row: number, middle: number): Square | undefined {
  const [stub, next] = [middle - 2, grid.nextFilled(row)];
  if (!grid.has(next, stub)) return undefined;
  for (let header = row - 1; header >= Math.max(0, row - HEADER_LINES); header--) {
    // Most rows of a sheet end here, at little cost.
    const kind = grid.kind(row, stub);
    if (grid.kind(header, middle - 1) !== kind && grid.kind(header, middle) !== kind) continue;
    const square = squareOf(grid, [row, next], [middle, middle + 3], header, stub, true);
    if (isNamedAlikeTwice(square) && namesDiffer(square)) return square;
  }
  return undefined;
}

/** The first two items, named by any words before them or above them. */
function underWords(grid: Grid, row: number, middle: number): Square {
  const [rows, columns] = [
    [row, row + 1],
    [middle, middle + 3],
  ];
  const stub = middle > 1 && rows.every((at) => grid.kind(at, middle - 2) === Kind.Word) ? middle - 2 : undefined;
  const under = (header?: number): Square => squareOf(grid, rows, columns, header, stub, true);
  const isHeader = (header: number): boolean =>
    columns.every((at) => grid.tally(header, [at - 1, at]).words > 0) && namesDiffer(flipped(under(header)));
  return under(
    indices(Math.min(HEADER_LINES, row))
      .map((k) => row - 1 - k)
      .find(isHeader),
  );
}

function namesDiffer(side: Square): boolean {
  return !areAlike(labelOf(side, side.rows[0]), labelOf(side, side.rows[1]));
}

function grown(square: Square, claims: Claims, most = Infinity): Square {
  const { grid, rows, columns } = square;
  const first = tripleAt(grid, rows[0], columns[0]);
  const isItem = (row: number, middle: number): boolean =>
    isDiagonal(grid, row, middle) ||
    isNamedAlike(square, row, middle) ||
    (first[1] === 1 && isNearly(grid, row, middle, first)) ||
    supportFor(square, row, middle) >= 0;
  for (let middle = columns.at(-1)! + 3; rows.length < most && grid.has(rows.at(-1)! + 1, middle + 1); middle += 3) {
    // Its label vouches for a row past blank ones.
    const next = grid.nextFilled(rows.at(-1)!);
    const row = grid.has(next, 0) && isNamedAlike(square, next, middle) ? next : rows.at(-1)! + 1;
    if (!claims.leaveRoom(square, row, middle) || !isItem(row, middle)) break;
    rows.push(row);
    columns.push(middle);
  }
  return square;
}

/** Without twin labels, it takes one triple all along the diagonal, and judgments that mostly rise and mirror. */
function holdsTriples(square: Square): boolean {
  const { grid, rows, columns } = square;
  const someCell = (fits: (row: number, middle: number) => boolean): boolean =>
    rows.some((row) => columns.some((middle) => fits(row, middle)));
  if (isNamedInWords(square) && isNamedAlikeTwice(square)) {
    return someCell((row, middle) => tripleAt(grid, row, middle).every(Boolean));
  }
  const tells = (row: number, middle: number): boolean =>
    middle !== columns[rows.indexOf(row)] && tellsApart(tripleAt(grid, row, middle));
  if (!someCell(tells)) return false;
  const diagonal = rows.map((row, item) => tripleAt(grid, row, columns[item]).join());
  const isUsual = (triple: string): boolean => 2 * diagonal.filter((one) => one === triple).length > diagonal.length;
  if (!diagonal.some(isUsual)) return false;
  const telling = rows.flatMap((row) => columns.filter((at) => tells(row, at)).map((at) => tripleAt(grid, row, at)));
  return fillsRange(square) || (2 * telling.filter(isSound).length >= telling.length && countPairs(square).balance > 0);
}

/** It is neither blank nor all 1s. */
function tellsApart([low, middle, high]: Triple): boolean {
  return low !== middle || middle !== high || (middle !== 0 && middle !== 1);
}

/** What was selected exactly is taken for a matrix even if all its triples are faulty, so that these are named. */
function fillsRange({ grid, rows, columns, header, stub }: Square): boolean {
  const starts = (header ?? rows[0]) === 0 && (stub ?? columns[0] - 1) === 0;
  return starts && rows.at(-1) === grid.lineCount - 1 && columns.at(-1) === grid.placeCount - 2;
}
