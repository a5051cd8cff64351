/**
 * The single edits that lower z most.
 *
 * z is set by the binding cycles, so only a pair on them can lower it. Without that pair the matrix has some fitted
 * ratio for it, and no judgment does better than that ratio. The judgments that reach any given z form an interval
 * around it, so on Saaty's scale the best is one of its two neighbours.
 */
import { requireAtMost } from "../error";
import { judgmentAt, type Judgments, MAX_JUDGMENT, MISSING, type Pair, withJudgment } from "../judgments";
import { bindingArcs } from "../optimum/bindingArcs";
import type { Solution } from "../solver/solution";
import { solve } from "../solver/solve";
import { isOnSaatyScale, saatyNeighbours } from "../saatyScale";

/** With many ties nearly every pair binds, and each costs three solves. */
const MAX_ADVICE_ITEMS = 40;

export interface Suggestion extends Pair {
  readonly judgment: number;
  readonly suggested: number;
  /** The least worst error once the suggestion is typed in. */
  readonly newZ: number;
}

interface Candidate extends Suggestion {
  /** All cells' errors after the edit, largest first. */
  readonly errors: Float64Array;
}

/**
 * At most `count` edits, each of another pair and each an improvement, best first. Where an edit leaves z as it is,
 * it lowers the next errors. If none improves an inconsistent matrix, the one row says to keep a judgment.
 */
export function advise(judgments: Judgments, solution: Solution, count: number): Suggestion[] {
  requireAtMost(MAX_ADVICE_ITEMS, judgments.size, "Advice");
  const current = sortedErrors(judgments, solution);
  const onScale = isOnSaatyScale(judgments);
  const found: Candidate[] = [];
  // An edit at a later level lowers a smaller error, so it ranks after all those of the earlier levels.
  for (let level = 0; level < solution.levels.length && found.length < count; level++) {
    for (const pair of bindingPairs(judgments, solution, level)) {
      const best = bestEdit(judgments, pair, onScale);
      if (compareErrors(best.errors, current) < 0) found.push(best);
    }
  }
  if (found.length > 0) return found.sort((a, b) => compareErrors(a.errors, b.errors)).slice(0, count);
  return bindingPairs(judgments, solution, 0)
    .slice(0, 1)
    .map((pair) => {
      const judgment = judgmentAt(judgments, pair.row, pair.column);
      return { ...pair, judgment, suggested: judgment, newZ: solution.z };
    });
}

/** Each pair once, by its cell above the diagonal, which is the one that people type. */
function bindingPairs(judgments: Judgments, solution: Solution, level: number): Pair[] {
  const pairs = new Map<number, Pair>();
  for (const { from, to } of bindingArcs(judgments, solution, level)) {
    const [row, column] = from < to ? [from, to] : [to, from];
    pairs.set(row * judgments.size + column, { row, column });
  }
  return [...pairs.values()];
}

function bestEdit(judgments: Judgments, pair: Pair, onScale: boolean): Candidate {
  const { weights } = solve(withJudgment(judgments, pair, MISSING));
  const ideal = Math.min(MAX_JUDGMENT, Math.max(1 / MAX_JUDGMENT, weights[pair.row] / weights[pair.column]));
  const judgment = judgmentAt(judgments, pair.row, pair.column);
  const edits = (onScale ? saatyNeighbours(ideal) : [ideal]).map((suggested) => {
    const edited = withJudgment(judgments, pair, suggested);
    const solution = solve(edited);
    return { ...pair, judgment, suggested, newZ: solution.z, errors: sortedErrors(edited, solution) };
  });
  return edits.sort((a, b) => compareErrors(a.errors, b.errors))[0];
}

function sortedErrors(judgments: Judgments, { weights }: Solution): Float64Array {
  const { size, values } = judgments;
  const errorOf = (judgment: number, cell: number): number =>
    judgment === MISSING ? 0 : Math.abs(judgment - weights[Math.floor(cell / size)] / weights[cell % size]);
  return values.map(errorOf).sort().reverse();
}

/** By the first error that differs by more than rounding. */
function compareErrors(one: Float64Array, other: Float64Array): number {
  const place = one.findIndex((error, k) => Math.abs(error - other[k]) > 1e-12 * (1 + error));
  return place < 0 ? 0 : one[place] - other[place];
}
