/** The fuzzy method lwae, with its refusals in words. */
import { LwaeError, Unfinished } from "../core/error";
import { type Bound, type FuzzyOptimum, fuzzyOptimum } from "../core/fuzzy/network";
import { mainAndIslands } from "../core/graph";
import { judgmentAt } from "../core/judgments";
import { itemWords, judgmentWords, listWords } from "../ranges/words";
import type { FuzzyMatrix } from "./fuzzyExtents";

/** The refusal of fixed bounds that contradict each other. */
export class Contradictory extends LwaeError {
  constructor(
    message: string,
    readonly circle: readonly Bound[],
  ) {
    super(message);
  }
}

export function optimumOf(matrix: FuzzyMatrix): FuzzyOptimum {
  const { middles, labels } = matrix;
  const name = (item: number): string => itemWords(labels, item);
  const [, island] = mainAndIslands(middles);
  if (island) throw new Unfinished(`No comparison links ${listWords(island.map(name))} to the other items. Add one.`);
  const optimum = fuzzyOptimum(matrix);
  if (!("circle" in optimum)) return optimum;

  // Each from the side of the item that is ahead, as people say it.
  const pairs = optimum.circle.map(({ from, to }) => {
    const [one, other] = judgmentAt(middles, from, to) >= 1 ? [from, to] : [to, from];
    return `${name(one)} over ${name(other)} (${judgmentWords(judgmentAt(middles, one, other))})`;
  });
  throw new Contradictory(
    `${listWords(pairs)} contradict each other, and have no spread to give way in. Widen or change one of them.`,
    optimum.circle,
  );
}
