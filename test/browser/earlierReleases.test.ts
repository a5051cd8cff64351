// Workbooks as earlier releases saved them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "../../src/index";
import { percent } from "../../src/taskpane/views/format";
import { LWAE } from "../support/addin";
import { eventually } from "../support/browser";
import { enterAt, open as openFile, save, valuesIn } from "../support/files";
import { CHANG, FUZZY_CELLS, FUZZY_NAMES } from "../support/fuzzy";
import { sheetsOf } from "../support/live";
import { labelled, PAPER, PAPER_NAMES, permuted } from "../support/matrices";
import { listing, withPlayground } from "../support/playground";
import { ROOT } from "../support/server";

const open = withPlayground();
const WEIGHTS = ["Item", "Weight"];
const MISFIT = /The results on the sheet no longer fit/;
const resultsOf = (matrix) =>
  LWAE.RESULTS(matrix)
    .slice(1)
    .map((row) => row.slice(0, 2));
const paperOf = (order) =>
  labelled(
    permuted(PAPER, order),
    order.map((item) => PAPER_NAMES[item]),
  );

async function opened(name) {
  const user = await open();
  await openFile(user.page, name, readFileSync(join(ROOT, "test/fixtures", name)));
  expect(await user.page.locator("#formula-message").textContent()).toBe("");
  return user;
}

