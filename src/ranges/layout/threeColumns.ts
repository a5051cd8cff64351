/**
 * Fuzzy matrices with three columns for each item. The square is that of the middles, so all other rules serve for it.
 *
 *            Cost        Style
 *            l  m  u     l  m  u
 *     Cost   1  1  1     2  3  4
 *     Style  .  .  .     1  1  1
 */
import { isInOrder, type Triple } from "../../core/fuzzy/triples";
import { allPairs, type Pair } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { areAlike } from "../labels";
import { ROUNDED } from "../pairs/agreement";
import { supportFor } from "./diagonals";
import { squaresFrom } from "./search";
import { type Claims, flipped, isNamedAlike, labelOf, type Square, squareOf, withItems } from "./square";
import { isBeyondChance, isNamedAlikeTwice } from "./twins";

/** So many items show what a table is. */
const SAMPLE = 8;

export function findThreeColumns(grid: Grid, claims: Claims): Square[] {
  return squaresFrom(grid, claims, couldStart, ({ rows: [row], columns: [middle] }, taken) => {
    const labelled = labelledAt(grid, row, middle);
    if (!isNamedAlikeTwice(labelled) && !startsDiagonal(grid, row, middle)) return undefined;
    const start = withItems(labelled, (item) => item === 0);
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

/** The first two items, with the same labels before them and above them, or else with any words there. */
function labelledAt(grid: Grid, row: number, middle: number): Square {
  const [stub, next, columns] = [middle - 2, grid.nextFilled(row), [middle, middle + 3]];
  const headers = [row - 1, row - 2].filter((header) => header >= 0);
  const twins = (grid.has(next, stub) ? headers : [])
    .map((header) => squareOf(grid, [row, next], columns, header, stub, true))
    .find((square) => isNamedAlikeTwice(square) && namesDiffer(square));
  if (twins) return twins;
  const isNamed = stub >= 0 && grid.transposed().tally(stub, [row, row + 1]).words === 2;
  const under = (header?: number): Square =>
    squareOf(grid, [row, row + 1], columns, header, isNamed ? stub : undefined, true);
  const isHeader = (header: number): boolean =>
    columns.every((at) => grid.tally(header, [at - 1, at]).words > 0) && namesDiffer(flipped(under(header)));
  return under(headers.find(isHeader));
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

/** Without twin labels, it takes one triple along most of the diagonal, and others of which most rise. */
function holdsTriples(square: Square): boolean {
  const { grid, rows, columns } = square;
  const triples = rows.map((row) => columns.map((middle) => tripleAt(grid, row, middle)));
  if (isBeyondChance(square)) return triples.flat().some((triple) => triple.every(Boolean));
  const diagonal = triples.map((own, item) => own[item].join());
  if (!diagonal.some((usual) => 2 * diagonal.filter((one) => one === usual).length > rows.length)) return false;
  const tells = (triple: Triple): boolean => triple.some((part) => part !== 1) && triple.some(Boolean);
  const telling = triples.flatMap((own, item) => own.filter((triple, other) => other !== item && tells(triple)));
  const isExact = rows.length === grid.lineCount && 3 * rows.length === grid.placeCount;
  return telling.length > 0 && (isExact || 2 * telling.filter(isSound).length >= telling.length);
}
