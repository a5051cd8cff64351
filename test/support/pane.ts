import { withBrowser } from "./browser";
import { labelled, PAPER, PAPER_NAMES } from "./matrices";
import { analyze, openInHost } from "./pages";
import { withServer } from "./server";

export const PAPER_CELLS = labelled(PAPER, PAPER_NAMES);

/** Gives a test file `open(cells)`: the pane in the simulated host, analysing those cells from A1 on. */
export function withPane() {
  const server = withServer();
  const pages = [];
  afterEach(async () => {
    for (const page of pages.splice(0)) {
      expect(await page.evaluate(() => window.host.faults)).toEqual([]);
      expect(page.log).toEqual({ errors: [], outside: [] });
    }
  });
  const state = withBrowser();
  return async (cells?, hostOptions = {}, settings = {}) => {
    const page = await openInHost(state.browser, server.url, { cells, ...hostOptions }, settings);
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 15_000));
    pages.push(page);
    if (cells && !hostOptions.names && !hostOptions.hidden) await analyze(page, hostOptions.selection ?? "B2");
    return page;
  };
}
