/**
 * The paper's network, with each error measured in its cell's own spread: the least z with
 * m − z(m − l) ≤ fitted ratio ≤ m + z(u − m) in both cells of every pair given. Each bound is an arc of the one solver.
 */
import { weightsOutOfRange } from "../error";
import { geometricMeanWeights } from "../classical/geometricMean";
import { groupedBy } from "../grouped";
import { strongComponents } from "../graph";
import { forEachJudgment, indices, type Pair } from "../judgments";
import { OptimalSet } from "../optimum/bounds";
import { type Demand, demandedRatio } from "../solver/arcs";
import { membership, type Solution } from "../solver/solution";
import { solveDemands } from "../solver/solve";
import type { FuzzyWeights } from "./extents";
import { exceeds, type FuzzyJudgments, type Triple } from "./triples";

/** One side of the cell in `row` and `column`. It is fixed if that side has no spread. */
export interface Bound extends Demand, Pair {
  readonly isFixed: boolean;
}

/** Its `triples` have each weight between its bounds over all optima. */
export interface FuzzyOptimum extends FuzzyWeights {
  /** In spreads: up to 1, every fitted ratio lies inside its triple. */
  readonly z: number;
  /** The items whose ratios are the same in every optimum. */
  readonly groups: readonly number[][];
  /** The bounds whose error is z, and the fixed ones that close their circles. */
  readonly clashes: readonly Bound[];
}

/** Fixed bounds that no weights can meet together. */
export interface Contradiction {
  readonly circle: readonly Bound[];
}

/** A fixed bound is solved as one whose spread is this small a part of it. As a power of two, it costs no digits. */
const NO_SPREAD = 2 ** -300;
/** Below this z, no such bound moves by even its last digit. */
const LARGEST_Z = 2 ** 240;
/** The ratios of weights are right to far better than this. */
const TIGHT = 1e-10;

/** The pairs given must link all items. */
export function fuzzyOptimum(judgments: FuzzyJudgments): FuzzyOptimum | Contradiction {
  const bounds = boundsOf(judgments);
  const solution = solveDemands(bounds, geometricMeanWeights(judgments.middles));
  const { z, weights } = solution;
  const { groups, binding } = bindingAmong(bounds, solution);
  if (z > LARGEST_Z) {
    const circle = binding.length > 0 ? circlesThrough(binding.slice(0, 1), binding) : [];
    if (circle.length === 0 || circle.some(({ isFixed }) => !isFixed)) throw weightsOutOfRange();
    return { circle };
  }
  const stretched = binding.filter(({ isFixed }) => z > 0 && !isFixed);
  const intervals = new OptimalSet(bounds, solution).bounds();
  const triples = intervals.map(({ lowest, highest }, item): Triple => {
    const weight = weights[item];
    return [Math.min(lowest, weight), weight, Math.max(highest, weight)];
  });
  return { z, weights, triples, groups, clashes: circlesThrough(stretched, binding) };
}

/** m − z·s is s·(m/s − z), and 1/(m + z·t) is (1/t)/(m/t + z). */
function boundsOf({ cells, middles }: FuzzyJudgments): Bound[] {
  const bounds: Bound[] = [];
  forEachJudgment(middles, (judgment, row, column) => {
    const [low, middle, high] = cells[row][column]!;
    const [down, up] = [
      { row, column, from: row, to: column, isFixed: !exceeds(middle, low) },
      { row, column, from: column, to: row, isFixed: !exceeds(high, middle) },
    ];
    // Fixed at the pair's one judgment: as typed, (9, 9, 9) and (0.11, 0.11, 0.11) would contradict each other.
    const fixedAt = (ratio: number): Omit<Demand, "from" | "to"> => ({
      judgment: 1 / NO_SPREAD,
      mirror: Infinity,
      factor: ratio * NO_SPREAD,
    });
    const [below, above] = [middle - low, high - middle];
    bounds.push(
      {
        ...down,
        ...(down.isFixed ? fixedAt(judgment) : { judgment: middle / below, mirror: Infinity, factor: below }),
      },
      { ...up, ...(up.isFixed ? fixedAt(1 / judgment) : { judgment: 0, mirror: middle / above, factor: 1 / above }) },
    );
  });
  return bounds;
}

/** The tight bounds that lie on circles. The solver's own groups will not do: they lack items that exact judgments tie in. */
function bindingAmong(bounds: readonly Bound[], { z, weights }: Solution): { groups: number[][]; binding: Bound[] } {
  const tight = bounds.filter(
    (bound) => demandedRatio(bound, z) * weights[bound.to] >= weights[bound.from] * (1 - TIGHT),
  );
  const leaving = groupedBy(tight, ({ from }) => from);
  const groups = strongComponents(indices(weights.length).map((item) => leaving.get(item)?.map(({ to }) => to) ?? []))
    .map((group) => group.sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);
  const groupOf = membership(groups);
  return { groups, binding: tight.filter(({ from, to }) => groupOf[from] === groupOf[to]) };
}

/** The bounds on a shortest circle through each of `starts`. */
function circlesThrough(starts: readonly Bound[], binding: readonly Bound[]): Bound[] {
  const leaving = groupedBy(binding, ({ from }) => from);
  const onCircles = new Set(starts);
  for (const [first, arriving] of groupedBy(starts, ({ to }) => to)) {
    const reachedBy = new Map<number, Bound | undefined>([[first, undefined]]);
    for (const item of reachedBy.keys()) {
      for (const bound of leaving.get(item)!) if (!reachedBy.has(bound.to)) reachedBy.set(bound.to, bound);
    }
    for (const { from } of arriving) {
      for (let step = reachedBy.get(from); step; step = reachedBy.get(step.from)) onCircles.add(step);
    }
  }
  return [...onCircles];
}
