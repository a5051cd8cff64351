/** Algorithm 4 as the paper has it: each level by Algorithm 2 or 3, on the whole reduced network. */
import { requireAtMost, weightsOutOfRange } from "../error";
import type { Judgments } from "../judgments";
import { Arcs } from "../solver/arcs";
import { Contraction } from "../solver/contraction";
import { cycleExcess, cycleRoot, NO_ERROR, type Root } from "../solver/cycle";
import { joinBindingGroups, joinCycle } from "../solver/joins";
import type { Solution } from "../solver/solution";
import { ratioTolerance } from "../solver/tolerance";
import { bisection, cycleCancelling, type Trial } from "./leastError";
import { Network } from "./network";
import { shortestPaths } from "./networkSimplex";

export const PAPER_ALGORITHMS = ["cycles", "bisection"] as const;
export type PaperAlgorithm = (typeof PAPER_ALGORITHMS)[number];

/** Their time grows about as n⁴. */
const MAX_PAPER_ITEMS = 100;

export interface TraceStep {
  /** From 0. */
  readonly level: number;
  readonly step: number;
  readonly z: number;
  /** The negative cycle that makes z infeasible, by its groups' reference items. */
  readonly cycle?: readonly number[];
}

export function solveAsInPaper(
  judgments: Judgments,
  algorithm: PaperAlgorithm,
): { solution: Solution; trace: TraceStep[] } {
  const { size } = judgments;
  requireAtMost(MAX_PAPER_ITEMS, size, "The paper's algorithm");
  const tolerance = ratioTolerance(size);
  const contraction = new Contraction(size);
  const arcs = new Arcs(size * size);
  const weight = new Float64Array(size);
  const trace: TraceStep[] = [];
  contraction.start(size);
  arcs.setAll(judgments);
  do {
    const network = new Network(arcs, contraction, tolerance);
    const trials = (algorithm === "cycles" ? cycleCancelling : bisection)(network);
    const { root, cycle, distances } = finish(network, trials);
    if (contraction.reach(root)) {
      const level = contraction.levels.length - 1;
      for (const { step, z, negativeCycle } of trials) {
        trace.push({ level, step, z, cycle: negativeCycle?.map((arc) => arcs.tail[arc]).reverse() });
      }
    }
    network.groups.forEach((group, node) => (weight[group] = Math.exp(distances[node])));
    if (distances.some((distance) => Math.abs(distance) > Math.log(Number.MAX_VALUE) - 40)) throw weightsOutOfRange();
    joinCycle(contraction, arcs, cycle, root, weight);
    joinBindingGroups(contraction, arcs, root, weight, tolerance);
  } while (contraction.groupCount > 1);
  return { solution: contraction.solution(), trace };
}

/**
 * At an ε-optimal z no cycle binds exactly, yet step 3 contracts binding cycles.
 * So each level is finished to machine precision, by cancelling cycles at their exact roots from the last negative one.
 */
function finish(
  network: Network,
  trials: readonly Trial[],
): { root: Root; cycle: readonly number[]; distances: number[] } {
  const { arcs, tolerance } = network;
  const last = trials.filter((trial) => trial.negativeCycle).pop();
  let cycle = last?.negativeCycle ?? [];
  let root = last ? cycleRoot(arcs, cycle, last.z, tolerance) : NO_ERROR;
  for (;;) {
    const paths = shortestPaths(network.at(root.z, root.zLow));
    if ("distances" in paths) return { root, cycle, distances: paths.distances };
    cycle = paths.negativeCycle;
    // A cycle that is negative in logarithms alone has outgrown what they can resolve.
    if (cycleExcess(arcs, cycle, root.z, root.zLow) <= cycle.length * Number.EPSILON) throw weightsOutOfRange();
    root = cycleRoot(arcs, cycle, root.z, tolerance);
  }
}
