import fc from "fast-check";
import { indices } from "../../src/core/judgments";
import { andersonBjorck } from "../../src/core/paper/andersonBjorck";
import { Network } from "../../src/core/paper/network";
import { shortestPaths } from "../../src/core/paper/networkSimplex";
import { PAPER_ALGORITHMS, solveAsInPaper } from "../../src/core/paper/uniqueOptimum";
import { Arcs, leastRatio } from "../../src/core/solver/arcs";
import { Contraction } from "../../src/core/solver/contraction";
import { solve } from "../../src/core/solver/solve";
import { ratioTolerance } from "../../src/core/solver/tolerance";
import { worstError } from "../../src/core/fit";
import { anyMatrix, expectClose, judgmentsOf, logUniform, matrixOf } from "../support/matrices";

const length = (a, z) => -Math.log(leastRatio(a, 1 / a, z, 0));

function networkOf(judgments) {
  const contraction = new Contraction(judgments.size);
  const arcs = new Arcs(judgments.size ** 2);
  contraction.start(judgments.size);
  arcs.setAll(judgments);
  return new Network(arcs, contraction, ratioTolerance(judgments.size));
}

test.each(PAPER_ALGORITHMS)("Algorithm 4 over %s gives the fast solver's z, weights and levels", (algorithm) => {
  fc.assert(
    fc.property(anyMatrix({ least: 1, most: 12 }), (rows) => {
      const judgments = judgmentsOf(rows);
      const fast = solve(judgments);
      const { solution, trace } = solveAsInPaper(judgments, algorithm);
      expectClose(solution.weights, fast.weights);
      expectClose(
        solution.levels.map(({ z }) => z),
        fast.levels.map(({ z }) => z),
      );
      expect(solution.dimension).toBe(fast.dimension);
      fast.levels.forEach(({ z }, level) => {
        const steps = trace.filter((step) => step.level === level);
        expectClose(Math.min(...steps.filter(({ cycle }) => !cycle).map((step) => step.z)), z, 0, 1.001e-6);
        expect(steps.filter((step) => step.cycle && step.z > z)).toEqual([]);
      });
    }),
  );
});

test.each(PAPER_ALGORITHMS)("%s ends on judgments up to the limit, with optimal weights", (algorithm) => {
  const judgment = fc.oneof(logUniform(6), fc.constantFrom(1e6, 1e-6, 1));
  fc.assert(
    fc.property(fc.oneof(matrixOf(judgment), matrixOf(judgment, { gaps: true })), (rows) => {
      const judgments = judgmentsOf(rows);
      expectClose(
        worstError(judgments, solveAsInPaper(judgments, algorithm).solution.weights),
        solve(judgments).z,
        1e-9,
        1e-7,
      );
    }),
  );
});

test("Proposition 3.1: the distances solve (27)–(29), or there is a negative cycle and z is too low", () => {
  fc.assert(
    fc.property(anyMatrix(), fc.constantFrom(0, 0.5, 0.99, 1.01, 2), (rows, share) => {
      const judgments = judgmentsOf(rows);
      const optimum = solve(judgments).z;
      const z = share * optimum;
      const network = networkOf(judgments).at(z);
      const { distances, negativeCycle } = shortestPaths(network) as never;
      expect(Boolean(negativeCycle)).toBe(z < optimum);
      const { tail, head } = network.arcs;
      const lengthOf = (arc) => length(rows[tail[arc]][head[arc]], z);
      if (negativeCycle) {
        negativeCycle.forEach((arc, k) => expect(head[arc]).toBe(tail[negativeCycle.at(k - 1)]));
        expect(negativeCycle.map(lengthOf).reduce((a, b) => a + b)).toBeLessThan(0);
      } else {
        expect(distances[0]).toBe(0);
        expect(
          indices(network.arcs.count).filter(
            (arc) => distances[head[arc]] - distances[tail[arc]] > lengthOf(arc) + 1e-12,
          ),
        ).toEqual([]);
      }
    }),
  );
});

test("Proposition 3.2: a length rises with z, convex up to a − 1/a and concave from there", () => {
  fc.assert(
    fc.property(logUniform(1), fc.integer({ min: 1, max: 1500 }), (a, hundredths) => {
      const [z, step, inflexion] = [hundredths / 100, 0.01, a - 1 / a];
      const [before, here, after] = [z - step, z, z + step].map((error) => length(a, error));
      expect(before < here && here < after).toBe(true);
      fc.pre(Math.abs(z - inflexion) > step);
      expect(Math.sign(before - 2 * here + after)).toBe(z < inflexion ? 1 : -1);
    }),
  );
});

test("Corollaries 4.7 and 4.8: the dimension is at most n − 3, and 0 up to three items", () => {
  fc.assert(
    fc.property(anyMatrix({ least: 1 }), (rows) => solve(judgmentsOf(rows)).dimension <= Math.max(0, rows.length - 3)),
  );
});

test.each([
  ["convex", (z) => Math.exp(z) - 2, Math.LN2],
  ["concave", (z) => Math.log(z + 0.1), 0.9],
  ["with an exact root", (z) => z - 2, 2],
  ["kinked", (z) => Math.max(1e-3 * (z - 3), 1e3 * (z - 3)), 3],
])("Algorithm 1 ends at most ε above the root of a function that is %s", (_, h, root) => {
  const excess = andersonBjorck(h, 0, 8, 1e-6) - root;
  expect(excess).toBeGreaterThanOrEqual(-1e-15);
  expect(excess).toBeLessThan(1e-6);
});
