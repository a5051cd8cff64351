import type { Position } from "../cells/grid";
import type { Label } from "../labels";
import { flipped, labelLineOf, labelOf, type Square } from "./square";

/** Where a matrix or a list has its labels and its judgments. */
export interface Layout {
  readonly labels: readonly Label[];
  /** A list has no cell for a pair that it does not give. */
  readonly cellOf: (item: number, other: number) => Position | undefined;
  readonly labelCellOf: (item: number) => Position | undefined;
  /** Whether each of those cells is the middle one of a triple's three. */
  readonly isWide?: boolean;
}

export function layoutOf(square: Square): Layout {
  const { rows, columns, header = -1, stub = -1, isWide } = square;
  const top = flipped(square);
  const labels = rows.map((row, item) => labelOf(square, row) ?? labelOf(top, columns[item]));
  const labelCellOf = (item: number): Position | undefined => {
    if (labelOf(square, rows[item]) !== undefined) return { row: rows[item], column: stub };
    return labels[item] === undefined ? undefined : { row: header, column: labelLineOf(top, columns[item]) };
  };
  return { labels, cellOf: (item, other) => ({ row: rows[item], column: columns[other] }), labelCellOf, isWide };
}
