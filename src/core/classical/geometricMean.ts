import { forEachJudgment, indices, type Judgments, MISSING, type Weights } from "../judgments";
import { checkedShares, largest } from "../weights";
import { factorize } from "./elimination";

/** The rows' geometric means. With missing pairs, their generalisation: logarithmic least squares. */
export function geometricMeanWeights(judgments: Judgments): Weights {
  const { size, values } = judgments;
  const logSums = indices(size).map(() => 0);
  forEachJudgment(judgments, (judgment, row) => (logSums[row] += Math.log(judgment)));
  const logs = values.includes(MISSING) ? laplacianSolver(judgments)(logSums) : logSums.map((sum) => sum / size);
  const top = largest(logs);
  return checkedShares(logs.map((log) => Math.exp(log - top)));
}

/** Solves the normal equations of the comparison graph, with the first item tied to 0 so that they have one solution. */
export function laplacianSolver(judgments: Judgments): (rightSide: readonly number[]) => number[] {
  const rows = indices(judgments.size).map(() => new Float64Array(judgments.size));
  forEachJudgment(judgments, (_, row, column) => {
    rows[row][row]++;
    rows[row][column] = -1;
  });
  rows[0][0]++;
  return factorize(rows).solve;
}
