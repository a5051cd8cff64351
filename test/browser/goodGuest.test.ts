// Where Excel differs from a plain spreadsheet. The host runs at the least ExcelApi that the manifest asks for, and at
// the newest that the packaged Office.js knows.
import { eventually, showsText } from "../support/browser";
import { labelled } from "../support/matrices";
import { analyze, button, cellAt, typeAt } from "../support/pages";
import { PAPER_CELLS, withPane } from "../support/pane";

const open = withPane();
const APIS = ["1.9", "1.15"];
const PAIR = labelled(
  [
    [1, 3],
    ["", 1],
  ],
  ["A", "B"],
);
const inHost = (page, action) => page.evaluate(`(${action})(window.host)`);
const settled = (page) => page.waitForTimeout(400);

describe("on a slow start", () => {
  test("the first formula waits for its script, and not for the pane", async () => {
    const page = await open(undefined, { hidden: true, lateScripts: { "functions\\.js$": 1500, "/pane\\.": 60_000 } });
    const [, succeeded, z] = await inHost(page, (host) =>
      host.call("WORST_ERROR", [
        [
          [1, 3],
          [0, 1],
        ],
        null,
      ]),
    );
    expect([succeeded, z]).toEqual([true, 0]);
  });

  test("the first Analyze is not lost", async () => {
    const page = await open(PAIR, { hidden: true, lateScripts: { "taskpane\\.\\w+\\.js": 1500, "/pane\\.": 1500 } });
    await analyze(page, "B2");
    await showsText(page.locator("body"), /A 75.0%/);
  });
});

test.each(APIS)("at %s, looking writes nothing, and each action that writes is one step for Undo", async (api) => {
  const page = await open(PAPER_CELLS, { api });
  const steps = () => inHost(page, (host) => host.book.undoSteps);
  await analyze(page, "K20");
  await button(page, "Cost over Style").click();
  expect(await inHost(page, ({ book }) => [book.undoSteps, book.names])).toEqual([0, {}]);
  await button(page, /^Apply/)
    .first()
    .click();
  await button(page, "Undo").waitFor();
  expect(await steps()).toBe(1);
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), /Live results/);
  expect(await steps()).toBe(2);
  await inHost(page, (host) => host.press("newDecision"));
  await page.getByLabel("Criteria", { exact: true }).fill("Rent\nSpace");
  await page.getByLabel("Alternatives", { exact: true }).fill("North\nSouth");
  await button(page, "Create").click();
  await showsText(page.locator("body"), /Answers!/);
  expect(await inHost(page, ({ book }) => [book.undoSteps, book.sheets.at(-1).charts.length])).toEqual([3, 1]);
  await page.getByRole("tab", { name: "Edit" }).click();
  await page.getByLabel("New alternative").fill("West");
  await page.getByLabel("New alternative").press("Enter");
  await showsText(page.locator("body"), /West was added/);
  expect(await steps()).toBe(4);
  // The pane tracks the study's answers and its formula, and has let go of all else.
  await settled(page);
  expect(await inHost(page, ({ book }) => Object.keys(book.references).length)).toBe(2);
});

test("a hidden pane makes no call, and catches up when it is shown", async () => {
  const page = await open(PAIR, { hidden: true, names: { LWAE_Pane_v1: "A1:C3" } });
  await settled(page);
  // Office.js makes a call of its own as it starts.
  await inHost(page, (host) => (host.calls = 0));
  await typeAt(page, "C2", [[4]]);
  await settled(page);
  expect(await inHost(page, (host) => [host.calls, host.book.cellsLoaded, host.isListening()])).toEqual([0, 0, false]);
  await inHost(page, (host) => host.showPane(true));
  await showsText(page.locator("body"), /A 80.0%/);

  await inHost(page, (host) => host.showPane(false));
  await settled(page);
  const calls = await inHost(page, (host) => host.calls);
  await typeAt(page, "C2", [[9]]);
  await inHost(page, (host) => host.insertRows("Sheet1", 0, 2));
  await settled(page);
  expect(await inHost(page, (host) => host.calls)).toBe(calls);
  await inHost(page, (host) => host.showPane(true));
  await showsText(page.locator("body"), /Sheet1!A3:C5 .*A 90.0%/);
});

test("only the first showing of the pane can clear Undo", async () => {
  const page = await open(PAIR, { api: "1.15" });
  const clearings = await inHost(page, ({ book }) => book.undoClearings);
  for (const isShown of [false, true]) {
    await page.evaluate((shown) => window.host.showPane(shown), isShown);
    await settled(page);
  }
  await typeAt(page, "C2", [[4]]);
  await analyze(page, "B2");
  await showsText(page.locator("body"), /A 80.0%/);
  expect(await inHost(page, ({ book }) => book.undoClearings)).toBe(clearings);
});

