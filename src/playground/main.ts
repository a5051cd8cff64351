/** The playground: the add-in's functions and pane on a Univer workbook, for a browser without Excel. */
import { IUndoRedoService } from "@univerjs/presets";
import { mountPane } from "../taskpane/mount";
import { createPane } from "../taskpane/state/pane";
import { FIRST_ENTRY } from "../templates/template";
import { partOf } from "../workbook/address";
import { loadCustomFunctions } from "./addin";
import { keepFractions } from "./fractions";
import { showErrorMessages, warnBeforeLosingEdits } from "./guards";
import "./playground.css";
import { FIRST_MATRIX, SAMPLES } from "./samples";
import { startUniver } from "./univer";
import { UniverWorkbook } from "./univerWorkbook";

const paneElement = document.getElementById("pane")!;

async function main(): Promise<void> {
  const [first] = SAMPLES;
  const { api, injector } = await startUniver("sheet", first, await loadCustomFunctions());
  const workbook = new UniverWorkbook(api, injector);
  await Promise.all(
    SAMPLES.map(({ name: sheet, patches, columnWidths }, k) =>
      workbook.write({ sheet, patches, columnWidths: k > 0 ? columnWidths : undefined }),
    ),
  );
  await workbook.select(partOf({ sheet: first.name, ...FIRST_MATRIX }, FIRST_ENTRY));
  // Writing the samples is not the user's to undo.
  injector.get(IUndoRedoService).clearUndoRedo(api.getActiveWorkbook()!.getId());
  keepFractions(api, injector);
  showErrorMessages(api, document.getElementById("cell-message")!);
  warnBeforeLosingEdits(api);

  const pane = createPane(workbook);
  mountPane(paneElement, pane, () => false);
  await pane.follower.show();
  const button = document.getElementById("analyze") as HTMLButtonElement;
  button.addEventListener("click", () => void pane.follower.analyzeSelection());
  button.disabled = false;
  // For the browser's console, and for tests.
  Object.assign(window, { playground: { univer: api, workbook } });
}

main().catch((error: unknown) => (paneElement.textContent = `The playground could not start. ${String(error)}`));
