import { readBook } from "../../src/files/read";
import { CARS, sheetOf, xlsxOf } from "../support/books";
import { eventually, showsText, withBrowser } from "../support/browser";
import { open, save } from "../support/files";
import { button, openPlayground } from "../support/pages";
import { withServer } from "../support/server";

const server = withServer();
const state = withBrowser();

const valuesAt = (page, row, column, rowCount = 1) =>
  page.evaluate(async (area) => (await window.playground.workbook.values(area)).flat(), {
    sheet: "Pairs",
    row,
    column,
    rowCount,
    columnCount: 1,
  });

function workbook() {
  const spill = (column) => ({ row: 5, column, rowCount: 3, columnCount: 1 });
  const rows = [
    CARS[0],
    ["Coût", 1, 2, "four"],
    ["Style", { formula: "1/C2", value: 0.5 }, 1, 2],
    ["Fuel", null, null, 1],
    [],
    [
      { formula: "_xldudf_WEIGHTS(A1:D4)", value: 9, spill: spill(0) },
      null,
      { formula: "SUM(_xlfn.ANCHORARRAY(A6))", value: 27 },
    ],
    [9, null, { formula: "OTHER.ADDIN(A1)", value: 42 }],
    [9, null, { formula: "C7+1", value: 43 }, "=1+1"],
  ];
  return xlsxOf(sheetOf("Notes", [["None"]]), sheetOf("Pairs", rows));
}

test("a workbook is opened, mended, saved and opened again with the same results", async () => {
  const page = await openPlayground(state.browser, server.url);
  const pane = page.locator("#pane");
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toMatch(/files\./);
  await open(page, "cars.xlsx", workbook());
  await showsText(
    page.locator("#formula-message"),
    /cannot calculate 1 formula \(Pairs!C7\).*LWAE has calculated other results.*Pairs!A6/,
  );
  await showsText(pane, /Pairs!A1:D4.*1 problem.*D2/);

  await page.evaluate(() =>
    window.playground.workbook.select({ sheet: "Pairs", row: 1, column: 3, rowCount: 1, columnCount: 1 }),
  );
  await page.keyboard.type("4\n", { delay: 40 });
  const weights = [4, 2, 1].map((share) => expect.closeTo(share / 7, 9));
  await eventually(async () => expect(await valuesAt(page, 5, 0, 3)).toEqual(weights));

  const copy = await save(page);
  const { cells } = readBook("copy.xlsx", copy).sheets[1];
  expect(cells.filter(({ row, value }) => row >= 5 && value !== undefined)).toMatchObject([
    { formula: "_xldudf_WEIGHTS(A1:D4)", value: weights[0], spill: { rowCount: 3 } },
    { formula: "SUM(_xlfn.ANCHORARRAY(A6))", value: expect.closeTo(1) },
    { value: weights[1] },
    { formula: "OTHER.ADDIN(A1)", value: 42 },
    { value: weights[2] },
    { formula: "C7+1", value: 43 },
    { value: "=1+1" },
  ]);

  await open(page, "copy.xlsx", copy);
  expect(await valuesAt(page, 5, 0, 3)).toEqual(weights);
  expect(await valuesAt(page, 5, 2, 3)).toEqual([expect.closeTo(1), 42, 43]);
  await showsText(pane, /Coût 57.1%/);
  expect(readBook("again.xlsx", await save(page)).sheets).toEqual(readBook("copy.xlsx", copy).sheets);

  await page.evaluate(() =>
    window.playground.univer
      .getActiveWorkbook()
      .getSheetByName("Pairs")
      .getRange("C6")
      .setValue("=ROWS(ANCHORARRAY(A6))"),
  );
  await eventually(async () => expect(await valuesAt(page, 5, 2)).toEqual([3]));

  await open(page, "cut.xlsx", copy.subarray(0, 500), /damaged/);
  expect(await valuesAt(page, 5, 0, 3)).toEqual(weights);
  expect(page.log).toEqual({ errors: [], outside: [] });
});

test("a copy has no table and no link, so it keeps only the values of formulas that refer to one", async () => {
  const page = await openPlayground(state.browser, server.url);
  const formulas = ["SUM(Table1[Cost])", "[1]Other!A1", "SUM(A2:C2 B2:B3)"];
  const cells = formulas.map((formula) => ({ formula, value: 5 }));
  await open(page, "links.xlsx", xlsxOf(sheetOf("Pairs", [cells])));
  await showsText(page.locator("#formula-message"), /cannot calculate 3 formulas/);
  const [sheet] = readBook("copy.xlsx", await save(page)).sheets;
  expect(sheet.cells.map(({ formula, value }) => [formula, value])).toEqual([
    [undefined, 5],
    [undefined, 5],
    [formulas[2], 5],
  ]);
  await showsText(page.locator("#file-message"), /only the values of 2 formulas/);
});

test("a dropped file opens, also with a stray cell in its last row", async () => {
  const page = await openPlayground(state.browser, server.url);
  const sheet = sheetOf("Pairs", CARS);
  sheet.cells.push({ row: 1_048_575, column: 7, value: "end" });
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "stray.xlsx"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...xlsxOf(sheet)],
  );
  await showsText(page.locator("#pane"), /1 matrix.*Too large to be searched whole: Pairs/);
  await button(page, /Cars/).click();
  await showsText(page.locator("#pane"), /57.1%/);
});

test("an encoding that was guessed can be changed", async () => {
  const page = await openPlayground(state.browser, server.url);
  // Цена and Срок in Windows-1251.
  const [price, term] = ["\xd6\xe5\xed\xe0", "\xd1\xf0\xee\xea"];
  await open(page, "old.csv", Buffer.from(`,${price},${term}\n${price},1,2\n${term},0.5,1`, "latin1"), /guessed/);
  await page.getByLabel("Encoding").selectOption("windows-1251");
  await showsText(page.locator("#pane"), /Цена 66.7%/);
});

test("an entry that has had no Enter yet is not lost without a question", async () => {
  const page = await openPlayground(state.browser, server.url);
  const bytes = xlsxOf(sheetOf("Pairs", CARS));
  await open(page, "cars.xlsx", bytes);
  await page.evaluate(() =>
    window.playground.workbook.select({ sheet: "Pairs", row: 0, column: 0, rowCount: 1, columnCount: 1 }),
  );
  await page.keyboard.type("Vans", { delay: 40 });
  page.once("dialog", (dialog) => dialog.dismiss());
  await open(page, "other.xlsx", bytes, /was not opened/);
  await page.keyboard.press("Enter");
  await eventually(async () => expect(await valuesAt(page, 0, 0)).toEqual(["Vans"]));
});

test("a number that could have a decimal point or thousands is named on opening", async () => {
  const page = await openPlayground(state.browser, server.url);
  await open(page, "prices.csv", Buffer.from("Polo;950\nGolf;1.200"), /1.200 in B2 was read as 1.2/);
});
