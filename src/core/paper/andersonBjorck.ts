/** Steps of false position allowed before bisection takes over, should a kink in the function stall it. */
const MOST_SECANT_STEPS = 60;

/**
 * Algorithm 1: a point at most ε above the root of an increasing function, given h(lower) < 0 ≤ h(upper).
 *
 * This is the standard Anderson–Björck update. The paper's step 3 prints l_2 for h_2, never ends on an exact root, and
 * its step 4 sorts the ends, so that on a convex piece the upper end would never move.
 */
export function andersonBjorck(h: (z: number) => number, lower: number, upper: number, epsilon: number): number {
  // z2 is the newest point, and z1 the end of the bracket across the root from it.
  let [z1, h1, z2, h2] = [lower, h(lower), upper, h(upper)];
  if (h2 <= 0) return upper;
  for (let step = 0; Math.abs(z2 - z1) >= epsilon; step++) {
    const secant = z2 - (h2 * (z2 - z1)) / (h2 - h1);
    const inside = secant > Math.min(z1, z2) && secant < Math.max(z1, z2);
    const z3 = inside && step < MOST_SECANT_STEPS ? secant : (z1 + z2) / 2;
    if (z3 === z1 || z3 === z2) break;
    const h3 = h(z3);
    if (h3 === 0) return z3;
    if (h2 * h3 > 0) {
      const shrink = 1 - h3 / h2;
      h1 *= shrink > 0 ? shrink : 0.5;
    } else {
      [z1, h1] = [z2, h2];
    }
    [z2, h2] = [z3, h3];
  }
  return Math.max(z1, z2);
}
