/**
 * One level of Algorithm 4 by policy iteration (Howard's method for the least cycle mean, with the paper's lengths).
 *
 * Each group keeps one arc, its policy. z rises to the largest root among the cycles of these arcs; weights rise along
 * them; a group switches to any arc that is still violated. With none violated, the weights are feasible at a z that a
 * cycle proves necessary. z only rises, to one of finitely many roots, so the search ends.
 */
import { weightsOutOfRange } from "../error";
import type { Weights } from "../judgments";
import { type Arcs, bindingError } from "./arcs";
import { cycleExcess, cycleRoot, NO_ERROR, type Root } from "./cycle";

const NONE = -1;
// While z is still too low, weights rise too far. That is harmless short of overflow: past OVERSHOOT they start
// afresh at the next z, and at CEILING they wait for it.
const OVERSHOOT = 1e20;
const CEILING = 1e290;
/** A level is seldom much lower than the one before, so the first policy passes over arcs of less error. */
const NEXT_LEVEL_SHARE = 0.7;

export class PolicyIteration {
  root: Root = NO_ERROR;
  /** The arcs of a cycle that binds at `root`; none if the arcs all hold at z = 0. */
  cycle: number[] = [];

  private guess: Weights = [];
  /** Each level starts from the weights of the one before. */
  private readonly weight: Float64Array;
  private highest = 0;
  /** Those that have a policy. */
  private readonly groups: Int32Array;
  private groupCount = 0;
  private readonly policy: Int32Array;
  /** While arcs are being chosen, how good the best so far is. */
  private readonly score: Float64Array;
  private readonly walkOf: Int32Array;
  private readonly path: Int32Array;
  /** The groups with each after the head of its policy arc. Those on a cycle stand twice, to carry a rise all round. */
  private readonly sequence: Int32Array;
  private sequenceLength = 0;

  constructor(capacity: number) {
    this.weight = new Float64Array(capacity);
    this.groups = new Int32Array(capacity);
    this.policy = new Int32Array(capacity).fill(NONE);
    this.score = new Float64Array(capacity);
    this.walkOf = new Int32Array(capacity);
    this.path = new Int32Array(capacity);
    this.sequence = new Int32Array(2 * capacity);
  }

  start(guess: Weights): void {
    this.guess = guess;
    this.root = NO_ERROR;
    this.returnToGuess();
  }

  solveLevel(arcs: Arcs, tolerance: number): void {
    const bar = NEXT_LEVEL_SHARE * this.root.z;
    this.root = NO_ERROR;
    this.cycle = [];
    if (this.highest > OVERSHOOT) this.returnToGuess();
    this.chooseWorstArcs(arcs, bar);
    do {
      const before = this.root;
      this.walkPolicy(arcs, tolerance);
      if (this.root !== before && this.highest > OVERSHOOT) this.returnToGuess();
      this.raiseAlongPolicy(arcs, tolerance);
    } while (this.switchToViolatedArcs(arcs, tolerance));
  }

  /** Each group's weight, feasible at `root`. */
  checkedWeights(): Float64Array {
    if (this.highest >= CEILING) throw weightsOutOfRange();
    return this.weight;
  }

  private returnToGuess(): void {
    const { weight, guess } = this;
    for (let item = 0; item < guess.length; item++) weight[item] = guess[item];
    this.highest = 0;
  }

  /** The first policy: each group's arc of largest error, if that is above `bar`. Other groups wait to be violated. */
  private chooseWorstArcs({ count, tail, head, judgment, mirror, factor }: Arcs, bar: number): void {
    const { groups, weight, policy, score } = this;
    for (let k = 0; k < this.groupCount; k++) policy[groups[k]] = NONE;
    this.groupCount = 0;
    for (let arc = 0; arc < count; arc++) {
      const group = tail[arc];
      const headWeight = factor[arc] * weight[head[arc]];
      if (!isViolated(judgment[arc] - bar, mirror[arc] + bar, weight[group], headWeight)) continue;
      const error = bindingError(judgment[arc], mirror[arc], weight[group] / headWeight);
      if (policy[group] !== NONE && error <= score[group]) continue;
      score[group] = error;
      this.adopt(group, arc);
    }
  }

