import fc from "fast-check";
import { fuzzyOptimum } from "../../src/core/fuzzy/network";
import { completed } from "../../src/core/fuzzy/triples";
import { indices, tabulate } from "../../src/core/judgments";
import { solve } from "../../src/core/solver/solve";
import { expectClose, judgmentsOf, matrixOf, orderOf, permuted, saatyJudgment } from "../support/matrices";

const RUNS = { seed: 23, numRuns: 150 };
const optimumOf = (rows) => fuzzyOptimum(completed(rows.length, (i, j) => rows[i][j] ?? undefined));

/** Saaty's judgments with spreads of their own. A mirror is left out, or typed with other spreads. */
function fuzzyMatrix(stretches) {
  const stretch = fc.constantFrom(...stretches);
  return matrixOf(saatyJudgment, { most: 7, gaps: true }).chain((rows) =>
    fc
      .array(fc.tuple(stretch, stretch, fc.boolean()), { minLength: rows.length ** 2, maxLength: rows.length ** 2 })
      .map((cells) =>
        tabulate(rows.length, (i, j) => {
          const [middle, [down, up, isTyped]] = [rows[i][j], cells[i * rows.length + j]];
          return middle && (i < j || (i > j && isTyped)) ? [middle / down, middle, middle * up] : null;
        }),
      ),
  );
}
const SPREAD = fuzzyMatrix([1.1, 1.25, 1.5, 2, 3]);
const PARTLY_FIXED = fuzzyMatrix([1, 1, 1.25, 2, 3]);

/** The definition, cell by cell. */
function limitsAt(rows, z) {
  return indices(rows.length).flatMap((i) =>
    indices(rows.length).flatMap((j) => {
      const triple = rows[i][j] ?? rows[j][i]?.map((part) => 1 / part).reverse();
      if (!triple) return [];
      const [l, m, u] = triple;
      return [{ i, j, least: m - z * (m - l), most: m + z * (u - m) }];
    }),
  );
}

/** Floyd and Warshall on logarithms: the greatest ratio of each two items. It shares nothing with the product. */
function greatestRatios(rows, z) {
  const most = tabulate(rows.length, (i, j) => (i === j ? 0 : Infinity));
  for (const limit of limitsAt(rows, z)) {
    const { i, j } = limit;
    most[i][j] = Math.min(most[i][j], Math.log(limit.most));
    if (limit.least > 0) most[j][i] = Math.min(most[j][i], -Math.log(limit.least));
  }
  const items = indices(rows.length);
  for (const k of items) {
    for (const i of items) for (const j of items) most[i][j] = Math.min(most[i][j], most[i][k] + most[k][j]);
  }
  return most;
}
const isFeasible = (rows, z) => greatestRatios(rows, z).every((row, i) => row[i] > -1e-11);

function zByBisection(rows) {
  let [low, high] = [0, 1e7];
  if (!isFeasible(rows, high)) return Infinity;
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2;
    [low, high] = isFeasible(rows, middle) ? [low, middle] : [middle, high];
  }
  return high;
}

describe.each([
  ["with spreads", SPREAD],
  ["with some bounds fixed", PARTLY_FIXED],
])("the method lwae, %s,", (_, matrices) => {
  test("has the z of an independent solver and weights that reach it, or a circle where there is none", () =>
    fc.assert(
      fc.property(matrices, (rows) => {
        const [optimum, z] = [optimumOf(rows), zByBisection(rows)];
        expect("circle" in optimum).toBe(z === Infinity);
        if ("circle" in optimum) {
          const product = optimum.circle.reduce((all, { judgment, factor }) => all * judgment * factor, 1);
          return void expect([optimum.circle.every(({ isFixed }) => isFixed), product > 1 + 1e-9]).toEqual([
            true,
            true,
          ]);
        }
        expectClose(optimum.z, z, 1e-7, 1e-8);
        for (const { i, j, least, most } of limitsAt(rows, optimum.z)) {
          const ratio = optimum.weights[i] / optimum.weights[j];
          expect(Math.min(ratio - least, most - ratio)).toBeGreaterThan(-1e-9 * ratio);
        }
      }),
      RUNS,
    ));

  test("does not depend on the items' order", () =>
    fc.assert(
      fc.property(
        matrices.chain((rows) => fc.tuple(fc.constant(rows), orderOf(rows.length))),
        ([rows, order]) => {
          const [first, second] = [rows, permuted(rows, order)].map(optimumOf);
          expect("circle" in second).toBe("circle" in first);
          if ("circle" in first) return;
          expectClose(second.z, first.z, 1e-9);
          expectClose(
            second.triples,
            order.map((item) => first.triples[item]),
            1e-8,
          );
        },
      ),
      RUNS,
    ));

  test("names clashes that alone force its z", () =>
    fc.assert(
      fc.property(matrices, (rows) => {
        const { z, clashes } = optimumOf(rows);
        fc.pre(z > 1e-9);
        const pairs = new Set(clashes.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]));
        const kept = rows.map((row, i) => row.map((triple, j) => (pairs.has(`${i} ${j}`) ? triple : null)));
        expectClose(zByBisection(kept), z, 1e-7, 1e-8);
      }),
      RUNS,
    ));
});

test("with one spread everywhere, it is the paper's problem", () =>
  fc.assert(
    fc.property(matrixOf(saatyJudgment, { gaps: true }), (rows) => {
      const spread = 1 / 16;
      const fuzzy = optimumOf(
        rows.map((row) => row.map((middle) => middle && [middle - spread, middle, middle + spread])),
      );
      const plain = solve(judgmentsOf(rows));
      expectClose(fuzzy.z * spread, plain.z, 1e-9);
      expectClose([...fuzzy.weights], [...plain.weights], 1e-8);
    }),
    RUNS,
  ));
