import fc from "fast-check";
import { allPairs, indices } from "../../src/core/judgments";
import { LWAE, refusal } from "../support/addin";
import { CARS, CRITERIA, matrixUnder } from "../support/decisions";
import { labelled, matrixOf, rowsFrom, SAATY, saatyJudgment, tiedJudgment } from "../support/matrices";

const SCALE = [...SAATY].sort((a, b) => a - b);
const ALTERNATIVES = ["Ash", "Elm", "Oak", "Yew"];
const TREE = [
  ["", ["Cost", "Style", "Safety"]],
  ["Cost", ["Price", "Upkeep"]],
  ["Price", ALTERNATIVES],
  ["Upkeep", [...ALTERNATIVES].reverse()],
  ["Style", ALTERNATIVES],
];
const TABLE = [[null, "Safety"], [null, "min"], ...ALTERNATIVES.map((name, k) => [name, [5, 4, 6, 5.5][k]])];

const rangeOf = (matrices) =>
  TREE.flatMap(([title, names], k) => [...labelled(matrices[k], names).with(0, [title || "Goal", ...names]), []]);
const edited = (rows, { row, column }, judgment) =>
  rowsFrom(rows.length, (i, j) => (i === row && j === column ? judgment : rows[i][j]));

/** Every edit in turn, with nothing skipped. `firstOf` gives those who rank first. */
function byTrial(parts, matrices, steps, firstOf) {
  const [winner] = firstOf(matrices);
  const rows = parts.flatMap(([under, names], k) =>
    allPairs(names.length).flatMap((pair) => {
      const judgment = matrices[k][pair.row][pair.column];
      const ways = judgment ? [SCALE.filter((x) => x < judgment).reverse(), SCALE.filter((x) => x > judgment)] : [];
      return ways.flatMap((way) => {
        const firsts = way
          .slice(0, steps)
          .map((changed) => firstOf(matrices.with(k, edited(matrices[k], pair, changed))));
        const step = firsts.findIndex((first) => !first.includes(winner));
        return step < 0
          ? []
          : [
              [
                under,
                names[pair.row],
                names[pair.column],
                expect.closeTo(judgment, 12),
                way[step],
                step + 1,
                firsts[step][0],
              ],
            ];
      });
    }),
  );
  return rows.sort((a, b) => a[5] - b[5]);
}

test.each([
  ["distributive", "lwae"],
  ["ideal", "lwae"],
  ["topsis", "lwae"],
  ["distributive", "eigenvector"],
])("in the mode %s by %s, PIVOTS lists just the edits after which RANKING has another winner", (mode, method) => {
  const anyOf = ({ length }) =>
    fc.oneof(...[saatyJudgment, tiedJudgment].map((one) => matrixOf(one, { least: length, most: length, gaps: true })));
  const firstOf = (matrices) =>
    LWAE.RANKING(rangeOf(matrices), TABLE, mode, method).flatMap(([name, , rank]) => (rank === 1 ? [name] : []));
  let found = 0;
  fc.assert(
    fc.property(fc.tuple(...TREE.map(([, names]) => anyOf(names))), (matrices) => {
      const rows = LWAE.PIVOTS(rangeOf(matrices), TABLE, mode, method).slice(1);
      expect(rows).toEqual(byTrial(TREE, matrices, 2, firstOf));
      found += rows.length;
    }),
    { numRuns: 15 },
  );
  expect(found).toBeGreaterThan(10);
});

test("a lone matrix's items are its alternatives, also without labels", () =>
  fc.assert(
    fc.property(fc.oneof(matrixOf(saatyJudgment, { gaps: true }), matrixOf(tiedJudgment)), (rows) => {
      const firstOf = ([matrix]) => {
        const weights = LWAE.WEIGHTS(matrix).flat();
        return indices(rows.length).flatMap((k) => (Math.max(...weights) <= weights[k] * (1 + 1e-9) ? [k + 1] : []));
      };
      expect(LWAE.PIVOTS(rows, null, null, null, 3).slice(1)).toEqual(
        byTrial([["", rows.map((_, k) => k + 1)]], [rows], 3, firstOf),
      );
    }),
    { numRuns: 60 },
  ));

test("a judgment between two steps moves to the next, and a tie is no other winner", () => {
  expect(LWAE.PIVOTS(matrixUnder("Cars", CARS, [1.5]))).toEqual([
    expect.anything(),
    ["", "Ash", "Elm", 1.5, 0.5, 2, "Elm"],
  ]);
  expect(LWAE.PIVOTS(matrixUnder("Cars", CARS, [12]), null, null, null, 9)).toHaveLength(1);
});

test("too much work, and steps that are no whole number, are refused", () => {
  expect(refusal(() => LWAE.PIVOTS(rowsFrom(80, () => 2)))).toMatch(/too many judgments/);
  expect(
    refusal(() =>
      LWAE.PIVOTS(
        rowsFrom(3, () => 2),
        null,
        null,
        null,
        1.5,
      ),
    ),
  ).toMatch(/steps is "1.5"/);
});

describe("TOPSIS", () => {
  const ranking = (...rows) =>
    LWAE.RANKING(
      matrixUnder("Goal", CRITERIA, [3]),
      [[null, ...CRITERIA], [null, "min", "max"], ...rows],
      "topsis",
    ).slice(1);

  test("measures the distances to the best and the worst point", () => {
    // The columns have the lengths 5 and 13, so the points are 0.75 × 1/5 and 0.25 × 7/13 apart.
    const share = 0.15 / (0.15 + 7 / 52);
    expect(ranking(["Ash", 3, 5], ["Elm", 4, 12])).toEqual([
      ["Ash", expect.closeTo(share, 12), 1],
      ["Elm", expect.closeTo(1 - share, 12), 2],
    ]);
  });

  test("takes any numbers as measured, and calls equal alternatives a tie", () => {
    expect(ranking(["Ash", 0, 0], ["Elm", -4, 0])).toEqual([
      ["Elm", 1, 1],
      ["Ash", 0, 2],
    ]);
    expect(ranking(["Ash", 2, 1], ["Elm", 2, 1])).toEqual([
      ["Ash", 0.5, 1],
      ["Elm", 0.5, 1],
    ]);
    expect(refusal(() => ranking(["Ash", null, 1], ["Elm", 2, 1]))).toMatch(/Ash .* is blank/);
  });
});
