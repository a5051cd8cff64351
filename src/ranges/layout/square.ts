/** Rows and columns that may be a matrix. */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { zeroBytes } from "../cells/zeros";
import { areAlike, type Label } from "../labels";

/** Item by item, its row and its column. */
export interface Square {
  readonly grid: Grid;
  readonly rows: number[];
  readonly columns: number[];
  /** The row of the columns' labels, and the column of the rows' labels. */
  header?: number;
  stub?: number;
  /** Whether each item has three columns, for a triple. The square's own are then the middle ones. */
  readonly isWide?: boolean;
}

export type Diagonal = "one" | "mark" | "blank" | "other";

/** Squares with the same fields in the same order are copied several times as fast. */
export function squareOf(
  grid: Grid,
  rows: number[],
  columns: number[],
  header?: number,
  stub?: number,
  isWide?: boolean,
): Square {
  return { grid, rows, columns, header, stub, isWide };
}

/** So that a rule about rows serves for columns too. */
export function flipped({ grid, rows, columns, header, stub, isWide }: Square): Square {
  return squareOf(grid.transposed(), columns, rows, stub, header, isWide);
}

/** All the lines that it takes up. For a wide square, that is no square. */
export function withAllColumns(square: Square): Square {
  if (!square.isWide) return square;
  if (square.grid.lineName === "column") return flipped(withAllColumns(flipped(square)));
  return { ...square, isWide: false, columns: square.columns.flatMap((middle) => [middle - 1, middle, middle + 1]) };
}

export function isFuzzy({ grid, rows, columns, isWide }: Square): boolean {
  return isWide ?? (grid.hasTriples && rows.some((row) => columns.some((column) => grid.isTriple(row, column))));
}

/** The same square itself, if all its items stay. */
export function withItems(square: Square, stays: (item: number) => boolean): Square {
  const items = indices(square.rows.length).filter(stays);
  if (items.length === square.rows.length) return square;
  return {
    ...square,
    rows: items.map((item) => square.rows[item]),
    columns: items.map((item) => square.columns[item]),
  };
}

export function labelOf(square: Square, row: number): Label {
  return square.stub === undefined ? undefined : square.grid.label(labelLineOf(square, row), square.stub);
}

/** Over three columns, a label stands in the first, as it does in merged cells, or else in the middle. */
export function labelLineOf({ grid, stub, isWide }: Square, row: number): number {
  return isWide && grid.lineName === "column" && grid.kind(row - 1, stub!) !== Kind.Blank ? row - 1 : row;
}

export function isNamedAlike(square: Square, row: number, column: number): boolean {
  return areAlike(labelOf(square, row), labelOf(flipped(square), column));
}

export function hasTwinLabels(square: Square): boolean {
  return isNamedAlike(square, square.rows[0], square.columns[0]);
}

export function isNamedInWords({ grid, rows, stub }: Square): boolean {
  return stub !== undefined && rows.some((row) => grid.kind(row, stub) === Kind.Word);
}

export function diagonalAt(grid: Grid, row: number, column: number): Diagonal {
  if (!grid.has(row, column)) return "other";
  const kind = grid.kind(row, column);
  return kind === Kind.Blank ? "blank" : kind === Kind.Mark ? "mark" : grid.number(row, column) === 1 ? "one" : "other";
}

export function isWritten(diagonal: Diagonal): boolean {
  return diagonal === "one" || diagonal === "mark";
}

/** Whether it has a dash or the like off its diagonal. */
export function isCrossed({ grid, rows, columns }: Square): boolean {
  return rows.some((row, item) => columns.some((at, other) => other !== item && grid.kind(row, at) === Kind.Mark));
}

/** By its first cell, or by its second if the first is a typo. */
export function diagonalOf({ grid, rows, columns }: Square): Diagonal {
  const first = diagonalAt(grid, rows[0], columns[0]);
  return first === "other" ? diagonalAt(grid, rows[0] + 1, columns[0] + 1) : first;
}

/** The cells that belong to a square already. */
export class Claims {
  private readonly taken: Uint8Array;

  constructor(grid: Grid, squares: readonly Square[] = []) {
    this.taken = zeroBytes(grid.lineCount * grid.placeCount);
    for (const square of squares) this.add(square);
  }

  copy(grid: Grid): Claims {
    const copy = new Claims(grid);
    copy.taken.set(this.taken);
    return copy;
  }

  has(grid: Grid, row: number, column: number): boolean {
    return this.taken[grid.index(row, column)] === 1;
  }

  /** Whether the square could gain this row and this column. */
  leaveRoom({ grid, rows, columns }: Square, row: number, column: number): boolean {
    return !this.has(grid, row, columns[0]) && !this.has(grid, rows[0], column);
  }

  overlap(square: Square): boolean {
    const { grid, rows, columns } = withAllColumns(square);
    return rows.some((row) => columns.some((column) => this.has(grid, row, column)));
  }

  /** In turn, each square whose cells are still free claims them. The others are dropped. */
  take(squares: readonly Square[]): Square[] {
    return squares.filter((square) => !this.overlap(square) && this.add(square));
  }

  add(square: Square): Square {
    const { grid, rows, columns, header, stub } = withAllColumns(square);
    for (const row of rows) {
      for (const column of columns) this.taken[grid.index(row, column)] = 1;
      if (stub !== undefined) this.taken[grid.index(row, stub)] = 1;
    }
    if (header !== undefined) for (const column of columns) this.taken[grid.index(header, column)] = 1;
    return square;
  }
}
