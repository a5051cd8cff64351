import type { FormulaDataModel, FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type Nullable } from "@univerjs/presets";
import { indices } from "../core/judgments";
import type { Area, Block } from "../workbook/workbook";

/** Reads a sheet's stored cells, since Univer's own getters round to 12 digits, which would break ties. */
export class SheetReader {
  constructor(
    private readonly sheet: FWorksheet,
    private readonly formulas: FormulaDataModel,
  ) {}

  block({ row, column, rowCount, columnCount }: Area): Block {
    const map = <Cell>(read: (row: number, column: number) => Cell): Cell[][] =>
      indices(rowCount).map((i) => indices(columnCount).map((j) => read(row + i, column + j)));
    return {
      values: map((i, j) => valueOf(this.stored(i, j)) ?? valueOf(this.spilled(i, j)) ?? ""),
      formulas: map((i, j) => this.formula(i, j)),
      formats: map((i, j) => this.sheet.getSheet().getComposedCellStyle(i, j).n?.pattern || "General"),
    };
  }

  /** As in Excel: the rectangle grows while any cell that touches it, even at a corner, is filled. */
  regionAround(cell: Area): Area {
    const isFilled = (row: number, column: number): boolean =>
      (valueOf(this.stored(row, column)) ?? "") !== "" || this.formula(row, column) !== null;
    const around = (first: number, last: number): number[] => indices(last - first + 3).map((k) => first - 1 + k);
    let [top, bottom, left, right] = [cell.row, cell.row, cell.column, cell.column];
    for (;;) {
      if (around(left, right).some((column) => isFilled(top - 1, column))) {
        top--;
      } else if (around(left, right).some((column) => isFilled(bottom + 1, column))) {
        bottom++;
      } else if (around(top, bottom).some((row) => isFilled(row, left - 1))) {
        left--;
      } else if (around(top, bottom).some((row) => isFilled(row, right + 1))) {
        right++;
      } else {
        return { sheet: cell.sheet, row: top, column: left, rowCount: bottom - top + 1, columnCount: right - left + 1 };
      }
    }
  }

  private formula(row: number, column: number): string | null {
    const cell = this.stored(row, column);
    if (cell?.f || cell?.si) return this.sheet.getRange(row, column).getFormula();
    return valueOf(cell) === undefined && valueOf(this.spilled(row, column)) !== undefined ? "" : null;
  }

  private stored(row: number, column: number): Nullable<ICellData> {
    return this.sheet.getSheet().getCellRaw(row, column);
  }

  private spilled(row: number, column: number): Nullable<ICellData> {
    const sheet = this.sheet.getSheet();
    return this.formulas.getArrayFormulaCellData()[sheet.getUnitId()]?.[sheet.getSheetId()]?.[row]?.[column];
  }
}

function valueOf(cell: Nullable<ICellData>): string | number | boolean | undefined {
  if (!cell) return undefined;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  return cell.v ?? cell.p?.body?.dataStream.replace(/\r\n$/, "");
}
