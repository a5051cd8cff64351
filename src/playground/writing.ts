import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, DataValidationErrorStyle, type FUniver, type ICellData } from "@univerjs/presets";
import { withoutSigns } from "../files/formulas/spelling";
import { extentOf } from "../templates/template";
import type { Content, Patch } from "../workbook/workbook";
import { styleOf } from "./styles";

export function applyPatches(api: FUniver, sheet: FWorksheet, patches: readonly Patch[]): void {
  const cells: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, contents, format, look } of patches) {
    const style = format || look ? { s: styleOf(look, format) } : {};
    contents.forEach((line, i) =>
      line.forEach((content, j) => ((cells[row + i] ??= {})[column + j] = { ...cellOf(content), ...style })),
    );
  }
  // Unlike Excel's, a sheet here ends after a few columns.
  const extent = extentOf(patches);
  const [rowsNeeded, columnsNeeded] = [extent.row + extent.rowCount, extent.column + extent.columnCount];
  if (rowsNeeded > sheet.getMaxRows()) sheet.setRowCount(rowsNeeded);
  if (columnsNeeded > sheet.getMaxColumns()) sheet.setColumnCount(columnsNeeded);
  sheet.getRange(0, 0, rowsNeeded, columnsNeeded).setValues(cells);

  for (const { row, column, contents, validation } of patches) {
    if (!validation) continue;
    const options = {
      allowBlank: true,
      showErrorMessage: true,
      error: validation.message,
      errorStyle: DataValidationErrorStyle.STOP,
    };
    const rule = api
      .newDataValidation()
      .requireNumberBetween(validation.least, validation.most)
      .setOptions(options)
      .build();
    sheet.getRange(row, column, contents.length, contents[0].length).setDataValidation(rule);
  }
}

function cellOf(content: Content): ICellData {
  if (content === null) return {};
  const cleared = { v: null, f: null, si: null, p: null, custom: null };
  if (typeof content === "object") return { ...cleared, f: withoutSigns(content.formula) };
  if (typeof content === "number") return { ...cleared, v: content, t: CellValueType.NUMBER };
  if (content === "") return cleared;
  const couldBeConverted = /^[^\p{L}]|\d|^(?:true|false)$/iu.test(content);
  return { ...cleared, v: content, t: couldBeConverted ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
