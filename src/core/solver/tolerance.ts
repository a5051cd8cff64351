/**
 * The relative rounding error allowed in a ratio of weights. Every comparison in the solvers derives from it.
 * A ratio is a product along at most `size` arcs, and judgments that passed through text keep 15 digits.
 */
export function ratioTolerance(size: number): number {
  return (32 + 4 * size) * Number.EPSILON;
}
