/** The last stage of reading: the two cells of each pair become one judgment. */
import { mainAndIslands } from "../../core/graph";
import { blankJudgments, indices, isInRange, judgmentAt, type Judgments, setJudgment } from "../../core/judgments";
import { fractionOfTime, isDate } from "../cells/dates";
import { Kind, UNCALCULATED } from "../cells/value";
import type { Findings, Remark } from "../findings";
import { cellsAgree, isAllButOne, isExactlyOne, reciprocalOfWhole, settled, SETTLING_RULES } from "./agreement";
import { Entry, type Source } from "./entry";
import * as remarks from "./remarks";
import { winsIn } from "./wins";

export const CONFLICT_RULES = ["refuse", ...SETTLING_RULES] as const;
/** What to do with a pair whose cells contradict each other. */
export type ConflictRule = (typeof CONFLICT_RULES)[number];

export class PairReader {
  readonly judgments: Judgments;
  private missingCount = 0;
  private firstMissing?: Entry;

  constructor(
    private readonly source: Source,
    private readonly findings: Findings,
    private readonly conflicts: ConflictRule = "refuse",
  ) {
    this.judgments = blankJudgments(source.layout.labels.length);
  }

  readPairs(): void {
    const { size } = this.judgments;
    const wins = winsIn(this.source);
    if (wins) return this.findings.problem(() => remarks.wins(wins.subject));
    this.checkDiagonal();
    for (let item = 0; item < size; item++) {
      for (let other = item + 1; other < size; other++) {
        if (!this.readPlainPair(item, other)) this.readPair(this.entry(item, other), this.entry(other, item));
      }
    }
    const { missingCount, firstMissing } = this;
    if (firstMissing) this.findings.note(() => remarks.missingPairs(missingCount, firstMissing.subject));
  }

  checkLinks(): void {
    if (this.missingCount === 0) return;
    const [main, ...islands] = mainAndIslands(this.judgments);
    for (const island of islands) {
      const link = this.entry(Math.min(main[0], island[0]), Math.max(main[0], island[0]));
      this.findings.problem(() => remarks.unlinked(this.source.layout.labels, island, link.subject));
    }
  }

  private checkDiagonal(): void {
    const { size } = this.judgments;
    const faulty = indices(size)
      .filter((item) => this.plainNumber(item, item) !== 1)
      .map((item) => this.entry(item, item))
      .filter((entry) => entry.isFilled && !entry.meanings.includes(1));
    if (faulty.length > 1 && faulty.length === size) {
      this.findings.problem(() => remarks.wholeDiagonal(faulty.flatMap(({ subject }) => subject.cells)));
    } else {
      for (const entry of faulty) {
        this.findings.problem(entry.kind > Kind.Word ? entry.fault()! : () => remarks.diagonal(entry.subject));
      }
    }
  }

  /** Most pairs are one plain judgment, or one with a mirror that is all but exact, and need none of the care below. */
  private readPlainPair(item: number, other: number): boolean {
    const above = this.plainNumber(item, other);
    const below = this.plainNumber(other, item);
    const larger = above >= below ? above : below;
    const smaller = above >= below ? below : above;
    const mayBeTime = this.source.shown
      ? this.entry(item, other).shownAs || this.entry(other, item).shownAs
      : this.findings.takesNotes && fractionOfTime(smaller);
    const isSound = smaller === 0 || isAllButOne(larger * smaller);
    if (mayBeTime || !isSound || !(larger >= 1 && isInRange(larger)) || isDate(larger)) return false;
    if (above >= below) setJudgment(this.judgments, item, other, larger);
    else setJudgment(this.judgments, other, item, larger);
    return true;
  }

  private plainNumber(item: number, other: number): number {
    const cell = this.source.layout.cellOf(item, other);
    return cell ? this.source.grid.plainNumber(cell.row, cell.column) : 0;
  }

