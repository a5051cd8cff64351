import { cellText, Kind, parseCell, unwrap, type Value } from "./value";

/** A range's values, row by row, as Excel hands them to a formula. */
export type Cells = readonly (readonly unknown[])[];

/** A place in the range, from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** How messages name a cell. */
export type PlaceWords = (cell: Position) => string;

/** How many cells of each sort a line holds. */
export interface Tally {
  numbers: number;
  words: number;
  filled: number;
}

/** Typed matrices repeat a few texts, and parsing one is the slow part. */
const REMEMBERED_TEXTS = 4096;

/**
 * A parsed range, seen as lines and places along them: rows and their columns, or, `transposed`, the other way.
 * So each rule about layout is written once, for rows and columns alike.
 */
export class Grid {
  private constructor(
    private readonly cells: Cells,
    private readonly kinds: Uint8Array,
    private readonly numbers: Float64Array,
    readonly lineCount: number,
    readonly placeCount: number,
    readonly lineName: "row" | "column",
    private readonly lineStride: number,
    private readonly placeStride: number,
    readonly placeWords: PlaceWords,
  ) {}

  static of(cells: Cells, placeWords: PlaceWords = positionWords): Grid {
    const width = widthOf(cells);
    const kinds = new Uint8Array(cells.length * width);
    const numbers = new Float64Array(kinds.length);
    const parsed = new Map<unknown, Value>();
    cells.forEach((line, row) => {
      for (let column = 0; column < line.length; column++) {
        const cell = line[column];
        const isText = typeof cell === "string";
        const value = (isText && parsed.get(cell)) || parseCell(cell);
        if (isText && parsed.size < REMEMBERED_TEXTS) parsed.set(cell, value);
        kinds[row * width + column] = value.kind;
        numbers[row * width + column] = value.number;
      }
    });
    return new Grid(cells, kinds, numbers, cells.length, width, "row", width, 1, placeWords);
  }

  transposed(): Grid {
    const { cells, kinds, numbers, lineCount, placeCount, lineStride, placeStride } = this;
    const lineName = this.lineName === "row" ? "column" : "row";
    return new Grid(cells, kinds, numbers, placeCount, lineCount, lineName, placeStride, lineStride, this.placeWords);
  }

  kind(line: number, place: number): Kind {
    return this.kinds[line * this.lineStride + place * this.placeStride];
  }

  /** 0 where the cell holds no number. */
  number(line: number, place: number): number {
    return this.numbers[line * this.lineStride + place * this.placeStride];
  }

  /** NaN where the cell holds anything but a number or a missing value. */
  plainNumber(line: number, place: number): number {
    return this.kind(line, place) <= Kind.Number ? this.number(line, place) : NaN;
  }

  content(line: number, place: number): unknown {
    return unwrap(this.lineName === "row" ? this.cells[line][place] : this.cells[place][line]);
  }

  text(line: number, place: number): string {
    return cellText(this.content(line, place));
  }

  position(line: number, place: number): Position {
    return this.lineName === "row" ? { row: line, column: place } : { row: place, column: line };
  }

  isMissing(line: number, place: number): boolean {
    return this.kind(line, place) <= Kind.Mark;
  }

  tally(line: number, places: readonly number[]): Tally {
    const tally = { numbers: 0, words: 0, filled: 0 };
    for (const place of places) {
      const kind = this.kind(line, place);
      if (kind === Kind.Number || kind === Kind.Ambiguous) tally.numbers++;
      if (kind === Kind.Word) tally.words++;
      if (kind !== Kind.Blank) tally.filled++;
    }
    return tally;
  }

  /** The lines from `firstLine` on that hold anything from `firstPlace` on. */
  filledLines(firstLine = 0, firstPlace = 0): number[] {
    const lines: number[] = [];
    for (let line = firstLine; line < this.lineCount; line++) {
      let place = firstPlace;
      while (place < this.placeCount && this.kind(line, place) === Kind.Blank) place++;
      if (place < this.placeCount) lines.push(line);
    }
    return lines;
  }
}

export function widthOf(cells: Cells): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** A cell by its place in the range, for a formula, which does not know the range's address. */
export function positionWords({ row, column }: Position): string {
  return `row ${row + 1}, column ${column + 1}`;
}
