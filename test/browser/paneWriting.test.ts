import { eventually, showsText } from "../support/browser";
import { button, cellAt, typeAt } from "../support/pages";
import { PAPER_CELLS, withPane } from "../support/pane";

const open = withPane();
const CLASH = [
  [null, "A", "B", "C"],
  ["A", 1, 2, 1],
  ["B", "=1/C2", 1, 3],
  ["C", 1, "=1/D3", 1],
];

async function create(page, form, lists) {
  await button(page, form).click();
  for (const [label, names] of Object.entries(lists)) {
    await page.getByLabel(label, { exact: true }).fill(names.join("\n"));
  }
  await button(page, "Create").click();
}

test("New matrix writes labels as text, mirrors, fraction formats and live results", async () => {
  const page = await open();
  const names = ["=1+1", "1/3", "<b>", "'quoted", "-5 °C"];
  await create(page, "New matrix", { Items: names });
  await showsText(page.locator("body"), /Sheet1!A3:H10 .*More comparisons are needed/);
  for (const [k, name] of names.entries()) {
    expect(await cellAt(page, `A${4 + k}`)).toMatchObject({ value: name, formula: undefined });
  }
  expect((await cellAt(page, "A18")).formula).toContain("LWAE.RESULTS($A$3:$H$10,$A$13)");
  expect(await page.evaluate(() => window.host.book.active.validations)).toMatchObject([
    { row: 12, column: 0, Rule: { list: { source: "lwae,eigenvector,geomean,average" } } },
  ]);

  await typeAt(page, "C4", [["1/3", 1, 1, 1]]);
  expect([(await cellAt(page, "C4")).value, (await cellAt(page, "B5")).value]).toEqual([1 / 3, 3]);
  await showsText(page.locator("body"), /1\/3 42.9% =1\+1 14.3%/);
});

test("New matrix takes a new sheet rather than a filled cell, and refuses names that will not do", async () => {
  const page = await open();
  await typeAt(page, "C9", [["keep"]]);
  await create(page, "New matrix", { Items: ["Cost", " cost"] });
  await showsText(page.locator("body"), /"cost" is there twice/);
  await page.getByLabel("Items", { exact: true }).fill("Cost, Style");
  await button(page, "Create").click();
  await showsText(page.locator("body"), /Matrix!A3:E7/);
  expect(await page.evaluate(() => window.host.book.sheets[0].cells.size)).toBe(1);
});

test("Insert results passes over filled cells, and formulas that show nothing", async () => {
  const page = await open(PAPER_CELLS, { calculates: true });
  await typeAt(page, "I7", [["keep", null, '=IF(N(Z1)>0,1/Z1,"")']]);
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), /Live results are in Sheet1!M1:W7/);
  await eventually(async () => expect((await cellAt(page, "M3")).value).toBe("Style"));
  expect((await cellAt(page, "N3")).value).toBeCloseTo(0.079, 3);
  expect((await cellAt(page, "I7")).value).toBe("keep");
});

test("Insert results takes a new sheet where there is no room", async () => {
  const page = await open(PAPER_CELLS);
  await typeAt(page, "G3", [Array(60).fill(1)]);
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), /Go to results.*Live results are in Results!A1:K5/);
  expect((await cellAt(page, "A1", "Results")).formula).toContain("LWAE.RESULTS('Sheet1'!$A$1:$E$5,$K$1)");
});

test("items are added past the room, and the columns are widened for their names", async () => {
  const page = await open();
  await create(page, "New matrix", { Items: ["A", "B"] });
  await showsText(page.locator("body"), /More comparisons/);
  await typeAt(page, "C4", [[3]]);
  await showsText(page.locator("body"), /A 75.0%/);
  await button(page, "Add, rename or remove items").press("Enter");
  for (const name of ["C", "D", "Reliability of delivery"]) {
    await page.getByLabel("New item").fill(name);
    await page.keyboard.press("Enter");
    await showsText(page.locator("body"), new RegExp(`"${name}" was added`));
  }
  await showsText(page.locator("body"), /Sheet1!A3:H10/);
  expect([(await cellAt(page, "C4")).value, (await cellAt(page, "A13")).value]).toEqual([3, "lwae"]);
  expect(await page.evaluate(() => window.host.book.active.widths[0])).toBeGreaterThan(150);
});

