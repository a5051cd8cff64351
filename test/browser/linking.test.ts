// Linking in the playground, where the sheet that the pane writes is calculated too.
import { readBook } from "../../src/files/read";
import { sheetOf, xlsxOf } from "../support/books";
import { eventually, showsText, withBrowser } from "../support/browser";
import { CARS, CRITERIA, matrixUnder } from "../support/decisions";
import { enterAt, open, save, valuesIn } from "../support/files";
import { button, openPlayground } from "../support/pages";
import { withServer } from "../support/server";

const server = withServer();
const state = withBrowser();

const upper = (rows) => rows.map((line, i) => line.map((cell, j) => (j > 0 && j < i ? null : cell)));
const GOAL = upper(matrixUnder(null, CRITERIA, [3]));
const [FOUR, EVEN] = [4, 1].map((judgment) => upper(matrixUnder(null, CARS, [judgment])));

async function opened(sheets) {
  const page = await openPlayground(state.browser, server.url);
  await open(page, "book.xlsx", xlsxOf(...Object.entries(sheets).map(([name, rows]) => sheetOf(name, rows))));
  return { page, pane: page.locator("#pane") };
}

const fields = (page, name) => page.getByRole("group", { name });
const expectCells = (page, sheet, address, values) =>
  eventually(async () =>
    expect(await valuesIn(page, sheet, address)).toEqual(
      values.map((one) => (typeof one === "number" ? expect.closeTo(one, 9) : one)),
    ),
  );

async function analyzeAt(page, sheet, row, column) {
  await page.evaluate((cell) => window.playground.workbook.select({ ...cell, rowCount: 1, columnCount: 1 }), {
    sheet,
    row,
    column,
  });
  await page.click("#analyze");
}

