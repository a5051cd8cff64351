import { LwaeError } from "../../core/error";
import { OptimalSet } from "../../core/optimum/bounds";
import type { Solution } from "../../core/solver/solution";
import { solve } from "../../core/solver/solve";
import type { Position } from "../../ranges/cells/grid";
import type { Finding } from "../../ranges/findings";
import { inspectRange, type Matrix } from "../../ranges/read";
import { countWords } from "../../ranges/words";
import { addressIn } from "../../workbook/address";
import type { Area, Block } from "../../workbook/workbook";

export interface Analysis extends Matrix {
  /** Each item's label, or "Item 3". */
  readonly names: readonly string[];
  readonly solution: Solution;
  readonly optimalSet: OptimalSet;
}

/** A range at one moment, and what follows from it. */
export interface Snapshot {
  readonly area: Area;
  readonly block: Block;
  readonly findings: readonly Finding[];
  /** Present if all cells could be read, even while some items are not linked. */
  readonly matrix?: Matrix;
  readonly analysis?: Analysis;
}

/** More would not be read in a pane. */
const MOST_FINDINGS = 100;

export function takeSnapshot(area: Area, block: Block): Snapshot {
  const placeWords = (cell: Position): string => addressIn(area, cell);
  const { matrix, unlinked, findings } = inspectRange(
    block.values,
    { formats: block.formats, placeWords },
    MOST_FINDINGS,
  );
  if (!matrix) return { area, block, findings, matrix: unlinked };
  try {
    const solution = solve(matrix.judgments);
    const analysis = {
      ...matrix,
      names: namesOf(matrix),
      solution,
      optimalSet: new OptimalSet(matrix.judgments, solution),
    };
    return { area, block, findings, matrix, analysis };
  } catch (error) {
    if (!(error instanceof LwaeError)) throw error;
    return { area, block, findings: [{ kind: "Problem", message: error.message, cells: [] }, ...findings] };
  }
}

/** Past the limit, the last entry of a list only counts the rest. */
export function findingCountWords(findings: readonly Finding[], noun: string): string {
  return findings.length > MOST_FINDINGS
    ? `Over ${countWords(MOST_FINDINGS, noun)}`
    : countWords(findings.length, noun);
}

export function namesOf({ labels }: Matrix): string[] {
  return labels.map((label, item) => String(label ?? `Item ${item + 1}`));
}

/** Whether the range is an attempt at a matrix, however faulty, and not a stray cell or some text. */
export function looksLikeMatrix({ area, block, matrix }: Snapshot): boolean {
  if (matrix) return matrix.judgments.size > 1;
  const withDigits = block.values.flat().filter((value) => /\p{N}/u.test(String(value)));
  return area.rowCount > 1 && area.columnCount > 1 && withDigits.length > 1;
}