  private readPair(upper: Entry, lower: Entry): void {
    const given = [upper, lower].filter((entry) => isGiven(entry, entry === upper ? lower : upper));
    const uncalculated = given.length === 0 && [upper, lower].find(({ content }) => content === UNCALCULATED);
    if (uncalculated) {
      this.set(upper, 1);
      return this.findings.problem(() => remarks.uncalculated(uncalculated.subject));
    }
    if (given.length === 0) {
      this.missingCount++;
      this.firstMissing ??= upper;
      return;
    }
    // A faulty pair still links its items: it is reported once, as what it is.
    this.set(upper, 1);
    if (given.length === 2 && this.readByMirror(upper, lower)) return;
    const faulty = given.filter((entry) => entry.fault());
    // An error is likely to be the mirror formula of the other fault, which therefore comes first.
    faulty.sort((a, b) => Number(a.kind === Kind.Error) - Number(b.kind === Kind.Error));
    for (const entry of faulty) this.findings.problem(entry.fault()!);
    if (faulty.length > 0) return;

    if (given.length === 1) this.readLone(given[0]);
    else this.readBoth(upper, lower);
    // A mirror that is not exact has had its say already.
    if (given.length === 2 && !isExactlyOne(upper.number * lower.number)) return;
    for (const disguise of given.map((entry) => entry.disguise())) if (disguise) this.findings.note(disguise);
  }

  /** Reads a pair in which a cell could mean two things, if exactly one of them agrees with the mirror. */
  private readByMirror(upper: Entry, lower: Entry): boolean {
    const doubtful = [upper, lower].filter((entry) => entry.isDoubtful);
    if (doubtful.length === 0) return false;
    const confirmed = (kind: "meanings" | "rarerMeanings"): number[] =>
      upper[kind].flatMap((above) =>
        lower[kind]
          .filter((below) => cellsAgree(above, upper.content, below, lower.content))
          .map((below) => (above >= below ? above : 1 / below)),
      );
    const agreeing = [confirmed("meanings"), confirmed("rarerMeanings")].find(({ length }) => length > 0) ?? [];
    if (agreeing.length !== 1) return false;
    const [judgment] = agreeing;
    this.set(upper, judgment);
    for (const entry of doubtful) {
      const read = judgmentAt(this.judgments, entry.item, entry.other);
      this.findings.note(() => (isDate(entry.number) ? remarks.dateRead : remarks.commaRead)(entry.subject, read));
    }
    return true;
  }

  private readLone(entry: Entry): void {
    this.set(entry, entry.number);
    const whole = entry.number < 0.5 ? reciprocalOfWhole(entry.number, entry.content) : undefined;
    if (whole && !isAllButOne(whole * entry.number)) {
      this.findings.note(() => remarks.perhapsRounded(entry.subject, whole));
    }
  }

  private readBoth(upper: Entry, lower: Entry): void {
    const [larger, smaller] = upper.number >= lower.number ? [upper, lower] : [lower, upper];
    const { conflicts } = this;
    if (isAllButOne(upper.number * lower.number)) {
      this.set(larger, larger.number);
    } else if (cellsAgree(upper.number, upper.content, lower.number, lower.content)) {
      this.set(larger, larger.number);
      this.findings.note(() => remarks.rounded(smaller.subject, 1 / larger.number));
    } else if (conflicts !== "refuse") {
      this.set(upper, settled(conflicts, upper.number, lower.number));
    } else {
      this.findings.problem(() => this.contradiction(upper, lower));
    }
  }

  private contradiction(upper: Entry, lower: Entry): Remark {
    for (const entry of [upper, lower]) {
      const time = fractionOfTime(entry.number);
      const mirror = (entry === upper ? lower : upper).number;
      if (time && isExactlyOne((mirror * time.top) / time.bottom)) return remarks.time(entry.subject, time);
    }
    return remarks.contradiction(upper.subject, upper.number, lower.subject, lower.number);
  }

  private entry(item: number, other: number): Entry {
    return new Entry(this.source, item, other);
  }

  private set({ item, other }: Entry, judgment: number): void {
    setJudgment(this.judgments, item, other, judgment);
  }
}

/** A mirror formula gives #DIV/0! for as long as its pair is blank. */
function isGiven(entry: Entry, mirror: Entry): boolean {
  return entry.isFilled && (mirror.isFilled || entry.content !== "#DIV/0!");
}