test("formulas that Excel does not recognize, as in Turkish, are noticed", async () => {
  const page = await open(PAPER_CELLS);
  await page.evaluate(() => {
    window.host.book.localErrors = { "#NAME?": "#AD?" };
    window.sheets.Sheet.prototype.calculate = () => "#NAME?";
  });
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), /did not recognize the formulas/);
});

test("advice is applied with one click, keeps a mirror formula, retypes a typed mirror, and can be taken back", async () => {
  const page = await open(CLASH);
  const pane = page.locator("body");
  await button(page, "Apply 1/3 to A over B").click();
  await showsText(pane, /judgments are consistent.*C2 is now 1\/3/);
  expect(await cellAt(page, "B3")).toMatchObject({ formula: "=1/C2", value: 3 });
  expect((await cellAt(page, "C2")).format).toContain("#/##");
  await button(page, "Undo").click();
  await button(page, "Apply 6 to A over C").click();
  await showsText(pane, /judgments are consistent.*D2 is now 6 and B4 is now 1\/6/);
  expect((await cellAt(page, "C2")).value).toBe(2);

  await typeAt(page, "D2", [[5]]);
  await button(page, "Undo").click();
  await showsText(pane, /changed since, so they were left alone/);
  expect((await cellAt(page, "D2")).value).toBe(5);
});

test("advice leaves a judgment that is linked to another cell alone", async () => {
  const page = await open(CLASH);
  await typeAt(page, "H1", [[2]]);
  await typeAt(page, "C2", [["=H1"]]);
  await button(page, "Apply 1/3 to A over B").click();
  await showsText(page.locator("body"), /C2 is calculated from other cells/);
  expect((await cellAt(page, "C2")).formula).toBe("=H1");
});

test("guided entry links all items in the fewest questions, then shows weights and asks on", async () => {
  const page = await open();
  const pane = page.locator("body");
  await create(page, "New matrix", { Items: ["A", "B", "C"] });
  await button(page, "Ask me pair by pair").click();
  const answers = [
    () => button(page, "B, 2 times").click(),
    () => page.keyboard.press("1"),
    () => page.keyboard.press("2"),
  ];
  for (const [done, answer] of answers.entries()) {
    await showsText(pane, new RegExp(`${done} of 3 answered`));
    expect(await page.getByRole("heading", { name: "Weights" }).count()).toBe(done === 2 ? 1 : 0);
    await answer();
  }
  await showsText(pane, /Every pair is compared.*B 50.0% A 25.0% C 25.0%/);
  expect((await cellAt(page, "B5")).formula).toContain("1/C4");
});

test("New decision writes a study's sheets, with a chart of its ranking", async () => {
  const page = await open();
  await create(page, "New decision", { Criteria: ["Rent", "Space"], Alternatives: ["North", "=South"] });
  await showsText(page.locator("body"), /Answers!A4:P207 .*Still open: 3 of 3 answers/);
  await typeAt(page, "D5", [[3], [4], [1 / 4]], { sheet: "Answers" });
  await showsText(page.locator("body"), /North 65.0% =South 35.0%/);
  expect((await cellAt(page, "A12", "Results")).formula).toContain("LWAE.STUDY(IF(ISBLANK('Outline'!$A$4:$D$67)");
  expect(await page.evaluate(() => window.host.book.sheets.at(-1).charts)).toMatchObject([
    { series: [{ labels: { row: 12, column: 0, rowCount: 4 }, values: { row: 12, column: 1, rowCount: 4 } }] },
  ]);
});

test("an edit of a study that one protected sheet refuses is written on no other", async () => {
  const page = await open();
  await create(page, "New decision", { Criteria: ["Rent", "Space"], Alternatives: ["North", "South"] });
  await page.getByRole("tab", { name: "Edit" }).click();
  await page.evaluate(() => (window.host.book.sheets.find(({ name }) => name === "Alternatives").isProtected = true));
  await page.getByLabel("New alternative").fill("West");
  await page.getByLabel("New alternative").press("Enter");
  await showsText(page.locator("body"), /The sheet Alternatives is protected, so nothing was written/);
  expect((await cellAt(page, "A8", "Answers")).value).toBe("");
});
