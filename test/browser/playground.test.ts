import { SSF } from "@e965/xlsx";
import { eventually, showsText, withBrowser } from "../support/browser";
import { button, openPlayground, playgroundPage } from "../support/pages";
import { withServer } from "../support/server";

const server = withServer();
const state = withBrowser();

const valuesAt = (page, address) =>
  page.evaluate(
    (cells) => window.playground.univer.getActiveWorkbook().getActiveSheet().getRange(cells).getValues().flat(),
    address,
  );
const expectValues = (page, address, expected) =>
  eventually(async () => expect(await valuesAt(page, address)).toEqual(expected));

const select = (page, sheet, row, column) =>
  page.evaluate((cell) => window.playground.workbook.select({ ...cell, rowCount: 1, columnCount: 1 }), {
    sheet,
    row,
    column,
  });

async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key, { delay: 30 });
}

async function enter(page, text) {
  await page.keyboard.type(text, { delay: 40 });
  await press(page, "Enter");
}

const wouldWarn = (page) => page.evaluate(() => !window.dispatchEvent(new Event("beforeunload", { cancelable: true })));

test("it says at once that it is loading, turns its buttons on with the results, and loads no file library", async () => {
  const page = await playgroundPage(state.browser, server.url);
  const scripts = [];
  page.on("request", (request) => request.url().endsWith(".js") && scripts.push(request.url()));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/\/main\.\w+\.js$/, (route) => held.then(() => route.continue()));
  await page.goto(server.url, { waitUntil: "commit" });
  await showsText(page.getByRole("status").last(), /Loading the playground/);
  expect(await button(page, "Open…").isDisabled()).toBe(true);

  release();
  await page.locator("#analyze:enabled").waitFor({ timeout: 60_000 });
  const grid = page.locator("#sheet [data-range-selector]").first();
  const firstPlace = await grid.boundingBox();
  await page.waitForFunction(() => window.playground);
  expect(await valuesAt(page, "A16")).toEqual([0.5]);
  expect(await page.evaluate(() => window.playground.workbook.selection())).toMatchObject({ row: 4, column: 2 });
  await page.locator('[data-u-comp="headerbar"] [data-u-command="univer.command.undo"]').first().waitFor();
  expect(await grid.boundingBox()).toEqual(firstPlace);

  const code = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
  expect(["SheetJS", "Papa", "Thumbs Up", "Cyrillic:{"].filter((word) => code.join().includes(word))).toEqual([]);
});

test("a start that fails says why", async () => {
  const page = await playgroundPage(state.browser, server.url);
  await page.route(/\/functions\.js$/, (route) => route.abort());
  await page.goto(server.url);
  await showsText(page.locator("#file-message"), /could not start.*functions\.js could not be loaded/);
  expect(await page.locator("#pane").innerText()).toBe("");
});

test("it opens on the paper's example, and typing a judgment updates formulas and pane", async () => {
  const page = await openPlayground(state.browser, server.url);
  const pane = page.locator("#pane");
  await expectValues(page, "A16", [0.5]);
  await showsText(pane, /Example!A4:G10 .*Not unique/);
  await showsText(page.locator("header").first(), /stays on this computer/);
  await button(page, "Cost over Style").click();
  expect(await wouldWarn(page)).toBe(false);

  await page.mouse.click(375, 265);
  await enter(page, "1/3");
  await expectValues(page, "C5", [expect.closeTo(1 / 3)]);
  await expectValues(page, "A16", [expect.closeTo(1.929, 3)]);
  await showsText(pane, /off by more than 1.93/);
  expect(await wouldWarn(page)).toBe(true);

  await press(page, "Control+z", 3);
  await expectValues(page, "A16", [0.5]);
  expect(page.log).toEqual({ errors: [], outside: [] });
});

test("fractions show as another library writes them, also next to a whole number", async () => {
  const page = await openPlayground(state.browser, server.url);
  const numbers = [1 / 0.142857142857143, 7.000000000000007, 1 / 0.111, 6.96, 0.999, 1 / 3, 3.5, 2 / 7, -2.5, -2.999];
  const formats = ["# ?/?", "# ??/??", "?/?", "??/??"];
  const patches = formats.map((format, row) => ({ row, column: 0, contents: [numbers], format }));
  const { texts } = await page.evaluate(async (patches) => {
    const { workbook } = window.playground;
    await workbook.write({ sheet: "Fractions", patches, columnWidths: [] });
    return workbook.read(await workbook.usedArea("Fractions"));
  }, patches);
  const tight = (text) =>
    text
      .trim()
      .replace(/\s+/g, " ")
      .replace(/(?<=-) | (?=\/)/, "");
  expect(texts.map((row) => row.map(tight))).toEqual(
    formats.map((format) => numbers.map((number) => tight(SSF.format(format, number)))),
  );
});

