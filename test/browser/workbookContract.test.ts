import { buildSync } from "esbuild";
import { join } from "node:path";
import { eventually, withBrowser } from "../support/browser";
import { openInHost, openPlayground } from "../support/pages";
import { ROOT, withServer } from "../support/server";

const server = withServer();
const state = withBrowser();

/** Each opens a page with `workbook`, and `user` for what only a user can do. */
const IMPLEMENTATIONS = {
  async Excel() {
    const page = await openInHost(state.browser, server.url);
    const entryPoints = [join(ROOT, "src/excel/excelWorkbook.ts")];
    await page.addScriptTag({
      content: buildSync({ entryPoints, bundle: true, write: false, globalName: "bundle" }).outputFiles[0].text,
    });
    await page.evaluate(() => Object.assign(window, { workbook: window.bundle.excelWorkbook, user: window.host }));
    return page;
  },
  async Univer() {
    const page = await openPlayground(state.browser, server.url);
    await page.evaluate(() => {
      const { univer, workbook } = window.playground;
      const sheet = (name) => univer.getActiveWorkbook().getSheetByName(name);
      const insertRows = (name, at, count) =>
        void (count > 0 ? sheet(name).insertRows(at, count) : sheet(name).deleteRows(at, -count));
      Object.assign(window, {
        workbook,
        user: { insertRows, renameSheet: (name, next) => void sheet(name).setName(next) },
      });
    });
    return page;
  },
};

test.each(Object.keys(IMPLEMENTATIONS))("the Workbook on %s keeps the contract", async (name) => {
  const page = await IMPLEMENTATIONS[name]();
  const on =
    (object) =>
    (method, ...values) =>
      page.evaluate(([o, m, v]) => window[o][m](...v), [object, method, values]);
  const [workbook, user] = [on("workbook"), on("user")];
  const sheet = "It's new";
  const area = (row, column, rowCount = 1, columnCount = 1) => ({ sheet, row, column, rowCount, columnCount });

  await workbook("write", { sheet, patches: [{ row: 1, column: 1, contents: [[1]] }], columnWidths: [100] });
  expect(await workbook("sheets")).toContainEqual({ id: expect.any(String), name: sheet, isHidden: false });
  await page.evaluate(() => window.workbook.listen(({ kind }) => (window.heard = kind)));

  const write = (patches) => workbook("write", { sheet, patches });
  const texts = ["=1+1", "1/3", "<b>", "007", "'a", "TRUE"];
  await write([
    { row: 1, column: 1, contents: [texts] },
    { row: 2, column: 1, contents: [[1 / 3, { formula: "=1/B3" }, { formula: "=1/Z9" }, 5, 6]], format: "0.00" },
  ]);
  await write([{ row: 2, column: 4, contents: [[null, ""]], look: { bold: true } }]);
  expect(await workbook("read", area(1, 1, 2, 6))).toEqual({
    values: [texts, [1 / 3, expect.closeTo(3, 9), "#DIV/0!", 5, "", ""]],
    formulas: [Array(6).fill(null), [null, "=1/B3", "=1/Z9", null, null, null]],
    formats: [Array(6).fill("General"), [...Array(5).fill("0.00"), "General"]],
    texts: [texts, expect.any(Array)],
  });
  await eventually(async () => expect(await page.evaluate(() => window.heard)).toBe("cells"));

  expect(await workbook("usedArea", sheet)).toEqual(area(1, 1, 2, 6));
  expect(await workbook("values", area(1, 1, 1, 6))).toEqual([texts]);
  expect(await workbook("formulaBehind", area(2, 2))).toEqual({ formula: "=1/B3", isOwn: true });
  expect(await workbook("formulaBehind", area(1, 1))).toBeUndefined();
  expect(await workbook("takesSpills", area(8, 8, 2, 2))).toBe(true);
  expect(await workbook("resolve", "NoSuchName", sheet)).toBeUndefined();
  await workbook("select", area(1, 2, 2, 3));
  expect(await workbook("selection")).toEqual(area(1, 2, 2, 3));
  await expect(workbook("read", { ...area(0, 0), sheet: "None such" })).rejects.toThrow();

  await page.evaluate(
    async (all) => void (window.anchors = await Promise.all(all.map(window.workbook.anchor, window.workbook))),
    [area(1, 2, 2, 3), sheet],
  );
  const located = () => page.evaluate(() => Promise.all(window.anchors.map((anchor) => anchor.locate())));
  await user("insertRows", sheet, 0, 3);
  await user("renameSheet", sheet, "Renamed");
  expect(await located()).toEqual([area(4, 2, 2, 3), area(4, 1, 2, 6)].map((one) => ({ ...one, sheet: "Renamed" })));
  await user("insertRows", "Renamed", 3, -4);
  expect((await located())[0]).toBeUndefined();
});
