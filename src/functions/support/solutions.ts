/** Lets several formulas on one range share one solve. The key is the judgments themselves, so no entry goes stale. */
import { type Judgments, MAX_ITEMS } from "../../core/judgments";
import type { Solution } from "../../core/solver/solution";
import { solve } from "../../core/solver/solve";

const MOST_ENTRIES = 16;
/** 16 MB. */
const MOST_CELLS = 2 * MAX_ITEMS ** 2;

/** The most recent last. */
const entries: { readonly values: Float64Array; readonly solution: Solution }[] = [];
let cellCount = 0;

/** Keeps the judgments, which the caller must not change afterwards. */
export function solutionOf(judgments: Judgments): Solution {
  const { values } = judgments;
  for (let index = entries.length - 1; index >= 0; index--) {
    if (areEqual(entries[index].values, values)) return entries[index].solution;
  }
  const solution = solve(judgments);
  entries.push({ values, solution });
  cellCount += values.length;
  while (entries.length > MOST_ENTRIES || cellCount > MOST_CELLS) cellCount -= entries.shift()!.values.length;
  return solution;
}

function areEqual(one: Float64Array, other: Float64Array): boolean {
  if (one.length !== other.length) return false;
  for (let cell = 0; cell < one.length; cell++) if (one[cell] !== other[cell]) return false;
  return true;
}
