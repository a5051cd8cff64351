/** The formulas that show how a range was read. */
import { option } from "../../ranges/cells/option";
import { CONFLICT_RULES } from "../../ranges/pairs/pairs";
import { inspectRange, readMatrix } from "../../ranges/read";
import { countWords } from "../../ranges/words";
import { formula, matrixCells } from "../support/formula";

/**
 * The range as LWAE understands it: a full square of numbers, blank for a missing pair.
 * @customfunction MATRIX LWAE.MATRIX
 * @param matrix The pairwise comparisons, with or without labels.
 * @param [conflicts] For a pair whose cells contradict each other: "refuse" (default), or take the "upper", the "lower" or their geometric "mean".
 */
export function matrix(matrix: unknown[][], conflicts?: string): unknown[][] {
  return formula(() =>
    matrixCells(readMatrix(matrix, { conflicts: option("conflicts", conflicts, CONFLICT_RULES) }).judgments),
  );
}

/**
 * A table of every problem in a range, and of everything that was assumed or left out in reading it.
 * @customfunction CHECK LWAE.CHECK
 * @param matrix The pairwise comparisons, with or without labels.
 */
export function check(matrix: unknown[][]): unknown[][] {
  return formula(() => {
    const reading = inspectRange(matrix);
    const rows = reading.findings.map(({ kind, cells: [cell], message }) =>
      cell ? [kind, cell.row + 1, cell.column + 1, message] : [kind, "", "", message],
    );
    const ok = ["OK", "", "", `${countWords(reading.matrix?.judgments.size ?? 0, "item")}, every pair compared.`];
    return [["Kind", "Row", "Column", "Message"], ...(rows.length > 0 ? rows : [ok])];
  });
}
