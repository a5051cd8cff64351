/** A plain list, which every formula takes: two items and a judgment, perhaps after a column of members. */
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "../labels";
import { findSquares, type Found } from "../layout/find";
import { diagonalOf, hasTwinLabels } from "../layout/square";
import { isBeyondChance } from "../layout/twins";
import { type List, LIST_HEADER, type ListColumns, startOf } from "./list";

/** Enough rows to tell what a column holds. */
export const SAMPLE = 200;

/** The list, if the range holds one and no more than titles and a column of comments beside it. */
export function findList(grid: Grid): List | undefined {
  const byColumn = grid.transposed();
  const columns: number[] = [];
  for (let column = byColumn.nextFilled(-1); column < grid.placeCount; column = byColumn.nextFilled(column)) {
    if (columns.push(column) > 4) return undefined;
  }
  const offsets = [1, 0].filter((offset) => offset + 3 <= columns.length);
  for (const isBetween of [false, true]) {
    for (const offset of offsets) {
      const [left, second, third] = columns.slice(offset);
      const [right, judgment] = isBetween ? [third, second] : [second, third];
      const list = listIn(grid, { member: offset ? columns[0] : undefined, left, right, judgment });
      if (list && (!isBetween || isPlainlyBetween(list, columns.at(offset + 3)))) return list;
    }
  }
  return undefined;
}

/** A name, a number and a word are many a table's columns too. A number after each name may be that side's points. */
function isPlainlyBetween(list: List, next?: number): boolean {
  const rows = rowsOf(list);
  const hasPoints = next !== undefined && list.grid.transposed().tally(next, rows).numbers === rows.length;
  return !hasPoints && namesWords(list, rows) && namesCross(list, rows);
}

function listIn(grid: Grid, columns: ListColumns): List | undefined {
  const isNumber = (row: number): boolean => grid.number(row, columns.judgment) !== 0;
  const start = startOf(grid, columns, isNumber);
  if (start === undefined) return undefined;
  const list = { grid, start, ...columns };
  const rows = rowsOf(list);
  if (!rows.some((row) => isNumber(row) && grid.kind(row, list.left) !== Kind.Blank)) return undefined;
  if (hasOurHeader(list)) return list;
  // A small matrix looks like a list of numbered items, and so does its last row if that holds a word.
  const isWorded = namesWords(list, rows);
  if (!isWorded && !numbersItems(list, rows)) return undefined;
  const isMatrix = ({ square, problem, isProven }: Found): boolean =>
    isWorded
      ? hasTwinLabels(square) && square.rows.includes(start)
      : isProven === true ||
        (hasTwinLabels(square) && isBeyondChance(square)) ||
        (square.rows.length > 2 && !problem && diagonalOf(square) === "one");
  return (isWorded && rows.length > 2) || !findSquares(grid).some(isMatrix) ? list : undefined;
}

export function hasOurHeader({ grid, start, left, right }: List): boolean {
  const header = grid.nextFilled(start, -1);
  return header >= 0 && [left, right].every((column, k) => grid.text(header, column) === LIST_HEADER[k + 1]);
}

/** Without titles and remarks. */
export function rowsOf({ grid, start, right, judgment }: List): number[] {
  const isFilled = (row: number, column: number): boolean => grid.kind(row, column) !== Kind.Blank;
  return grid.filledLines().filter((row) => row >= start && (isFilled(row, right) || isFilled(row, judgment)));
}

export function namesWords(list: List, rows = rowsOf(list)): boolean {
  const { grid, left, right } = list;
  const isName = (row: number, column: number): boolean =>
    grid.kind(row, column) === Kind.Word || /\p{L}/u.test(grid.text(row, column));
  return (
    rows.every((row) => grid.number(row, left) === 0 && grid.number(row, right) === 0) &&
    2 * rows.filter((row) => isName(row, left) && isName(row, right)).length > rows.length
  );
}

/** Whether an item stands on the left of one pair and on the right of another. */
export function namesCross(list: List, rows = rowsOf(list)): boolean {
  const [lefts, rights] = [list.left, list.right].map((column) =>
    rows.slice(0, SAMPLE).map((row) => labelKey(list.grid.label(row, column))),
  );
  return rights.some((name, k) => name !== "" && name !== lefts[k] && lefts.includes(name));
}

/** Whole numbers name items if they recur on both sides. */
function numbersItems({ grid, left, right, judgment }: List, rows: readonly number[]): boolean {
  const [lefts, rights] = [left, right].map((column) => rows.map((row) => grid.number(row, column)));
  const onTheLeft = new Set(lefts);
  const isItem = (row: number, column: number): boolean =>
    !grid.isMissing(row, column) && Number.isInteger(grid.number(row, column)) && grid.number(row, column) >= 0;
  return (
    rows.length > 2 &&
    rights.some((number, k) => number !== 0 && number !== lefts[k] && onTheLeft.has(number)) &&
    rows.every(
      (row, k) =>
        isItem(row, left) &&
        isItem(row, right) &&
        (lefts[k] !== rights[k] || lefts[k] === 0 || grid.number(row, judgment) === 1),
    )
  );
}
