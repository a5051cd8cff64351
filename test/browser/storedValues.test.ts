// Opening a file and saving it changes no value, whatever the page would calculate.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readBook } from "../../src/files/read";
import { cellAddress, parseAddress } from "../../src/workbook/address";
import { sheetOf, xlsxOf } from "../support/books";
import { eventually, showsText, withBrowser } from "../support/browser";
import { enterAt, open, save, valuesIn } from "../support/files";
import { openPlayground } from "../support/pages";
import { ROOT, withServer } from "../support/server";
import { schemaErrors } from "../support/validator";

const server = withServer();
const state = withBrowser();

const array = (address, formula, value, more = {}) => ({ formula, value, spill: parseAddress(address), ...more });
const fixed = (address, formula, value) => array(address, formula, value, { isFixed: true });
const ROWS = [
  [1, null, fixed("C1:D1", "IF(A1<=1,TRANSPOSE(A1:A2),)", 1), 2, { formula: "C1+D1", value: 3 }],
  [2, null, fixed("C2", "SUM(A1:A2*A1:A2)", 5), fixed("D2", "A1:A2*2", 2), { formula: "A1+A2", value: 99 }],
  // Each array reads a cell that the next one fills.
  [null, null, fixed("C3:D3", "D4:E4*2", 16), 0, { formula: "1/3", value: 0.3333333333 }],
  [null, null, fixed("C4:D4", "C5:D5*2", 4), 8, null],
  [null, null, array("C5:D5", "TRANSPOSE(A1:A2)*2", 2), 4, { formula: "NOW()", value: 45_000.5 }],
  [
    null,
    null,
    array("C6", "A1:A2", "#VALUE!", { isError: true }),
    fixed("D6:F6", "TRANSPOSE(A1:A2)", 1),
    2,
    { value: "#N/A", isError: true },
  ],
  [
    null,
    null,
    "in the way",
    { formula: "OTHER.ADDIN( A2 )", value: "007" },
    { formula: 'HYPERLINK("https://example.com/")', value: "Link" },
  ],
  [null, null, { formula: "A1:A9", value: 0 }, { formula: 'A1&""', value: "1" }, { formula: "A1>0", value: true }],
];
const HELD = /cannot calculate 6 formulas \(Sums!C1, Sums!E2, Sums!E5 and 3 more\)/;

/** Each cell's value, formula and kind of formula, by its address. */
const contentsOf = (bytes) =>
  readBook("a.xlsx", bytes).sheets.map(({ cells }) =>
    Object.fromEntries(
      cells
        .filter(({ value, formula }) => value !== undefined || formula)
        .map(({ value, isError, formula, spill, isFixed, ...place }) => [
          cellAddress(place),
          { value, isError, formula, spill, isFixed },
        ]),
    ),
  );

async function opened(bytes = xlsxOf(sheetOf("Sums", ROWS))) {
  const page = await openPlayground(state.browser, server.url);
  await open(page, "book.xlsx", bytes);
  return { page, notice: page.locator("#formula-message"), original: contentsOf(bytes) };
}

const inSheet = (page, action) =>
  page.evaluate(`void (${action})(window.playground.univer.getActiveWorkbook().getActiveSheet())`);

test("array formulas, a blocked spill and formulas that the page gets wrong are saved as they were", async () => {
  const { page, notice, original } = await opened();
  await showsText(notice, HELD);
  const copy = await save(page);
  expect(contentsOf(copy)).toEqual(original);
  expect(schemaErrors(copy)).toEqual([]);

  await page.evaluate(() => window.playground.univer.getFormula().executeCalculation());
  await eventually(async () => expect(await valuesIn(page, "Sums", "C6")).toEqual(["#SPILL!"]));
  expect(contentsOf(await save(page))).toEqual(original);
  await showsText(page.locator("#file-message"), /downloads\.$/);
  expect(page.log).toEqual({ errors: [], outside: [] });
});

test("after an edit the others follow, in the order of their spills, and a held formula is out of date until Undo", async () => {
  const { page, notice } = await opened();
  await enterAt(page, "Sums", "A2", 3);
  await showsText(notice, /^Out of date after your edits: 4 formulas \(Sums!C1, Sums!E2, Sums!D7 and Sums!C8\)/);
  expect(await valuesIn(page, "Sums", "C1:E4")).toEqual([1, 2, 3, 10, 2, 99, 24, 0, 0.3333333333, 4, 12, ""]);
  const isStruck = () =>
    page.evaluate(
      () => window.playground.univer.getActiveWorkbook().getActiveSheet().getSheet().getCell(0, 3).s?.st?.s,
    );
  expect(await isStruck()).toBe(1);
  await page.evaluate(() =>
    window.playground.workbook.select({ sheet: "Sums", row: 0, column: 3, rowCount: 1, columnCount: 1 }),
  );
  await showsText(page.locator("#cell-message"), /^D1: Out of date/);

  const copy = readBook("copy.xlsx", await save(page));
  expect([copy.asksToCalculate, copy.sheets[0].cells.some(({ look }) => look?.struck)]).toEqual([true, false]);
  await showsText(page.locator("#file-message"), /It is out of date in 4 formulas/);

  await page.evaluate(() => window.playground.univer.undo());
  await showsText(notice, /^This page cannot calculate 6/);
  expect(await isStruck()).toBeUndefined();
});

