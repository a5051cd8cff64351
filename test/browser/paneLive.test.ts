import { showsText } from "../support/browser";
import { analyze, button, typeAt } from "../support/pages";
import { PAPER_CELLS, withPane } from "../support/pane";

const open = withPane();
const PAIR = [
  [null, "A", "B"],
  ["A", 1, 3],
  ["B", "=1/C2", 1],
];
const setHost = (page, settings) => page.evaluate((changes) => void Object.assign(window.host, changes), settings);

test("it stays on its range, and follows edits, formulas, inserted rows and a new name", async () => {
  const page = await open(PAIR);
  const pane = page.locator("body");
  await page.evaluate(() => window.host.select("K20"));
  await typeAt(page, "C2", [[4]]);
  await showsText(pane, /A1:C3 .*A 80.0%/);

  await typeAt(page, "K20", [[1]]);
  await typeAt(page, "C2", [["=K20"]]);
  await showsText(pane, /A 50.0%/);
  await typeAt(page, "K20", [[9]], { event: "Calculated" });
  await showsText(pane, /A 90.0%/);

  await page.evaluate(() => window.host.insertRows("Sheet1", 0, 2));
  await showsText(pane, /Sheet1!A3:C5 .*A 90.0%/);
  await page.evaluate(() => window.host.renameSheet("Sheet1", "Bob's plan"));
  await page.evaluate(() => window.host.select("A1"));
  await showsText(pane, /Bob's plan!A3:C5/);
});

test("a workbook stored in format 1 opens on its range", async () => {
  const page = await open(PAPER_CELLS, { names: { LWAE_Pane_v1: "A1:E5" } });
  await showsText(page.locator("body"), /Sheet1!A1:E5 .* 59.6%/);
});

test("a slow answer never replaces a newer one", async () => {
  const page = await open(PAIR);
  await showsText(page.locator("body"), /A 75.0%/);
  await setHost(page, { readDelays: [800] });
  await typeAt(page, "C2", [[4]]);
  await page.waitForFunction(() => window.host.readDelays.length === 0);
  await typeAt(page, "C2", [[9]]);
  await showsText(page.locator("body"), /A 90.0%/);
  await page.waitForTimeout(1000);
  expect(await page.innerText("body")).toContain("90.0%");
});

test("a deleted range gets a plain message", async () => {
  const page = await open(PAIR);
  await page.evaluate(() => window.host.insertRows("Sheet1", 0, -3));
  await showsText(page.locator("body"), /has been deleted/);
});

test("a cell in edit mode gets a plain message, and the pane goes on by itself afterwards", async () => {
  const page = await open(PAIR);
  await setHost(page, { editing: true });
  await typeAt(page, "C2", [[4]]);
  await showsText(page.locator("body"), /A 75.0%.*A cell is being edited/);
  await setHost(page, { editing: false });
  await showsText(page.locator("body"), /^(?!.*being edited).*A 80.0%/);
});

test("a failed sync is reported, and can be tried again", async () => {
  const page = await open(PAIR);
  // A refresh that the click on B2 still has pending would heal the pane before the button does.
  await page.waitForTimeout(500);
  await setHost(page, { failure: "The service is down." });
  await typeAt(page, "C2", [[4]]);
  await showsText(page.locator("body"), /may be out of date. The service is down./);
  await setHost(page, { failure: undefined });
  await button(page, "Try again").click();
  await showsText(page.locator("body"), /^(?!.*out of date).*A 80.0%/);
});

test("whole columns are as good as their used part, and too many cells are refused before they are loaded", async () => {
  const page = await open(PAIR, { selection: "A1:C1048576" });
  await showsText(page.locator("body"), /Sheet1!A1:C3 .*A 75.0%/);
  await typeAt(page, "C900000", [["far"]]);
  await analyze(page, "A1:C1048576");
  await showsText(page.locator("body"), /2,700,000 cells, and the pane takes 500,000 at most/);
  expect(await page.evaluate(() => window.host.book.cellsLoaded)).toBeLessThan(1000);
});

test("on a sheet with one cell far away, the cells near the selection are read", async () => {
  const page = await open(PAIR, { hidden: true });
  await typeAt(page, "XFD1048576", [["far"]]);
  await analyze(page, "B2");
  await showsText(page.locator("body"), /Sheet1!A1:C3 .*A 75.0%/);
});
