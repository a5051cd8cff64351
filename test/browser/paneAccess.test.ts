import { expectAccessible } from "../support/access";
import { button } from "../support/pages";
import { PAPER_CELLS, withPane } from "../support/pane";
import { exportOf, SCENES } from "../support/scenes";

const open = withPane();
const THEMES = {
  light: [{}, {}],
  dark: [{ dark: true }, {}],
  "high contrast": [{ dark: true }, { forcedColors: "active", colorScheme: "dark" }],
};

async function unfoldAll(page) {
  await button(page, "New matrix").waitFor();
  for (const header of await page.locator("h2 > button").all()) await header.click();
}

test.each(Object.keys(SCENES))("%s: no axe violation and no sideways scrolling at 320 px", async (scene) => {
  const page = await open(SCENES[scene], scene === "250 matrices" ? { selection: "H1" } : {});
  await unfoldAll(page);
  await expectAccessible(page, scene);
});

test("best and worst", async () => {
  const page = await open(
    [
      ["Price", 1, 8, null, "=LWAE.BWM(A1:B3,C1:C3)"],
      ["Total cost of ownership over five years", 2, 7],
      ["Style", 8, 1],
    ],
    { selection: "E1" },
  );
  await page.getByLabel("Model").waitFor();
  await expectAccessible(page, "best and worst");
});

test("a decision", async () => {
  const page = await open(SCENES.decision, { selection: "B19" });
  await button(page, "Report").waitFor();
  await expectAccessible(page, "ranking");
});

test("linking", async () => {
  const page = await open(SCENES.unlinked, { selection: "K30" });
  await button(page, "Make a decision of these").click();
  await button(page, "Set labels").last().click();
  await page.getByLabel("Labels").selectOption("typed");
  await page.getByLabel("Table of measures").selectOption({ index: 1 });
  await expectAccessible(page, "linking");
});

test.each([6, 200])("a group of %d, its key and a member", async (count) => {
  const page = await open(exportOf(count));
  for (const scale of ["key", "left-negative"]) {
    await page.getByLabel("Scale").selectOption(scale);
    await expectAccessible(page, `group of ${count}, ${scale}`);
  }
  await page.getByRole("tab", { name: "Members" }).click();
  await button(page, "Give members weights").click();
  await expectAccessible(page, `members of ${count}`);
  await button(page, /^R05, under/).click();
  await expectAccessible(page, "member");
});

test.each(Object.keys(THEMES))("the %s theme, through analysis, a notice, questions and a form", async (theme) => {
  const page = await open(
    PAPER_CELLS.with(1, ["Cost", 1, 3, 2 / 7, null]).with(4, ["Comfort", null, 10 / 9, 1 / 5, 1]),
    ...THEMES[theme],
  );
  await unfoldAll(page);
  const background = await page.locator("main > div").evaluate((element) => getComputedStyle(element).backgroundColor);
  expect(background === "rgb(255, 255, 255)").toBe(theme === "light");
  await button(page, "Insert results").click();
  await button(page, "Dismiss").waitFor();
  await button(page, "Ask me pair by pair").click();
  await expectAccessible(page, theme);
  await button(page, "New decision").click();
  await button(page, "Create").click();
  await expectAccessible(page, `${theme} form`);
});

test("the Tab key reaches the graph, the advice and the details", async () => {
  const page = await open(PAPER_CELLS);
  await button(page, "Insert results").waitFor();
  const reached = [];
  for (let step = 0; step < 28; step++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
  }
  expect(reached.join("|")).toMatch(
    /Insert results\|.*you said.*\|Next level\|Explain.*\|Apply .*\|Errors by cell\|.*New decision/,
  );
});
