/**
 * Fuzzy matrices with three columns for each item. The square is that of the middles, so all other rules serve for it.
 *
 *            Cost        Style
 *            l  m  u     l  m  u
 *     Cost   1  1  1     2  3  4
 *     Style  .  .  .     1  1  1
 */
import { isInOrder, type Triple } from "../../core/fuzzy/triples";
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { areAlike } from "../labels";
import { supportFor } from "./diagonals";
import { countPairs } from "./pairCounts";
import { flipped, isNamedAlike, labelOf, type Square, withItems } from "./square";

/** The labels may stand above a second header, such as l, m, u. */
const HEADER_LINES = 2;
/** So many items show what a table is. Looking at all would make a sheet of 1s cost more. */
const SAMPLE = 8;

/** They may overlap, as diagonals do. */
export function findThreeColumns(grid: Grid): Square[] {
  const squares: Square[] = [];
  for (let row = 0; row < grid.lineCount - 1; row++) {
    for (let middle = 1; middle < grid.placeCount - 4; middle++) {
      const startsDiagonal = isDiagonal(grid, row, middle) && !isDiagonal(grid, row - 1, middle - 3);
      if (!startsDiagonal && !followsLabel(grid, row, middle)) continue;
      const start = labelled({ grid, rows: [row, row + 1], columns: [middle, middle + 3], isWide: true });
      if (!startsDiagonal && !isNamedAlikeTwice(start)) continue;
      const square = grown({ ...start, rows: [row], columns: [middle] });
      if (square.rows.length > 1 && holdsTriples(square)) squares.push(square);
    }
  }
  return squares;
}

/** Two labels that stand alike, three columns apart, are no accident. */
export function isNamedAlikeTwice(square: Square): boolean {
  return [0, 1].every((item) => isNamedAlike(square, square.rows[item], square.columns[item]));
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
  return grid.has(row, middle - 1) && grid.number(row, middle) === 1 && isSound(tripleAt(grid, row, middle));
}

function followsLabel(grid: Grid, row: number, middle: number): boolean {
  return row > 0 && middle > 1 && grid.kind(row, middle - 2) === Kind.Word && grid.kind(row, middle - 1) !== Kind.Word;
}

/** By its first two items. Labels that stand alike on both sides are the best, and else any words that differ. */
function labelled(start: Square): Square {
  const { grid, rows, columns } = start;
  const stub = columns[0] > 1 ? columns[0] - 2 : undefined;
  const choices = indices(Math.min(HEADER_LINES, rows[0])).map((k) => ({ ...start, stub, header: rows[0] - 1 - k }));
  const differ = (side: Square): boolean => !areAlike(labelOf(side, side.rows[0]), labelOf(side, side.rows[1]));
  const twins = choices.find((choice) => isNamedAlikeTwice(choice) && differ(choice));
  if (twins) return twins;
  const hasWords = (header: number, middle: number): boolean => grid.tally(header, [middle - 1, middle]).words > 0;
  const above = choices.find((one) => columns.every((at) => hasWords(one.header, at)) && differ(flipped(one)));
  const isWords = stub !== undefined && rows.every((row) => grid.kind(row, stub) === Kind.Word);
  return { ...start, header: above?.header, stub: isWords ? stub : undefined };
}

function grown(square: Square): Square {
  const { grid, rows, columns } = square;
  for (let row = rows[0] + 1, middle = columns[0] + 3; grid.has(row, middle + 1); row++, middle += 3) {
    if (!isDiagonal(grid, row, middle) && !isNamedAlike(square, row, middle) && supportFor(square, row, middle) < 0) {
      break;
    }
    rows.push(row);
    columns.push(middle);
  }
  return square;
}

/** Without twin labels, it takes one triple all along the diagonal, and judgments that mostly rise and mirror. */
function holdsTriples(whole: Square): boolean {
  const square = withItems(whole, (item) => item < SAMPLE);
  const { grid, rows, columns } = square;
  const diagonal = rows.map((row, item) => tripleAt(grid, row, columns[item]));
  const others = rows
    .flatMap((row, item) => columns.flatMap((middle, other) => (other === item ? [] : [tripleAt(grid, row, middle)])))
    .filter((triple) => triple.some(Boolean));
  if (isNamedAlikeTwice(square) && rows.some((row) => grid.kind(row, square.stub!) === Kind.Word)) {
    return [...diagonal, ...others].some((triple) => triple.every(Boolean));
  }
  const isEven = 2 * diagonal.filter((triple) => triple.join() === diagonal[0].join()).length > diagonal.length;
  const telling = others.filter((triple) => triple.some((part) => part !== 1));
  if (!isEven || telling.length === 0) return false;
  return fillsRange(whole) || (2 * telling.filter(isSound).length >= telling.length && countPairs(square).balance > 0);
}

/** What was selected exactly is taken for a matrix even if all its triples are faulty, so that these are named. */
function fillsRange({ grid, rows, columns, header, stub }: Square): boolean {
  const starts = (header ?? rows[0]) === 0 && (stub ?? columns[0] - 1) === 0;
  return starts && rows.at(-1) === grid.lineCount - 1 && columns.at(-1) === grid.placeCount - 2;
}