test("matrices are linked by position, corrected, followed on all sheets, and found again in a saved copy", async () => {
  const { page, pane } = await opened({ Top: GOAL, "Tom's": FOUR, Third: EVEN });
  await button(page, "Make a decision of these").click();
  await showsText(pane, /Tom's!A1:C3 Guess.*led by Ash\. Check the 3 guesses/);
  await fields(page, "Tom's!A1:C3").getByLabel("Belongs to").selectOption({ label: "Comfort" });
  await showsText(pane, /Check the 2 guesses/);
  await button(page, "Create").click();
  await showsText(pane, /Ranking .*Ash 57.5%.*If, under Cost, Elm over Ash were 2 rather than 1, Elm would win/);
  await expectCells(page, "Decision", "A7:B7", ["Ash", 0.575]);
  await expectCells(page, "Decision", "J7:P7", ["Cost", "Ash", "Elm", 1, 0.5, 1, "Elm"]);

  await button(page, /Elm would win/).click();
  await eventually(async () =>
    expect(await page.evaluate(() => window.playground.workbook.selection())).toMatchObject({
      sheet: "Third",
      row: 1,
      column: 2,
    }),
  );
  await page.evaluate(
    () => void window.playground.univer.getActiveWorkbook().getActiveSheet().insertRowBefore(0).setName("Moved"),
  );
  await enterAt(page, "Moved", "C3", 1 / 4);
  await enterAt(page, "Top", "A2", "Price");
  await enterAt(page, "Top", "B1", "Price");
  await showsText(pane, /Elm 65.0%.*Price 75.0%/);
  await expectCells(page, "Decision", "A7:B7", ["Elm", 0.65]);

  await enterAt(page, "Decision", "B4", "ideal");
  await showsText(pane, /Elm 65.0%/);
  await enterAt(page, "Decision", "B4", "topsis");
  await showsText(pane, /Elm 75.0%/);
  await expectCells(page, "Decision", "A7:B7", ["Elm", 0.75]);
  await page.getByLabel("Mode").selectOption("distributive");
  await showsText(pane, /Elm 65.0%/);
  await expectCells(page, "Decision", "A7:B7", ["Elm", 0.65]);
  await page.getByLabel("Mode").selectOption("topsis");
  await expectCells(page, "Decision", "B4", ["topsis"]);

  const copy = await save(page);
  expect(readBook("copy.xlsx", copy)).toMatchObject({ names: [], sheets: { length: 4 } });
  await open(page, "copy.xlsx", copy);
  for (const [row, column] of [
    [0, 3],
    [6, 1],
    [5, 17],
    [7, 18],
  ]) {
    await analyzeAt(page, "Top", 1, 1);
    await showsText(pane, /Top!A1:C3/);
    await analyzeAt(page, "Decision", row, column);
    await showsText(pane, /Decision!R6 .*Elm 75.0%/);
  }
  await enterAt(page, "Moved", "C3", "much");
  await showsText(pane, /No ranking yet.*Moved!A2:C4.*C3/);
  expect(page.log).toEqual({ errors: [], outside: [] });
});

test("a table on another sheet gets its directions in the pane, and labels are taken from another matrix", async () => {
  const { page, pane } = await opened({
    Top: matrixUnder("Goal", [...CRITERIA, "Style"], [2, 2], [1]),
    Comfort: FOUR,
    Style: [
      [1, 4],
      [0.25, 1],
    ],
    Data: [["Offers of May"], [], ["Car", "Ash", "Elm", "Total"], ["Cost", 4, 1, 5], ["Doors", 2, 4, 6]],
  });
  await button(page, "Make a decision of these").click();
  await showsText(pane, /Each item of Style!A1:B2 needs a label/);
  await fields(page, "Style!A1:B2").getByLabel("Labels").selectOption("Comfort!A1:C3");
  await showsText(
    pane,
    /It lists Ash and Elm\. Left out, as sums or weights: Total.*whether more or less is better for Cost/,
  );
  await fields(page, "Column Cost").getByLabel("Better is").selectOption("min");
  await button(page, "Create").click();
  await showsText(pane, /Ash and Elm tie/);
  await enterAt(page, "Data", "B4", 1);
  await showsText(pane, /Ash 65.0%/);
  await expectCells(page, "Decision", "A7:B7", ["Ash", 0.65]);
});

test("sheets that name each other are a decision as they stand", async () => {
  const { page, pane } = await opened({
    Criteria: GOAL,
    Cost: FOUR,
    Comfort: [
      [null, ...CARS],
      ["Ash", 1],
      ["Elm", null, 1],
    ],
  });
  await button(page, /^Decision/).click();
  await button(page, "Ask me pair by pair").click();
  await button(page, "Both equally").click();
  await showsText(pane, /Ash 72.5%/);
  await expectCells(page, "Comfort", "C2", [1]);
  await enterAt(page, "Cost", "C2", 1);
  await showsText(pane, /Ash and Elm tie/);
});

test("members on separate sheets become a group", async () => {
  const { page, pane } = await opened({ Ann: FOUR, Bo: EVEN, 3: upper(matrixUnder(null, ["Elm", "Ash"], [1 / 2])) });
  await button(page, "Make a group of these").click();
  await showsText(pane, /3 members and 2 items/);
  await button(page, "Create").click();
  await showsText(pane, /Ash \S+ 66.7%.*Member 3/);
  await enterAt(page, "Bo", "C2", 8);
  await showsText(pane, /Ash \S+ 80.0%/);
  await expectCells(page, "Group", "A7:B8", ["Elm", 0.2, "Ash", 0.8]);
  await analyzeAt(page, "Ann", 1, 1);
  await analyzeAt(page, "Group", 0, 2);
  await showsText(pane, /Group!H4:J14 .*Ash \S+ 80.0%/);
});

test("a survey's parts become a tree, which follows a new answer", async () => {
  const answers = [
    ["Name", "Cost vs Comfort", "Cost vs Style", "Comfort vs Style", "Price vs Upkeep wrt Cost"],
    ["Ann", -6, -6, 1, -4],
    ["Bo", -6, -6, 1, -4],
  ];
  const { page, pane } = await opened({ Form: answers });
  await analyzeAt(page, "Form", 1, 1);
  await page.getByLabel("Scale").selectOption("left-negative");
  await button(page, "Make a decision of these").click();
  await showsText(pane, /4 criteria\. No matrices share their items/);
  await button(page, "Create").click();
  await showsText(pane, /Global weights Report Price 60.0% Upkeep 15.0%/);
  await expectCells(page, "Decision", "A8:D8", ["Price", "Cost", 0.8, 0.6]);
  await page.evaluate(() =>
    window.playground.workbook.write({
      sheet: "Form",
      patches: [{ row: 3, column: 0, contents: [["Cy", -6, -6, 1, 2]] }],
    }),
  );
  await showsText(pane, /Price 50.0% Upkeep 25.0%/);
});

test("a part that cannot be read is named, and not linked", async () => {
  const { page, pane } = await opened({
    Form: [
      ["Name", "Cost vs Comfort", "Cost vs Style", "Comfort vs Style", "Price vs Upkeep wrt Cost"],
      ["Ann", -6, -6, 1, -4],
      ["Bo", -6, -6, 1, "no idea"],
    ],
  });
  await analyzeAt(page, "Form", 1, 1);
  await page.getByLabel("Scale").selectOption("left-negative");
  await button(page, "Make a decision of these").click();
  await showsText(pane, /Part Cost of the survey cannot be linked\. .*E3.*3 criteria/);
});

test("the form opens as what its button names", async () => {
  const { page, pane } = await opened({ Both: [...FOUR, [], ...upper(matrixUnder(null, CARS, [2]))] });
  await button(page, "Make a decision of these").click();
  await showsText(pane, /Make a decision This adds/);
});
