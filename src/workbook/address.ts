import type { Position } from "../ranges/cells/grid";
import type { Area } from "./workbook";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAddress({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** Such as B2:E5, without the sheet. */
export function areaAddress({ row, column, rowCount, columnCount }: Omit<Area, "sheet">): string {
  const last = cellAddress({ row: row + rowCount - 1, column: column + columnCount - 1 });
  return rowCount * columnCount === 1 ? last : `${cellAddress({ row, column })}:${last}`;
}

export function absolute(address: string): string {
  return address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

export function sheetPrefix(sheet: string): string {
  return `'${sheet.replace(/'/g, "''")}'!`;
}

/** The cell at a position within an area. */
export function cellIn(area: Area, { row, column }: Position): Area {
  return { sheet: area.sheet, row: area.row + row, column: area.column + column, rowCount: 1, columnCount: 1 };
}

export function addressIn(area: Area, cell: Position): string {
  return cellAddress(cellIn(area, cell));
}

export function isSameArea(one: Area, other: Area): boolean {
  return one.sheet === other.sheet && areaAddress(one) === areaAddress(other);
}
