/** The one reader of lists: a row for each pair, with its two items in columns of their own. */
import { LwaeError } from "../../core/error";
import { MAX_ITEMS } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { type Label, labelKey, type Name, Numbering } from "../labels";

export const LIST_HEADER = ["Member", "Left", "Right", "Judgment"];

/** Titles and headers take no more. */
const TOP_ROWS = 8;

export interface ListColumns {
  readonly member?: number;
  readonly part?: number;
  readonly left: number;
  readonly right: number;
  readonly judgment: number;
}

export interface List extends ListColumns {
  readonly grid: Grid;
  /** The first row that is a pair's. */
  readonly start: number;
}

export interface ListedPair {
  readonly row: number;
  /** Among `members`. */
  readonly member: number;
  readonly part?: Label;
  readonly left: Name;
  readonly right: Name;
}

/** A member or a part may be named once for the rows below it, as in merged cells. */
export function pairsOfList(list: List): { members: Label[]; pairs: ListedPair[] } {
  const { grid, start, left, right, judgment } = list;
  const rows = grid.filledLines().filter((row) => row >= start);
  const isBlank = (row: number, column: number): boolean => grid.kind(row, column) === Kind.Blank;
  const lastPair = rows.filter((row) => !isBlank(row, left) || !isBlank(row, right)).at(-1) ?? start;
  const startsWithItem = (list.member ?? left) >= left;
  const members = new Numbering<Label>();
  const pairs: ListedPair[] = [];
  let [name, part]: Label[] = [];
  for (const row of rows) {
    if (list.member !== undefined) name = grid.label(row, list.member) ?? name;
    if (list.part !== undefined) part = grid.label(row, list.part) ?? part;
    // A title or a remark fills the first column alone, and totals may follow the list.
    const isRemark = isBlank(row, right) && isBlank(row, judgment) && (isBlank(row, left) || startsWithItem);
    if (isRemark || row > lastPair) continue;
    pairs.push({
      row,
      member: members.indexOf(name),
      part,
      left: itemAt(grid, row, left),
      right: itemAt(grid, row, right),
    });
  }
  return { members: members.names, pairs };
}

export function itemAt(grid: Grid, row: number, column: number): Name {
  const name = grid.has(row, column) && grid.kind(row, column) !== Kind.Error ? grid.label(row, column) : undefined;
  if (name !== undefined) return name;
  throw new LwaeError(
    `The list has no item at ${grid.placeWords(grid.position(row, column))}. Name both items of each pair.`,
  );
}

/**
 * Where a list starts. Rows above its first answer belong to it if their items do, but for a header:
 *
 *     A  B  Value    the topmost row, with a word for its answer and a pair that comes again
 *     A  B  3
 */
export function startOf(grid: Grid, columns: ListColumns, isAnswer: (row: number) => boolean): number | undefined {
  const { member, left, right, judgment } = columns;
  const filled = grid
    .filledLines()
    .filter((row) => grid.tally(row, [right, judgment]).filled > 0 || grid.kind(row, right) === Kind.Mark);
  const answered = filled.findIndex((row) => grid.kind(row, left) !== Kind.Blank && isAnswer(row));
  let start = answered < 0 ? Math.min(TOP_ROWS, filled.length - 1) : answered;
  for (; start > 0; start--) {
    const [row, below] = [filled[start - 1], filled.slice(start, start + MAX_ITEMS)];
    const isWord = grid.kind(row, judgment) === Kind.Word;
    // The heading i is not the item I.
    const nameAt = (line: number, column: number): string =>
      isWord ? grid.text(line, column) : labelKey(grid.label(line, column));
    const isIn = (other: number, column: number): boolean =>
      nameAt(row, column) !== "" && [left, right].some((at) => nameAt(other, at) === nameAt(row, column));
    if (!below.some((other) => isIn(other, left) || isIn(other, right))) break;
    const isTopmost = !filled.slice(0, start - 1).some((other) => grid.tally(other, [left, right]).filled === 2);
    const isOwn = (column?: number): boolean =>
      column === undefined || !below.some((other) => grid.text(other, column) === grid.text(row, column));
    const comesAgain = below.some((other) => isIn(other, left) && isIn(other, right));
    if (isWord && isTopmost && comesAgain && isOwn(member) && isOwn(judgment)) break;
  }
  return filled.at(start);
}
