import { LWAE } from "./formulas.mjs";
import { FAMILIES, matrices } from "./matrices.mjs";
import { figure, printTable, timeEach } from "./measure.mjs";

/** The yardstick: power iteration to 12 digits, with no reading and no checks. */
function bareEigenvector(rows) {
  const size = rows.length;
  const cells = new Float64Array(size * size);
  rows.forEach((row, item) => cells.set(row, item * size));
  let weights = new Float64Array(size).fill(1 / size);
  let next = new Float64Array(size);
  for (let settled = false; !settled;) {
    let total = 0;
    for (let row = 0, cell = 0; row < size; row++) {
      let product = 0;
      for (let column = 0; column < size; column++) product += cells[cell++] * weights[column];
      next[row] = product;
      total += product;
    }
    settled = true;
    for (let item = 0; item < size; item++) {
      next[item] /= total;
      if (Math.abs(next[item] - weights[item]) > 1e-12 * weights[item]) settled = false;
    }
    [weights, next] = [next, weights];
  }
  return Array.from(weights, (weight) => [weight]);
}

export function besideEigenvector() {
  let seed = 0;
  const table = [10, 50, 200, 500].map((size) => {
    const cells = ["random", "noisy"].map((family) => {
      // New matrices each round, so that the formula's cache never holds one.
      const rounds = Array.from({ length: 7 }, () => {
        const sample = matrices(Math.max(2, Math.floor(2e5 / size ** 2)), size, FAMILIES[family], ++seed);
        return [LWAE.WEIGHTS, bareEigenvector].map((work) => timeEach(sample, work, 1));
      });
      const [ours, theirs] = [0, 1].map((k) => Math.min(...rounds.map((round) => round[k])));
      return `${figure(ours / theirs)}×`;
    });
    return [size, ...cells];
  });
  printTable("LWAE.WEIGHTS ÷ a bare eigenvector", ["n", "random", "noisy"], table);
}
