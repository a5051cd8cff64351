// A study of the user's own tables, on the real Office.js at 320 px.
import { indices } from "../../src/core/judgments";
import { expectAccessible } from "../support/access";
import { eventually, showsText } from "../support/browser";
import { SAATY, seededRandom } from "../support/matrices";
import { button, cellAt, typeAt } from "../support/pages";
import { withPane } from "../support/pane";
import { picker } from "../support/studies";

const open = withPane();
const tab = (page, name) => page.getByRole("tab", { name }).click();

/** 17 sets and 90 questions. */
function crowd(memberCount) {
  const pick = picker(seededRandom(3));
  const criteria = ["Total cost of ownership", "Quality", "Delivery", "Risk"];
  const offers = ["Alder & Sons Engineering", "Birch", "Cedar", "Dogwood"];
  const parents = [
    ["Supplier", criteria],
    ...criteria.map((name) => [name, ["now", "next year", "later"].map((when) => `${name}, ${when}`)]),
  ];
  const sets = [...parents, ...parents.slice(1).flatMap(([, children]) => children.map((name) => [name, offers]))];
  const answers = (left) =>
    indices(memberCount).map((k) => (k % 7 === 3 && left === "Birch" ? null : pick(SAATY.slice(0, 4))));
  return [
    ["Item", "Under"],
    ["Supplier"],
    ...parents.flatMap(([under, children]) => children.map((name) => [name, under])),
    [],
    ["Alternative"],
    ...offers.map((name) => [name]),
    [],
    [
      "Under",
      "Left",
      "Right",
      ...indices(memberCount).map((k) => (k === 1 ? "A member with a very long name" : `Member ${k + 1}`)),
    ],
    ...sets.flatMap(([under, items]) =>
      items.flatMap((left, i) => items.slice(i + 1).map((right) => [under, left, right, ...answers(left)])),
    ),
  ];
}

test("17 sets and 300 members fit the pane, in every view", async () => {
  const page = await open(crowd(300), { selection: "D28" });
  const pane = page.locator("body");
  await showsText(pane, /Ranking.*without any one member|Without/);
  await page.getByLabel("CR limit").selectOption("0.1");
  await showsText(pane, /This holds in the pane alone.*left out of some sets/);
  await expectAccessible(page, "study results");
  await tab(page, "Members");
  await showsText(pane, /Finished: 257 of 300 members.*wins for.*Consensus/);
  await expectAccessible(page, "study members");
  await page.getByLabel("Find a member").fill("ber 299");
  await button(page, /^Member 299, under Supplier/).click();
  await showsText(pane, /Under Supplier.*Weights/);
  await expectAccessible(page, "study member's set");
  await button(page, /^Quality over Risk:/).click();
  await eventually(async () =>
    expect(await page.evaluate(() => window.host.selection())).toMatchObject({ row: 30, column: 301 }),
  );
  await page.getByLabel("Answers of").selectOption("");
  await showsText(
    pane,
    /^(?!.*What to reconsider).*of 300 members count here.*Combined Weights give.*Nobody gave these judgments/,
  );
  await expectAccessible(page, "study group's set");
  await button(page, "Back to the study").click();
  await tab(page, "Edit");
  await button(page, /^Quality Pairs/).click();
  await expectAccessible(page, "study edit");
});

const SMALL = [
  ["Item", "Under"],
  ["Tree"],
  [],
  ["Alternative"],
  ["Ash"],
  ["Elm"],
  [],
  ["Under", "Left", "Right", "Ann"],
  [null, "Elm", "Ash", 1 / 2],
];

test("a lone member's single steps are offered, and written the way round that the row asks", async () => {
  const page = await open(SMALL, { selection: "D9" });
  await button(page, "If, under Tree, Ash over Elm were 1 rather than 2, Elm would draw level.").click();
  await showsText(page.locator("body"), /To try it, type 1 in D9/);
  await button(page, "Apply").press("Enter");
  await showsText(page.locator("body"), /tie for first place/);
  expect((await cellAt(page, "D9")).value).toBe(1);
});

test("an edit that has no room changes no cell and says why", async () => {
  const page = await open(SMALL, { selection: "D9" });
  await tab(page, "Edit");
  await page.getByLabel("New alternative").fill("Oak");
  await button(page, "Add the alternative").press("Enter");
  await showsText(
    page.locator("body"),
    /Nothing was changed: the table would need Sheet1!A4:A7, and something stands there/,
  );
  expect((await cellAt(page, "A7")).value).toBe("");
});

test("consensus says how many of those who count have weights of their own", async () => {
  const answers = [
    ["Under", "Left", "Right", "Ann", "Bo", "Cy"],
    [null, "Ash", "Elm", 2, 2, 3],
    [null, "Ash", "Oak", 4, 4],
    [null, "Elm", "Oak", 2],
  ];
  const page = await open([...SMALL.slice(0, 6), ["Oak"], [], ...answers], { selection: "A2" });
  await tab(page, "Members");
  await showsText(page.locator("body"), /Ann .000 Bo .000\* Cy 1\/3.*Tree 2 of 3 100.0%/);
});

test("while a table has a problem there is no result, and the problem leads to its cell", async () => {
  const page = await open(SMALL, { selection: "A2" });
  await typeAt(page, "D9", [["maybe"]]);
  await showsText(page.locator("body"), /^(?!.*Ranking).*1 problem to mend/);
  await expectAccessible(page, "study problem");
  await button(page, /"maybe" \(Sheet1!D9\)/).click();
  await eventually(async () =>
    expect(await page.evaluate(() => window.host.selection())).toMatchObject({ row: 8, column: 3 }),
  );
});
