import { withBlanks } from "../../src/workbook/formulaText";
import { indices } from "../../src/core/judgments";
import { expectAccessible } from "../support/access";
import { LWAE } from "../support/addin";
import { eventually, showsText } from "../support/browser";
import { labelled, ratios } from "../support/matrices";
import { analyze, button, cellAt, typeAt } from "../support/pages";
import { withPane } from "../support/pane";
import { exportOf } from "../support/scenes";

const open = withPane();
const tab = (page, name) => page.getByRole("tab", { name }).click();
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
    new RegExp(
      `Pay \\S+ ${percent(LWAE.GROUPWEIGHTS(list)[0][0])}.*6 of 6 members count. Consensus is ${percent(LWAE.CONSENSUS(list))}`,
    ),
  );
  await tab(page, "Members");
  await showsText(pane, /Finished: 5 of 6 members.*R05 .606 R06 1\/6.*Pay or Hours, under Priorities 3 to 2 3.25×/);

  await page.getByLabel("CR limit").selectOption("0.1");
  await tab(page, "Results");
  await showsText(pane, new RegExp(`Pay \\S+ ${percent(LWAE.GROUPWEIGHTS(list, null, 0.1)[0][0])}.*4 of 6 members`));
  await button(page, "Insert results").click();
  await showsText(pane, /Answers!A4:I10 .*4 of 6 members.*The results are on the sheet Results/);
  expect((await cellAt(page, "A4", "Answers")).formula).toContain(
    `LWAE.ANSWERS(${["'Sheet1'!$A$1:$H$207", "'Sources'!$A$19:$B$218", "'Sources'!$A$4:$F$16"].map(withBlanks).join()})`,
  );
  expect((await cellAt(page, "B8", "Results")).value).toBe(0.1);
});

test("a member and the group's matrix open in the usual analysis, and edits and new rows are followed", async () => {
  const page = await open(exportOf(3, (judgment) => judgment));
  const pane = page.locator("body");
  await button(page, "Analyze the group's matrix").click();
  await showsText(pane, /Under Priorities .*Which judgments clash/);
  await button(page, "Back to the study").click();
  await typeAt(page, "A5", [
    ["R04", 50, 2, 1, 1, 3, 1, 1],
    ["R05", 51, 2],
  ]);
  await showsText(pane, /Sheet1!A1:H6 .*5 of 5 members/);
  await tab(page, "Members");
  await button(page, /^R04, under/).click();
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
  await page.getByLabel("Results of").selectOption({ label: "2: Tea, Coffee, Milk" });
  await showsText(pane, /\(D2\): "Tea: etwas" is not understood/);
  await page.getByLabel("Scale").selectOption("key");
  for (const [answer, ratio] of Object.entries({ etwas: "2", viel: "4" })) {
    await page.getByLabel(`Meaning of ${answer}`).fill(ratio);
    await page.keyboard.press("Enter");
  }
  await showsText(pane, /Tea 57.1% Coffee 28.6%/);
  await button(page, "Insert results").click();
  await showsText(pane, /Answers!A4:D7 .*Tea 57.1% Coffee 28.6%/);
  expect([(await cellAt(page, "A16", "Sources")).value, (await cellAt(page, "B16", "Sources")).value]).toEqual([
    "viel",
    4,
  ]);
});

test("members' matrices are a group when selected, by the overview, or by a formula; so is their list", async () => {
  const matrices = [
    ["Ann", 4, 2, 1],
    ["Bob", 1, 2, 4],
  ].flatMap(([name, ...weights]) => [[name], ...labelled(ratios(weights), ["A", "B", "C"]), []]);
  const page = await open(matrices, { selection: "A1:D11" });
  const pane = page.locator("body");
  const expectGroup = () => showsText(pane, /^(?!.*Scale).*A \S+ 33.3%.*2 of 2 members/);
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
  await showsText(page.locator("body"), /5,000 of 5,000 members count/);
});

