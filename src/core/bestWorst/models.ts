/** Rezaei's nonlinear (2015) and linear (2016) models. */
import type { Weights } from "../judgments";
import { minimise, type Row } from "../linearProgram";
import { type Interval, OptimalSet } from "../optimum/bounds";
import type { Demand } from "../solver/arcs";
import { solveDemands } from "../solver/solve";
import { checkedShares } from "../weights";
import type { BestWorst } from "./answers";

export const MODELS = ["linear", "nonlinear"] as const;
export type Model = (typeof MODELS)[number];

export interface Fit {
  readonly weights: Weights;
  /** The least worst error. */
  readonly xi: number;
  readonly bounds: () => Interval[];
}

/** `over` outweighs `under` by `times`. */
interface Answer {
  readonly over: number;
  readonly under: number;
  readonly times: number;
}

export function fit({ bestToOthers, othersToWorst, best, worst }: BestWorst, model: Model): Fit {
  const answers = [
    ...bestToOthers.map((times, under) => ({ over: best, under, times })),
    ...othersToWorst.map((times, over) => ({ over, under: worst, times })),
  ].filter(({ over, under }) => over !== under);
  return model === "linear" ? linear(answers, bestToOthers.length) : nonlinear(answers, othersToWorst);
}

/** Only the cell that was given counts, so each of its two arcs keeps one branch. */
function nonlinear(answers: readonly Answer[], guess: Weights): Fit {
  const demands = answers.flatMap(({ over, under, times }): Demand[] => [
    { from: over, to: under, judgment: times, mirror: Infinity, factor: 1 },
    { from: under, to: over, judgment: 0, mirror: times, factor: 1 },
  ]);
  const solution = solveDemands(demands, guess);
  return { weights: solution.weights, xi: solution.z, bounds: () => new OptimalSet(demands, solution).bounds() };
}

/** Its optimum is unique. The last unknown is ξ. */
function linear(answers: readonly Answer[], size: number): Fit {
  const costs = Array.from({ length: size + 1 }, (_, unknown) => Number(unknown === size));
  const rows = answers.flatMap(({ over, under, times }) =>
    [1, -1].map((sign): Row => ({
      max: 0,
      terms: [
        [over, sign],
        [under, -sign * times],
        [size, -1],
      ],
    })),
  );
  const unknowns = minimise(costs, [...rows, { equal: 1, terms: costs.slice(0, size).map((_, item) => [item, 1]) }]);
  const weights = checkedShares(unknowns.slice(0, size));
  return { weights, xi: unknowns[size], bounds: () => weights.map((weight) => ({ lowest: weight, highest: weight })) };
}
