import fc from "fast-check";
import { LwaeError } from "../../src/core/error";
import { indices } from "../../src/core/judgments";
import { Grid } from "../../src/ranges/cells/grid";
import { readCleanMatrix } from "../../src/ranges/cleanMatrix";
import { findMatrices } from "../../src/ranges/sightings";
import { inspectRange, readMatrix } from "../../src/ranges/read";
import { anyMatrix, judgmentsOf, labelled, matrixOf, orderOf, saatyJudgment, transposed } from "../support/matrices";

const NAMES = [
  ["Cost", "Safety", "Style", "Weight", "Range", "Comfort", "Resale"],
  ["Цена", "Качество", "Срок", "Риск", "Сервис", "Опыт", "Охват"],
  ["التكلفة", "الجودة", "الوقت", "المخاطر", "الخدمة", "الخبرة", "المدى"],
  [2019, 2020, 2021, 2022, 2023, 2024, 2025],
];
const inDigitsFrom = (zero) => (text) => text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
const asFraction = (x) => (x < 1 ? `1/${Math.round(1 / x)}` : String(Math.round(x)));
const SPELLINGS = [
  (x) => x,
  asFraction,
  (x) => ` ${asFraction(x).replace("/", " : ")}\u00a0`,
  (x) => inDigitsFrom(0xff10)(asFraction(x)),
  (x) => inDigitsFrom(0x660)(asFraction(x)),
];
/** Forms that only a mirror makes certain. */
const MIRRORED_SPELLINGS = [
  (x) => Number(x.toFixed(2)),
  (x) => x.toFixed(3).replace(".", ","),
  (x) => 46022 + Math.round(1 / x),
];

const dress = fc.record({
  triangle: fc.constantFrom("both", "upper", "lower"),
  diagonal: fc.constantFrom(1, "1", "-", null),
  blank: fc.constantFrom(null, "", 0),
  spelling: fc.constantFrom(...SPELLINGS),
  mirrored: fc.constantFrom(undefined, ...MIRRORED_SPELLINGS),
  names: fc.constantFrom(...NAMES),
  labels: fc.constantFrom("both", "shuffled", "top", "left", "none"),
  title: fc.boolean(),
  sums: fc.boolean(),
  weights: fc.boolean(),
  margin: fc.boolean(),
});

function dressed(rows, order, form) {
  const { triangle, labels, blank } = form;
  const size = rows.length;
  const [top, left] = [
    ["both", "shuffled", "top"],
    ["both", "shuffled", "left"],
  ].map((kinds) => kinds.includes(labels));
  const columns = labels === "shuffled" ? order : indices(size);
  // With neither labels nor a diagonal, a triangle in a larger range is ambiguous.
  const diagonal = top && left ? form.diagonal : (form.diagonal ?? 1);
  const cell = (i, j) => {
    const x = rows[i][j];
    if (i === j) return diagonal;
    if (!x || (triangle === "upper" && j < i) || (triangle === "lower" && j > i)) return null;
    return triangle === "both" && x < 1 && form.mirrored ? form.mirrored(x) : form.spelling(x);
  };
  const lines = rows.map((_, i) => [
    ...(left ? [form.names[i]] : []),
    ...columns.map((j) => cell(i, j)),
    ...(form.weights && top ? [1 / size] : []),
  ]);
  if (top) {
    lines.unshift([
      ...(left ? [null] : []),
      ...columns.map((j) => form.names[j]),
      ...(form.weights ? ["Priority"] : []),
    ]);
  }
  if (form.sums && left) lines.push(["Total", ...columns.map((j) => transposed(rows)[j].reduce((a, b) => a + b))]);
  if (form.title) lines.unshift(["How we compared the criteria"], []);
  const padded = form.margin ? [[], ...lines.map((line) => [null, ...line]), []] : lines;
  const width = Math.max(...padded.map((line) => line.length)) + Number(form.margin);
  return padded.map((line) => indices(width).map((j) => line[j] ?? blank));
}

const dressedMatrix = fc
  .oneof(matrixOf(saatyJudgment, { most: 7 }), matrixOf(saatyJudgment, { most: 7, gaps: true }))
  .chain((rows) => fc.tuple(fc.constant(rows), orderOf(rows.length), dress));