  private adopt(group: number, arc: number): void {
    if (this.policy[group] === NONE) this.groups[this.groupCount++] = group;
    this.policy[group] = arc;
  }

  /** Fills `sequence`, and raises z to the root of each cycle of the policy that needs more. */
  private walkPolicy(arcs: Arcs, tolerance: number): void {
    const { groups, groupCount, policy, walkOf, path, sequence } = this;
    const { head } = arcs;
    let length = 0;
    for (let k = 0; k < groupCount; k++) walkOf[groups[k]] = NONE;
    for (let walk = 0; walk < groupCount; walk++) {
      let depth = 0;
      let group = groups[walk];
      for (; policy[group] !== NONE && walkOf[group] === NONE; group = head[policy[group]]) {
        walkOf[group] = walk;
        path[depth++] = group;
      }
      if (policy[group] !== NONE && walkOf[group] === walk) {
        const cycle: number[] = [];
        let step = depth;
        do {
          sequence[length++] = path[--step];
          cycle.push(policy[path[step]]);
        } while (path[step] !== group);
        this.raiseToRoot(arcs, cycle, tolerance);
      }
      while (depth > 0) sequence[length++] = path[--depth];
    }
    this.sequenceLength = length;
  }

  private raiseToRoot(arcs: Arcs, cycle: number[], tolerance: number): void {
    const { z, zLow } = this.root;
    // Half the tolerance: a cycle closed by a violated arc is sure to exceed it, and one at its root is sure not to.
    if (cycleExcess(arcs, cycle, z, zLow) <= tolerance / 2) return;
    this.root = cycleRoot(arcs, cycle, z, tolerance);
    this.cycle = cycle;
    const { z: raised, zLow: raisedLow } = this.root;
    if (!(raised - z + (raisedLow - zLow) > 0)) throw weightsOutOfRange();
  }

  private raiseAlongPolicy(arcs: Arcs, tolerance: number): void {
    const { weight, policy, sequence, sequenceLength } = this;
    const { z, zLow } = this.root;
    for (let k = 0; k < sequenceLength; k++) {
      const group = sequence[k];
      const arc = policy[group];
      const needed = arcs.gain(arc, z, zLow) * weight[arcs.head[arc]];
      if (needed <= weight[group] * (1 + tolerance)) continue;
      weight[group] = needed < CEILING ? needed : CEILING;
      if (needed > this.highest) this.highest = needed;
    }
  }

  /** Each group takes its most violated arc. Weights wait for the next walk: raised here, they would run away at a low z. */
  private switchToViolatedArcs(arcs: Arcs, tolerance: number): boolean {
    const { count, tail, head, judgment, mirror, factor } = arcs;
    const { groups, weight, policy, score } = this;
    const { z, zLow } = this.root;
    for (let k = 0; k < this.groupCount; k++) score[groups[k]] = 0;
    let switched = false;
    for (let arc = 0; arc < count; arc++) {
      const group = tail[arc];
      const allowed = weight[group] * (1 + tolerance);
      if (!isViolated(judgment[arc] - z - zLow, mirror[arc] + z, allowed, factor[arc] * weight[head[arc]])) continue;
      // Tested again just as raiseAlongPolicy will, so that every switch is sure to raise a weight.
      const needed = arcs.gain(arc, z, zLow) * weight[head[arc]];
      if (needed <= allowed || allowed > CEILING || (policy[group] !== NONE && needed <= score[group])) continue;
      score[group] = needed;
      this.adopt(group, arc);
      switched = true;
    }
    return switched;
  }
}

/** Both branches of leastRatio, multiplied out: this test runs most, and needs no division. */
function isViolated(direct: number, mirrored: number, tailWeight: number, headWeight: number): boolean {
  return direct * headWeight > tailWeight || headWeight > tailWeight * mirrored;
}
