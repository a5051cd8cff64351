import { LwaeError } from "../../core/error";
import type { Triple } from "../../core/fuzzy/triples";
import { indices } from "../../core/judgments";
import type { Label } from "../labels";
import { countWords } from "../words";
import { cellText, Kind, parseCell, unwrap, type Value } from "./value";
import { zeroBytes, zeroNumbers } from "./zeros";

/** A range's values, row by row, as Excel hands them to a formula. */
export type Cells = readonly (readonly unknown[])[];

/** A place in the range, from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Rectangle extends Position {
  readonly rowCount: number;
  readonly columnCount: number;
}

/** How messages name a cell. */
export type PlaceWords = (cell: Position) => string;

/** How many cells of each sort a line holds. */
export interface Tally {
  numbers: number;
  words: number;
  /** Those that are neither blank nor a mark. */
  filled: number;
}

export const MAX_CELLS = 2_000_000;

/** Typed matrices repeat a few texts, and parsing one is the slow part. */
const REMEMBERED_TEXTS = 4096;
const LONGEST_REMEMBERED = 64;
const remembered = new Map<string, Value>();

interface Parsed {
  readonly cells: Cells;
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;
  /** Where triples stand as their middles: the grid as it was typed. */
  readonly typed?: Grid;
  readonly isSheet?: boolean;
}

/**
 * A parsed range, seen as lines and places along them: rows and their columns, or, `transposed`, the other way.
 * So each rule about layout is written once, for rows and columns alike.
 */
export class Grid {
  private readonly kinds: Uint8Array;
  private readonly numbers: Float64Array;
  /** For each line once asked about, whether it is blank from end to end. */
  private readonly blankness: (boolean | undefined)[] = [];
  private byMiddles?: Grid;
  private showsBlanks?: boolean;

  private constructor(
    private readonly parsed: Parsed,
    readonly lineCount: number,
    readonly placeCount: number,
    readonly lineName: "row" | "column",
    private readonly lineStride: number,
    private readonly placeStride: number,
    readonly placeWords: PlaceWords,
    private crosswise?: Grid,
  ) {
    this.kinds = parsed.kinds;
    this.numbers = parsed.numbers;
  }

  static of(cells: Cells, placeWords: PlaceWords = positionWords): Grid {
    const width = widthOf(cells);
    const count = cells.length * width;
    if (count > MAX_CELLS) {
      throw new LwaeError(
        `The range has ${countWords(count, "cell")}; the limit is ${countWords(MAX_CELLS, "cell")}. Select a smaller one.`,
      );
    }
    const kinds = zeroBytes(count);
    const numbers = zeroNumbers(count);
    for (let row = 0; row < cells.length; row++) {
      const line = cells[row];
      for (let column = 0, index = row * width; column < line.length; column++, index++) {
        const cell = line[column];
        if (typeof cell === "number" && cell > 0 && cell < Infinity) {
          kinds[index] = Kind.Number;
          numbers[index] = cell;
        } else {
          const { kind, number } = valueOf(cell);
          kinds[index] = kind;
          numbers[index] = number;
        }
      }
    }
    return new Grid({ cells, kinds, numbers }, cells.length, width, "row", width, 1, placeWords);
  }

  /** A part of the range as a range of its own. Its messages still name the same cells. */
  window({ row, column, rowCount, columnCount }: Rectangle): Grid {
    if (rowCount === this.lineCount && columnCount === this.placeCount) return this;
    if (this.parsed.typed) return this.parsed.typed.window({ row, column, rowCount, columnCount }).middles();
    const cells = this.parsed.cells.slice(row, row + rowCount).map((line) => line.slice(column, column + columnCount));
    const [kinds, numbers] = [zeroBytes(rowCount * columnCount), zeroNumbers(rowCount * columnCount)];
    for (let line = 0; line < rowCount; line++) {
      const start = this.index(row + line, column);
      kinds.set(this.kinds.subarray(start, start + columnCount), line * columnCount);
      numbers.set(this.numbers.subarray(start, start + columnCount), line * columnCount);
    }
    const placeWords: PlaceWords = (cell) => this.placeWords({ row: row + cell.row, column: column + cell.column });
    return new Grid({ cells, kinds, numbers }, rowCount, columnCount, "row", columnCount, 1, placeWords);
  }

  /** The range with these parts blank. */
  without(parts: readonly Rectangle[]): Grid {
    if (parts.length === 0) return this;
    const cells = this.parsed.cells.map((line) => [...line]);
    for (const { row, column, rowCount, columnCount } of parts) {
      for (const line of cells.slice(row, row + rowCount)) line.fill(null, column, column + columnCount);
    }
    return Grid.of(cells, this.placeWords);
  }

  /** The range as all that its sheet holds. Nothing then lies past its edges. */
  asSheet(): Grid {
    const { parsed, lineCount, placeCount, placeWords } = this;
    return new Grid({ ...parsed, isSheet: true }, lineCount, placeCount, "row", placeCount, 1, placeWords);
  }

  get isSheet(): boolean {
    return this.parsed.isSheet === true;
  }

