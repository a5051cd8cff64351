// Analyze on any formula shows that formula's own figures. Each has arguments other than its defaults.
import { judgmentWords } from "../../src/ranges/words";
import { figure, percent } from "../../src/taskpane/views/format";
import { LWAE } from "../support/addin";
import { matrixUnder } from "../support/decisions";
import { withPlayground } from "../support/playground";

const open = withPlayground();
const TREES = ["Ash", "Elm", "Oak"];
const SHEETS = {
  One: matrixUnder(null, [...TREES, "Yew"], [3, null, 2], [4, 1 / 2], [1 / 3]),
  Torn: [
    [null, ...TREES],
    ["Ash", 1, 3, 5],
    ["Elm", 1 / 2, 1, 4],
    ["Oak", 1 / 7, 1 / 4, 1],
  ],
  Given: [[5], [3], [1], [4], [], ["eigenvector"]],
  Group: [
    ...matrixUnder("Ann", TREES, [2, 9], [2]),
    [],
    ...matrixUnder("Bo", TREES, [1 / 4, 2], [5]),
    [],
    ...matrixUnder("Cy", TREES, [5, 1 / 5], [5]),
  ],
  Tree: [
    ...matrixUnder("Goal", ["Cost", "Size", "Age"], [2, 3], [4]),
    [],
    ...["Cost", "Size", "Age"].flatMap((name, k) => [...matrixUnder(name, TREES, [[1 / 3, 4, 2][k], 3], [2 + k]), []]),
  ],
  Survey: [
    ["Name", "Ash vs Elm", "Ash vs Oak", "Elm vs Oak"],
    ["Ann", -3, -5, 2],
    ["Bo", 2, -4, -6],
  ],
  Study: [
    ["Item", "Under"],
    ["Tree"],
    ["Cost", "Tree"],
    ["Size", "Tree"],
    [],
    ["Under", "Left", "Right", "Ann", "Bo"],
    ["Tree", "Cost", "Size", 3, 1 / 2],
    ["Cost", "Ash", "Elm", 2, 5],
    ["Cost", "Elm", "Oak", 4, 1 / 3],
    ["Cost", "Ash", "Oak", 6, 1],
    ...TREES.map((name, k) => ["Size", name, null, 3 + k, 9 - 4 * k]),
    [],
    ["Alternative"],
    ...TREES.map((name) => [name]),
  ],
  Ends: [
    [null, ...TREES, "Yew"],
    ["Best", 1, 2, 5, 8],
    ["Worst", 8, 3, 3, 1],
  ],
};
const [ONE, GROUP, TREE, SURVEY] = ["One!A1:E5", "Group!A1:D14", "Tree!A1:D19", "Survey!A1:D3"];
const [GIVEN, PARTS] = ["Given!A1:A4", "Tree!A1:D4,Tree!A6:D9,Tree!A11:D14,Tree!A16:D19"];

const column =
  (k, from = 1) =>
  (rows) =>
    rows
      .slice(from)
      .map((row) => row[k])
      .filter((cell) => cell !== "");
const shares = (k, from?) => (rows) => column(k, from)(rows).map(percent);
const numbers = (k, from?) => (rows) => column(k, from)(rows).map((value) => String(Number(value.toFixed(3))));
const figures = (k, from?) => (rows) => column(k, from)(rows).map(figure);
/** For a result that the pane does not list: the figures that follow from it. */
const sharesBy = (weightsOf) => (rows) => weightsOf(rows).flat().map(percent);

/** The pane says each edit from the side of the item that is ahead, and lists five at first. */
const edits = (rows) =>
  rows.slice(1, 6).map(([, row, column, was, now]) => {
    const [one, other, power] = was * now < 1 ? [column, row, -1] : [row, column, 1];
    return `${one}"? over "?${other}"? were ${judgmentWords(now ** power)} rather than ${judgmentWords(was ** power)}`;
  });