test("a held formula moves with its cells, and one that is typed over it is live", async () => {
  const { page, notice } = await opened();
  await inSheet(page, (sheet) => sheet.insertColumnBefore(0));
  await showsText(notice, /^This page cannot calculate 6 formulas \(Sums!D1,/);
  await enterAt(page, "Sums", "F2", "=B1*B2");
  await showsText(notice, /cannot calculate 5/);
  expect(contentsOf(await save(page))[0]).toMatchObject({
    D1: { formula: "IF(B1<=1,TRANSPOSE(B1:B2),)", value: 1, spill: parseAddress("D1:E1"), isFixed: true },
    E1: { value: 2 },
    E7: { formula: expect.stringMatching(/^OTHER.ADDIN\( ?B2 ?\)$/), value: "007" },
    F2: { formula: "B1*B2", value: 2 },
  });
});

test("mirror cells that take INDEX of their own matrix follow an edit, and a true circle is named", async () => {
  const rows = [
    [1, 4, null, { formula: "A1", value: 1 }],
    [{ formula: "1/INDEX(A1:B2,1,2)", value: 0.25 }, 1],
  ];
  const { page, notice } = await opened(xlsxOf(sheetOf("Sums", rows)));
  await enterAt(page, "Sums", "B1", 5);
  await eventually(async () => expect(await valuesIn(page, "Sums", "A2")).toEqual([0.2]));
  await enterAt(page, "Sums", "E1", "=E1+1");
  await showsText(notice, /^A circle of references leaves 1 formula \(Sums!E1\)/);
});

test("what is entered in the page is saved, or named", async () => {
  const { page } = await opened(
    xlsxOf(sheetOf("Sums", [[1], [2], [{ formula: "SUM(A1*A2)", value: 2 }]], { heights: { 1: 60 } })),
  );
  const entries = {
    A3: "=SUM(A1:A2*A2)",
    B2: "in the way",
    B1: "=A1:A2*2",
    C1: "=SUM(A1:A2*A1:A2)",
    D1: "=SUM(A1;A2)",
    E1: "=A1:A2",
    F1: "=ROWS(E1#)",
  };
  for (const [address, entry] of Object.entries(entries)) await enterAt(page, "Sums", address, entry);
  await inSheet(page, (sheet) => {
    sheet.setRowHeightsForced(3, 1, 40).setFrozenRows(1).hideColumns(8);
    sheet.getRange("A1").setBorder("all", 1).setVerticalAlignment("top").setFontWeight("bold");
  });
  const copy = await save(page);
  expect(contentsOf(copy)[0]).toMatchObject({
    B1: { formula: "A1:A2*2", value: "#VALUE!", spill: parseAddress("B1") },
    A3: { value: 6, spill: parseAddress("A3") },
    B2: { value: "in the way" },
    C1: { value: 5, spill: parseAddress("C1") },
    D1: { value: "=SUM(A1;A2)", formula: undefined },
    E2: { value: 2 },
    F1: { formula: "ROWS(_xlfn.ANCHORARRAY(E1))" },
  });
  expect(readBook("copy.xlsx", copy).sheets[0].heights).toEqual({ 1: 60, 3: 40 });
  await showsText(
    page.locator("#file-message"),
    /\(Sums!D1\) as text.* it lacks: borders; vertical alignment; frozen panes; the hiding of rows and columns\.$/,
  );
});

test("a copy that the release 189b235 saved opens whole, and follows edits", async () => {
  const { page, notice, original } = await opened(readFileSync(join(ROOT, "test/fixtures/saved-189b235.xlsx")));
  expect(await notice.textContent()).toBe("");
  const copy = await save(page);
  expect(contentsOf(copy)).toEqual(original);
  expect(schemaErrors(copy)).toEqual([]);

  await enterAt(page, "Example", "C5", 1 / 3);
  await eventually(async () => expect(await valuesIn(page, "Example", "B16")).toEqual([expect.closeTo(1.929, 3)]));
  await enterAt(page, "Decision", "B22", 100);
  await eventually(async () => expect(await valuesIn(page, "Decision", "A6")).toEqual(["Old town"]));
  const before = await valuesIn(page, "Survey", "A15:F30");
  await enterAt(page, "Survey", "B5", 9);
  await eventually(async () => expect(await valuesIn(page, "Survey", "A15:F30")).not.toEqual(before));
  expect(page.log).toEqual({ errors: [], outside: [] });
});
