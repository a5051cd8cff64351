import { PAPER_ALGORITHMS, solveAsInPaper } from "../../core/paper/uniqueOptimum";
import { option } from "../../ranges/cells/option";
import { readMatrix } from "../../ranges/read";
import { formula, itemName } from "../support/formula";

/**
 * A table of each error that the algorithms of Anholcer and Fülöp try, with the cycle that rules it out.
 * @customfunction TRACE LWAE.TRACE
 * @param matrix The pairwise comparisons, with or without labels.
 * @param [algorithm] "cycles" (default, the paper's Algorithm 3) or "bisection" (Algorithm 2).
 */
export function trace(matrix: unknown[][], algorithm?: string): unknown[][] {
  return formula(() => {
    const { judgments, labels } = readMatrix(matrix);
    const rows = solveAsInPaper(judgments, option("algorithm", algorithm, PAPER_ALGORITHMS)).trace.map(
      ({ level, step, z, cycle }) => {
        const round = cycle ? [...cycle, cycle[0]] : [];
        return [level + 1, step, z, !cycle, round.map((item) => itemName(labels, item)).join(" → ")];
      },
    );
    return [["Level", "Step", "Z", "Feasible", "Cycle"], ...rows];
  });
}