test("a table of 150 codes is given its roles, and the reading is pinned and found again", async () => {
  const codes = indices(149).map((k) => `V${String(k + 1).padStart(3, "0")}`);
  const rowOf = (id, ...answers) => [id, ...codes.map((_, k) => answers[k] ?? 40 + k)];
  const page = await open([["CASE", ...codes], rowOf(101, 2, 4, 2), rowOf(102, 2, 4, 2), rowOf(103, 2, 0.5, 0.25)]);
  const pane = page.locator("body");
  await button(page, "Set its columns").click();
  await button(page, "Fill a run with pairs").click();
  await page.getByLabel("Items", { exact: true }).fill("Pay\nHours\nTeam");
  await button(page, "Fill B to D").click();
  await showsText(pane, /9 answers.*Pay matters .* Team matters .*4 of 150 columns in use/);

  await button(page, /^D V003/).click();
  await page.getByLabel("Role").selectOption("ignored");
  await showsText(pane, /6 answers.*3 of 150 columns in use/);
  await tab(page, "Members");
  await button(page, "Give members weights").click();
  await page.getByLabel("Weight of 103").fill("0");
  await page.keyboard.press("Enter");
  await tab(page, "Results");
  const weights = /Pay \S+ 57.1% Hours \S+ 28.6%/;
  await showsText(pane, weights);
  await expectAccessible(page, "columns");

  await button(page, "Insert results").click();
  await showsText(pane, /The results are on the sheet Results/);
  await analyze(page, "A12");
  await showsText(pane, weights);
  await tab(page, "Source");
  await showsText(pane, /6 answers.*3 of 150 columns in use.*Show and change the columns/);
});

test("where two readings are as likely, there are no weights until the user has chosen", async () => {
  const page = await open([
    ["Expert", "First", "Second", "Round 1", "Round 2"],
    ...["Ann", "Bob"].flatMap((name) => [
      [name, "Pay", "Hours", 2, 0.5],
      [name, "Pay", "Team", 4, 3],
      [name, "Hours", "Team", 0.5, 5],
    ]),
  ]);
  await showsText(page.locator("body"), /^(?!.*Consensus).*Round 1.*Round 2.*once the columns are confirmed/);
  await button(page, "The columns below are right").click();
  await showsText(page.locator("body"), /Consensus is 100/);
});

test("a group's sheet of format 1, with PAIRS inside each formula, opens with its scale and its limit", async () => {
  const table = exportOf(6);
  const page = await open(table);
  await typeAt(page, "K1", [
    [`=LWAE.GROUPWEIGHTS(LWAE.PAIRS('Sheet1'!$A$1:$H$207,"left-negative"),"judgments",$L$1)`, 0.1],
  ]);
  await typeAt(page, "K5", labelled(ratios([2, 1]), ["Tea", "Milk"]));
  await analyze(page, "T30");
  await button(page, /^Survey/).click();
  const [[pay]] = LWAE.GROUPWEIGHTS(LWAE.PAIRS(table, "left-negative"), null, 0.1);
  await showsText(page.locator("body"), new RegExp(`Pay \\S+ ${percent(pay)}.*Left out under Priorities.* R05`));
});

test("the pane asks what a 0 means, and equal becomes a key", async () => {
  const page = await open([
    ["Name", "Pay vs Hours", "Pay vs Team", "Hours vs Team"],
    ["Ann", 0, -3, -3],
    ["Bo", 0, -3, 0],
  ]);
  const pane = page.locator("body");
  await page.getByLabel("Scale").selectOption("left-negative");
  await showsText(pane, /3 answers, read like this.*The table has 0 for 3 answers/);
  await button(page, "The two are equal").click();
  const equal = [
    ["Pay", "Hours", 1],
    ["Pay", "Team", 3],
    ["Hours", "Team", Math.sqrt(3)],
  ];
  await showsText(pane, new RegExp(`6 answers, read like this.*Pay \\S+ ${percent(LWAE.WEIGHTS(equal)[0][0])}`));
  expect(await pane.innerText()).not.toMatch(/What does 0 mean|skipped pair/);
});
