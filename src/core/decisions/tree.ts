/** A decision of any depth, in numbers. */
import type { Weights } from "../judgments";
import { largest, scaled, sum } from "../weights";

export const MODES = ["distributive", "ideal"] as const;
export type Mode = (typeof MODES)[number];

export interface Branch {
  /** Of the children. A branch with none is a lowest criterion, and these are the alternatives' values under it. */
  readonly weights: Weights;
  readonly children: readonly Branch[];
  /** What counts as 1 in the ideal mode, where that is not the best alternative: the best grade. */
  readonly ideal?: number;
}

/** The alternatives' scores under a branch. In the ideal mode they do not add up to 1. */
export function scoresUnder({ weights, children, ideal }: Branch, mode: Mode = "distributive"): number[] {
  if (children.length === 0) {
    const unit = mode === "ideal" ? (ideal ?? largest(weights)) : sum(weights);
    return weights.map((value) => value / unit);
  }
  const parts = children.map((child) => scoresUnder(child, mode));
  return parts[0].map((_, alternative) => parts.reduce((total, part, k) => total + weights[k] * part[alternative], 0));
}

export function overallScores(top: Branch, mode?: Mode): number[] {
  return scaled(scoresUnder(top, mode));
}

/** From `weight` on, `alternative` wins. */
export interface Stretch {
  readonly weight: number;
  readonly alternative: number;
}

/** The winners in turn, as scores move along straight lines from `atZero` to `atOne`. */
export function winnersAlong(atZero: Weights, atOne: Weights): Stretch[] {
  const slopes = atZero.map((score, alternative) => atOne[alternative] - score);
  const stretches: Stretch[] = [];
  let next: Stretch | undefined = { weight: 0, alternative: atZero.indexOf(largest(atZero)) };
  while (next) {
    const { weight: from, alternative: leader }: Stretch = next;
    if (from - (stretches.at(-1)?.weight ?? -1) < 1e-9) stretches.pop();
    stretches.push(next);
    next = undefined;
    for (let rival = 0; rival < slopes.length; rival++) {
      const gain = slopes[rival] - slopes[leader];
      const weight: number = Math.max(from, (atZero[leader] - atZero[rival]) / gain);
      if (gain > 1e-12 && weight < (next?.weight ?? 1 - 1e-9)) next = { weight, alternative: rival };
    }
  }
  return stretches;
}
