/** Rezaei's nonlinear (2015) and linear (2016) models. */
import { indices, type Weights } from "../judgments";
import { type Interval, OptimalSet } from "../optimum/bounds";
import type { Demand } from "../solver/arcs";
import { solveDemands } from "../solver/solve";
import { scaled, sum } from "../weights";
import type { BestWorst } from "./answers";

export const MODELS = ["linear", "nonlinear"] as const;
export type Model = (typeof MODELS)[number];

export interface Fit {
  readonly weights: Weights;
  /** The least worst error. */
  readonly xi: number;
  readonly bounds: () => Interval[];
}

export function fit(answers: BestWorst, model: Model): Fit {
  return model === "linear" ? linear(answers) : nonlinear(answers);
}

/** Only the cell that was given counts, so each of its two arcs keeps one branch. */
function nonlinear({ bestToOthers, othersToWorst, best, worst }: BestWorst): Fit {
  const answers = [
    ...bestToOthers.map((times, under) => ({ over: best, under, times })),
    ...othersToWorst.map((times, over) => ({ over, under: worst, times })),
  ].filter(({ over, under }) => over !== under);
  const demands = answers.flatMap(({ over, under, times }): Demand[] => [
    { from: over, to: under, judgment: times, mirror: Infinity, factor: 1 },
    { from: under, to: over, judgment: 0, mirror: times, factor: 1 },
  ]);
  const solution = solveDemands(demands, othersToWorst);
  return { weights: solution.weights, xi: solution.z, bounds: () => new OptimalSet(demands, solution).bounds() };
}

/**
 * Its constraints hold at any scale, so let the worst weigh 1. Each other item then says that the best weighs the
 * product of its two answers, give or take a multiple of the error. The least error lets all those intervals meet, and
 * each weight takes its upper bound, since ξ is that error over their sum.
 */
function linear({ bestToOthers, othersToWorst, best, worst }: BestWorst): Fit {
  const items = indices(bestToOthers.length);
  const centers = items.map((item) => bestToOthers[item] * othersToWorst[item]);
  const widths = items.map((item) => (item === best || item === worst ? 1 : bestToOthers[item] + 1));
  let error = 0;
  for (const high of items) {
    for (const low of items) error = Math.max(error, (centers[high] - centers[low]) / (widths[high] + widths[low]));
  }
  const ofBest = Math.min(...items.map((item) => centers[item] + widths[item] * error));
  const ofOther = (item: number): number =>
    Math.min((ofBest + error) / bestToOthers[item], othersToWorst[item] + error);
  const unscaled = items.map((item) => (item === best ? ofBest : item === worst ? 1 : ofOther(item)));
  const weights = scaled(unscaled);
  return {
    weights,
    xi: error / sum(unscaled),
    bounds: () => weights.map((weight) => ({ lowest: weight, highest: weight })),
  };
}
