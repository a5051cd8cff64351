import type { Pair, Weights } from "../judgments";

/** One round of Algorithm 4: the least worst error among the pairs that earlier levels left free. */
export interface Level {
  readonly z: number;
  /** Errors closer to z than this count as equal to it. */
  readonly resolution: number;
}

export interface Solution {
  /** The least worst error. */
  readonly z: number;
  /** Algorithm 4's weights, adding up to 1. */
  readonly weights: Weights;
  /** The dimension of the set of weights whose worst error is z. */
  readonly dimension: number;
  readonly levels: readonly Level[];
  /** The items, arranged so that every group of every level is a run. */
  readonly order: readonly number[];
  /** The level, from 0, at which order[k] and order[k + 1] came into one group. */
  readonly joinedAt: readonly number[];
}

/** The groups once `level` is solved, each in item order, and ordered by their first items. */
export function groupsAt({ order, joinedAt }: Solution, level: number): number[][] {
  const groups: number[][] = [];
  order.forEach((item, position) => {
    if (position === 0 || joinedAt[position - 1] > level) groups.push([]);
    groups[groups.length - 1].push(item);
  });
  return groups.map((group) => group.sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]);
}

/** For each item, the index of its group. */
export function membership(groups: readonly (readonly number[])[]): number[] {
  const groupOf: number[] = new Array<number>(groups.reduce((count, group) => count + group.length, 0));
  groups.forEach((group, index) => group.forEach((item) => (groupOf[item] = index)));
  return groupOf;
}

/** The level that fixed the ratio of two items. */
export function levelOfPair({ order, joinedAt, levels }: Solution, { row, column }: Pair): Level {
  const [first, last] = [order.indexOf(row), order.indexOf(column)].sort((a, b) => a - b);
  return levels[Math.max(...joinedAt.slice(first, last))];
}
