import fc from "fast-check";
import { indices } from "../../src/core/judgments";
import { Grid } from "../../src/ranges/cells/grid";
import { readGroup } from "../../src/ranges/groups/members";
import * as diagonals from "../../src/ranges/layout/diagonals";
import { squareOf } from "../../src/ranges/layout/square";
import * as threeColumns from "../../src/ranges/layout/threeColumns";
import { inspectRange, readMatrix } from "../../src/ranges/read";
import { findMatrices } from "../../src/ranges/sightings";
import { judgmentsOf, labelled, matrixOf, ratios, rowsFrom, saatyJudgment, seededRandom } from "../support/matrices";

const numRuns = Number(process.env.RUNS ?? 200);
const NAMES = indices(50).map((item) => `Factor ${item + 1}`);
const mostlyEqual = fc.constantFrom(1, 1, 1, 1, 1, 2, 1 / 2, 3, 1 / 3);
const tells = (rows) => rows.flat().some((judgment) => judgment !== 1);

const form = fc.record({
  spell: fc.constantFrom(
    (x) => x,
    (x) => Number(x.toFixed(2)),
    (x) => (x < 1 ? `1/${Math.round(1 / x)}` : x),
  ),
  top: fc.boolean(),
  left: fc.boolean(),
  isTriangle: fc.boolean(),
});

function dressed(rows, { spell, top, left, isTriangle }) {
  const cells = rows.map((row, i) => row.map((x, j) => (isTriangle && j < i ? null : spell(x))));
  const table = labelled(cells, NAMES.slice(0, rows.length));
  return table.slice(top ? 0 : 1).map((row) => row.slice(left ? 0 : 1));
}

/** A lone 0.33 stands as typed, so a triangle is not rounded. */
const exactForm = form.map((one) => (one.isTriangle ? { ...one, spell: (x) => x } : one));

/** Each under a title, with a blank column after it. */
const sideBySide = (blocks) =>
  indices(1 + blocks[0].length).map((row) =>
    blocks.flatMap((block, k) => [...(block[row - 1] ?? block[0].map((_, at) => (at ? null : `Expert ${k}`))), null]),
  );

const membersOf = (judgment) =>
  fc
    .integer({ min: 3, max: 8 })
    .chain((size) => fc.array(matrixOf(judgment, { least: size, most: size }), { minLength: 2, maxLength: 5 }));

const valuesOf = (judgments) => [...judgments.values].map((value) => Number(value.toFixed(9)));

afterEach(() => jest.restoreAllMocks());

test("a selected matrix is read, however many 1s it has", () => {
  const matrix = fc.oneof(
    matrixOf(mostlyEqual, { least: 3, most: 12 }),
    matrixOf(mostlyEqual, { least: 30, most: 50 }),
  );
  fc.assert(
    fc.property(matrix, exactForm, (rows, how) => {
      expect(valuesOf(readMatrix(dressed(rows, how)).judgments)).toEqual(valuesOf(judgmentsOf(rows)));
    }),
    { numRuns },
  );
});

test("members side by side all count, however many 1s they have", () => {
  fc.assert(
    fc.property(membersOf(mostlyEqual), exactForm, (all, how) => {
      const { members } = readGroup(sideBySide(all.map((rows) => dressed(rows, how))));
      expect(members.map(({ judgments }) => valuesOf(judgments))).toEqual(
        all.map((rows) => valuesOf(judgmentsOf(rows))),
      );
    }),
    { numRuns },
  );
});

test("no guess spoils a valid matrix, even one that sees squares everywhere", () => {
  const random = seededRandom(7);
  const below = (count) => Math.floor(count * random());
  const wildGuess = (step) => (grid) =>
    indices(20).flatMap(() => {
      const [row, column, size] = [1 + below(grid.lineCount), 2 + below(grid.placeCount), 2 + below(7)];
      const [rows, columns] = [indices(size).map((k) => row + k), indices(size).map((k) => column + step * k)];
      const fits = grid.has(rows.at(-1), columns.at(-1) + 1);
      return fits ? [squareOf(grid, rows, columns, row - 1, column - 2, step === 3)] : [];
    });
  const guesses = [
    jest.spyOn(diagonals, "findDiagonals").mockImplementation(wildGuess(1)),
    jest.spyOn(threeColumns, "findThreeColumns").mockImplementation(wildGuess(3)),
  ];
  const telling = fc.oneof(membersOf(mostlyEqual), membersOf(saatyJudgment)).filter((all) => all.every(tells));
  fc.assert(
    fc.property(telling, exactForm, (all, how) => {
      const found = findMatrices(Grid.of(sideBySide(all.map((rows) => dressed(rows, how)))));
      const read = found
        .flatMap((sighting) => sighting.read().matrix ?? [])
        .map(({ judgments }) => valuesOf(judgments));
      expect(read).toEqual(all.map((rows) => valuesOf(judgmentsOf(rows))));
    }),
    { numRuns },
  );
  for (const guess of guesses) expect(guess).toHaveBeenCalled();
});

