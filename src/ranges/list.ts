/** A list of judgments: left item, right item, judgment, perhaps after a column of members. */
import { LwaeError } from "../core/error";
import { MAX_ITEMS } from "../core/judgments";
import type { Grid, Position } from "./cells/grid";
import { Kind } from "./cells/value";
import type { Findings } from "./findings";
import { findSquares } from "./layout/find";
import type { Layout } from "./layout/layout";
import { tooManyItems } from "./layout/remarks";
import { diagonalOf } from "./layout/square";
import { areAlike, type Label, labelKey } from "./labels";
import { itemWords, quoted } from "./words";

export const LIST_HEADER = ["Member", "Left", "Right", "Judgment"];

export interface List {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly member?: number;
  readonly left: number;
  readonly right: number;
  readonly judgment: number;
}

export interface ListedMember {
  readonly name: Label;
  /** Reports a pair that is given twice in one direction with different judgments. */
  readonly layout: (findings: Findings) => Layout;
}

/** The list, if the range holds one and no more than titles beside it. */
export function findList(grid: Grid): List | undefined {
  const byColumn = grid.transposed();
  const columns: number[] = [];
  for (let column = byColumn.nextFilled(-1); column < grid.placeCount; column = byColumn.nextFilled(column)) {
    if (columns.push(column) > 4) return undefined;
  }
  if (columns.length < 3) return undefined;
  return (columns.length === 4 ? listIn(grid, columns.slice(1), columns[0]) : undefined) ?? listIn(grid, columns);
}

function listIn(grid: Grid, [left, right, judgment]: readonly number[], member?: number): List | undefined {
  // A title or a remark fills the first column alone.
  const filled = grid.filledLines().filter((row) => grid.firstFilled(row, (member ?? left) + 1) <= judgment);
  let start = filled.findIndex((row) => grid.number(row, judgment) !== 0 && grid.kind(row, left) !== Kind.Blank);
  if (start < 0) return undefined;
  const names = (row: number, label: Label): boolean =>
    [left, right].some((column) => areAlike(grid.label(row, column), label));
  const recurs = (row: number, test: "some" | "every"): boolean =>
    filled
      .slice(start, start + MAX_ITEMS)
      .some((other) => [left, right][test]((column) => names(other, grid.label(row, column))));
  // Rows above the first number belong to the list if their items do, unless they are a header such as A, B, Value.
  for (let row = filled[start - 1]; start > 0 && recurs(row, "some"); row = filled[--start - 1]) {
    if (grid.kind(row, judgment) === Kind.Word && recurs(row, "every")) break;
  }
  const list = { grid, rows: filled.slice(start), member, left, right, judgment };
  const isOurs =
    start > 0 && [left, right].every((column, k) => grid.text(filled[start - 1], column) === LIST_HEADER[k + 1]);
  return isOurs || namesItems(list) ? list : undefined;
}

/** Words name items. Whole numbers do if they recur on both sides, and form no matrix. */
function namesItems({ grid, rows, left, right, judgment }: List): boolean {
  const numbersIn = (column: number): number[] => rows.map((row) => grid.number(row, column));
  const [lefts, rights] = [numbersIn(left), numbersIn(right)];
  const isName = (row: number, column: number): boolean =>
    grid.kind(row, column) === Kind.Word || /\p{L}/u.test(grid.text(row, column));
  if (![...lefts, ...rights].some(Boolean)) {
    return 2 * rows.filter((row) => isName(row, left) && isName(row, right)).length > rows.length;
  }
  const onTheLeft = new Set(lefts);
  return (
    rows.length > 2 &&
    rights.some((number, k) => number !== 0 && number !== lefts[k] && onTheLeft.has(number)) &&
    rows.every(
      (row, k) =>
        [left, right].every((column) => !grid.isMissing(row, column) && Number.isInteger(grid.number(row, column))) &&
        (lefts[k] !== rights[k] || lefts[k] === 0 || grid.number(row, judgment) === 1),
    ) &&
    !findSquares(grid).some(({ square, problem }) => square.rows.length > 2 && !problem && diagonalOf(square) === "one")
  );
}

/** Numbers the names in a column, or in several, by first appearance. */
class Names {
  readonly labels: Label[] = [];
  readonly cells: Position[] = [];
  private readonly byLabel = new Map<Label, number>();
  private readonly byKey = new Map<string, number>();

  indexOf(label: Label, cell: Position): number {
    let index = this.byLabel.get(label);
    if (index !== undefined) return index;
    const key = labelKey(label);
    index = this.byKey.get(key) ?? this.labels.length;
    if (index === this.labels.length) {
      this.labels.push(label);
      this.cells.push(cell);
    }
    this.byKey.set(key, index);
    this.byLabel.set(label, index);
    return index;
  }
}

/** Every member has all the list's items, in the order of their first appearance. */
export function membersOf(list: List): { members: ListedMember[]; labels: readonly Label[] } {
  const { grid, member: memberColumn, judgment: column } = list;
  const [items, names] = [new Names(), new Names()];
  /** For each member: row, left item, right item, row, … */
  const answers: number[][] = [];
  let name: Label;
  for (const row of list.rows) {
    // A name may stand once for the rows below it, as in merged cells.
    if (memberColumn !== undefined) name = grid.label(row, memberColumn) ?? name;
    const [item, other] = [list.left, list.right].map((column) => {
      const label = grid.kind(row, column) === Kind.Error ? undefined : grid.label(row, column);
      if (label !== undefined) return items.indexOf(label, { row, column });
      throw new LwaeError(`The list has no item at ${grid.placeWords({ row, column })}. Name both items of each pair.`);
    });
    (answers[names.indexOf(name, { row, column: memberColumn ?? column })] ??= []).push(row, item, other);
  }
  const { labels } = items;
  if (labels.length > MAX_ITEMS) throw new LwaeError(tooManyItems(labels.length).message);

  const layoutOf = (given: readonly number[], findings: Findings): Layout => {
    const rowOf = new Map<number, number>();
    for (let k = 0; k < given.length; k += 3) {
      const [row, pair] = [given[k], given[k + 1] * labels.length + given[k + 2]];
      const earlier = rowOf.get(pair);
      if (earlier === undefined || grid.isMissing(earlier, column)) {
        rowOf.set(pair, row);
      } else if (!grid.isMissing(row, column) && (grid.number(row, column) || NaN) !== grid.number(earlier, column)) {
        const cells = [earlier, row].map((row) => ({ row, column }));
        const said = cells.map((cell) => `${quoted(grid.text(cell.row, column))} (${grid.placeWords(cell)})`);
        const words = `${itemWords(labels, given[k + 1])} over ${itemWords(labels, given[k + 2])}`;
        findings.problem(() => ({ message: `${words} is given twice, as ${said.join(" and as ")}. Keep one.`, cells }));
      }
    }
    const cellOf = (item: number, other: number): Position | undefined => {
      const row = rowOf.get(item * labels.length + other);
      return row === undefined ? undefined : { row, column };
    };
    return { labels, cellOf, labelCellOf: (item) => items.cells[item] };
  };
  return {
    labels,
    members: answers.map((given, k) => ({ name: names.labels[k], layout: (findings) => layoutOf(given, findings) })),
  };
}
