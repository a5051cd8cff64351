/** The last stage of reading: the two cells of each pair become one judgment. */
import { linkedSets } from "../../core/graph";
import { blankJudgments, type Judgments, MAX_JUDGMENT, MISSING, setJudgment } from "../../core/judgments";
import { formatShows, fractionOfTime, fractionsOfDate, isDate } from "../cells/dates";
import type { Grid, PlaceWords } from "../cells/grid";
import { Kind } from "../cells/value";
import type { Findings, Remark } from "../findings";
import type { Layout } from "../layout/layout";
import { itemWords } from "../words";
import { cellsAgree, isExactlyOne, reciprocalOfWhole } from "./agreement";
import * as remarks from "./remarks";

export const CONFLICT_RULES = ["refuse", "upper", "lower", "mean"] as const;

export interface PairOptions {
  /** What to do with a pair whose cells contradict each other. */
  readonly conflicts?: (typeof CONFLICT_RULES)[number];
  /** Each cell's number format, where it is known. */
  readonly formats?: readonly (readonly string[])[];
  readonly placeWords?: PlaceWords;
}

/** A cell of the matrix: `item` over `other`. */
interface Entry {
  readonly item: number;
  readonly other: number;
  readonly row: number;
  readonly column: number;
  readonly kind: Kind;
  readonly number: number;
}

