import fc from "fast-check";
import { consistency } from "../../src/core/classical/consistency";
import { principalEigenvector } from "../../src/core/classical/eigenvector";
import { improve, isEfficient } from "../../src/core/classical/efficiency";
import { geometricMeanWeights } from "../../src/core/classical/geometricMean";
import { cellErrors, meanError } from "../../src/core/fit";
import { strongComponents } from "../../src/core/graph";
import { indices } from "../../src/core/judgments";
import { sum } from "../../src/core/weights";
import { anyMatrix, expectClose, judgmentsOf, logUniform, matrixOf, rowsFrom, weightsOf } from "../support/matrices";

function expectHarkerEigenpair(rows) {
  const { weights, lambda } = principalEigenvector(judgmentsOf(rows));
  const image = rows.map((row, i) => sum(row.map((judgment, j) => (judgment ? judgment * weights[j] : weights[i]))));
  expectClose(
    image,
    weights.map((weight) => lambda * weight),
    1e-11,
    0,
  );
}

test("the eigenvector solves Harker's equation, also for wild judgments and a long ring", () => {
  fc.assert(
    fc.property(
      fc.oneof(anyMatrix(), matrixOf(logUniform(6)), matrixOf(logUniform(6), { gaps: true })),
      expectHarkerEigenpair,
    ),
  );
  expectHarkerEigenpair(rowsFrom(120, (i, j) => (j === i + 1 ? 1 + (i % 3) : i === 0 && j % 50 === 0 ? 2 : null)));
});

test("the geometric means leave each row's logarithmic errors adding up to 0", () => {
  fc.assert(
    fc.property(anyMatrix(), (rows) => {
      const weights = geometricMeanWeights(judgmentsOf(rows));
      const residuals = rows.map((row, i) =>
        sum(row.map((judgment, j) => (judgment ? Math.log((judgment * weights[j]) / weights[i]) : 0))),
      );
      expectClose(
        residuals,
        rows.map(() => 0),
        0,
        1e-11,
      );
    }),
  );
});

test("the indices of a triad follow from its closed forms", () => {
  const triad = judgmentsOf(rowsFrom(3, (i, j) => (j === i + 1 ? 4 : 2)));
  const ci = (1 + 2 + 1 / 2 - 3) / 2;
  expectClose(consistency(triad, "lambda"), 3.5);
  expectClose(consistency(triad, "ci"), ci);
  expectClose(
    ["saaty1980", "saaty2005", "alonso-lamata"].map((table) => consistency(triad, "cr", table as never)),
    [ci / 0.58, ci / 0.52, ci / 0.4792],
  );
  expectClose(consistency(triad, "gci"), Math.log(8) ** 2 / 3);
  expectClose(consistency(triad, "koczkodaj"), 7 / 8);
});

test("CR is 0 up to two items, and uses Alonso and Lamata's index past fifteen", () => {
  expect(consistency(judgmentsOf(rowsFrom(2, () => 5)))).toBe(0);
  const large = judgmentsOf(rowsFrom(16, () => 2));
  expectClose(consistency(large), consistency(large, "ci") / ((1.7699 * 16 - 4.3513) / 15));
});

test("the mean error counts all n² cells, and no power overflows", () => {
  const pair = judgmentsOf(rowsFrom(2, () => 4));
  expectClose(meanError(pair, [1, 1], 2), Math.sqrt((9 + 9 / 16) / 4));
  expectClose(meanError(pair, [1, 1], 5000), 3, 1e-3);
});

test("efficiency is strong connection, and improving reaches it without worsening a cell", () => {
  fc.assert(
    fc.property(
      anyMatrix().chain((rows) => fc.tuple(fc.constant(rows), weightsOf(rows.length))),
      ([rows, weights]) => {
        const judgments = judgmentsOf(rows);
        const isConnected = (v) =>
          strongComponents(
            rows.map((row, i) => indices(row.length).filter((j) => row[j] && v[i] / v[j] >= row[j] * (1 - 1e-10))),
          ).length === 1;
        expect(isEfficient(judgments, weights)).toBe(isConnected(weights));
        const better = improve(judgments, weights);
        expect(isConnected(better)).toBe(true);
        const before = cellErrors(judgments, weights);
        expect(cellErrors(judgments, better).filter(({ error }, k) => error > before[k].error + 1e-10)).toEqual([]);
      },
    ),
  );
});