test("a matrix in any mix of forms reads back the same", () => {
  fc.assert(
    fc.property(dressedMatrix, ([rows, order, form]) => {
      expect(readMatrix(dressed(rows, order, form)).judgments).toEqual(judgmentsOf(rows));
    }),
    { numRuns: Number(process.env.RUNS ?? 1500) },
  );
});

test("labelled matrices that touch, side by side and one under another, are all found and read", () => {
  const block = matrixOf(saatyJudgment, { least: 2, most: 5 }).chain((rows) =>
    fc.tuple(
      fc.constant(rows),
      dress.map((form) => dressed(rows, [], { ...form, names: NAMES[0], labels: "both", title: false, margin: false })),
    ),
  );
  fc.assert(
    fc.property(fc.array(fc.array(block, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }), (bands) => {
      const cells = bands.flatMap((band, k) =>
        indices(Math.max(...band.map(([, lines]) => lines.length))).map((row) =>
          band
            .flatMap(([, lines]) => lines[row] ?? lines[0].map(() => null))
            .map((cell) => (cell === "Priority" && k % 2 ? "Weights" : cell)),
        ),
      );
      const sorted = (matrices) => matrices.map((judgments) => String(judgments?.values)).sort();
      const found = findMatrices(Grid.of(cells)).map(({ read }) => read().matrix?.judgments);
      expect(sorted(found)).toEqual(sorted(bands.flat().map(([rows]) => judgmentsOf(rows))));
    }),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test("the fast path and the full reader agree to the last digit", () => {
  const formsTaken = new Set();
  fc.assert(
    fc.property(anyMatrix({ most: 7 }), fc.integer({ min: 0, max: 3 }), (exact, form) => {
      const rows = form < 3 ? exact : exact.map((row) => row.map((x) => x && +x.toPrecision(3)));
      const table = form === 0 ? rows : labelled(rows, NAMES[0].slice(0, rows.length));
      const cells =
        form < 2 ? table : [...table, ["Jumla", ...transposed(rows).map((line) => line.reduce((a, b) => a + b))]];
      const [fast, full] = [readCleanMatrix(cells), inspectRange(cells).matrix];
      if (!fast) return;
      formsTaken.add(form);
      expect(fast.judgments).toEqual(full.judgments);
      const places = ({ labels, cellOf, labelCellOf }) => [labels, cellOf(0, 1), labelCellOf(1)];
      expect(places(fast.layout)).toEqual(places(full));
    }),
    { numRuns: 600 },
  );
  expect([...formsTaken].sort()).toEqual([0, 1, 2, 3]);
});

test("a selection that misses an item's row or column is refused", () => {
  fc.assert(
    fc.property(
      matrixOf(saatyJudgment, { least: 3, most: 7 }),
      dress,
      fc.nat(),
      fc.boolean(),
      (rows, form, pick, sideways) => {
        const cells = dressed(rows, [], {
          ...form,
          labels: "both",
          title: false,
          sums: false,
          weights: false,
          margin: false,
        });
        const lines = sideways ? transposed(cells) : cells;
        const cut = lines.toSpliced(1 + (pick % rows.length), 1);
        expect(() => readMatrix(sideways ? transposed(cut) : cut)).toThrow(LwaeError);
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 500) },
  );
});

test("any grid gives a matrix or a short refusal, and the report agrees", () => {
  const likely = [
    null,
    null,
    0,
    "",
    1,
    1,
    1,
    2,
    3,
    0.5,
    1 / 3,
    "A",
    "B",
    "Sum",
    "Weight",
    "-",
    2021,
    2022,
    46025,
    "3,000",
    true,
    { code: "#DIV/0!" },
  ];
  const cell = fc.oneof(
    { arbitrary: fc.constantFrom(...likely), weight: 12 },
    fc.double(),
    fc.string({ unit: "binary", maxLength: 300 }),
  );
  fc.assert(
    fc.property(fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 6 }), (cells) => {
      const { matrix, findings } = inspectRange(cells);
      expect(findings.some(({ kind }) => kind === "Problem")).toBe(!matrix);
      expect(findings.filter(({ message }) => message.length > 255 || /undefined|NaN\b(?!")/.test(message))).toEqual(
        [],
      );
      if (matrix) expect(readMatrix(cells).judgments.values.every((value) => value >= 0 && value <= 1e6)).toBe(true);
      else expect(() => readMatrix(cells)).toThrow(new LwaeError(findings[0].message));
    }),
    { numRuns: Number(process.env.RUNS ?? 3000) },
  );
});
