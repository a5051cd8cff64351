import type { Arcs } from "../solver/arcs";
import type { Contraction } from "../solver/contraction";

export const NO_ARC = -1;

/**
 * The network N(z) of Section 3, reduced as in Section 5: its nodes are the groups, and the length from one to another
 * is the least l_pq(z) + c_p − c_q over the arcs between them. Node 0 is the source.
 */
export class Network {
  /** Each node's reference item. */
  readonly groups: readonly number[];
  /** From node i to node j, at i · size + j. Infinite where no pair is given. */
  readonly length: Float64Array;
  /** The arc that gives each length. */
  readonly shortestArc: Int32Array;
  private readonly nodeOf: number[] = [];

  constructor(
    readonly arcs: Arcs,
    contraction: Contraction,
    /** The rounding error allowed in a length of about 1. */
    readonly tolerance: number,
  ) {
    this.groups = contraction.remainingGroups();
    this.groups.forEach((group, node) => (this.nodeOf[group] = node));
    this.length = new Float64Array(this.size ** 2);
    this.shortestArc = new Int32Array(this.size ** 2);
  }

  get size(): number {
    return this.groups.length;
  }

  /** Sets the lengths for the error z + zLow. */
  at(z: number, zLow = 0): this {
    const { arcs, nodeOf, size, length, shortestArc } = this;
    // The shortest arc has the largest gain, which spares the others their logarithms.
    length.fill(0);
    shortestArc.fill(NO_ARC);
    for (let arc = 0; arc < arcs.count; arc++) {
      const cell = nodeOf[arcs.tail[arc]] * size + nodeOf[arcs.head[arc]];
      const gain = arcs.gain(arc, z, zLow);
      if (gain <= length[cell]) continue;
      length[cell] = gain;
      shortestArc[cell] = arc;
    }
    for (let cell = 0; cell < length.length; cell++) length[cell] = -Math.log(length[cell]);
    return this;
  }

  /** The worst error between groups, when each node has the weight exp(w). */
  worstError(w: readonly number[]): number {
    const { count, tail, head, judgment, factor } = this.arcs;
    let worst = 0;
    for (let arc = 0; arc < count; arc++) {
      const fitted = Math.exp(w[this.nodeOf[tail[arc]]] - w[this.nodeOf[head[arc]]]) / factor[arc];
      worst = Math.max(worst, Math.abs(judgment[arc] - fitted));
    }
    return worst;
  }

  /** The logarithms of the rows' geometric means, over the judgments between groups. */
  logGeometricMeans(): number[] {
    const { count, tail, judgment, factor } = this.arcs;
    const sums = this.groups.map(() => 0);
    const terms = this.groups.map(() => 1);
    for (let arc = 0; arc < count; arc++) {
      sums[this.nodeOf[tail[arc]]] += Math.log(judgment[arc] * factor[arc]);
      terms[this.nodeOf[tail[arc]]]++;
    }
    return sums.map((sum, node) => sum / terms[node]);
  }
}
