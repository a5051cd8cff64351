/** The hand method of most workbooks: divide each column by its sum, and take the rows' means. */
import { LwaeError } from "../error";
import { indices, judgmentAt, type Judgments, MISSING, type Weights } from "../judgments";
import { sum } from "../weights";

export function averageWeights(judgments: Judgments): Weights {
  const { size, values } = judgments;
  if (values.includes(MISSING)) {
    throw new LwaeError(
      "Averaging the columns needs every pair, and some are missing. Fill them in, or use the method lwae.",
    );
  }
  const sums = columnSums(judgments);
  return indices(size).map(
    (row) => sum(sums.map((total, column) => judgmentAt(judgments, row, column) / total)) / size,
  );
}

/** λ as such workbooks estimate it: the mean of Aw/w, or the columns' sums times w. */
export function estimatedLambda(judgments: Judgments, estimate: "ratios" | "sums"): number {
  const weights = averageWeights(judgments);
  if (estimate === "sums") return sum(columnSums(judgments).map((total, item) => total * weights[item]));
  const image = (row: number): number =>
    sum(weights.map((weight, column) => judgmentAt(judgments, row, column) * weight));
  return sum(weights.map((weight, row) => image(row) / weight)) / weights.length;
}

export function columnSums(judgments: Judgments): number[] {
  const items = indices(judgments.size);
  return items.map((column) => sum(items.map((row) => judgmentAt(judgments, row, column))));
}
