// Counts work, and not time: one Analyze searches a sheet once, and solves each matrix once.
import { Evaluation } from "../../src/analysis/study/evaluation";
import { standingOf } from "../../src/analysis/study/standing";
import { solve } from "../../src/core/solver/solve";
import { analyze } from "../../src/index";
import { findSquares } from "../../src/ranges/layout/find";
import { choose } from "../../src/taskpane/subjects/choice";
import { loadSnapshot } from "../../src/taskpane/subjects/snapshot";
import { linesOf } from "../../src/taskpane/views/overview/lines";
import { labelled, ratios } from "../support/matrices";

jest.mock("../../src/core/solver/solve", () => {
  const actual = jest.requireActual("../../src/core/solver/solve");
  return { ...actual, solve: jest.fn(actual.solve) };
});
jest.mock("../../src/ranges/layout/find", () => {
  const actual = jest.requireActual("../../src/ranges/layout/find");
  return { ...actual, findSquares: jest.fn(actual.findSquares) };
});
afterEach(() => jest.clearAllMocks());

const titled = (title, weights, names) => [...labelled(ratios(weights), names).with(0, [title, ...names]), []];
const TREES = ["Ash", "Elm", "Yew"];
const DECISION = [
  ...titled("Goal", [3, 1], ["Cost", "Comfort"]),
  ...titled("Cost", [4, 2, 1], TREES),
  ...titled("Comfort", [1, 2, 6], TREES),
];
const MEMBERS = [...titled("Ann", [4, 2, 1], TREES), ...titled("Bob", [1, 2, 6], TREES)];
const counts = () => ({ searches: findSquares.mock.calls.length, solves: solve.mock.calls.length });

function workbookOf(cells) {
  const values = async ({ row, column, rowCount, columnCount }) =>
    Array.from({ length: rowCount }, (_, i) =>
      Array.from({ length: columnCount }, (_, j) => cells[row + i]?.[column + j] ?? ""),
    );
  return {
    values,
    read: async (area) => ({ values: await values(area), formulas: [], formats: [], texts: [] }),
    usedArea: async (sheet) => ({ sheet, row: 0, column: 0, rowCount: cells.length, columnCount: 4 }),
    sheets: async () => [{ id: "1", name: "S", isHidden: false }],
    formulaBehind: async () => undefined,
  };
}

test.each([
  ["a matrix", DECISION, 6, "matrix", 1],
  ["a decision", DECISION, 20, "decision", 3],
  ["an overview", MEMBERS, 20, "workbook", 2],
])("Analyze on %s", async (_, cells, row, kind, solves) => {
  const workbook = workbookOf(cells);
  const { trail, known } = await choose(workbook, { sheet: "S", row, column: 1, rowCount: 1, columnCount: 1 });
  const snapshot = await loadSnapshot(workbook, trail.at(-1), known);
  if (snapshot.kind === "workbook") linesOf(snapshot.sheets[0].searched.things);
  if (snapshot.kind === "decision") {
    const evaluation = new Evaluation(snapshot.study);
    evaluation.sets.forEach(standingOf);
    evaluation.scores();
  }
  expect({ kind: snapshot.kind, ...counts() }).toEqual({ kind, searches: 1, solves });
});

test("the library's analyze shares each solve between a matrix and its decision", () => {
  expect(analyze([{ name: "S", cells: DECISION }])).toHaveLength(4);
  expect(counts()).toEqual({ searches: 1, solves: 3 });
});
