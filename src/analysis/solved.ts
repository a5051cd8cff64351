import type { Judgments } from "../core/judgments";
import type { Solution } from "../core/solver/solution";
import { solve } from "../core/solver/solve";

const solutions = new WeakMap<Judgments, Solution>();

/** One reading of a matrix is solved once, whether its own figures, a decision or a group asks first. */
export function solved(judgments: Judgments): Solution {
  if (!solutions.has(judgments)) solutions.set(judgments, solve(judgments));
  return solutions.get(judgments)!;
}
