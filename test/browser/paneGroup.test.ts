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
  expect((await cellAt(page, "B7", "Group")).formula).toBe('=LWAE.GROUPWEIGHTS($I$4#,"judgments",$B$3)');
  expect((await cellAt(page, "I4", "Group")).formula).toBe(
    `=LWAE.PAIRS('Sheet1'!$A$1:$H$207,"left-negative",,IF(ISBLANK($N$4:$S$12),"",$N$4:$S$12))`,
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
  await button(page, /^2: Tea/).click();
  await showsText(pane, /\(D2\): "Tea: etwas" is not understood/);
  await page.getByLabel("Scale").selectOption("key");
  for (const [answer, ratio] of Object.entries({ etwas: "2", viel: "4" })) {
    await page.getByLabel(`Meaning of ${answer}`).fill(ratio);
    await page.keyboard.press("Enter");
  }
  await showsText(pane, /Tea 57.1% Coffee 28.6%/);
  await button(page, "Insert results").click();
  await showsText(pane, /Live results/);
  expect((await cellAt(page, "H4", "Group")).formula).toBe(
    `=LWAE.PAIRS(${withBlanks("'Sheet1'!$A$1:$F$202")},$M$4:$N$10,2,${withBlanks("$P$4:$U$10")})`,
  );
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
  await page.getByLabel("Give members weights").check();
  await page.getByLabel("Weight of Member 103").fill("0");
  await page.keyboard.press("Enter");
  const weights = /Pay \S+ 57.1% Hours \S+ 28.6%/;
  await showsText(pane, weights);
  await expectAccessible(page, "columns");

  await button(page, "Insert results").click();
  await showsText(pane, /Live results are on the sheet Group/);
  await analyze(page, "B7");
  await showsText(pane, /6 answers.*3 of 150 columns in use.*Show and change the columns/);
  await showsText(pane, weights);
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
  await showsText(page.locator("body"), /Consensus 100/);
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
  await showsText(page.locator("body"), new RegExp(`Pay \\S+ ${percent(pay)}.*R05 Left out`));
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
