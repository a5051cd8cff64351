import { type Judgments, MISSING } from "../judgments";
import type { Contraction } from "./contraction";

/**
 * The paper's L(z): the least ratio that keeps both cells of a pair within the error z + zLow.
 * `judgment − z` cancels when both are large, so z is carried in two parts and the ratio keeps all its digits.
 */
export function leastRatio(judgment: number, mirror: number, z: number, zLow: number): number {
  const direct = judgment - z - zLow;
  const mirrored = 1 / (mirror + z);
  return direct > mirrored ? direct : mirrored;
}

/** The inverse of `leastRatio`: the z at which an arc binds. It is negative where the ratio exceeds the judgment. */
export function bindingError(judgment: number, mirror: number, ratio: number): number {
  const direct = judgment - ratio;
  const mirrored = 1 / ratio - mirror;
  return direct > mirrored ? direct : mirrored;
}

/** One arc between two items. A `judgment` of 0 or a `mirror` of Infinity leaves out that branch of `leastRatio`. */
export interface Demand {
  readonly from: number;
  readonly to: number;
  readonly judgment: number;
  readonly mirror: number;
  readonly factor: number;
}

/** The least ratio of `from` to `to` at the error z. */
export function demandedRatio({ judgment, mirror, factor }: Demand, z: number): number {
  return leastRatio(judgment, mirror, z, 0) * factor;
}

/**
 * Arcs between groups, each named by its reference item. Arc k demands
 * weight(tail) ≥ leastRatio(judgment, mirror, z) · factor · weight(head),
 * where the factor stands for the fixed ratios inside the two groups.
 */
export class Arcs {
  count = 0;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly judgment: Float64Array;
  readonly mirror: Float64Array;
  readonly factor: Float64Array;

  constructor(readonly capacity: number) {
    this.tail = new Int32Array(capacity);
    this.head = new Int32Array(capacity);
    this.judgment = new Float64Array(capacity);
    this.mirror = new Float64Array(capacity);
    this.factor = new Float64Array(capacity);
  }

  /** Adds the arc between two items' groups, unless they share one. */
  add({ size, values }: Judgments, from: number, to: number, { groupOf, offset }: Contraction): void {
    if (groupOf[from] === groupOf[to]) return;
    const arc = this.count++;
    this.tail[arc] = groupOf[from];
    this.head[arc] = groupOf[to];
    this.judgment[arc] = values[from * size + to];
    this.mirror[arc] = values[to * size + from];
    this.factor[arc] = offset[to] / offset[from];
  }

  /** Makes these the arcs of every pair given, for items that are not yet in groups. */
  setAll({ size, values }: Judgments): void {
    const { tail, head, judgment, mirror, factor } = this;
    let arc = 0;
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) {
        if (from === to || values[from * size + to] === MISSING) continue;
        tail[arc] = from;
        head[arc] = to;
        judgment[arc] = values[from * size + to];
        mirror[arc] = values[to * size + from];
        factor[arc++] = 1;
      }
    }
    this.count = arc;
  }

  setDemands(demands: readonly Demand[]): void {
    demands.forEach(({ from, to, judgment, mirror, factor }, arc) => {
      this.tail[arc] = from;
      this.head[arc] = to;
      this.judgment[arc] = judgment;
      this.mirror[arc] = mirror;
      this.factor[arc] = factor;
    });
    this.count = demands.length;
  }

  /** The least weight of the arc's tail for a head of weight 1. */
  gain(arc: number, z: number, zLow: number): number {
    return leastRatio(this.judgment[arc], this.mirror[arc], z, zLow) * this.factor[arc];
  }

  /** Follows a contraction: arcs move to their groups' new reference items, and those inside a group go. */
  contract({ groupOf, offset }: Contraction): void {
    const { tail, head, factor } = this;
    for (let arc = this.count - 1; arc >= 0; arc--) {
      const from = groupOf[tail[arc]];
      const to = groupOf[head[arc]];
      if (from === to) {
        this.remove(arc);
      } else if (from !== tail[arc] || to !== head[arc]) {
        factor[arc] *= offset[head[arc]] / offset[tail[arc]];
        tail[arc] = from;
        head[arc] = to;
      }
    }
  }

  private remove(arc: number): void {
    const last = --this.count;
    this.tail[arc] = this.tail[last];
    this.head[arc] = this.head[last];
    this.judgment[arc] = this.judgment[last];
    this.mirror[arc] = this.mirror[last];
    this.factor[arc] = this.factor[last];
  }
}
