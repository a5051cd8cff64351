/**
 * Pareto efficiency (Blanquero, Carrizosa and Conde 2006). Draw i → j where v_i/v_j ≥ a_ij:
 * the weights are efficient exactly when this digraph is strongly connected.
 */
import { indices, judgmentAt, type Judgments, MISSING, type Weights } from "../judgments";
import { checkedShares } from "../weights";

/** Weights come from cells, where they may have lost their last digits. */
const TOLERANCE = 1e-10;

export function isEfficient(judgments: Judgments, weights: Weights): boolean {
  return connect(judgments, weights) === weights;
}

/** Efficient weights that fit no cell worse. */
export function improve(judgments: Judgments, weights: Weights): Weights {
  return checkedShares(connect(judgments, weights));
}

/** Makes the first item reach all others, then all others reach it. Gives the same array if nothing had to move. */
function connect(judgments: Judgments, weights: Weights): Weights {
  const outwards = reachAll(weights, (from, to) => judgmentAt(judgments, from, to));
  // With weights inverted and the matrix transposed, every arc turns round.
  const inverses = outwards.map((weight) => 1 / weight);
  const inwards = reachAll(inverses, (from, to) => judgmentAt(judgments, to, from));
  return inwards === inverses ? outwards : inwards.map((inverse) => 1 / inverse);
}

/**
 * While no arc leaves the items reached, every judgment across asks the others to weigh less.
 * So they shrink together until one arc appears: that lowers errors, raises none and loses no arc.
 */
function reachAll(weights: Weights, judgment: (from: number, to: number) => number): Weights {
  const result = [...weights];
  // For each item, the share of its weight at which an arc from a reached item appears.
  const reachedAt = weights.map(() => 0);
  const waiting = new Set(indices(weights.length).slice(1));
  let share = 1;
  for (let newest = 0; waiting.size > 0;) {
    let nearest = -1;
    for (const item of waiting) {
      const said = judgment(newest, item);
      if (said !== MISSING) reachedAt[item] = Math.max(reachedAt[item], result[newest] / (said * weights[item]));
      if (nearest < 0 || reachedAt[item] > reachedAt[nearest]) nearest = item;
    }
    if (reachedAt[nearest] < share * (1 - TOLERANCE)) share = reachedAt[nearest];
    result[nearest] *= share;
    waiting.delete(nearest);
    newest = nearest;
  }
  return share === 1 ? weights : result;
}
