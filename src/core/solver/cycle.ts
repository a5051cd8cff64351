import type { Arcs } from "./arcs";

/** The error z + zLow at which a cycle binds, and how far the rounding of the judgments leaves it uncertain. */
export interface Root {
  readonly z: number;
  readonly zLow: number;
  readonly resolution: number;
}

export const NO_ERROR: Root = { z: 0, zLow: 0, resolution: 0 };

/** Multiplying by a power of two is exact, so a long cycle's product stays in range at no cost in digits. */
const RESCALE = 2 ** 32;
const LOG_RESCALE = Math.log(RESCALE);

/** The logarithm of the product of a cycle's gains (minus the paper's length l_C), and its derivatives in z. */
interface Excess {
  value: number;
  /** How fast the value falls as z grows. */
  steepness: number;
  curvature: number;
}

// One record serves every evaluation: the root search is the solver's hottest path on small matrices.
const excess: Excess = { value: 0.5, steepness: 0.5, curvature: 0.5 };

/** Positive where no weights satisfy all arcs of the cycle at this error. It falls strictly as z grows. */
export function cycleExcess(arcs: Arcs, cycle: readonly number[], z: number, zLow: number): number {
  evaluate(arcs, cycle, z, zLow);
  return excess.value;
}

/** The error at which the cycle binds, given a `lower` one at which its excess is positive. */
export function cycleRoot(arcs: Arcs, cycle: readonly number[], lower: number, tolerance: number): Root {
  const z = search(arcs, cycle, 0, lower, Infinity);
  const lastDigits = 4 * Number.EPSILON * z;
  const exact = Math.abs(excess.value) <= cycle.length * Number.EPSILON;
  const zLow = exact ? 0 : search(arcs, cycle, z, -lastDigits, lastDigits);
  return { z, zLow, resolution: tolerance / excess.steepness + lastDigits };
}

/**
 * The x in [low, high] at which the excess at origin + x vanishes, by Halley's method.
 * The excess has kinks and changes curvature, so a step that leaves the bracket or fails to shrink gives way to bisection.
 */
function search(arcs: Arcs, cycle: readonly number[], origin: number, low: number, high: number): number {
  const noise = cycle.length * Number.EPSILON;
  let x = Math.max(low, 0);
  let lastStep = Infinity;
  for (;;) {
    if (origin === 0) evaluate(arcs, cycle, x, 0);
    else evaluate(arcs, cycle, origin, x);
    const { value, steepness, curvature } = excess;
    if (!(Math.abs(value) > noise)) return x;
    if (value > 0) low = x;
    else high = x;

    const newton = value / steepness;
    const damping = 1 - (newton * curvature) / (2 * steepness);
    let next = x + (damping > 0.5 ? newton / damping : newton);
    if (next === x) return x;
    if (high < Infinity && !(next > low && next < high && Math.abs(next - x) < lastStep / 2)) next = (low + high) / 2;
    if (next === low || next === high) return x;
    lastStep = Math.abs(next - x);
    x = next;
  }
}

function evaluate({ judgment, mirror, factor }: Arcs, cycle: readonly number[], z: number, zLow: number): void {
  let product = 1;
  let rescales = 0;
  let steepness = 0;
  let curvature = 0;
  for (let step = 0; step < cycle.length; step++) {
    const arc = cycle[step];
    const direct = judgment[arc] - z - zLow;
    const mirrored = 1 / (mirror[arc] + z);
    if (direct > mirrored) {
      const slope = 1 / direct;
      product *= direct * factor[arc];
      steepness += slope;
      curvature -= slope * slope;
    } else {
      product *= mirrored * factor[arc];
      steepness += mirrored;
      curvature += mirrored * mirrored;
    }
    for (; product > RESCALE && product < Infinity; rescales++) product /= RESCALE;
    for (; product < 1 / RESCALE && product > 0; rescales--) product *= RESCALE;
  }
  // Near the root the two terms of a sum would cancel, so the last rescaling is undone on the product.
  excess.value =
    Math.abs(rescales) <= 1
      ? Math.log(rescales === 0 ? product : rescales > 0 ? product * RESCALE : product / RESCALE)
      : Math.log(product) + rescales * LOG_RESCALE;
  excess.steepness = steepness;
  excess.curvature = curvature;
}
