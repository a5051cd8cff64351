import { type Judgments, MISSING, type Weights } from "../judgments";
import { Shortlists } from "./shortlists";
import type { Solution } from "./solution";

const FIRST_ARCS_PER_ITEM = 4;

// What each arc has come to: it only ever moves forward, so the rounds end.
const UNUSED = 0;
const CHOSEN = 1;
const URGENT = 2;

/**
 * The few arcs that a large matrix is solved on. A solution on them holds for the whole matrix
 * when no pair's error exceeds the level at which its two items joined.
 */
export class Candidates {
  /** Each arc as from · size + to. */
  readonly cells: number[] = [];
  /** Those among them that were violated although chosen. */
  readonly urgentCells: number[] = [];
  private readonly state: Uint8Array;
  private round = 0;

  /** Starts with each item's worst arcs in and out, at a guess of the weights. */
  constructor(
    private readonly judgments: Judgments,
    guess: Weights,
    private readonly tolerance: number,
  ) {
    this.state = new Uint8Array(judgments.size ** 2);
    const order = guess.map((_, item) => item);
    this.choose(this.scan(guess, order, new Float64Array(order.length), FIRST_ARCS_PER_ITEM));
  }

  /** Adds some of each item's violated arcs. False if there is none: then the solution is the whole matrix's. */
  addViolated({ weights, order, joinedAt, levels }: Solution): boolean {
    const allowed = new Float64Array(order.length);
    joinedAt.forEach((level, position) => (allowed[position + 1] = levels[level].z * (1 + this.tolerance)));
    return this.choose(this.scan(weights, order, allowed, ++this.round + 1));
  }

  /** A pair may err by the least of `allowed` after its first item's position, up to its second's. */
  private scan(weights: Weights, order: readonly number[], allowed: Float64Array, perItem: number): Shortlists {
    const { size, values } = this.judgments;
    const { state, tolerance, round } = this;
    const shortlists = new Shortlists(2 * size, perItem);
    const { bar } = shortlists;
    const inverse = new Float64Array(size);
    for (let position = 0; position < size; position++) inverse[position] = 1 / weights[order[position]];

    for (let first = 0; first < size; first++) {
      const row = order[first];
      const weight = weights[row];
      let z = Infinity;
      for (let second = first + 1; second < size; second++) {
        if (allowed[second] < z) z = allowed[second];
        const column = order[second];
        const judgment = values[row * size + column];
        const fitted = weight * inverse[second];
        const error = Math.abs(judgment - fitted) - tolerance * judgment;
        // The mirror cell's error is this one's over judgment · fitted.
        const product = judgment * fitted;
        if ((error <= z && error <= z * product) || judgment === MISSING) continue;

        // Arithmetic, not a branch: the direction is a coin toss, which the processor cannot predict.
        const from = column + (row - column) * Number(judgment > fitted);
        const to = row + column - from;
        const cell = from * size + to;
        const violation = Math.max(error, error / product) - z;
        // In a smooth matrix all items have their worst arcs to the same few others. A scattered choice settles sooner.
        const score = round > 1 ? violation * scatter(cell + round) : violation;
        if ((score <= bar[from] && score <= bar[size + to]) || state[cell] === URGENT) continue;
        shortlists.offer(from, cell, score);
        shortlists.offer(size + to, cell, score);
      }
    }
    return shortlists;
  }

  private choose(shortlists: Shortlists): boolean {
    const { state, cells, urgentCells } = this;
    const before = cells.length + urgentCells.length;
    // In two passes, as an arc may be on both its items' lists.
    shortlists.forEach((cell) => {
      if (state[cell] !== CHOSEN) return;
      state[cell] = URGENT;
      urgentCells.push(cell);
    });
    shortlists.forEach((cell) => {
      if (state[cell] !== UNUSED) return;
      state[cell] = CHOSEN;
      cells.push(cell);
    });
    return cells.length + urgentCells.length > before;
  }
}

/** A hash into (0, 1]: it acts as a random number, and keeps results repeatable. */
function scatter(key: number): number {
  const mixed = Math.imul(key, 0x9e3779b1);
  return ((Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) + 1) / 2 ** 32;
}