test.each([
  ["the first item is deleted", [1, 2, 3], 0],
  ["another item is deleted", [0, 2, 3], 1],
])("results of 189b235 are replaced once %s", async (_, kept, item) => {
  const user = await opened("saved-189b235.xlsx");
  await user.analyze("Example", 4, 2);
  await user.sees(/^(?!.*no longer fit).*Example!A4:E8/);
  await user.type([19, 0, "My note"]);
  await user.edit("deleteRows", 4 + item, 1);
  await user.edit("deleteColumns", 1 + item, 1);
  await user.sees(MISFIT);
  await user.press("Replace the results");
  await user.findsTable(WEIGHTS, resultsOf(paperOf(kept)));
  const cells = (await user.cells()).flat();
  expect(cells.filter((cell) => /^#|^Still|^Item$|^My note$/.test(cell))).toEqual(["Item", "My note"]);
  await user.sees(/^(?!.*no longer fit).*Add, rename or remove items/);
});

test("results of 189b235 are replaced for an item at the edge, for a missing pair, and for best and worst", async () => {
  const user = await opened("saved-189b235.xlsx");
  await user.analyze("Example", 10, 1);
  await user.type([3, 5, "Fuel"], [8, 0, "Fuel"], [8, 5, 1], [4, 5, 2]);
  await user.sees(MISFIT);
  await user.press("Replace the results");
  const grown = [...PAPER.map((row, k) => [...row, k === 0 ? 2 : null]), [null, null, null, null, 1]];
  await user.findsTable(WEIGHTS, resultsOf(labelled(grown, [...PAPER_NAMES, "Fuel"])));

  await user.analyze("Holiday", 4, 2);
  await user.type([4, 2, ""]);
  await user.sees(/The CR on the sheet does not allow for the missing pairs/);

  await user.analyze("Best and worst", 4, 1);
  await user.sees(/^(?!.*Replace).*Price 49.3%/);
  await user.edit("deleteRows", 4, 1);
  await user.sees(MISFIT);
  await user.press("Replace the results");
  const weights = LWAE.BWM([[1, 3, 8]], [[8, 2, 1]], "nonlinear").flat();
  await user.findsTable(
    WEIGHTS,
    ["Price", "Safety", "Style"].map((name, item) => [name, weights[item]]),
  );
});

test("results that f07d01d put beside a matrix are replaced once a row is inserted", async () => {
  const user = await open();
  const call = (name) => `=LWAE.${name}($A$1:$E$5)`;
  const beside = [
    ["Item", "Weight", "Lowest", "Highest"],
    ["=$A$2", call("WEIGHTS"), call("BOUNDS")],
    ["=$A$3"],
    ["=$A$4"],
    ["=$A$5"],
    [],
    ["Worst error", call("Z")],
    ["CR", call("CONSISTENCY"), "mine"],
    ["Unique", call("ISUNIQUE"), '=LWAE.CONSISTENCY($A$1:$E$5,"gci")'],
    [],
    ["Also mine", call("Z")],
  ];
  const matrix = paperOf([0, 1, 2, 3]);
  await user.addSheet(
    "Own",
    beside.map((line, row) => [...(matrix[row] ?? Array(5).fill(null)), null, ...line]),
  );
  await user.analyze("Own", 1, 1);
  await user.sees(/^(?!.*no longer fit).*Go to results/);
  await user.edit("insertRowsBefore", 2, 1);
  await user.sees(MISFIT);
  await user.press("Replace the results");
  await user.findsTable(WEIGHTS, resultsOf(matrix));
  expect((await user.cells("formulas")).flat().filter((formula) => /^=LWAE/.test(formula))).toHaveLength(2);
  expect((await user.cells()).flat().filter((cell) => /^(?:Item|Unique|mine)$/.test(cell))).toEqual([
    "Item",
    "Unique",
    "mine",
  ]);
});

test("fuzzy results of f07d01d are shown by their method, and replaced once an item is deleted", async () => {
  const user = await open();
  const call = (rest) => `LWAE.FUZZY($A$1:$D$4,"${rest}")`;
  const beside = [
    ["Item", "Chang", "Low", "Middle", "High", "Buckley"],
    ["=$A$2", `=${call("chang")}`, `=${call('chang","usual","triples')}`, null, null, `=${call("buckley")}`],
    ["=$A$3"],
    ["=$A$4"],
    [],
    ["CR", `=LWAE.CONSISTENCY(${call('chang","usual","middle')})`],
  ];
  await user.addSheet(
    "Own",
    beside.map((line, row) => [...(FUZZY_CELLS[row] ?? Array(4).fill(null)), null, ...line]),
  );
  await user.analyze("Own", 1, 1);
  await user.sees(listing(FUZZY_NAMES, CHANG));
  await user.edit("deleteRows", 1, 1);
  await user.edit("deleteColumns", 1, 1);
  await user.sees(MISFIT);
  await user.press("Replace the results");
  await user.findsTable(WEIGHTS, [
    ["Style", 1],
    ["Safety", 0],
  ]);
  expect((await user.cells("formulas")).flat().filter((formula) => /^=(?:LWAE|\$|#)/.test(formula))).toEqual([]);
});

test("a group's sheet of f07d01d follows edits, and Analyze shows its figures", async () => {
  const user = await opened("saved-f07d01d-group.xlsx");
  const shown = () => valuesIn(user.page, "Group", "A7:B11");
  const before = await shown();
  await enterAt(user.page, "Group", "P4", 9);
  await eventually(async () => expect(await shown()).not.toEqual(before));
  const weighted = await shown();
  await enterAt(user.page, "forms", "E2", 9);
  await eventually(async () => expect(await shown()).not.toEqual(weighted));
  const rows = await shown();
  await user.analyze("Group", 6, 1);
  await user.sees(
    listing(
      rows.filter((_, k) => k % 2 === 0),
      rows.filter((_, k) => k % 2 === 1),
    ),
  );
});

test("a linked decision of f07d01d follows edits, and its method's cell is the pane's", async () => {
  const user = await opened("saved-f07d01d-linked.xlsx");
  const winner = () => valuesIn(user.page, "Decision", "A7:B7");
  const before = await winner();
  await enterAt(user.page, "Decision", "B4", "ideal");
  await eventually(async () => expect(await winner()).not.toEqual(before));
  const ideal = await winner();
  await user.analyze("Decision", 6, 1);
  await user.sees(listing(ideal.slice(0, 1), ideal.slice(1)));
  await user.pane.getByLabel("Method").selectOption("geomean");
  await eventually(async () => expect(await valuesIn(user.page, "Decision", "B3")).toEqual(["geomean"]));
  await eventually(async () => expect(await winner()).not.toEqual(ideal));
  const byMeans = await winner();
  await user.sees(listing(byMeans.slice(0, 1), byMeans.slice(1)));
  await enterAt(user.page, "Comfort", "C4", 9);
  await eventually(async () => expect(await winner()).not.toEqual(byMeans));
});

test("the overview shows a group's sheet of f07d01d once, and the pane keeps its figures, limit and weights", async () => {
  const user = await opened("saved-f07d01d-group.xlsx");
  await user.sees(/Salary \S+ 38.1%.*8 of 12 members count. Consensus is 89.4%.*consensus of all.* is 85.2%/);
  const name = "saved-f07d01d-group.xlsx";
  const entries = analyze(sheetsOf(name, readFileSync(join(ROOT, "test/fixtures", name))));
  expect(entries).toMatchObject([
    { kind: "group", sheet: "Group", weights: await valuesIn(user.page, "Group", "B7:B11") },
  ]);

  await user.pane.getByLabel("CR limit").selectOption("0.3");
  await eventually(async () => expect(await valuesIn(user.page, "Group", "B3")).toEqual([0.3]));
  await enterAt(user.page, "Group", "O5", "Gone");
  await user.sees(/The formula gives no result.*"Gone" is no member/);
  await user.press("Insert results");
  await user.sees(/The results are on the sheet/);
  expect(await valuesIn(user.page, "Members", "A5:B8")).toEqual([
    "Ann Lee",
    3,
    "Bo Chen",
    1,
    "Carla Díaz",
    1,
    "Dan O'Neil",
    0,
  ]);
});

test("the overview shows a linked decision of f07d01d once, by its mode, and none stands once a sheet is gone", async () => {
  const user = await opened("saved-f07d01d-linked.xlsx");
  await enterAt(user.page, "Decision", "B4", "topsis");
  await eventually(async () => expect((await valuesIn(user.page, "Decision", "B7"))[0]).toBeGreaterThan(0.5));
  await openFile(user.page, "copy.xlsx", await save(user.page));
  const [winner, score] = await valuesIn(user.page, "Decision", "A7:B7");
  await user.sees(
    new RegExp(`1 sheet of results and 4 matrices 1 inconsistent.*led by ${winner} with ${percent(score)}`),
  );
  await user.press(/^Results/);
  await user.sees(listing([winner], [score]));
  await user.page.evaluate(() => {
    const book = window.playground.univer.getActiveWorkbook();
    book.deleteSheet(book.getSheetByName("Comfort"));
  });
  await user.sees(/^(?!.*Report).*no longer has an LWAE.STACK of ranges that are all there/);
});
