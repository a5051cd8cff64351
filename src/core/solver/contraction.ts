import { checkedShares } from "../weights";
import type { Level, Solution } from "./solution";

const END = -1;

/** The bookkeeping of Algorithm 4: which items have been fixed into groups, at what ratios, at which level. */
export class Contraction {
  size = 0;
  groupCount = 0;
  /** The reference item of each item's group. */
  readonly groupOf: Int32Array;
  /** An item's weight over that of its group's reference item: c* in the paper's (38). */
  readonly offset: Float64Array;
  levels: Level[] = [];

  // Each group is a linked list that starts at its reference item.
  private readonly next: Int32Array;
  private readonly last: Int32Array;
  private readonly members: Int32Array;
  private readonly joinedNextAt: Int32Array;

  constructor(capacity: number) {
    this.groupOf = new Int32Array(capacity);
    this.offset = new Float64Array(capacity);
    this.next = new Int32Array(capacity);
    this.last = new Int32Array(capacity);
    this.members = new Int32Array(capacity);
    this.joinedNextAt = new Int32Array(capacity);
  }

  /** Makes each item a group of its own. */
  start(size: number): void {
    this.size = this.groupCount = size;
    this.levels = [];
    for (let item = 0; item < size; item++) {
      this.groupOf[item] = this.last[item] = item;
      this.offset[item] = this.members[item] = 1;
      this.next[item] = END;
    }
  }

  /** Begins a level. False if its error ties with the current one's, which goes on: a tie moves no weight. */
  reach(level: Level): boolean {
    const { levels } = this;
    const current = levels.length > 0 ? levels[levels.length - 1] : undefined;
    if (current && current.z - level.z <= current.resolution + level.resolution) return false;
    levels.push(level);
    return true;
  }

  /** Fixes the groups `joining` into one, in the ratios of their `weight`. */
  join(joining: readonly number[], weight: Float64Array): void {
    const { groupOf, offset, next, last, members } = this;
    // The largest group keeps its offsets, so an item's is rounded only about log n times.
    let keeper = joining[0];
    for (const group of joining) if (members[group] > members[keeper]) keeper = group;
    for (const group of joining) {
      if (group === keeper) continue;
      const ratio = weight[group] / weight[keeper];
      for (let item = group; item !== END; item = next[item]) {
        groupOf[item] = keeper;
        offset[item] *= ratio;
      }
      next[last[keeper]] = group;
      this.joinedNextAt[last[keeper]] = this.levels.length - 1;
      last[keeper] = last[group];
      members[keeper] += members[group];
    }
    this.groupCount -= joining.length - 1;
  }

  remainingGroups(): number[] {
    const remaining: number[] = [];
    for (let item = 0; item < this.size; item++) if (this.groupOf[item] === item) remaining.push(item);
    return remaining;
  }

  /** The result, once one group is left. */
  solution(): Solution {
    const order: number[] = [];
    const joinedAt: number[] = [];
    const weights: number[] = [];
    let dimension = 0;
    for (let item = this.groupOf[0]; item !== END; item = this.next[item]) {
      weights.push(this.offset[order.length]);
      order.push(item);
      if (this.next[item] === END) break;
      joinedAt.push(this.joinedNextAt[item]);
      if (this.joinedNextAt[item] > 0) dimension++;
    }
    return { z: this.levels[0].z, weights: checkedShares(weights), dimension, levels: this.levels, order, joinedAt };
  }
}
