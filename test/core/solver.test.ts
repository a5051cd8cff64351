import fc from "fast-check";
import { isEfficient } from "../../src/core/classical/efficiency";
import { LwaeError } from "../../src/core/error";
import { worstError } from "../../src/core/fit";
import { indices } from "../../src/core/judgments";
import { bindingArcs } from "../../src/core/optimum/bindingArcs";
import { OptimalSet } from "../../src/core/optimum/bounds";
import { solveAsInPaper } from "../../src/core/paper/uniqueOptimum";
import { groupsAt } from "../../src/core/solver/solution";
import { firstLevelOfSmall, solve } from "../../src/core/solver/solve";
import { scaled } from "../../src/core/weights";
import optima from "../fixtures/optima.json";
import {
  anyMatrix,
  expectClose,
  fraction,
  judgmentsOf,
  logUniform,
  matrixOf,
  orderOf,
  PAPER,
  permuted,
  ratios,
  rowsFrom,
  SAATY,
  saatyJudgment,
  seededRandom,
  tiedJudgment,
  weightsOf,
} from "../support/matrices";
import { oracle } from "../support/oracle";

const solved = (rows) => solve(judgmentsOf(rows));
const levelsOf = (solution) => solution.levels.map(({ z }) => z);
const withEach = (arbitrary, more) => arbitrary.chain((rows) => fc.tuple(fc.constant(rows), more(rows.length)));

test("the paper's example", () => {
  const judgments = judgmentsOf(PAPER);
  const solution = solve(judgments);
  expectClose(levelsOf(solution), [0.5, 0.47559303461]);
  expectClose(scaled(solution.weights, "first"), [1, 0.4, 3, 0.63468165829]);
  expect(groupsAt(solution, 0)).toEqual([[0, 1, 2], [3]]);
  expect(
    bindingArcs(judgments, solution)
      .map(({ from, to }) => [from, to])
      .sort(),
  ).toEqual([
    [0, 1],
    [1, 2],
    [2, 0],
  ]);
  const optimalSet = new OptimalSet(judgments, solution);
  expectClose(Object.values(optimalSet.bounds("first")[3]), [0.625, 29 / 45]);
  expectClose(Object.values(optimalSet.bounds("max")[3]), [0.625 / 3, 29 / 135]);
});

test.each(optima.map((entry) => [entry.id, entry]))("%s matches its answer in 70 digits", (_, expected) => {
  const judgments = judgmentsOf(expected.cells.map((row) => row.map(fraction)));
  const solution = solve(judgments);
  expectClose(solution.weights, expected.weights, 1e-14, 0);
  expectClose(levelsOf(solution), expected.levels, 1e-12, 1e-14);
  expect(groupsAt(solution, 0)).toEqual(expected.groups);
  expect(bindingArcs(judgments, solution).map(({ row, column }) => [row, column])).toEqual(expected.bindingCells);
  const bounds = new OptimalSet(judgments, solution).bounds();
  expectClose(
    [bounds.map(({ lowest }) => lowest), bounds.map(({ highest }) => highest)],
    [expected.lowest, expected.highest],
    1e-12,
    0,
  );
});

test("it agrees with an independent oracle, ties and missing pairs included", () => {
  const wholeUpTo1000 = fc.tuple(logUniform(3), fc.boolean()).map(([x, up]) => Math.ceil(x) ** (up ? 1 : -1));
  const matrices = [saatyJudgment, tiedJudgment, wholeUpTo1000].flatMap((judgment) =>
    [false, true].map((gaps) => matrixOf(judgment, { least: 3, most: 7, gaps })),
  );
  fc.assert(
    fc.property(fc.oneof(...matrices), (rows) => {
      const exact = rows.map((row) => row.map((cell) => cell && (cell > 1 ? Math.round(cell) : cell)));
      const [solution, expected] = [solved(exact), oracle(exact)];
      expectClose(solution.weights, expected.weights, 1e-12, 0);
      expectClose(levelsOf(solution), expected.levels);
      expect(solution.dimension).toBe(expected.dimension);
    }),
    { numRuns: 80 },
  );
});

test("z alone has the digits of the whole solve", () => {
  fc.assert(
    fc.property(anyMatrix({ least: 1, most: 24 }), (rows) => firstLevelOfSmall(judgmentsOf(rows)) === solved(rows).z),
  );
});

