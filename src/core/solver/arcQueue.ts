import type { Judgments, Weights } from "../judgments";
import { type Arcs, bindingError } from "./arcs";
import type { Candidates } from "./candidates";
import type { Contraction } from "./contraction";

/** An item seldom joins a group at a level much above its worst error at the guess. */
const MARGIN = 1.03;
/** Each release costs one more solve of the level, so it brings at least this many arcs. */
const BATCH = 32;

/**
 * Holds an item's candidate arcs back until the levels come down to its worst error, so that a level works on few arcs.
 * Holding one back too long is safe: it shows up as violated, and the next round takes it from the start.
 */
export class ArcQueue {
  /** For each item, the level at which it is released. */
  private readonly due: number[] = [];
  /** The arcs whose other item is due no later. */
  private readonly arcsOf: number[][] = [];
  private readonly order: number[] = [];
  private released = 0;

  constructor(
    private readonly judgments: Judgments,
    { cells, urgentCells }: Candidates,
    guess: Weights,
  ) {
    const { size, values } = judgments;
    const { due, arcsOf, order } = this;
    for (let item = 0; item < size; item++) {
      due.push(0);
      arcsOf.push([]);
      order.push(item);
    }
    for (const cell of cells) {
      const from = Math.floor(cell / size);
      const to = cell - from * size;
      const level = MARGIN * bindingError(values[cell], 1 / values[cell], guess[from] / guess[to]);
      if (level > due[from]) due[from] = level;
      if (level > due[to]) due[to] = level;
    }
    for (const cell of urgentCells) due[Math.floor(cell / size)] = due[cell % size] = Number.MAX_VALUE;
    for (const cell of cells) {
      const from = Math.floor(cell / size);
      const to = cell - from * size;
      arcsOf[due[from] < due[to] ? from : to].push(cell);
    }
    order.sort((a, b) => due[b] - due[a]);
  }

  /** Adds to `arcs` those that could matter to a level found at z. False if there is none: the level stands. */
  release(z: number, arcs: Arcs, contraction: Contraction): boolean {
    const { order, due, arcsOf, judgments } = this;
    const { size } = judgments;
    if (this.released === size || due[order[this.released]] < z) return false;
    const before = arcs.count;
    // z = 0 says only that no cycle has come yet, and is no reason to release everything.
    const [enough, lowest] = z === 0 ? [2 * before + BATCH, Infinity] : [before + BATCH, z];
    while (this.released < size && (arcs.count < enough || due[order[this.released]] >= lowest)) {
      for (const cell of arcsOf[order[this.released++]]) {
        arcs.add(judgments, Math.floor(cell / size), cell % size, contraction);
      }
    }
    return arcs.count > before;
  }
}
