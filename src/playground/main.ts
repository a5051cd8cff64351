/** The playground: the add-in's functions and pane on a Univer workbook, for a browser without Excel. */
import { mountPane } from "../taskpane/mount";
import { createPane } from "../taskpane/state/pane";
import { FIRST_ENTRY } from "../templates/template";
import { partOf } from "../workbook/address";
import { loadCustomFunctions } from "./addin";
import { Files, offerFiles } from "./files";
import { keepFractions } from "./fractions";
import { showErrorMessages, warnBeforeLosingEdits } from "./guards";
import { FIRST_MATRIX, SAMPLES } from "./samples";
import { Spreadsheet } from "./univer";
import { UniverWorkbook } from "./univerWorkbook";

const banner = document.getElementById("file-message")!;

async function main(): Promise<void> {
  const spreadsheet = new Spreadsheet("sheet", SAMPLES, await loadCustomFunctions());
  const { api, injector } = spreadsheet;
  const workbook = new UniverWorkbook(spreadsheet);
  const pane = createPane(workbook);
  await spreadsheet.rendered;
  mountPane(document.getElementById("pane")!, pane, () => false);
  await pane.follower.openFirst({ kind: "matrix", area: FIRST_MATRIX });
  await workbook.select(partOf(FIRST_MATRIX, FIRST_ENTRY));
  keepFractions(api, injector);
  showErrorMessages(api, document.getElementById("cell-message")!);
  offerFiles(new Files(spreadsheet, pane.follower, warnBeforeLosingEdits(api), banner));
  document.getElementById("analyze")!.onclick = (): void => void pane.follower.analyzeSelection();
  for (const button of document.querySelectorAll<HTMLButtonElement>("body > header button")) button.disabled = false;
  Object.assign(banner, { className: "", textContent: "" });
  // For the browser's console, and for tests.
  Object.assign(window, { playground: { univer: api, workbook } });
}

// In a task of its own: a request made while this large script runs has the browser's tools parse it all again.
setTimeout(() => {
  main().catch((error: unknown) =>
    Object.assign(banner, { className: "failed", textContent: `The playground could not start. ${String(error)}` }),
  );
});
