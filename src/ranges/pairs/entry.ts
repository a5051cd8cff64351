import { isInRange } from "../../core/judgments";
import { formatShows, fractionOfTime, fractionsOfDate, isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import type { Remark } from "../findings";
import type { Layout } from "../layout/layout";
import { itemWords } from "../words";
import { isExactlyOne } from "./agreement";
import * as remarks from "./remarks";

export interface Source {
  readonly grid: Grid;
  readonly layout: Layout;
  /** Each cell's number format, where it is known. */
  readonly formats?: readonly (readonly string[])[];
}

/** One cell of the matrix, `item` over `other`, and what can be said of it without its mirror. */
export class Entry {
  readonly kind: Kind;
  readonly number: number;
  private readonly row: number;
  private readonly column: number;

  constructor(
    private readonly source: Source,
    readonly item: number,
    readonly other: number,
  ) {
    this.row = source.layout.rows[item];
    this.column = source.layout.columns[other];
    this.kind = source.grid.kind(this.row, this.column);
    this.number = source.grid.number(this.row, this.column);
  }

  get content(): unknown {
    return this.source.grid.content(this.row, this.column);
  }

  get isFilled(): boolean {
    return this.kind > Kind.Mark;
  }

  /** Whether it could mean two things. */
  get isDoubtful(): boolean {
    return this.kind === Kind.Ambiguous || isDate(this.number);
  }

  /** The judgments that it could stand for. */
  get meanings(): number[] {
    const { kind, number } = this;
    if (number <= 0) return [];
    if (kind === Kind.Ambiguous) return [number, Math.round(number * 1000)];
    return isDate(number) ? fractionsOfDate(number).map(({ top, bottom }) => top / bottom) : [number];
  }

  get subject(): remarks.Subject {
    const { grid, layout } = this.source;
    const cell = { row: this.row, column: this.column };
    const pair = `${itemWords(layout.labels, this.item)} over ${itemWords(layout.labels, this.other)}`;
    return { cell, pair, place: grid.placeWords(cell), text: grid.text(this.row, this.column) };
  }

  /** Why a filled cell is no judgment on its own, if it is none. */
  fault(): (() => Remark) | undefined {
    const { kind, number } = this;
    if (kind === Kind.Word) return () => remarks.notANumber(this.subject);
    if (kind === Kind.Error) return () => remarks.errorCell(this.subject);
    if (number < 0) return () => remarks.negative(this.subject, number);
    if (kind === Kind.Ambiguous) return () => remarks.commaOrThousands(this.subject, number);
    if (isDate(number)) return () => remarks.date(this.subject, fractionsOfDate(number));
    if (!isInRange(number)) return () => remarks.outOfRange(this.subject, number);
    const time = this.shownAs === "time" ? fractionOfTime(number) : undefined;
    return time && (() => remarks.time(this.subject, time));
  }

  /** A note for a number that is shown as a date or a time, or that, with no format to tell, may be a time. */
  disguise(): (() => Remark) | undefined {
    const { number } = this;
    if (this.shownAs) return () => remarks.shownAsDate(this.subject, number);
    const time = this.source.formats ? undefined : fractionOfTime(number);
    // 0.3 is also 7:12, but far more likely to have been typed as it stands.
    if (!time || isExactlyOne(Number(number.toFixed(3)) / number)) return undefined;
    return () => remarks.time(this.subject, time);
  }

  private get shownAs(): "date" | "time" | undefined {
    const format = this.source.formats?.[this.row]?.[this.column];
    return format === undefined || format === "General" ? undefined : formatShows(format);
  }
}