test("a long number is rounded to its column, and takes an exponent only if that would falsify it", async () => {
  const page = await openPlayground(state.browser, server.url);
  await page.evaluate(async () => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.drawn.push(text);
      fillText.call(this, text, ...place);
    };
    const { workbook } = window.playground;
    const patches = [{ row: 0, column: 0, contents: [[1 / 7], [1e-5 / 7], [1e12 / 7]] }];
    await workbook.write({ sheet: "Long", patches, columnWidths: [80] });
    await workbook.select(await workbook.usedArea("Long"));
  });
  const shown = [/^0\.14\d+$/, /^1\.4\d*E-06$/, /^1\.4\d*E\+11$/].map((text) => expect.stringMatching(text));
  await eventually(async () => expect(await page.evaluate(() => window.drawn)).toEqual(expect.arrayContaining(shown)));
});

test("a pasted matrix keeps its fractions, and an error cell shows its message", async () => {
  const page = await openPlayground(state.browser, server.url);
  await press(page, "ArrowDown", 20);
  await page.evaluate(() =>
    navigator.clipboard.writeText("\tA\tB\tC\r\nA\t1\t1/2\t1/4\r\nB\t\t1\t1/2\r\nC\t\t\t1\r\n"),
  );
  await press(page, "Control+v");
  await expectValues(page, "E26:F26", [0.5, 0.25]);
  await button(page, "Analyze").click();
  await showsText(page.locator("#pane"), /Example!C25:F28 .*C 57.1% B 28.6% A 14.3%/);

  await page.mouse.click(890, 265);
  await enter(page, "=LWAE.Z(C25:F27)");
  await press(page, "ArrowUp");
  await showsText(page.locator("#cell-message"), /H5: The column that starts with "C" .* has no row/);
});

test("the everyday decision, the hierarchy and the survey are worked through", async () => {
  const page = await openPlayground(state.browser, server.url);
  const total = (values) => values.reduce((a, b) => a + b);
  for (const [sheet, weights] of [
    ["Holiday", "B20:B24"],
    ["Results", "B13:B15"],
    ["Survey", "B16:B19"],
  ]) {
    await page.getByText(sheet, { exact: true }).click();
    await eventually(async () => expect(total(await valuesAt(page, weights))).toBeCloseTo(1));
    expect((await valuesAt(page, "A1:H40")).filter((value) => /^#/.test(value))).toEqual([]);
  }
  await page.getByText("Results", { exact: true }).click();
  await expectValues(page, "A13:A15", ["Riverside", "Suburb", "Old town"]);
});

test("Analyze on the survey takes its scale from the formulas, and sheet and pane follow a new row", async () => {
  const page = await openPlayground(state.browser, server.url);
  const pane = page.locator("#pane");
  await select(page, "Survey", 5, 2);
  await button(page, "Analyze").click();
  await showsText(pane, /R01 says that Pay matters 3 times as much as Hours.* Pay 26.6–50.7% 41.0%.* 6 members/);
  await expectValues(page, "A16:B16", ["Pay", expect.closeTo(0.41)]);
  const patches = [{ row: 10, column: 0, contents: [["R07", 9, 9, 9, 1, 1, 1]] }];
  await page.evaluate((all) => window.playground.workbook.write({ sheet: "Survey", patches: all }), patches);
  await showsText(pane, /7 members/);
  const [pay] = await valuesAt(page, "B16");
  await showsText(pane, new RegExp(`Pay \\S+ ${(100 * pay).toFixed(1)}%`));

  await page.getByLabel("CR limit").selectOption("0.1");
  await button(page, "Insert results").click();
  await showsText(pane, /The results are on the sheet Results 2/);
  await expectValues(page, "A8:B8", ["maxCR", 0.1]);
  const [name, weight] = await valuesAt(page, "A13:B13");
  await showsText(pane, new RegExp(`${name} \\S+ ${(100 * weight).toFixed(1)}%`));
});

test("advice never writes into a formula's spilled result", async () => {
  const page = await openPlayground(state.browser, server.url);
  await select(page, "Survey", 22, 2);
  await button(page, "Analyze").click();
  await showsText(page.locator("#pane"), /Survey!A22:D25/);
  await button(page, /^Apply/)
    .first()
    .click();
  await showsText(page.locator("#pane"), /is calculated from other cells/);
});
