/** What Excel does for its users, and Univer leaves to the page. */
import { CommandType, type FUniver } from "@univerjs/presets";
import { cellAddress } from "../workbook/address";
import type { Notices } from "./stored/notices";
import { messageAt } from "./univerFunctions";

/** Shows why the selected cell is an error, or is not calculated. */
export function explainSelectedCell(api: FUniver, notices: Notices, element: HTMLElement): void {
  api.addEvent(api.Event.CommandExecuted, () => {
    const sheet = api.getActiveWorkbook()?.getActiveSheet();
    const cell = sheet?.getActiveCell();
    if (!sheet || !cell) return;
    const position = { row: cell.getRow(), column: cell.getColumn() };
    const isRefusal = cell.getValue() === "#VALUE!" && /LWAE\./i.test(cell.getFormula());
    const refusal = isRefusal ? messageAt(sheet.getSheetId(), position.row, position.column) : undefined;
    const message = notices.wordsAt(sheet.getSheetId(), position) ?? refusal;
    const text = message ? `${cellAddress(position)}: ${message}` : "";
    if (element.textContent !== text) element.textContent = text;
  });
}

/** Asks before the page closes, while there are edits that are not saved. */
export function warnBeforeLosingEdits(api: FUniver): { isEdited: () => boolean; forget: () => void } {
  let edited = false;
  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    // Calculation also writes to the workbook, but is nothing to lose.
    if (type === CommandType.MUTATION && id.startsWith("sheet.") && !options?.onlyLocal && !options?.fromFormula) {
      edited = true;
    }
  });
  const isEdited = (): boolean => edited || api.getActiveWorkbook()?.isCellEditing() === true;
  window.addEventListener("beforeunload", (event) => {
    if (isEdited()) event.preventDefault();
  });
  return { isEdited, forget: () => void (edited = false) };
}
