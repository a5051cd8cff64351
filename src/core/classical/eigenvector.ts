/** Saaty's principal eigenvector. A missing pair is treated by Harker's method: as if it fitted the result. */
import { LwaeError } from "../error";
import { forEachJudgment, indices, type Judgments, type Weights } from "../judgments";
import { checkedShares, largest } from "../weights";
import { factorize, type Factors } from "./elimination";
import { geometricMeanWeights } from "./geometricMean";

export interface Eigenpair {
  readonly weights: Weights;
  readonly lambda: number;
}

const SETTLED = 1e-13;
const MOST_POWER_STEPS = 300;
const MOST_STEPS = 1000;
/** In multiplications: about a second. */
const MOST_INVERSE_WORK = 5e8;

export function principalEigenvector(judgments: Judgments): Eigenpair {
  const { size } = judgments;
  // Rescaled by the geometric means, the matrix has an eigenvector near all ones, whatever the weights' span.
  const start = geometricMeanWeights(judgments);
  const cells = new Float64Array(size * size);
  const given = start.map(() => 0);
  forEachJudgment(judgments, (judgment, row, column) => {
    cells[row * size + column] = (judgment * start[column]) / start[row];
    given[row]++;
  });
  // Harker's diagonal is n less the pairs given. Taking most of it off speeds the iteration and moves no eigenvector.
  const shift = size - 1 - largest(given);
  given.forEach((count, item) => (cells[item * size + item] = size - count - shift));

  const [x, image] = [new Float64Array(size).fill(1), new Float64Array(size)];
  for (let step = 0, work = 0; step < MOST_STEPS && work < MOST_INVERSE_WORK; step++) {
    // The eigenvalue lies between the least and the largest growth of an entry (Collatz and Wielandt).
    let lowest = Infinity;
    let highest = -Infinity;
    for (let item = 0, cell = 0; item < size; item++) {
      let total = 0;
      for (let other = 0; other < size; other++) total += cells[cell++] * x[other];
      image[item] = total;
      const growth = total / x[item];
      lowest = Math.min(lowest, growth);
      highest = Math.max(highest, growth);
    }
    if (highest - lowest <= SETTLED * highest) {
      const weights = checkedShares(start.map((value, item) => x[item] * value));
      return { weights, lambda: Math.max(size, shift + (lowest + highest) / 2) };
    }
    const inverse = step < MOST_POWER_STEPS ? undefined : shiftedInverse(cells, size, highest * (1 + SETTLED / 2));
    if (inverse) image.set(inverse.solve([...x]));
    let most = -Infinity;
    for (let item = 0; item < size; item++) most = Math.max(most, image[item]);
    for (let item = 0; item < size; item++) x[item] = image[item] / most;
    work += inverse?.work ?? 0;
  }
  throw new LwaeError(
    "The eigenvector of this matrix does not settle within the limit on work. " +
      'Compare more pairs, use fewer items, or take the method "geomean" or "lwae".',
  );
}

/** For Noda's iteration, which takes over on the sparse or wildly inconsistent matrices on which powers crawl. */
function shiftedInverse(cells: Float64Array, size: number, aboveLambda: number): Factors {
  const rows = indices(size).map((item) => cells.subarray(item * size, (item + 1) * size));
  return factorize(rows.map((row, item) => row.map((value, column) => (column === item ? aboveLambda : 0) - value)));
}