test("a matrix with one typo is refused, and its sound corner is not read", () => {
  const typo = fc.constantFrom(17, -3, "strong", "#REF!");
  fc.assert(
    fc.property(matrixOf(mostlyEqual, { least: 4, most: 9 }), form, fc.nat(), typo, (rows, how, place, wrong) => {
      const cells = dressed(rows, { ...how, isTriangle: false });
      const [row, column] = [place % rows.length, Math.floor(place / rows.length) % rows.length];
      cells[Number(how.top) + row][Number(how.left) + column] = wrong;
      expect(inspectRange(cells).matrix).toBeUndefined();
    }),
    { numRuns },
  );
});

test.each([[[1, 1, 1, 3]], [[1, 1, 1, 1, 1, 1, 6]], [[...Array(14).fill(1), 14]]])(
  "the winner of %j stays, though its rounded judgments add up as weights do",
  (weights) => {
    const rows = ratios(weights).map((row) => row.map((x) => Number(x.toFixed(2))));
    for (const cells of [rows, rows.map((row, item) => [NAMES[item], ...row])]) {
      expect(valuesOf(readMatrix(cells).judgments)).toEqual(valuesOf(judgmentsOf(ratios(weights))));
    }
  },
);

test("sums that mirror their weights only by rounding are no item", () => {
  const cells = [
    [1, 2, 4, 0.57],
    [0.5, 1, 2, 0.29],
    [0.25, 0.5, 1, 0.14],
    [1.75, 3.5, 7, 1],
  ];
  expect(readMatrix(cells).judgments.size).toBe(3);
});

test("an item that is called GM stays, with judgments off the scale", () => {
  const cells = ratios([5, 4, 2]).map((row, item) => [["Ford", "Fiat", "GM"][item], ...row]);
  expect(readMatrix(cells).labels).toEqual(["Ford", "Fiat", "GM"]);
});

test("a member with a typo on the diagonal is refused by name, and not passed over", () => {
  const sound = ratios([1, 1, 3]);
  const cells = sideBySide([sound, sound.with(0, ["strong", 1, 1 / 3])]);
  expect(() => readGroup(cells)).toThrow(/^Member Expert 1: .*"strong"/);
});

test("a labelled matrix does not grow into a bare one below it", () => {
  const bare = ratios([1, 1, 2, 1]).map((row, item) => row.with(item, "-"));
  const found = findMatrices(Grid.of([...labelled(ratios([1, 6]), ["A", "B"]), [], ...bare]));
  expect(found.map(({ read }) => read().matrix.judgments.size)).toEqual([2, 4]);
});

test("a matrix is found at the end of a table that is crowded with would-be ones", () => {
  const random = seededRandom(1);
  const flags = indices(3000).map(() => indices(20).map(() => Number(random() < 0.6)));
  const faulty = ratios([4, 2, 1]).with(2, [4, 0.5, 1]);
  const found = findMatrices(Grid.of([...flags, [null], ...ratios([4, 2, 1]), [null], ...faulty]));
  expect(found.map(({ start, read }) => [start.row, read().matrix !== undefined])).toEqual([
    [3001, true],
    [3005, false],
  ]);
});

test.each([
  ["off the diagonal", 0, 1],
  ["in its first cell", 0, 0],
])("one member's typo %s hides nobody, in a stack with roots and weights near 1", (_, row, column) => {
  const member = (item) => {
    const rows = rowsFrom(6, (i, j) => (i === item && j === item + 1 ? 3 : 1));
    const roots = rows.map((own) => own.reduce((a, b) => a * b) ** (1 / 6));
    const total = roots.reduce((a, b) => a + b);
    return rows.map((own, k) => [...own.map((x) => Number(x.toFixed(2))), roots[k], roots[k] / total]);
  };
  const faulty = member(0);
  faulty[row][column] = 11;
  const found = findMatrices(Grid.of([...member(0), [], ...faulty, [], ...member(2)]));
  expect(found.map(({ start, read }) => [start.row, read().matrix?.judgments.size])).toEqual([
    [0, 6],
    [7, undefined],
    [14, 6],
  ]);
});

test("a member who holds all items equal stays, beside weights with no heading", () => {
  const withWeights = (...parts) => ratios(parts).map((own, k) => [...own, parts[k] / parts.reduce((a, b) => a + b)]);
  expect(readGroup([...withWeights(1, 1, 1, 1), [], ...withWeights(6, 3, 1, 1)]).members).toHaveLength(2);
});
