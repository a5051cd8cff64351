import { LwaeError, weightsOutOfRange } from "../error";
import { forEachJudgment, indices, judgmentAt, type Judgments } from "../judgments";
import { type Demand, demandedRatio, leastRatio } from "../solver/arcs";
import { groupsAt, membership, type Solution } from "../solver/solution";
import { ratioTolerance } from "../solver/tolerance";
import { largest, type Normalization, sum } from "../weights";

/** The time grows with the cube of their number. */
const MAX_FREE_GROUPS = 500;

export interface Interval {
  readonly lowest: number;
  readonly highest: number;
}

/** All weights whose worst error is z, described by the least ratio that each two items take among them. */
export class OptimalSet {
  /** The items whose ratios are the same in every optimum. */
  readonly groups: readonly (readonly number[])[];
  private readonly groupOf: number[];
  /** For groups g and h, the least share of its fitted ratio that g over h can fall to. */
  readonly slack: Float64Array[];

  constructor(
    given: Judgments | readonly Demand[],
    private readonly solution: Solution,
  ) {
    const { z, weights } = solution;
    const groups = (this.groups = groupsAt(solution, 0));
    if (groups.length > MAX_FREE_GROUPS) {
      throw new LwaeError(
        `Bounds can be found for at most ${MAX_FREE_GROUPS} items or groups that are free to move, and this matrix has ${groups.length}. Use fewer items.`,
      );
    }
    const groupOf = (this.groupOf = membership(groups));
    const slack = (this.slack = groups.map(() => new Float64Array(groups.length)));
    slack.forEach((row, group) => (row[group] = 1));
    const demand = (ratio: number, from: number, to: number): void => {
      const share = Math.min(1, (ratio * weights[to]) / weights[from]);
      if (share > slack[groupOf[from]][groupOf[to]]) slack[groupOf[from]][groupOf[to]] = share;
    };
    if ("size" in given) {
      forEachJudgment(given, (judgment, from, to) =>
        demand(leastRatio(judgment, judgmentAt(given, to, from), z, 0), from, to),
      );
    } else {
      for (const one of given) demand(demandedRatio(one, z), one.from, one.to);
    }
    closeUnderProducts(slack);
  }

  /** The least ratio of `item` to `other` over all optima: R in the method's description. */
  private leastRatio(item: number, other: number): number {
    const { weights } = this.solution;
    return (this.slack[this.groupOf[item]][this.groupOf[other]] * weights[item]) / weights[other];
  }

  /** The least that `item`'s weight less `other`'s can be. The rest shrink to widen a deficit, and grow to narrow a lead. */
  leastDifference(item: number, other: number): number {
    const ratio = this.leastRatio(item, other);
    const items = indices(this.groupOf.length);
    const weights = items.map((k) => (ratio < 1 ? this.leastRatio(k, other) : ratio / this.leastRatio(item, k)));
    return (ratio - 1) / sum(weights);
  }

  /** Each item's best and worst rank over all optima, from 1. Items of equal weight share the better rank. */
  ranks(): { best: number; worst: number }[] {
    const items = indices(this.groupOf.length);
    const above = 1 + ratioTolerance(items.length);
    return items.map((item) => ({
      best: 1 + items.filter((other) => this.leastRatio(other, item) > above).length,
      worst: 1 + items.filter((other) => this.leastRatio(item, other) * above < 1).length,
    }));
  }

  bounds(scale: Normalization = "sum"): Interval[] {
    const items = indices(this.groupOf.length);
    const unit = { sum, max: largest, first: (weights: number[]): number => weights[0] }[scale];
    // An item is at its lowest when all others are at their highest beside it, and one optimum has them all there.
    return items.map((item) => {
      const lowest = 1 / unit(items.map((other) => 1 / this.leastRatio(item, other)));
      const highest = 1 / unit(items.map((other) => this.leastRatio(other, item)));
      if (highest === Infinity) throw weightsOutOfRange();
      return { lowest, highest };
    });
  }
}

/** Floyd–Warshall for the largest product along a path. */
function closeUnderProducts(rows: Float64Array[]): void {
  rows.forEach((onward, via) => {
    for (const row of rows) {
      const toVia = row[via];
      if (toVia === 0) continue;
      for (let target = 0; target < row.length; target++) {
        const product = toVia * onward[target];
        if (product > row[target]) row[target] = product;
      }
    }
  });
}
