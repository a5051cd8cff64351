/** The scores as one criterion's global weight goes from 0 to 1, while all others keep their proportions. */
import { type Branch, scoresUnder, type Stretch, winnersAlong } from "../../core/decisions/tree";
import type { Weights } from "../../core/judgments";
import { listWords } from "../../ranges/words";

export interface Sweep {
  readonly weight: number;
  readonly scores: Weights;
  readonly atZero: Weights;
  readonly atOne: Weights;
  readonly stretches: readonly Stretch[];
}

/** For each criterion, depth first, on request. */
export function sweepsOf(top: Branch, parent = top, share = 1): (() => Sweep)[] {
  return parent.children.flatMap((child, k) => {
    const weight = share * parent.weights[k];
    const sweep = (): Sweep => {
      const [scores, atOne] = [scoresUnder(top), scoresUnder(child)];
      const atZero = scores.map((score, alternative) => (score - weight * atOne[alternative]) / (1 - weight));
      return { weight, scores, atZero, atOne, stretches: winnersAlong(atZero, atOne) };
    };
    return [sweep, ...sweepsOf(top, child, weight)];
  });
}

export function sweepWords({ stretches: [first, ...later] }: Sweep, names: readonly string[]): string {
  if (later.length === 0) return `${names[first.alternative]} wins at any weight.`;
  const changes = later.map(({ weight, alternative }) => `${names[alternative]} from ${(100 * weight).toFixed(1)}%`);
  return `${listWords([`${names[first.alternative]} wins at first`, ...changes], 8)}.`;
}