  /** The range as the finder of matrices sees it: a text such as (2, 3, 4) is its middle, and `isTriple` tells it apart. */
  middles(): Grid {
    if (this.byMiddles) return this.byMiddles;
    if (!this.kinds.includes(Kind.Fuzzy)) return (this.byMiddles = this);
    const { parsed, lineCount, placeCount, placeWords } = this;
    const [kinds, numbers] = [this.kinds.slice(), this.numbers.slice()];
    for (let index = kinds.indexOf(Kind.Fuzzy); index >= 0; index = kinds.indexOf(Kind.Fuzzy, index)) {
      kinds[index] = Kind.Number;
      numbers[index] = this.triple(Math.floor(index / placeCount), index % placeCount)![1];
    }
    const seen = { ...parsed, kinds, numbers, typed: this };
    return (this.byMiddles = new Grid(seen, lineCount, placeCount, "row", placeCount, 1, placeWords));
  }

  /** Whether some cell is blank and no 0. */
  get hasBlanks(): boolean {
    return (this.showsBlanks ??= this.parsed.cells.some((line) => line.includes(null) || line.includes("")));
  }

  /** These two are for `middles`. */
  get hasTriples(): boolean {
    return this.parsed.typed !== undefined;
  }

  isTriple(line: number, place: number): boolean {
    return this.parsed.typed?.kinds[this.index(line, place)] === Kind.Fuzzy;
  }

  triple(line: number, place: number): Triple | undefined {
    return valueOf(this.content(line, place)).triple;
  }

  transposed(): Grid {
    const { parsed, lineCount, placeCount, lineStride, placeStride, placeWords } = this;
    this.crosswise ??= new Grid(parsed, placeCount, lineCount, "column", placeStride, lineStride, placeWords, this);
    return this.crosswise;
  }

  /** A number for each cell, the same whichever way the range is seen. */
  index(line: number, place: number): number {
    return line * this.lineStride + place * this.placeStride;
  }

  has(line: number, place: number): boolean {
    return line >= 0 && line < this.lineCount && place >= 0 && place < this.placeCount;
  }

  kind(line: number, place: number): Kind {
    return this.kinds[this.index(line, place)];
  }

  /** 0 where the cell holds no number. */
  number(line: number, place: number): number {
    return this.numbers[this.index(line, place)];
  }

  /** NaN where the cell holds anything but a number or a missing value. */
  plainNumber(line: number, place: number): number {
    return this.kind(line, place) <= Kind.Number ? this.number(line, place) : NaN;
  }

  content(line: number, place: number): unknown {
    const { cells } = this.parsed;
    return unwrap(this.lineName === "row" ? cells[line][place] : cells[place][line]);
  }

  text(line: number, place: number): string {
    return cellText(this.content(line, place));
  }

  /** The cell as the name of something. */
  label(line: number, place: number): Label {
    if (this.kind(line, place) === Kind.Blank) return undefined;
    const content = this.content(line, place);
    return typeof content === "number" ? content : typeof content === "string" ? content.trim() : cellText(content);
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
      if (kind > Kind.Mark) tally.filled++;
    }
    return tally;
  }

  /** The line's first place from `place` on that holds anything, or its end. */
  firstFilled(line: number, place = 0): number {
    while (place < this.placeCount && this.kind(line, place) === Kind.Blank) place++;
    return place;
  }

  /** The nearest line past this one that holds anything. If there is none, it lies outside the range. */
  nextFilled(line: number, step: 1 | -1 = 1): number {
    do line += step;
    while (this.has(line, 0) && (this.blankness[line] ??= this.firstFilled(line) === this.placeCount));
    return line;
  }

  filledLines(): number[] {
    const lines: number[] = [];
    for (let line = this.nextFilled(-1); this.has(line, 0); line = this.nextFilled(line)) lines.push(line);
    return lines;
  }

  numberLines(): number[] {
    const places = indices(this.placeCount);
    return this.filledLines().filter((line) => places.some((place) => this.number(line, place) !== 0));
  }
}

function valueOf(cell: unknown): Value {
  if (typeof cell !== "string" || cell.length > LONGEST_REMEMBERED) return parseCell(cell);
  const known = remembered.get(cell);
  if (known) return known;
  if (remembered.size === REMEMBERED_TEXTS) remembered.clear();
  const value = parseCell(cell);
  remembered.set(cell, value);
  return value;
}

export function widthOf(cells: Cells): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** A cell by its place in the range, for a formula, which does not know the range's address. */
export function positionWords({ row, column }: Position): string {
  return `row ${row + 1}, column ${column + 1}`;
}

/** The least rectangle that holds the cells, or the other rectangles. */
export function spanning(parts: readonly (Position & Partial<Rectangle>)[]): Rectangle {
  let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
  for (const { row, column, rowCount = 1, columnCount = 1 } of parts) {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row + rowCount);
    right = Math.max(right, column + columnCount);
  }
  return { row: top, column: left, rowCount: bottom - top, columnCount: right - left };
}

export function lastCellOf({ row, column, rowCount, columnCount }: Rectangle): Position {
  return { row: row + rowCount - 1, column: column + columnCount - 1 };
}

export function contains(outer: Rectangle, { row, column }: Position): boolean {
  const [down, across] = [row - outer.row, column - outer.column];
  return down >= 0 && down < outer.rowCount && across >= 0 && across < outer.columnCount;
}

export function overlap(one: Rectangle, other: Rectangle): boolean {
  const corner = { row: Math.max(one.row, other.row), column: Math.max(one.column, other.column) };
  return contains(one, corner) && contains(other, corner);
}