export class PairReader {
  readonly judgments: Judgments;
  private missingCount = 0;
  private firstMissing?: Entry;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
    private readonly findings: Findings,
    private readonly options: PairOptions,
  ) {
    this.judgments = blankJudgments(layout.rows.length);
  }

  readPairs(): void {
    const { size } = this.judgments;
    this.checkDiagonal();
    for (let item = 0; item < size; item++) {
      for (let other = item + 1; other < size; other++) {
        if (!this.readPlainPair(item, other)) this.readPair(this.entry(item, other), this.entry(other, item));
      }
    }
    const { missingCount, firstMissing } = this;
    if (firstMissing) this.findings.note(() => remarks.missingPairs(missingCount, this.subject(firstMissing)));
  }

  checkLinks(): void {
    if (this.missingCount === 0) return;
    const [main, ...islands] = linkedSets(this.judgments).sort((a, b) => b.length - a.length);
    for (const island of islands) {
      const link = this.entry(Math.min(main[0], island[0]), Math.max(main[0], island[0]));
      this.findings.problem(() => remarks.unlinked(this.layout.labels, island, this.subject(link)));
    }
  }

  private checkDiagonal(): void {
    const entries = this.layout.rows.map((_, item) => this.entry(item, item));
    const faulty = entries.filter((entry) => entry.kind > Kind.Mark && !this.meanings(entry).includes(1));
    if (faulty.length > 1 && faulty.length === entries.length) {
      this.findings.problem(() => remarks.wholeDiagonal(faulty.map(({ row, column }) => ({ row, column }))));
    } else for (const entry of faulty) this.findings.problem(() => remarks.diagonal(this.subject(entry)));
  }

  /** Most pairs are one plain judgment, or one with its exact mirror, and need none of the care below. */
  private readPlainPair(item: number, other: number): boolean {
    const {
      grid,
      layout: { rows, columns },
    } = this;
    const above = grid.plainNumber(rows[item], columns[other]);
    const below = grid.plainNumber(rows[other], columns[item]);
    const [larger, smaller] = above >= below ? [above, below] : [below, above];
    const isSound = smaller === 0 || (isExactlyOne(larger * smaller) && !fractionOfTime(smaller));
    if (this.options.formats || !isSound || !(larger >= 1 && isInRange(larger)) || isDate(larger)) return false;
    if (above >= below) setJudgment(this.judgments, item, other, larger);
    else setJudgment(this.judgments, other, item, larger);
    return true;
  }

  private readPair(upper: Entry, lower: Entry): void {
    const given = [upper, lower].filter((entry) => !this.isMissing(entry, entry === upper ? lower : upper));
    if (given.length === 0) {
      this.missingCount++;
      this.firstMissing ??= upper;
      return;
    }
    // A faulty pair still links its items: it is reported once, as what it is.
    this.set(upper, 1);
    if (given.length === 2 && this.readByMirror(upper, lower)) return;
    const faulty = given.filter((entry) => this.fault(entry));
    // An error is likely to be the mirror formula of the other fault, which therefore comes first.
    faulty.sort((a, b) => Number(a.kind === Kind.Error) - Number(b.kind === Kind.Error));
    for (const entry of faulty) this.findings.problem(this.fault(entry)!);
    if (faulty.length > 0) return;

    if (given.length === 1) this.readLone(given[0]);
    else this.readBoth(upper, lower);
    for (const entry of given)
      this.noteDisguise(entry, given.length === 1 || isExactlyOne(upper.number * lower.number));
  }

  /** Reads a pair in which a cell could mean two things, if exactly one of them agrees with the mirror. */
  private readByMirror(upper: Entry, lower: Entry): boolean {
    const doubtful = [upper, lower].filter(isDoubtful);
    if (doubtful.length === 0) return false;
    const agreeing = this.meanings(upper).flatMap((above) =>
      this.meanings(lower)
        .filter((below) => cellsAgree(above, this.content(upper), below, this.content(lower)))
        .map((below) => (above >= below ? above : 1 / below)),
    );
    if (agreeing.length !== 1) return false;
    const [judgment] = agreeing;
    this.set(upper, judgment);
    for (const entry of doubtful) {
      const read = this.judgments.values[entry.item * this.judgments.size + entry.other];
      this.findings.note(() =>
        (isDate(entry.number) ? remarks.dateRead : remarks.commaRead)(this.subject(entry), read),
      );
    }
    return true;
  }

  private readLone(entry: Entry): void {
    this.set(entry, entry.number);
    const whole = entry.number < 0.5 ? reciprocalOfWhole(entry.number, this.content(entry)) : undefined;
    if (whole && !isExactlyOne(whole * entry.number)) {
      this.findings.note(() => remarks.perhapsRounded(this.subject(entry), whole));
    }
  }

  private readBoth(upper: Entry, lower: Entry): void {
    const [larger, smaller] = upper.number >= lower.number ? [upper, lower] : [lower, upper];
    const { conflicts = "refuse" } = this.options;
    if (isExactlyOne(upper.number * lower.number)) this.set(larger, larger.number);
    else if (cellsAgree(upper.number, this.content(upper), lower.number, this.content(lower))) {
      this.set(larger, larger.number);
      this.findings.note(() => remarks.rounded(this.subject(smaller), 1 / larger.number));
    } else if (conflicts === "upper") this.set(upper, upper.number);
    else if (conflicts === "lower") this.set(lower, lower.number);
    else if (conflicts === "mean") this.set(upper, Math.sqrt(upper.number / lower.number));
    else this.findings.problem(() => this.contradiction(upper, lower));
  }

  private contradiction(upper: Entry, lower: Entry): Remark {
    for (const entry of [upper, lower]) {
      const time = fractionOfTime(entry.number);
      const mirror = (entry === upper ? lower : upper).number;
      if (time && isExactlyOne((mirror * time.top) / time.bottom)) return remarks.time(this.subject(entry), time);
    }
    return remarks.contradiction(this.subject(upper), upper.number, this.subject(lower), lower.number);
  }

  /** Why a filled cell is no judgment on its own, if it is none. */
  private fault(entry: Entry): (() => Remark) | undefined {
    const { kind, number } = entry;
    if (kind === Kind.Word) return () => remarks.notANumber(this.subject(entry));
    if (kind === Kind.Error) return () => remarks.errorCell(this.subject(entry));
    if (number < 0) return () => remarks.negative(this.subject(entry), number);
    if (kind === Kind.Ambiguous) return () => remarks.commaOrThousands(this.subject(entry), number);
    if (isDate(number)) return () => remarks.date(this.subject(entry), fractionsOfDate(number));
    if (!isInRange(number)) return () => remarks.outOfRange(this.subject(entry), number);
    const time = this.formatOf(entry) === "time" ? fractionOfTime(number) : undefined;
    return time && (() => remarks.time(this.subject(entry), time));
  }

  /** Notes a number that is shown as a date or a time, or that, without a format to tell, may be a time. */
  private noteDisguise(entry: Entry, unconfirmed: boolean): void {
    if (this.formatOf(entry)) this.findings.note(() => remarks.shownAsDate(this.subject(entry), entry.number));
    // A time has no short decimal form, or one that nobody types.
    else if (!this.options.formats && unconfirmed && entry.number < 1) {
      const time = fractionOfTime(entry.number);
      const looksTyped = isExactlyOne(Number(entry.number.toFixed(3)) / entry.number);
      if (time && !looksTyped) this.findings.note(() => remarks.time(this.subject(entry), time));
    }
  }

  private meanings({ kind, number }: Entry): number[] {
    if (number <= 0) return [];
    if (kind === Kind.Ambiguous) return [number, Math.round(number * 1000)];
    return isDate(number) ? fractionsOfDate(number).map(({ top, bottom }) => top / bottom) : [number];
  }

  private isMissing(entry: Entry, mirror: Entry): boolean {
    const mirrorsBlank = entry.kind === Kind.Error && mirror.kind <= Kind.Mark && this.content(entry) === "#DIV/0!";
    return entry.kind <= Kind.Mark || mirrorsBlank;
  }

  private formatOf({ row, column }: Entry): "date" | "time" | undefined {
    const format = this.options.formats?.[row]?.[column];
    return format === undefined || format === "General" ? undefined : formatShows(format);
  }

  private entry(item: number, other: number): Entry {
    const row = this.layout.rows[item];
    const column = this.layout.columns[other];
    return { item, other, row, column, kind: this.grid.kind(row, column), number: this.grid.number(row, column) };
  }

  private content({ row, column }: Entry): unknown {
    return this.grid.content(row, column);
  }

  private set({ item, other }: Entry, judgment: number): void {
    setJudgment(this.judgments, item, other, judgment);
  }

  private subject({ item, other, row, column }: Entry): remarks.Subject {
    const { labels } = this.layout;

    const pair = `${itemWords(labels, item)} over ${itemWords(labels, other)}`;
    return {
      cell: { row, column },
      pair,
      place: this.grid.placeWords({ row, column }),
      text: this.grid.text(row, column),
    };
  }
}

function isDoubtful({ kind, number }: Entry): boolean {
  return kind === Kind.Ambiguous || isDate(number);
}

export function isInRange(judgment: number): boolean {
  return judgment !== MISSING && Math.max(judgment, 1 / judgment) <= MAX_JUDGMENT * (1 + 1e-12);
}
