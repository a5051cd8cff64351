/** The open workbook as a file stores it, with its current values. */
import { FormulaDataModel, type FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, type FUniver, type Injector, type IRange } from "@univerjs/presets";
import type { Book, Cell, Sheet } from "../files/book";
import { storedFormula } from "../files/storedFormula";
import type { CustomFunction } from "./addin";
import { SheetReader } from "./sheetReader";
import { fontOf, rectangleOf } from "./styles";
import type { Frozen } from "./toUniver";

const ERROR = /^#(?:NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A|SPILL!|CALC!)$/;

export function fromUniver(api: FUniver, injector: Injector, ours: readonly CustomFunction[]): Book {
  const book = api.getActiveWorkbook()!;
  const ids = book.getSheets().map((sheet) => sheet.getSheetId());
  const defined = book.save().resources?.find(({ name }) => name === "SHEET_DEFINED_NAME_PLUGIN")?.data;
  type Defined = { name: string; formulaOrRefString: string; hidden?: boolean; localSheetId?: string };
  return {
    sheets: book.getSheets().map((sheet) => sheetOf(sheet, injector.get(FormulaDataModel), ours)),
    names: Object.values(JSON.parse(defined || "{}") as Record<string, Defined>).map(
      ({ name, formulaOrRefString, hidden, localSheetId = "" }) => ({
        name,
        formula: storedFormula(formulaOrRefString, ours),
        isHidden: hidden,
        sheet: ids.includes(localSheetId) ? ids.indexOf(localSheetId) : undefined,
      }),
    ),
  };
}

function sheetOf(sheet: FWorksheet, formulas: FormulaDataModel, ours: readonly CustomFunction[]): Sheet {
  const model = sheet.getSheet();
  const reader = new SheetReader(sheet, formulas);
  const spills = new Map(reader.spills().map((spill) => [`${spill.row},${spill.column}`, spill]));
  const cells = reader.positions().map(({ row, column }): Cell => {
    const [stored, style] = [model.getCellRaw(row, column), model.getComposedCellStyle(row, column)];
    const [value, shown] = [reader.value(row, column), reader.formula(row, column)];
    const isError = typeof value === "string" && ERROR.test(value) && stored?.t !== CellValueType.FORCE_STRING;
    const cell = { row, column, value, isError, format: style.n?.pattern, look: fontOf(style) };
    if (shown) {
      // Excel stores every call of an add-in as an array formula.
      const alone = /LWAE\./i.test(shown) ? { row, column, rowCount: 1, columnCount: 1 } : undefined;
      return { ...cell, formula: storedFormula(shown, ours), spill: spills.get(`${row},${column}`) ?? alone };
    }
    const frozen = stored?.custom as Frozen | undefined;
    const isTypedOver = !frozen?.formula || (frozen.value ?? "") !== (value ?? "");
    return isTypedOver
      ? cell
      : { ...cell, formula: frozen.formula, spill: frozen.spill && { ...frozen.spill, row, column } };
  });
  const widths = Object.entries(model.getConfig().columnData as Record<number, { w?: number } | undefined>).flatMap(
    ([column, data]) => (data?.w ? [[column, data.w] as const] : []),
  );
  const validations = sheet.getDataValidations().flatMap(({ rule }) => {
    const [least, most] = [Number(rule.formula1), Number(rule.formula2)];
    if (rule.type !== "decimal" || !(least <= most)) return [];
    return (rule.ranges as IRange[]).map((range) => ({ ...rectangleOf(range), least, most, message: rule.error ?? "" }));
  });
  return {
    name: sheet.getSheetName(),
    isHidden: sheet.isSheetHidden(),
    cells,
    widths: Object.fromEntries(widths),
    merges: model.getMergeData().map(rectangleOf),
    validations,
  };
}
