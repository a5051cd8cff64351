import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type IRange, type Nullable, type Worksheet } from "@univerjs/presets";
import { indices } from "../core/judgments";
import { type Position, type Rectangle, spanning } from "../ranges/cells/grid";
import { clipped } from "../workbook/address";
import type { Area, Block, Values } from "../workbook/workbook";
import { rectangleOf } from "./styles";

const ERROR = /^#(?:NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A|SPILL!|CALC!)$/;

/** Reads a sheet's stored cells, since Univer's own getters round to 12 digits, which would break ties. */
export class SheetReader {
  constructor(
    private readonly sheet: Worksheet,
    private readonly formulas: FormulaDataModel,
  ) {}

  values(area: Area): Values {
    return tabulated(area, (row, column) => this.value(row, column) ?? "");
  }

  value(row: number, column: number): string | number | boolean | undefined {
    return valueOf(this.stored(row, column)) ?? valueOf(this.spilled(row, column));
  }

  /** Every cell that holds anything, a style included, by row and then by column. */
  positions(): Position[] {
    const all: Position[] = [];
    this.sheet.getCellMatrix().forValue((row, column) => void all.push({ row, column }));
    for (const spill of this.spills()) {
      tabulated(spill, (row, column) => this.stored(row, column) ?? all.push({ row, column }));
    }
    return all.sort((a, b) => a.row - b.row || a.column - b.column);
  }

  block(area: Area): Block {
    const { sheet } = this;
    return {
      values: this.values(area),
      formulas: tabulated(area, (row, column) => this.formula(row, column)),
      formats: tabulated(area, (row, column) => sheet.getComposedCellStyle(row, column).n?.pattern || "General"),
      texts: tabulated(area, (row, column) => String(sheet.getCell(row, column)?.v ?? "")),
    };
  }

  usedRectangle(): Rectangle {
    const filled = this.positions().filter(
      ({ row, column }) =>
        this.stored(row, column)?.f || this.spilled(row, column) || (this.value(row, column) ?? "") !== "",
    );
    return spanning(filled.length > 0 ? filled : [{ row: 0, column: 0 }]);
  }

  formulaBehind({ row, column, ...size }: Area): { formula: string; isOwn: boolean } | undefined {
    const own = this.formula(row, column);
    if (own) return { formula: own, isOwn: true };
    const spill = this.spills().find((one) => clipped({ row, column, ...size }, one));
    return spill && { formula: this.formula(spill.row, spill.column) ?? "", isOwn: false };
  }

  takesSpills(area: Area): boolean {
    return ![...this.spills(), ...this.sheet.getMergeData().map(rectangleOf)].some((one) => clipped(area, one));
  }

  spills(): Rectangle[] {
    return Object.entries(this.spillRanges()).flatMap(([row, line]) =>
      Object.keys(line ?? {}).flatMap((column) => this.spillFrom({ row: Number(row), column: Number(column) }) ?? []),
    );
  }

  /** Univer also keeps the range that a blocked formula would need. */
  spillFrom({ row, column }: Position): Rectangle | undefined {
    const range = this.spillRanges()[row]?.[column];
    return range && this.value(row, column) !== "#SPILL!" ? rectangleOf(range) : undefined;
  }

  /** Text that only looks like one has a type that says so. */
  isError(row: number, column: number): boolean {
    const cell = valueOf(this.stored(row, column)) === undefined ? this.spilled(row, column) : this.stored(row, column);
    return typeof cell?.v === "string" && ERROR.test(cell.v) && cell.t !== CellValueType.FORCE_STRING;
  }

  formula(row: number, column: number): string | null {
    const cell = this.stored(row, column);
    if (cell?.f) return cell.f;
    if (cell?.si) {
      return this.formulas.getFormulaStringByCell(row, column, this.sheet.getSheetId(), this.sheet.getUnitId()) ?? "";
    }
    return valueOf(cell) === undefined && valueOf(this.spilled(row, column)) !== undefined ? "" : null;
  }

  private spillRanges(): Partial<Record<number, Partial<Record<number, IRange>>>> {
    return this.formulas.getArrayFormulaRange()[this.sheet.getUnitId()]?.[this.sheet.getSheetId()] ?? {};
  }

  private stored(row: number, column: number): Nullable<ICellData> {
    return this.sheet.getCellRaw(row, column);
  }

  private spilled(row: number, column: number): Nullable<ICellData> {
    const { sheet } = this;
    return this.formulas.getArrayFormulaCellData()[sheet.getUnitId()]?.[sheet.getSheetId()]?.[row]?.[column];
  }
}

function tabulated<Cell>(
  { row, column, rowCount, columnCount }: Rectangle,
  read: (row: number, column: number) => Cell,
): Cell[][] {
  return indices(rowCount).map((i) => indices(columnCount).map((j) => read(row + i, column + j)));
}

function valueOf(cell: Nullable<ICellData>): string | number | boolean | undefined {
  if (!cell) return undefined;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  return cell.v ?? cell.p?.body?.dataStream.replace(/\r\n$/, "");
}
