import type { FormulaDataModel, FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type IRange, type Nullable } from "@univerjs/presets";
import { indices } from "../core/judgments";
import { type Position, type Rectangle, spanning } from "../ranges/cells/grid";
import { clipped } from "../workbook/address";
import type { Area, Block, Values } from "../workbook/workbook";

/** Reads a sheet's stored cells, since Univer's own getters round to 12 digits, which would break ties. */
export class SheetReader {
  constructor(
    private readonly sheet: FWorksheet,
    private readonly formulas: FormulaDataModel,
  ) {}

  values(area: Area): Values {
    return tabulated(
      area,
      (row, column) => valueOf(this.stored(row, column)) ?? valueOf(this.spilled(row, column)) ?? "",
    );
  }

  block(area: Area): Block {
    const sheet = this.sheet.getSheet();
    return {
      values: this.values(area),
      formulas: tabulated(area, (row, column) => this.formula(row, column)),
      formats: tabulated(area, (row, column) => sheet.getComposedCellStyle(row, column).n?.pattern || "General"),
      texts: tabulated(area, (row, column) => String(sheet.getCell(row, column)?.v ?? "")),
    };
  }

  usedRectangle(): Rectangle {
    const filled: Position[] = this.spills().flatMap(({ startRow, startColumn, endRow, endColumn }) => [
      { row: startRow, column: startColumn },
      { row: endRow, column: endColumn },
    ]);
    this.sheet
      .getSheet()
      .getCellMatrix()
      .forValue(
        (row, column, cell) => void ((cell?.f || (valueOf(cell) ?? "") !== "") && filled.push({ row, column })),
      );
    return spanning(filled.length > 0 ? filled : [{ row: 0, column: 0 }]);
  }

  formulaBehind({ row, column, ...size }: Area): { formula: string; isOwn: boolean } | undefined {
    const own = this.formula(row, column);
    if (own) return { formula: own, isOwn: true };
    const spill = this.spills().find((range) => overlaps(range, { row, column, ...size }));
    return spill && { formula: this.formula(spill.startRow, spill.startColumn) ?? "", isOwn: false };
  }

  takesSpills(area: Area): boolean {
    return ![...this.spills(), ...this.sheet.getSheet().getMergeData()].some((range) => overlaps(range, area));
  }

  private spills(): IRange[] {
    const sheet = this.sheet.getSheet();
    const rows = this.formulas.getArrayFormulaRange()[sheet.getUnitId()]?.[sheet.getSheetId()] ?? {};
    return Object.values(rows).flatMap((row) => Object.values(row as Record<number, IRange>).filter(Boolean));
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

function tabulated<Cell>(
  { row, column, rowCount, columnCount }: Area,
  read: (row: number, column: number) => Cell,
): Cell[][] {
  return indices(rowCount).map((i) => indices(columnCount).map((j) => read(row + i, column + j)));
}

function overlaps({ startRow, endRow, startColumn, endColumn }: IRange, area: Area): boolean {
  return (
    clipped(
      area,
      spanning([
        { row: startRow, column: startColumn },
        { row: endRow, column: endColumn },
      ]),
    ) !== undefined
  );
}

function valueOf(cell: Nullable<ICellData>): string | number | boolean | undefined {
  if (!cell) return undefined;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  return cell.v ?? cell.p?.body?.dataStream.replace(/\r\n$/, "");
}
