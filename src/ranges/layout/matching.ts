/** Pairs each item's row with its column. */
import type { Remark } from "../findings";
import { countItems } from "./itemCount";
import * as remarks from "./remarks";
import { keysOf, labelOf, type Side } from "./side";

/** As many rows as columns, item by item. */
export interface Square {
  readonly rows: Side;
  readonly columns: Side;
  /** Whether blank lines had to be taken for items. */
  readonly hasBlankEdges?: boolean;
}

export type Match = Square | { readonly problem: Remark };

export function matchSides(givenRows: Side, givenColumns: Side): Match {
  const [rowKeys, columnKeys] = [keysOf(givenRows), keysOf(givenColumns)];
  const columnKeySet = new Set(columnKeys);
  const shared = new Set(rowKeys.filter((key) => key !== "" && columnKeySet.has(key)));
  const outOfStep = (keys: string[], others: string[]): boolean =>
    keys.some((key, k) => shared.has(key) && others[k] !== key);
  const byLabel = outOfStep(rowKeys, columnKeys) || outOfStep(columnKeys, rowKeys);

  const twice = byLabel && (findRepeat(givenRows, rowKeys, shared) ?? findRepeat(givenColumns, columnKeys, shared));
  if (twice) return { problem: twice };
  const rows = byLabel ? sharedFirst(givenRows, rowKeys, shared) : givenRows;
  const columns = byLabel ? sharedFirst(givenColumns, columnKeys, shared) : givenColumns;

  const size = countItems(rows, columns, shared);
  // Once the order is not to be trusted, only labels can pair a row with a column.
  if (size !== undefined && (!byLabel || size <= shared.size)) {
    return { rows: first(rows, size), columns: first(columns, size) };
  }
  const paired = byLabel ? shared.size : Math.min(rows.lines.length, columns.lines.length);
  const longer = columns.lines.length > rows.lines.length ? columns : rows;
  const line = longer.lines[paired];
  const named = byLabel || labelOf(longer, line) !== undefined;
  return {
    problem: named ? remarks.unpaired(longer, line) : remarks.notSquare(rows.lines.length, columns.lines.length),
  };
}

function findRepeat(side: Side, keys: readonly string[], shared: ReadonlySet<string>): Remark | undefined {
  const second = keys.findIndex((key, index) => shared.has(key) && keys.indexOf(key) < index);
  return second < 0 ? undefined : remarks.labelTwice(side, side.lines[keys.indexOf(keys[second])], side.lines[second]);
}

/** The lines with shared labels in those labels' order, then the others. */
function sharedFirst(side: Side, keys: readonly string[], shared: ReadonlySet<string>): Side {
  const lineOf = new Map(keys.map((key, index) => [key, side.lines[index]]));
  const others = side.lines.filter((_, index) => !shared.has(keys[index]));
  return { ...side, lines: [...[...shared].map((key) => lineOf.get(key)!), ...others] };
}

function first(side: Side, count: number): Side {
  return { ...side, lines: side.lines.slice(0, count) };
}
