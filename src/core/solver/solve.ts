/** Algorithm 4 of Anholcer and Fülöp: solve a level, contract the cycles that bind, and go on until one group is left. */
import { LwaeError } from "../error";
import { type Judgments, MISSING, type Weights } from "../judgments";
import { ArcQueue } from "./arcQueue";
import { Arcs, type Demand } from "./arcs";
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
  const workspace = workspaceFor(size);
  let guess = firstGuess(judgments);
  if (size <= ALL_ARCS_UP_TO) return solveLevels(allArcs(judgments), guess, workspace);

  const candidates = new Candidates(judgments, guess, ratioTolerance(size));
  for (;;) {
    try {
      const solution = solveLevels(
        emptyArcs(candidates.cells.length),
        guess,
        workspace,
        new ArcQueue(judgments, candidates, guess),
      );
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
  iteration.start(firstGuess(judgments));
  iteration.solveLevel(allArcs(judgments), ratioTolerance(size));
  return iteration.root.z;
}

/** The same for any arcs that link all items both ways. `guess` has a positive weight for each. */
export function solveDemands(demands: readonly Demand[], guess: Weights): Solution {
  const arcs = emptyArcs(demands.length);
  arcs.setDemands(demands);
  return solveLevels(arcs, guess, workspaceFor(guess.length));
}

/** Solves every level, on the arcs and on those that a queue adds to them. */
function solveLevels(arcs: Arcs, guess: Weights, { contraction, iteration }: Workspace, queue?: ArcQueue): Solution {
  const tolerance = ratioTolerance(guess.length);
  contraction.start(guess.length);
  iteration.start(guess);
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

function workspaceFor(size: number): Workspace {
  return size <= KEPT_SIZE ? keptWorkspace : newWorkspace(size);
}

function allArcs(judgments: Judgments): Arcs {
  const arcs = emptyArcs(judgments.size * judgments.size);
  arcs.setAll(judgments);
  return arcs;
}

function newWorkspace(size: number): Workspace {
  return { contraction: new Contraction(size), iteration: new PolicyIteration(size) };
}

function emptyArcs(capacity: number): Arcs {
  const arcs = capacity <= keptArcs.capacity ? keptArcs : new Arcs(capacity);
  arcs.count = 0;
  return arcs;
}
