/** The triples in a matrix's cells. Their middles are read as any matrix's judgments are, and all else here. */
import { MAX_FUZZY_ITEMS, type Triple } from "../../core/fuzzy/triples";
import { tabulate } from "../../core/judgments";
import type { Position } from "../cells/grid";
import { Kind } from "../cells/value";
import type { Finding, Findings, Remark } from "../findings";
import { Entry, type Source } from "../pairs/entry";
import { about } from "../pairs/remarks";
import * as remarks from "./remarks";

export class TripleCells {
  /** For three columns: the same matrix on the lows, on the middles and on the highs. */
  private readonly parts: readonly Source[];

  constructor(private readonly source: Source) {
    const { layout } = source;
    this.parts = (layout.isWide ? [-1, 0, 1] : []).map((shift) => {
      const cellOf = (item: number, other: number): Position => {
        const { row, column } = layout.cellOf(item, other)!;
        return { row, column: column + shift };
      };
      return { ...source, layout: { ...layout, cellOf } };
    });
  }

  /** Nothing for a matrix of plain judgments. */
  static in(source: Source): TripleCells | undefined {
    if (!source.layout.isWide && !source.grid.hasTriples) return undefined;
    const cells = new TripleCells(source);
    return cells.example() && cells;
  }

  /** The cell, or of three the middle one. */
  entry(item: number, other: number): Entry {
    return new Entry(this.source, item, other);
  }

  /** Nothing where the cell is blank, or holds a plain judgment. */
  tripleAt(item: number, other: number): Triple | undefined {
    if (this.parts.length === 0) {
      const cell = this.source.layout.cellOf(item, other);
      return cell && this.source.grid.triple(cell.row, cell.column);
    }
    const [low, middle, high] = this.parts.map((part) => new Entry(part, item, other).number);
    return low && middle && high ? [low, middle, high] : undefined;
  }

  /** The refusal of a formula that takes plain judgments. */
  notPlain(): Remark {
    return remarks.notPlain(this.example()!.subject);
  }

  check(findings: Findings): void {
    const size = this.source.layout.labels.length;
    if (size > MAX_FUZZY_ITEMS) return findings.problem(() => remarks.tooManyItems(size));
    const faults = tabulate(size, (item, other) => this.faultOfCell(item, other) ?? this.faultOfTriple(item, other));
    for (const fault of faults.flat()) if (fault) findings.problem(fault);
  }

  /** What was said of the middles. A fix would spoil a triple, and no middle is read otherwise than it was typed. */
  reworded(findings: readonly Finding[]): Finding[] {
    const { grid, layout } = this.source;
    const isTriple = ({ row, column }: Position): boolean => layout.isWide === true || grid.isTriple(row, column);
    return findings.flatMap(({ kind, message, cells, fixes, settle }) => {
      if (kind === "Note" && fixes?.length && cells.some(isTriple)) return [];
      return [{ kind, cells, message: settle && cells.some(isTriple) ? `By its middle, ${message}` : message }];
    });
  }

  /** The first triple, off the diagonal if there is one. */
  private example(): Entry | undefined {
    const { labels, isWide } = this.source.layout;
    let onDiagonal = isWide ? this.entry(0, 0) : undefined;
    for (let item = 0; item < labels.length; item++) {
      for (let other = 0; other < labels.length; other++) {
        if (!this.tripleAt(item, other)) continue;
        if (item !== other) return this.entry(item, other);
        onDiagonal ??= this.entry(item, other);
      }
    }
    return onDiagonal;
  }

  private faultOfCell(item: number, other: number): (() => Remark) | undefined {
    if (this.parts.length === 0) {
      const entry = this.entry(item, other);
      return entry.kind === Kind.Word ? () => remarks.notATriple(entry.subject) : undefined;
    }
    const entries = this.parts.map((part) => new Entry(part, item, other));
    const filled = entries.filter(({ isFilled }) => isFilled);
    // Mirror formulas give #DIV/0! for as long as their pair is blank. On the diagonal, one 1 says it all.
    const isLoneOne = item === other && filled.length === 1 && filled[0].number === 1;
    if (isLoneOne || filled.every(({ content }) => content === "#DIV/0!")) return undefined;
    const lacking = entries.findIndex(({ isFilled }) => !isFilled);
    const fault = filled.map((entry) => entry.fault()).find(Boolean);
    return fault ?? (lacking < 0 ? undefined : () => remarks.lacksPart(entries[lacking].subject, lacking));
  }

  private faultOfTriple(item: number, other: number): (() => Remark) | undefined {
    const triple = this.tripleAt(item, other);
    const fault = triple && remarks.faultOfTriple(triple);
    return fault === undefined
      ? undefined
      : () => about(new Entry(this.parts[0] ?? this.source, item, other).subject, fault);
  }
}