/** Each call, and what the pane must show of its result. */
const CALLS = [
  [`WEIGHTS(${ONE},,"geomean")`, shares(0, 0)],
  [`WEIGHTS(${ONE},"max",Given!A6)`, numbers(0, 0)],
  [`RESULTS(${ONE},"eigenvector")`, shares(1)],
  [`Z(${ONE},${GIVEN})`, numbers(0, 0)],
  [`BOUNDS(${ONE},"first")`, numbers(1, 0)],
  [`ISUNIQUE(${ONE})`, ([[isUnique]]) => [isUnique ? "Unique" : "Not unique"]],
  [`DIMENSION(${ONE})`, ([[dimension]]) => [dimension === 0 ? "Unique" : "Not unique"]],
  [`ARCS(${ONE})`, figures(5)],
  [`FITTED(${ONE})`, sharesBy(LWAE.WEIGHTS)],
  [`MATRIX(Torn!A1:D4,"lower")`, sharesBy(LWAE.WEIGHTS)],
  [`CHECK(Torn!A1:D4)`, (rows) => [`${rows.length - 1} problems`]],
  [`ITEMS(${GROUP})`, column(0, 0)],
  [`FIND(${ONE})`, (rows) => column(5)(rows).map((cr) => cr.toFixed(3))],
  [`TRACE(${ONE},"bisection")`, (rows) => [figure(rows.findLast(([level]) => level === 1)[2])]],
  [`CONSISTENCY(${ONE})`, numbers(0, 0)],
  [`CONSISTENCY(${ONE},"gci")`, numbers(0, 0)],
  [`DISTANCE(${ONE},${GIVEN},1)`, numbers(0, 0)],
  [`ISEFFICIENT(${ONE},${GIVEN})`, ([[is]]) => [`LWAE.ISEFFICIENT ${String(is).toUpperCase()}`]],
  [`IMPROVE(${ONE},${GIVEN})`, numbers(0, 0)],
  [`ADVICE(${ONE},5)`, (rows) => figures(4)(rows.filter((row, k) => k === 0 || row[4] < LWAE.Z(SHEETS.One) - 1e-9))],
  [`FUZZY(Tree!A1:D4,"chang","halves")`, shares(0, 0)],
  [`FUZZY(${GROUP},"lwae")`, shares(0, 0)],
  [`FUZZY(LWAE.PAIRS(${SURVEY},"left-negative"),"lwae","halves")`, shares(0, 0)],
  [`FUZZY(LWAE.SURVEY(${SURVEY},"left-positive"))`, shares(0, 0)],
  [`BWM(Ends!B1:E2,Ends!B3:E3)`, shares(0, 0)],
  [`BWM(Ends!B1:E2,Ends!B3:E3,"nonlinear","xi")`, figures(0, 0)],
  [`GROUPWEIGHTS(${GROUP},"arithmetic",0.5,"geomean",{1;3;2})`, shares(0, 0)],
  [`GROUP(${GROUP},{1;3;2})`, sharesBy(LWAE.WEIGHTS)],
  [`WEIGHTS(LWAE.GROUP(${GROUP}),,"average")`, shares(0, 0)],
  [`MEMBERS(${GROUP},"geomean")`, (rows) => [...figures(1)(rows), percent(Math.max(...column(3)(rows)))]],
  [`CONSENSUS(${GROUP})`, shares(0, 0)],
  [`PAIRS(${SURVEY},"left-positive")`, sharesBy(LWAE.GROUPWEIGHTS)],
  [
    `ANSWERS(${SURVEY},"left-positive")`,
    (rows) =>
      shares(1)(LWAE.STUDY([["Item", "Under"], ["Tree"]], rows, [["Alternative"], ...TREES.map((name) => [name])])),
  ],
  [
    `GATHER({"Range";1},Tree!A6:D9)`,
    (rows) =>
      LWAE.WEIGHTS(rows.slice(1).map((row) => row.slice(1)))
        .flat()
        .map(percent),
  ],
  [`SURVEY(${SURVEY},"left-negative")`, sharesBy(LWAE.GROUPWEIGHTS)],
  [`COLUMNS(${SURVEY},"left-negative")`, (rows) => column(3)(rows)],
  [`RANKING(${TREE},,"ideal","geomean")`, shares(1)],
  [`STUDY(Study!A1:B4,Study!A6:E13,Study!A15:A18,,{"mode","ideal";"rule","arithmetic"},{"Bo",3})`, shares(1)],
  [`TREE(${TREE},,"average")`, shares(3)],
  [`LEADS(${TREE})`, column(0)],
  [`PIVOTS(Tree!A6:D9,,,"geomean",4)`, edits],
  [`PIVOTS(${TREE},,"ideal",,3)`, edits],
  [`STACK(${PARTS})`, (rows) => shares(1)(LWAE.RANKING(rows))],
  [`SCORES(${PARTS})`, shares(0, 0)],
  [`SENSITIVITY(${PARTS})`, shares(1)],
];

test("every formula is tried", () => {
  expect(new Set(CALLS.map(([call]) => /^\w+/.exec(call)[0]))).toEqual(new Set(Object.keys(LWAE)));
});

test("an argument that the formula calculates is named", async () => {
  const user = await open();
  await user.addSheet("Group", [...SHEETS.Group, [], ["=LWAE.GROUPWEIGHTS(A1:D14,,1/2)"]]);
  await user.analyze("Group", 15, 0);
  await user.sees(/The formula calculates its CR limit, which the pane cannot follow/);
});

test("the pane shows the figures of each", async () => {
  const user = await open();
  for (const [name, rows] of Object.entries(SHEETS)) await user.addSheet(name, rows);
  const missing = [];
  for (const [k, [call, wordsOf]] of CALLS.entries()) {
    const sheet = `Call ${k}`;
    await user.addSheet(sheet, [[`=LWAE.${call}`]]);
    const rows = await user.page.evaluate(async (name) => {
      const { workbook } = window.playground;
      return workbook.values(await workbook.usedArea(name));
    }, sheet);
    const words = wordsOf(rows);
    expect([call, String(rows[0][0]).startsWith("#"), words.length > 0]).toEqual([call, false, true]);
    await user.analyze("Holiday", 4, 2);
    await user.sees(/Holiday!/);
    await user.analyze(sheet, 0, 0);
    const pattern = words.map((word) => `(?=.*(?<![\\d.])${word.replaceAll(".", "\\.")}(?!\\d))`).join("");
    await user
      .sees(new RegExp(`^(?!Holiday)${pattern}`))
      .catch(async () => missing.push([call, words, await user.pane.innerText()]));
  }
  expect(missing).toEqual([]);
}, 300_000);
