import fc from "fast-check";
import { blankJudgments, indices, setJudgment, tabulate } from "../../src/core/judgments";

fc.configureGlobal({ seed: 1510, numRuns: 150 });

export const SAATY = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((k) => (k === 1 ? [1] : [k, 1 / k]));

export const PAPER = [
  [1, 3, 2 / 7, 11 / 10],
  [1 / 3, 1, 1 / 7, 9 / 10],
  [7 / 2, 7, 1, 5],
  [10 / 11, 10 / 9, 1 / 5, 1],
];
export const PAPER_NAMES = ["Cost", "Style", "Safety", "Comfort"];

export const fraction = (x) =>
  typeof x === "string"
    ? x
        .split("/")
        .map(Number)
        .reduce((a, b) => a / b)
    : x;
export const column = (values) => values.map((value) => [value]);
export const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
export const labelled = (rows, names) => [[null, ...names], ...rows.map((row, i) => [names[i], ...row])];
export const permuted = (rows, order) => order.map((i) => order.map((j) => rows[i][j]));
export const ratios = (weights) => tabulate(weights.length, (i, j) => weights[i] / weights[j]);

/** Full rows from the judgments above the diagonal, with null for a missing pair. */
export function rowsFrom(size, judge) {
  const rows = tabulate(size, () => 1);
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      rows[i][j] = judge(i, j);
      rows[j][i] = rows[i][j] && 1 / rows[i][j];
    }
  }
  return rows;
}

export function judgmentsOf(rows) {
  const judgments = blankJudgments(rows.length);
  rows.forEach((row, i) =>
    row.forEach((cell, j) => cell && cell >= (rows[j][i] ?? 0) && i !== j && setJudgment(judgments, i, j, cell)),
  );
  return judgments;
}

export function seededRandom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export const saatyJudgment = fc.constantFrom(...SAATY);
export const tiedJudgment = fc.constantFrom(1, 2, 1 / 2);
export const logUniform = (decades) => fc.integer({ min: -1e6, max: 1e6 }).map((k) => 10 ** ((decades * k) / 1e6));
export const weightsOf = (size) => fc.array(logUniform(1.5), { minLength: size, maxLength: size });
export const orderOf = (size) => fc.shuffledSubarray(indices(size), { minLength: size });

/** With `gaps`, some pairs are missing, but never those of neighbours, so all items stay linked. */
export function matrixOf(judgment, { least = 2, most = 8, gaps = false } = {}) {
  return fc
    .integer({ min: least, max: most })
    .chain((size) =>
      fc
        .array(fc.tuple(judgment, fc.boolean()), { minLength: size * size, maxLength: size * size })
        .map((cells) =>
          rowsFrom(size, (i, j) => (gaps && j > i + 1 && cells[i * size + j][1] ? null : cells[i * size + j][0])),
        ),
    );
}

export const anyMatrix = (sizes = {}) =>
  fc.oneof(
    ...[saatyJudgment, tiedJudgment, logUniform(1)].flatMap((judgment) => [
      matrixOf(judgment, sizes),
      matrixOf(judgment, { ...sizes, gaps: true }),
    ]),
  );

export function expectClose(actual, expected, relative = 1e-10, absolute = 1e-13) {
  const [got, wanted] = [actual, expected].map((values) => [values].flat(2));
  const agree =
    got.length === wanted.length && wanted.every((x, k) => Math.abs(got[k] - x) <= absolute + relative * Math.abs(x));
  if (!agree) expect(got).toEqual(wanted);
}
