// For studies that are live on the user's own cells, in the playground.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readBook } from "../../src/files/read";
import { sheetOf, xlsxOf } from "./books";
import { eventually } from "./browser";
import { open as openFile, save, valuesIn } from "./files";
import { listing, near, withPlayground } from "./playground";
import { ROOT } from "./server";

export const fixture = (name) => readFileSync(join(ROOT, "test/fixtures/linking", name));

/** Each sheet's name and rows of values. */
export function sheetsOf(name, bytes = fixture(name)) {
  return readBook(name, bytes).sheets.map((sheet) => {
    const [height, width] = ["row", "column"].map((line) => 1 + Math.max(0, ...sheet.cells.map((cell) => cell[line])));
    const cells = Array.from({ length: height }, () => Array(width).fill(null));
    for (const { row, column, value = null } of sheet.cells) cells[row][column] = value;
    return { name: sheet.name, cells };
  });
}

/** Gives a test file `open(file)`: a fixture's name, or rows by their sheets' names. */
export function withLiveStudies() {
  const open = withPlayground();
  return async (file) => {
    const user = await open();
    const { page, pane } = user;
    const isNamed = typeof file === "string";
    const bytes = isNamed ? fixture(file) : xlsxOf(...Object.entries(file).map(([name, rows]) => sheetOf(name, rows)));
    await openFile(page, isNamed ? file : "book.xlsx", bytes);
    const show = (sheet) =>
      page.evaluate((area) => window.playground.workbook.select(area), {
        sheet,
        row: 0,
        column: 0,
        rowCount: 1,
        columnCount: 1,
      });
    const live = {
      ...user,
      pick: (label, option) => pane.getByLabel(label, { exact: true }).selectOption(option),
      tab: (name) => pane.getByRole("tab", { name }).click(),
      async enter(label, text) {
        await pane.getByLabel(label, { exact: true }).fill(text);
        await page.keyboard.press("Enter");
      },
      async write(button = "Create") {
        await user.press(button);
        await user.sees(/The results are on the sheet/);
      },
      async on(sheet, method, ...values) {
        await show(sheet);
        await (method === "type" ? user.type(...values) : user.edit(method, ...values));
      },
      /** Sheet and pane show these names with these scores. */
      async ranks(rows, sheet = "Results") {
        const best = rows.map(([name, score]) => [name, score]).sort((a, b) => b[1] - a[1]);
        await eventually(async () => {
          const shown = (await live.used(sheet)).slice(12).filter(([name]) => name !== "");
          expect(shown.map((line) => line.slice(0, 2))).toEqual(near(best));
        });
        await user.sees(
          listing(
            best.map(([name]) => String(name).replace(/^\W/, "")).map((name) => name.replace(/^koda/, "\\S*koda")),
            best.map(([, score]) => score),
          ),
        );
      },
      /** Neither sheet nor pane has a result, and each says why. */
      async refuses(onSheet, inPane) {
        await eventually(async () => {
          expect((await valuesIn(page, "Results", "A3"))[0]).toMatch(onSheet);
          expect(await valuesIn(page, "Results", "A12:B13")).toEqual([
            expect.stringMatching(/^No ranking|outgrown/),
            "",
            "",
            "",
          ]);
        });
        await user.sees(inPane);
        await user.sees(/^(?!.*(?:Report|Ranking))/);
      },
      async reopen() {
        const bytes = await save(page);
        await openFile(page, "copy.xlsx", bytes);
        return bytes;
      },
    };
    return live;
  };
}