test("a write asks for no group of steps for Undo, at which Excel has thrown", async () => {
  const page = await open(PAPER_CELLS);
  await page.evaluate(() => {
    const { Excel, Office } = window;
    const [{ run }, { requirements }] = [Excel, Office.context];
    const isSupported = requirements.isSetSupported.bind(requirements);
    requirements.isSetSupported = (set, version) => version === "1.20" || isSupported(set, version);
    Excel.run = (options, batch) =>
      options.mergeUndoGroup ? Promise.reject(new Error("Internal")) : run(options, batch);
  });
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), /Live results/);
});

test("a pane that is first opened while a cell is being edited starts afterwards", async () => {
  const page = await open(PAIR, { hidden: true, selection: "C2" });
  await inHost(page, (host) => ((host.editing = true), host.showPane(true)));
  await showsText(page.locator("body"), /A cell is being edited/);
  await inHost(page, (host) => (host.editing = false));
  await showsText(page.locator("body"), /A 75.0%/);
});

test("a matrix that is moved to another sheet is not taken for what stands at that place on the old one", async () => {
  const page = await open(PAIR);
  await typeAt(
    page,
    "A11",
    labelled(
      [
        [1, 9],
        ["", 1],
      ],
      ["X", "Y"],
    ),
  );
  await inHost(page, (host) => (host.addSheet("Other"), host.cutAndPaste("A1:C3", "Sheet1", "E1")));
  await showsText(page.locator("body"), /Sheet1!E1:G3 .*A 75.0%/);
  await inHost(page, (host) => host.cutAndPaste("E1:G3", "Other", "A11"));
  await showsText(page.locator("body"), /^(?!.*90.0%).*moved to another sheet/);
});

describe("with 5 MB to a request", () => {
  const surveyOf = (count, remark) => [
    ["Name", "Cost vs Style", "Cost vs Fuel", "Style vs Fuel", "Remarks"],
    ...Array.from({ length: count }, (_, k) => [`P${k}`, 2, 4, 2, `${remark} ${k}`]),
  ];

  test("long texts are read in smaller pieces, and the limit of formulas is named", async () => {
    const page = await open(surveyOf(300, "Well. ".repeat(3000)));
    await page.getByLabel("Scale").selectOption("ratio");
    await showsText(page.locator("body"), /Cost 57.1%/);
    await button(page, "Insert results").click();
    await showsText(page.locator("body"), /Answers!A4.*Cost 57.1%.*5 MB/);
  });
});

test("an edit on another sheet loads no cells", async () => {
  const page = await open(PAIR);
  await inHost(page, (host) => host.addSheet("Other"));
  await settled(page);
  const loaded = await inHost(page, ({ book }) => book.cellsLoaded);
  for (const event of ["DataChanged", "Calculated"]) await typeAt(page, "A1", [[1]], { sheet: "Other", event });
  await settled(page);
  expect(await inHost(page, ({ book }) => book.cellsLoaded)).toBe(loaded);
});

test("where a function may not open the pane, the plain button opens it on the selection", async () => {
  const page = await open(PAIR, { hidden: true, ignoresShow: true, selection: "C2" });
  await inHost(page, (host) => host.showPane(true));
  await showsText(page.locator("body"), /A 75.0%/);
});

test("the ribbon opens the forms and the help, and Analyze closes them, also by its shortcut", async () => {
  const page = await open(PAIR);
  for (const [command, heading] of [
    ["newMatrix", "New matrix"],
    ["newDecision", "New decision"],
    ["help", "Help"],
  ]) {
    await page.evaluate((name) => window.host.press(name), command);
    await page.getByRole("heading", { name: heading }).waitFor();
  }
  // A shortcut calls the same action with no event.
  await page.evaluate(() => window.Office.actions._association.mappings.ANALYZE());
  await showsText(page.locator("body"), /^(?!.*This installation).*A 75.0%/);
});

test("a chart or several areas selected get plain words", async () => {
  const page = await open(PAIR);
  await analyze(page, undefined);
  await showsText(page.locator("body"), /A 75.0%.*A chart, a shape or several areas are selected. Select one cell/);
});

test.each([
  [
    "a protected sheet",
    ({ book }) => (book.active.isProtected = true),
    /The sheet Sheet1 is protected, so nothing was written/,
  ],
  ["a read-only workbook", ({ book }) => (book.readOnly = true), /The workbook is read-only, so nothing was written/],
])("%s is analyzed, and a write to it gets a plain message", async (_, protect, message) => {
  const page = await open(PAPER_CELLS, { hidden: true });
  await inHost(page, protect);
  await analyze(page, "B2");
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), new RegExp(`59.6%.*${message.source}`));
});

