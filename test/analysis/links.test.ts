import { NO_CHOICES } from "../../src/taskpane/linking/links";
import { piecesOn } from "../../src/taskpane/linking/pieces";
import { planDecision } from "../../src/taskpane/linking/plan";
import { proposeLinks } from "../../src/taskpane/linking/proposal";
import { search } from "../../src/taskpane/subjects/overview";
import { CARS, CRITERIA, matrixUnder } from "../support/decisions";

function linksOf(sheets, choices = {}) {
  const searched = Object.entries(sheets).map(([sheet, matrices]) => {
    const values = matrices.flatMap((rows) => [...rows, []]).map((row) => [0, 1, 2, 3].map((k) => row[k] ?? ""));
    return search({ area: { sheet, row: 0, column: 0, rowCount: values.length, columnCount: 4 }, values });
  });
  return proposeLinks(piecesOn(searched), [], { ...NO_CHOICES, ...choices });
}
const words = ({ links, criteria }) =>
  links.map(
    ({ parent, basis }) => `${criteria.find(({ id }) => id === parent)?.label ?? parent} by ${basis ?? "nothing"}`,
  );

const GOAL = matrixUnder("Goal", CRITERIA, [3]);
const cars = (title, judgment) => matrixUnder(title, CARS, [judgment]);

test.each([
  [
    "names, to any depth, wherever the top stands",
    { A: [cars("Price", 2), matrixUnder("Cost", ["Price", "Use"], [2])], Comfort: [cars(null, 3)], Z: [GOAL] },
    ["Price by name", "Cost by name", "Comfort by name", "top by name"],
  ],
  [
    "position, where the numbers come out even",
    { A: [cars(null, 2)], B: [cars(null, 3)], C: [GOAL] },
    ["Cost by guess", "Comfort by guess", "top by guess"],
  ],
  [
    "nothing, where they do not",
    { A: [GOAL], B: [cars(null, 2), cars(null, 3), cars(null, 4)] },
    ["top by guess", ...Array(3).fill("nothing by nothing")],
  ],
  [
    "the first of equal ones, whatever their titles",
    { A: [GOAL, matrixUnder("Sums", CRITERIA, [3])], B: [cars("By cost", 2), cars("Sums by cost", 2), cars(null, 5)] },
    ["top by guess", "nothing by copy", "Cost by name", "nothing by copy", "Comfort by guess"],
  ],
  [
    "the first of two experts, as a guess",
    { A: [GOAL], B: [cars("Cost", 2)], C: [cars("Cost", 3)] },
    ["top by name", "Cost by guess", "nothing by rival"],
  ],
])("it proposes by %s", (_, sheets, expected) => expect(words(linksOf(sheets))).toEqual(expected));

test("names that are typed for one bare matrix serve the others, and are written as constants", () => {
  const sheets = {
    A: [GOAL],
    Cost: [
      [
        [1, 4],
        [0.25, 1],
      ],
    ],
    Comfort: [
      [
        [1, 2],
        [0.5, 1],
      ],
    ],
  };
  expect(() => planDecision(linksOf(sheets))).toThrow(/Cost!A1:B2 needs a label/);
  const { summary, sheetFor } = planDecision(linksOf(sheets, { labels: { "Cost!A1:B2": ['5" tyre', "=1+1"] } }));
  expect(summary).toBe('2 criteria and 2 alternatives, led by 5" tyre.');
  expect(JSON.stringify(sheetFor()).split(JSON.stringify('{"5"" tyre","=1+1"}').slice(1, -1))).toHaveLength(3);
});

test("links that form no tree are not written", () => {
  const sheets = { A: [GOAL], B: [cars(null, 2)], C: [cars(null, 3)] };
  const cost = linksOf(sheets).criteria[0].id;
  const planWith = (parents) => () => planDecision(linksOf(sheets, { parents }));
  expect(planWith({ "B!A1:C3": cost, "C!A1:C3": cost })).toThrow("Both B!A1:C3 and C!A1:C3 belong to Cost");
  expect(planWith({ "A!A1:C3": "nothing", "B!A1:C3": cost })).toThrow(/not under the top/);
});

test("criteria that get new labels keep their links, and a new label prevails over an old one", () => {
  const sheets = {
    Top: [matrixUnder(null, ["E", "P"], [3]), matrixUnder(null, ["E", "P"], [2])],
    Cars: [cars("P", 2), cars("E", 3), cars("Notes", 5)],
  };
  const parentsWith = (labels) =>
    words(linksOf(sheets, { labels: { "Top!A1:C3": labels } })).map((link) => link.split(" ")[0]);
  expect(parentsWith(["Energy", "Price"])).toEqual(["top", "nothing", "Price", "Energy", "nothing"]);
  expect(parentsWith(["P", "E"])).toEqual(["top", "nothing", "P", "E", "nothing"]);
  sheets.Cars[0] = cars("P: Price", 2);
  expect(parentsWith(["Energy", "Price"])).toEqual(["top", "nothing", "Price", "Energy", "nothing"]);
});
