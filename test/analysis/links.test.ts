import { NO_CHOICES } from "../../src/analysis/linking/links";
import { piecesOn } from "../../src/analysis/linking/pieces";
import { planStudy } from "../../src/analysis/linking/plan";
import { proposeLinks } from "../../src/analysis/linking/proposal";
import { search } from "../../src/analysis/searched";
import { link, study } from "../../src/index";
import { LWAE } from "../support/addin";
import { CARS, CRITERIA, matrixUnder } from "../support/decisions";

const rowsOf = (matrices) =>
  matrices.flatMap((rows) => [...rows, []]).map((row) => [0, 1, 2, 3].map((k) => row[k] ?? ""));
const linked = (sheets, options?) =>
  link(
    Object.entries(sheets).map(([name, matrices]) => ({ name, cells: rowsOf(matrices) })),
    options,
  );
const resultOf = ({ outline, answers, table }) => study(outline, answers, { table });
const bare = (rows) => rows.slice(1).map((row) => row.slice(1));

function linksOf(sheets, choices = {}) {
  const searched = Object.entries(sheets).map(([sheet, matrices]) => {
    const values = rowsOf(matrices);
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

const TREES = ["Ash", "Elm", "Oak"];
const [TOP, BY_COST, BY_COMFORT] = [
  GOAL,
  matrixUnder("Cost", TREES, [2, 4], [2]),
  matrixUnder("Comfort", TREES, [1 / 3, 1], [3]),
];
const SCORES = LWAE.SCORES(TOP, BY_COST, BY_COMFORT)
  .flat()
  .map((score) => expect.closeTo(score, 9));
const relabelled = (rows, labels) =>
  rows.map((row, i) => row.map((cell, j) => (i * j === 0 && i + j > 0 ? labels[i + j - 1] : cell)));

test.each([
  ["another matrix", { Top: [TOP], Cost: [BY_COST], Comfort: [bare(BY_COMFORT)] }, TREES, ["Comfort"]],
  [
    "nowhere",
    { Top: [TOP], Cost: [bare(BY_COST)], Comfort: [bare(BY_COMFORT)] },
    [1, 2, 3].map((k) => `Alternative ${k}`),
    ["Cost", "Comfort"],
  ],
  [
    "the others, for one that is repeated",
    { Top: [TOP], Cost: [BY_COST], Comfort: [relabelled(BY_COMFORT, ["Ash", "Elm", "Elm"])] },
    TREES,
    ["Comfort"],
  ],
])("labels are guessed from %s", (_, sheets, labels, guessed) => {
  const result = linked(sheets);
  expect(resultOf(result)).toMatchObject({ labels, scores: SCORES });
  expect(result.links.filter(({ isGuess }) => isGuess).map(({ under }) => under)).toEqual(guessed);
});

test("matrices with no labels at all are linked in turn", () => {
  const result = linked({ A: [bare(TOP)], B: [bare(BY_COST)], C: [bare(BY_COMFORT)] });
  expect(resultOf(result)).toMatchObject({ scores: SCORES, tree: [{ item: "Criterion 1" }, { item: "Criterion 2" }] });
});

test("names that are typed for one bare matrix serve the others", () => {
  const sheets = { A: [GOAL], Cost: [bare(cars(null, 4))], Comfort: [bare(cars(null, 2))] };
  const labels = ['5" tyre', "=1+1"];
  const { sources } = planStudy(linksOf(sheets, { labels: { "Cost!A1:B2": labels } }));
  expect(sources.links.map((one) => one.labels)).toEqual([undefined, labels, labels]);
});

test("a hierarchy needs no alternatives, and its branches may share names", () => {
  const sheets = {
    A: [GOAL, matrixUnder("Cost", ["Price", "Other"], [3]), matrixUnder("Comfort", ["Seats", "Other"], [1])],
  };
  expect(resultOf(linked(sheets))).toMatchObject({
    labels: ["Price", "Cost > Other", "Seats", "Comfort > Other"],
    scores: [9 / 16, 3 / 16, 1 / 8, 1 / 8].map((score) => expect.closeTo(score)),
  });
  const levels = { A: [GOAL, ...CRITERIA.map((name, k) => matrixUnder(name, ["Low", "High"], [2 + k]))] };
  expect(planStudy(linksOf(levels)).reading.study.alternatives).toHaveLength(2);
  expect(planStudy(linksOf(levels, { hasNoAlternatives: true })).reading.study.alternatives).toEqual([]);
});

test("a table gives measures and grades", () => {
  const grades = matrixUnder("Comfort", ["Good", "Poor"], [3]);
  const table = [
    ["Car", "Cost", "Comfort"],
    ["Ash", 1, "Poor"],
    ["Elm", 4, "Good"],
  ];
  const sheets = { A: [GOAL, grades], B: [table] };
  expect(() => linked(sheets)).toThrow("Say whether more or less is better for Cost.");
  expect(resultOf(linked(sheets, { better: { cost: "min" } })).scores[0]).toBeCloseTo(0.75 * 0.8 + 0.25 * 0.25);
});

test("members' sheets are linked as the first, by title or by turn, and in any order of items", () => {
  const flipped = matrixUnder("Cost", ["Elm", "Ash"], [1 / 8]);
  const { answers } = linked({
    Ann: [GOAL, cars("Cost", 2), cars("Comfort", 3)],
    Bo: [GOAL, cars("Comfort", 5), flipped],
    Cy: [GOAL, cars(null, 6), cars(null, 7)],
  });
  expect(answers).toEqual([
    ["Under", "Left", "Right", "Ann", "Bo", "Cy"],
    ["", "Cost", "Comfort", 3, 3, 3],
    ["Cost", "Ash", "Elm", 2, 8, 6],
    ["Comfort", "Ash", "Elm", 3, 5, 7],
  ]);
});

test("several matrices of one criterion are members', and links that form no tree are refused", () => {
  const sheets = { A: [GOAL], Cost: [cars("Ann", 2), cars("Bo", 3)], Comfort: [cars("Ann", 4), cars("Bo", 5)] };
  const [cost, comfort] = linksOf(sheets).criteria.map(({ id }) => id);
  const parents = { "Cost!A1:C3": cost, "Cost!A5:C7": cost, "Comfort!A1:C3": comfort, "Comfort!A5:C7": comfort };
  expect(planStudy(linksOf(sheets, { parents })).tables.answers.values).toEqual([
    ["Under", "Left", "Right", "All", "Ann", "Bo"],
    ["", "Cost", "Comfort", 3, "", ""],
    ["Cost", "Ash", "Elm", "", 2, 3],
    ["Comfort", "Ash", "Elm", "", 4, 5],
  ]);
  expect(() => planStudy(linksOf(sheets, { parents: { ...parents, "A!A1:C3": "nothing" } }))).toThrow(
    /at the top|under the top/,
  );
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

test("codes that number the items of every matrix are no alternatives, and numbered titles give the order", () => {
  const codes = (title, size) => {
    const names = ["C1", "C2", "C3", "C4"].slice(0, size);
    return [
      [title, ...names],
      ...names.map((name, row) => [name, ...names.map((_, column) => 2 ** (column - row))]),
      [],
    ];
  };
  const cells = [
    codes("Goal", 4),
    codes("Part 2", 3),
    codes("Part 3", 2),
    codes("Part 1", 3),
    codes("Part 4", 3),
  ].flat();
  const { links, table } = link([{ name: "A", cells }]);
  expect(links.map(({ under }) => under)).toEqual([null, "C2", "C3", "C1", "C4"]);
  expect(table).toEqual([["Alternative"]]);
});

test("a matrix's own table of weights does not make alternatives of its items", () => {
  const weights = [
    ["Item", "Weight"],
    ["Price", 0.75],
    ["Use", 0.25],
  ];
  const sheets = { A: [GOAL, matrixUnder("Cost", ["Price", "Use"], [3]), weights] };
  expect(resultOf(linked(sheets)).labels).toEqual(["Price", "Use", "Comfort"]);
});

describe("members' sheets", () => {
  const sheetOf = (top, cost, order = CARS) => [
    matrixUnder("Goal", CRITERIA, [top]),
    matrixUnder("Cost", order, [cost]),
    [["Comfort"], ...bare(cars(null, 4))],
  ];
  const membersIn = (sheets) => linked(sheets).answers[0].slice(3);
  const TWO = { Ann: sheetOf(2, 3), Bo: sheetOf(3, 2) };

  test("a matrix without labels has the order of its own sheet", () => {
    const { answers } = linked({ Ann: sheetOf(2, 3), Bo: sheetOf(3, 2, ["Elm", "Ash"]) });
    expect(answers.find(([under]) => under === "Comfort")).toEqual(["Comfort", "Ash", "Elm", 4, 0.25]);
  });

  test.each([2.45, 2.5])("one that holds the others' means, as %d, is no member's", (mean) => {
    expect(membersIn({ All: sheetOf(mean, mean), ...TWO })).toEqual(["Ann", "Bo"]);
    expect(membersIn({ Ann: [cars(null, 2)], Bo: [cars(null, 3)], All: [cars(null, mean)] })).toEqual(["Ann", "Bo"]);
  });

  test("one that is near the means in some matrices, or in whole numbers, is a member's", () => {
    expect(membersIn({ ...TWO, Cy: sheetOf(2.45, 2) })).toHaveLength(3);
    expect(membersIn({ Ann: sheetOf(1 / 2, 1), Bo: sheetOf(8, 9), Cy: sheetOf(2, 3) })).toHaveLength(3);
  });

  test("a blank form is no member's, unless the user says so", () => {
    const sheets = {
      Form: ["Goal", "Cost", "Comfort"].map((title, k) => matrixUnder(title, k ? CARS : CRITERIA, [1])),
      ...TWO,
    };
    expect(membersIn(sheets)).toEqual(["Ann", "Bo"]);
    expect(linksOf(sheets, { members: { Form: true } }).members).toContainEqual({
      sheet: "Form",
      basis: "unfilled",
      isTaken: true,
    });
  });
});
