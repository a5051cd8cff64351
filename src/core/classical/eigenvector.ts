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
  const rows = indices(size).map(() => new Float64Array(size));
  const given = rows.map(() => 0);
  forEachJudgment(judgments, (judgment, row, column) => {
    rows[row][column] = (judgment * start[column]) / start[row];
    given[row]++;
  });
  // Harker's diagonal is n less the pairs given. Taking most of it off speeds the iteration and moves no eigenvector.
  const shift = size - 1 - largest(given);
  rows.forEach((row, item) => (row[item] = size - given[item] - shift));

  const [x, image] = [rows.map(() => 1), rows.map(() => 0)];
  for (let step = 0, work = 0; step < MOST_STEPS && work < MOST_INVERSE_WORK; step++) {
    // The eigenvalue lies between the least and the largest growth of an entry (Collatz and Wielandt).
    let lowest = Infinity;
    let highest = -Infinity;
    for (let item = 0; item < size; item++) {
      image[item] = dot(rows[item], x);
      lowest = Math.min(lowest, image[item] / x[item]);
      highest = Math.max(highest, image[item] / x[item]);
    }
    if (highest - lowest <= SETTLED * highest) {
      const weights = checkedShares(x.map((value, item) => value * start[item]));
      return { weights, lambda: Math.max(size, shift + (lowest + highest) / 2) };
    }
    const inverse = step < MOST_POWER_STEPS ? undefined : shiftedInverse(rows, highest * (1 + SETTLED / 2));
    const next = inverse ? inverse.solve(x) : image;
    const most = largest(next);
    for (let item = 0; item < size; item++) x[item] = next[item] / most;
    work += inverse?.work ?? 0;
  }
  throw new LwaeError(
    "The eigenvector of this matrix does not settle within the limit on work. " +
      'Compare more pairs, use fewer items, or take the method "geomean" or "lwae".',
  );
}

/** For Noda's iteration, which takes over on the sparse or wildly inconsistent matrices on which powers crawl. */
function shiftedInverse(rows: readonly Float64Array[], aboveLambda: number): Factors {
  const shifted = rows.map((row, item) => row.map((value, column) => (column === item ? aboveLambda : 0) - value));
  return factorize(shifted);
}

function dot(row: Float64Array, x: readonly number[]): number {
  let total = 0;
  for (let column = 0; column < row.length; column++) total += row[column] * x[column];
  return total;
}
