import { LWAE } from "../support/addin";
import { eventually, showsText } from "../support/browser";
import { labelled, ratios } from "../support/matrices";
import { analyze, button, cellAt, typeAt } from "../support/pages";
import { withPane } from "../support/pane";
import { exportOf } from "../support/scenes";

const open = withPane();
const percent = (share) => `${(100 * share).toFixed(1)}%`;

test("an export asks for its scale, says how it reads, and gives the formulas' figures", async () => {
  const table = exportOf(6);
  const page = await open(table);
  const pane = page.locator("body");
  await showsText(pane, /R01, Hours vs Team \(G2\): "-2" is negative/);
  await page.getByLabel("Scale").selectOption("left-negative");
  const list = LWAE.PAIRS(table, "left-negative");
  await showsText(pane, /R01 says that Hours matters 2 times as much as Team. From "-2" in G2/);
  await showsText(
    pane,
    new RegExp(`Pay \\S+ ${percent(LWAE.GROUPWEIGHTS(list)[0][0])}.*Consensus ${percent(LWAE.CONSENSUS(list))}`),
  );
  await showsText(pane, /Pay or Hours 3 to 2 3.25×.*6 members, 1 unfinished.*R05 2.81 0.606 R06 Unfinished/);

  await page.getByLabel("CR limit").selectOption({ label: "0.10: leaves out 2" });
  await showsText(pane, new RegExp(`Pay \\S+ ${percent(LWAE.GROUPWEIGHTS(list, null, 0.1)[0][0])}.*R05 Left out`));
  await button(page, "Insert results").click();
  await showsText(pane, /Live results are on the sheet Group/);
  expect((await cellAt(page, "B7", "Group")).formula).toBe(
    `=LWAE.GROUPWEIGHTS(LWAE.PAIRS('Sheet1'!$A$1:$H$207,"left-negative"),"judgments",$B$3)`,
  );
});

test("a member and the group's matrix open in the usual analysis, and edits and new rows are followed", async () => {
  const page = await open(exportOf(3, (judgment) => judgment));
  const pane = page.locator("body");
  await button(page, "Analyze the group's matrix").click();
  await showsText(pane, /The group's matrix .*Which judgments clash/);
  await button(page, "Back to the group").click();
  await typeAt(page, "A5", [
    ["R04", 50, 2, 1, 1, 3, 1, 1],
    ["R05", 51, 2],
  ]);
  await showsText(pane, /Sheet1!A1:H6 .*5 members, 1 unfinished/);
  await button(page, "R04").click();
  await page
    .getByRole("table", { name: "Clashing judgments" })
    .getByRole("button", { name: "Hours over Growth" })
    .click();
  await eventually(async () =>
    expect(await page.evaluate(() => window.host.selection())).toMatchObject({ row: 4, column: 5 }),
  );
  await typeAt(page, "C5", [[1, 1, 1, 1, 1, 1]]);
  await showsText(pane, /R04 .*Pay 25.0%/);
});

test("a part can be picked, and each distinct answer given a ratio", async () => {
  const page = await open([
    ["Pay or Hours", "Pay or Team", "Hours or Team", "Tea or Coffee", "Tea or Milk", "Coffee or Milk"],
    [1, 1, 1, "Tea: etwas", "Tea: viel", "Coffee: etwas"],
  ]);
  const pane = page.locator("body");
  await page.getByLabel("Part").selectOption({ label: "2: Tea, Coffee, Milk" });
  await showsText(pane, /\(D2\): "Tea: etwas" is not understood/);
  await page.getByLabel("Scale").selectOption("key");
  for (const [answer, ratio] of Object.entries({ etwas: "2", viel: "4" })) {
    await page.getByLabel(`Meaning of ${answer}`).fill(ratio);
    await page.keyboard.press("Enter");
  }
  await showsText(pane, /Tea 57.1% Coffee 28.6%/);
  await button(page, "Insert results").click();
  await showsText(pane, /Live results/);
  expect((await cellAt(page, "H3", "Group")).formula).toBe("=LWAE.PAIRS('Sheet1'!$A$1:$F$202,$M$4:$N$5,2)");
  expect([(await cellAt(page, "M5", "Group")).value, (await cellAt(page, "N5", "Group")).value]).toEqual(["viel", 4]);
});

test("members' matrices are a group when selected, by the overview, or by a formula; so is their list", async () => {
  const matrices = [
    ["Ann", 4, 2, 1],
    ["Bob", 1, 2, 4],
  ].flatMap(([name, ...weights]) => [[name], ...labelled(ratios(weights), ["A", "B", "C"]), []]);
  const page = await open(matrices, { selection: "A1:D11" });
  const pane = page.locator("body");
  const expectGroup = () => showsText(pane, /^(?!.*Scale).*A \S+ 33.3%.*2 members.*Ann 0 0.000 Bob/);
  await expectGroup();
  await analyze(page, "K1");
  await button(page, "Analyze them as a group").click();
  await expectGroup();
  await button(page, "Back to the overview").click();
  await typeAt(page, "K1", [["=LWAE.MEMBERS(A1:D12)"]]);
  await analyze(page, "K1");
  await expectGroup();
  await typeAt(page, "M5", [
    ["Cy", "A", "B", 2],
    ["Cy", "B", "C", 0.5],
    ["Di", "A", "C", 3],
    ["Di", "A", "B", 1],
  ]);
  await analyze(page, "N6");
  await showsText(pane, /Sheet1!M5:P8 .*Cy says that A matters 2 times as much as B.*2 members/);
});

test("5,000 respondents with long answers are read in replies that Excel allows", async () => {
  const page = await open(undefined, { hidden: true });
  await page.evaluate(
    ([header, ...rows]) => {
      const others = Array.from({ length: 6 }, (_, k) =>
        `An answer of some length to another question, number ${k}. `.repeat(3),
      );
      window.host.type("A1", [
        [...header, ...others.map((_, k) => `Other ${k}`)],
        ...rows.map((row) => [...row, ...others]),
      ]);
    },
    exportOf(5000, (judgment) => judgment),
  );
  await analyze(page, "C9");
  await showsText(page.locator("body"), /5,000 members, 500 unfinished/);
});
