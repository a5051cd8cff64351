/** Algorithm 4 of Anholcer and Fülöp: solve a level, contract the cycles that bind, and go on until one group is left. */
import { LwaeError } from "../error";
import { type Judgments, MISSING, type Weights } from "../judgments";
import { ArcQueue } from "./arcQueue";
import { Arcs } from "./arcs";
import { Candidates } from "./candidates";
import { Contraction } from "./contraction";
import { joinBindingGroups, joinCycle } from "./joins";
import { PolicyIteration } from "./policyIteration";
import type { Solution } from "./solution";
import { ratioTolerance } from "./tolerance";

/** Up to here, solving on all arcs is quicker than choosing some. */
const ALL_ARCS_UP_TO = 24;
/** A tie, which comes as a level of the same z, may be one of many. Every so many, all are joined at once. */
const TIES_IN_A_ROW = 4;

interface Workspace {
  readonly contraction: Contraction;
  readonly iteration: PolicyIteration;
}

// Allocating typed arrays would cost more than solving a small matrix, so small ones share these.
const KEPT_SIZE = 128;
const keptWorkspace = newWorkspace(KEPT_SIZE);
const keptArcs = new Arcs(16 * KEPT_SIZE);

export function solve(judgments: Judgments): Solution {
  const { size } = judgments;
  const workspace = size <= KEPT_SIZE ? keptWorkspace : newWorkspace(size);
  let guess = firstGuess(judgments);
  if (size <= ALL_ARCS_UP_TO) return solveLevels(judgments, guess, workspace);

  const candidates = new Candidates(judgments, guess, ratioTolerance(size));
  for (;;) {
    try {
      const solution = solveLevels(judgments, guess, workspace, candidates);
      if (!candidates.addViolated(solution)) return solution;
      guess = solution.weights;
    } catch (error) {
      if (!(error instanceof LwaeError && candidates.addShortcuts())) throw error;
    }
  }
}

/**
 * z alone, which takes only the first level, and has the same digits as `solve` gives.
 * Nothing for a large matrix: its candidate arcs are known to suffice only once all levels are solved.
 */
export function firstLevelOfSmall(judgments: Judgments): number | undefined {
  const { size } = judgments;
  if (size > ALL_ARCS_UP_TO) return undefined;
  const { iteration } = keptWorkspace;
  const arcs = emptyArcs(size * size);
  iteration.start(firstGuess(judgments));
  arcs.setAll(judgments);
  iteration.solveLevel(arcs, ratioTolerance(size));
  return iteration.root.z;
}

/** Solves every level, on all arcs or on the candidates alone. */
function solveLevels(judgments: Judgments, guess: Weights, workspace: Workspace, candidates?: Candidates): Solution {
  const { contraction, iteration } = workspace;
  const { size } = judgments;
  const tolerance = ratioTolerance(size);
  const queue = candidates && new ArcQueue(judgments, candidates, guess);
  const arcs = emptyArcs(candidates ? candidates.cells.length : size * size);
  contraction.start(size);
  iteration.start(guess);
  if (!queue) arcs.setAll(judgments);
  let ties = 0;
  do {
    do iteration.solveLevel(arcs, tolerance);
    while (queue?.release(iteration.root.z, arcs, contraction));
    const { root, cycle } = iteration;
    const weight = iteration.checkedWeights();
    ties = contraction.reach(root) ? 0 : ties + 1;
    joinCycle(contraction, arcs, cycle, root, weight);
    if (ties > 0 && ties % TIES_IN_A_ROW === 0) joinBindingGroups(contraction, arcs, root, weight, tolerance);
  } while (contraction.groupCount > 1);
  return contraction.solution();
}

/** √(row sum / column sum): exact for a complete consistent matrix, and needs no logarithm. */
function firstGuess({ size, values }: Judgments): Weights {
  const guess: number[] = [];
  for (let row = 0; row < size; row++) {
    let rowSum = 0;
    let columnSum = 0;
    for (let cell = row * size; cell < (row + 1) * size; cell++) {
      rowSum += values[cell];
      if (values[cell] !== MISSING) columnSum += 1 / values[cell];
    }
    guess.push(Math.sqrt(rowSum / columnSum));
  }
  return guess;
}

function newWorkspace(size: number): Workspace {
  return { contraction: new Contraction(size), iteration: new PolicyIteration(size) };
}

function emptyArcs(capacity: number): Arcs {
  const arcs = capacity <= keptArcs.capacity ? keptArcs : new Arcs(capacity);
  arcs.count = 0;
  return arcs;
}
