/** The paper's two ways to an ε-optimal z. */
import { cycleExcess } from "../solver/cycle";
import { andersonBjorck } from "./andersonBjorck";
import type { Network } from "./network";
import { shortestPaths } from "./networkSimplex";

const EPSILON = 1e-6;

/** A z that was tried. It is feasible if no negative cycle was found; a cycle is given by its arcs. */
export interface Trial {
  readonly step: number;
  readonly z: number;
  readonly negativeCycle?: readonly number[];
}

export type LevelAlgorithm = (network: Network) => Trial[];

/** Algorithm 2. Its step 2 tests z − z_min, which is 0 after the first infeasible step; this tests z_max − z_min. */
export const bisection: LevelAlgorithm = (network) => {
  let [zMin, zMax] = [0, startingError(network)];
  const trials: Trial[] = [{ step: 0, z: zMax }];
  while (zMax - zMin >= EPSILON) {
    const z = (zMin + zMax) / 2;
    // From about z = 10¹⁰, neighbouring numbers lie more than ε apart.
    if (z === zMin || z === zMax) break;
    const trial = attempt(network, z, trials.length);
    trials.push(trial);
    if (trial.negativeCycle) zMin = z;
    else zMax = z;
  }
  return trials;
};

/** Algorithm 3. The paper gives Algorithm 1 no upper end to start from; the error of any weights is one. */
export const cycleCancelling: LevelAlgorithm = (network) => {
  const upper = startingError(network);
  const trials: Trial[] = [];
  for (let z = 0; ;) {
    const trial = attempt(network, z, trials.length + 1);
    trials.push(trial);
    const cycle = trial.negativeCycle;
    if (!cycle) return trials;
    const cycleLength = (error: number): number => -cycleExcess(network.arcs, cycle, error, 0);
    // Only rounding can make the root come out no higher, and then the next number up is past it.
    z = Math.max(andersonBjorck(cycleLength, z, upper, EPSILON), z + Number.EPSILON * Math.max(z, 1));
  }
};

function startingError(network: Network): number {
  return Math.min(network.worstError(network.logGeometricMeans()), Number.MAX_VALUE / 2);
}

function attempt(network: Network, z: number, step: number): Trial {
  const paths = shortestPaths(network.at(z));
  return "negativeCycle" in paths ? { step, z, negativeCycle: paths.negativeCycle } : { step, z };
}