test("the order of the items does not matter", () => {
  fc.assert(
    fc.property(withEach(anyMatrix({ most: 12 }), orderOf), ([rows, order]) => {
      const [plain, shuffled] = [solved(rows), solved(permuted(rows, order))];
      expectClose(
        shuffled.weights,
        order.map((item) => plain.weights[item]),
      );
      expect(shuffled.dimension).toBe(plain.dimension);
    }),
  );
});

test("a consistent matrix gives back its weights, with z exactly 0", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }).chain(weightsOf), (weights) => {
      const solution = solved(ratios(weights));
      expect([solution.z, solution.dimension]).toEqual([0, 0]);
      expectClose(solution.weights, scaled(weights), 1e-13, 0);
    }),
  );
});

test("the weights reach z and are efficient, and no others beat z, near or far", () => {
  fc.assert(
    fc.property(withEach(anyMatrix(), weightsOf), ([rows, others]) => {
      const judgments = judgmentsOf(rows);
      const { z, weights } = solve(judgments);
      expectClose(worstError(judgments, weights), z, 1e-12, 1e-12);
      expect(isEfficient(judgments, weights)).toBe(true);
      for (const power of [1, 1e-2, 1e-5]) {
        expect(
          worstError(
            judgments,
            weights.map((weight, item) => weight * others[item] ** power),
          ),
        ).toBeGreaterThanOrEqual(z - 1e-12);
      }
    }),
  );
});

test("it ends on judgments up to the limit, tied or not, with weights that reach z", () => {
  const extremes = [logUniform(6), fc.constantFrom(1e6, 1e-6, 1, 999_999, 1 / 999_999)];
  fc.assert(
    fc.property(
      fc.oneof(...extremes.flatMap((judgment) => [false, true].map((gaps) => matrixOf(judgment, { most: 30, gaps })))),
      (rows) => {
        const { z, weights } = solved(rows);
        expectClose(worstError(judgmentsOf(rows), weights), z, 1e-10, 1e-8);
      },
    ),
    { numRuns: 300 },
  );
});

describe("on candidate arcs, a large matrix gets the result of the paper's algorithm on all of them", () => {
  const random = seededRandom(3);
  const weights = indices(60).map(() => 1 + 8 * random());
  const noisy = (i, j) => (weights[i] / weights[j]) * Math.exp(random() - 0.5);
  test.each([
    ["noisy", noisy],
    ["tied", () => SAATY[Math.floor(random() * 5)]],
    ["sparse", (i, j) => (j === i + 1 || random() < 0.05 ? noisy(i, j) : null)],
    ["a chain with a hub", (i, j) => (j === i + 1 || j === 2 ? 2 - i / 60 : null)],
    ["smooth", (i, j) => 1 + j - i],
    ["one slip", (i, j) => (i === 2 && j === 5 ? 9 : weights[i] / weights[j])],
    ["all at the limit", () => 1e6],
  ])("%s", (_, judge) => {
    for (const size of [25, 41, 60]) {
      const judgments = judgmentsOf(rowsFrom(size, judge));
      const [fast, paper] = [solve(judgments), solveAsInPaper(judgments, "cycles").solution];
      expectClose(fast.weights, paper.weights);
      expectClose(levelsOf(fast), levelsOf(paper));
    }
  });
});

test("a long chain of large judgments is solved where other pairs keep its weights within reach", () => {
  const judgments = judgmentsOf(
    rowsFrom(300, (i, j) => (j === i + 1 || (i < 150 && j >= 150) ? 10.5 + 10 * ((i + j) % 7) : null)),
  );
  const { z, weights } = solve(judgments);
  expectClose(worstError(judgments, weights), z, 1e-9);
});

test("a long ring of extreme judgments is solved, and a chain whose weights no number can hold is refused", () => {
  const chain = (i, j) => (j === i + 1 ? 1e6 : null);
  expectClose(solved(rowsFrom(200, (i, j) => (i === 0 && j === 199 ? 1e-6 : chain(i, j)))).z, 999_999);
  expect(() => solved(rowsFrom(200, chain))).toThrow(LwaeError);
});