test("a protected form takes advice in its unlocked cells", async () => {
  const page = await open(PAPER_CELLS);
  await inHost(
    page,
    ({ book: { active } }) => (active.isProtected = active.cell(1, 2).unlocked = active.cell(2, 1).unlocked = true),
  );
  await button(page, /^Apply .* Cost over Style/).click();
  await showsText(page.locator("body"), /C2 is now 1.808/);
});

test.each(APIS)("at %s, a missing pair in a formula's result is not taken for a blank cell", async (api) => {
  const page = await open(
    [
      [1, 2, ""],
      ["", 1, 2],
      ["", "", 1],
    ],
    { api, calculates: true },
  );
  await typeAt(page, "A5", [["=LWAE.MATRIX(A1:C3)"]]);
  await eventually(async () => expect((await cellAt(page, "C7")).value).toBe(1));
  await analyze(page, "B6");
  await showsText(page.locator("body"), /Sheet1!A5:C7/);
  await button(page, "Ask me pair by pair").click();
  await button(page, "Both equally").click();
  await showsText(page.locator("body"), /C5 is part of a formula's result/);
  expect(await inHost(page, ({ book }) => book.undoSteps)).toBe(0);
});

test.each([
  ["1.9", "tables"],
  ["1.15", "merged"],
])("at %s, results keep out of blank %s cells", async (api, kind) => {
  const page = await open(PAPER_CELLS, { api });
  await page.evaluate((list) => window.host.book.active[list].push(window.sheets.parseAddress("H2:I3")), kind);
  await button(page, "Insert results").click();
  await showsText(page.locator("body"), /Live results are in Sheet1!J1:T7/);
});

test("a Stocks cell is a label, and an error in the user's language is known", async () => {
  const page = await open(
    labelled(
      [
        [1, 3, ""],
        ["", 1, 1],
        ["=1/D2", "", 1],
      ],
      ["Contoso", "B", "C"],
    ),
    { hidden: true },
  );
  await inHost(page, ({ book }) => {
    book.localErrors = { "#DIV/0!": "#¡DIV/0!" };
    book.active.cell(1, 0).entity = book.active.cell(0, 1).entity = true;
  });
  await analyze(page, "C2");
  await showsText(page.locator("body"), /Contoso 60.0%/);
});

test("in a workbook that counts from 1904, the fix names the fraction that was typed", async () => {
  const page = await open(
    labelled(
      [
        [1, "1/4"],
        ["", 1],
      ],
      ["A", "B"],
    ),
    { from1904: true },
  );
  await button(page, "Set C2 to 1/4").click();
  await showsText(page.locator("body"), /B 80.0%/);
});

test("with no theme from Office, the pane is light even on a dark system", async () => {
  const page = await open(PAIR, { noTheme: true }, { colorScheme: "dark" });
  await showsText(page.locator("body"), /A 75.0%/);
  expect(await page.locator("main > div").evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
    "rgb(255, 255, 255)",
  );
});

describe("Check this installation", () => {
  async function check(page) {
    await inHost(page, (host) => host.press("help"));
    await button(page, "Check this installation").click();
    const report = await page.getByLabel("Report").inputValue({ timeout: 60_000 });
    expect(await inHost(page, ({ book }) => book.sheets.map(({ name }) => name))).toEqual(["Sheet1"]);
    return report;
  }

  test.each(APIS)("at %s, reports each trial and the host, and removes its sheet", async (api) => {
    const report = await check(await open(undefined, { api, calculates: true }));
    expect(report.match(/^OK: /gm)).toHaveLength(23);
    expect(report).toContain("NOTE: A blank cell reaches a formula as 0");
    expect(report).toContain(`on PC, en-US\nExcelApi ${api}\nSharedRuntime 1.1`);
  });

  test("is copied with a click, also where the page may not use the clipboard", async () => {
    const page = await open(undefined, { calculates: true });
    const report = await check(page);
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error("Blocked"));
      document.addEventListener("copy", () => (window.copied = String(getSelection())));
    });
    await button(page, "Copy the report").click();
    await showsText(page.locator("body"), /Copied/);
    expect(await page.evaluate(() => window.copied)).toBe(report);
  });

  test("says what a host does otherwise", async () => {
    const page = await open(undefined, { calculates: true });
    await page.evaluate(() => {
      const { prototype } = window.sheets.Sheet;
      const { enter } = prototype;
      prototype.enter = function (row, column, entry) {
        enter.call(this, row, column, entry === "'007" ? 7 : entry);
      };
    });
    expect((await check(page)).match(/^FAILED.*/gm)).toEqual([
      'FAILED: Text stays text. Expected ["=1+1","1/3","007"], got ["=1+1","1/3",7]',
    ]);
  });
});
