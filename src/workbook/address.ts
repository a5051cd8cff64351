import { overlap, type Position, type Rectangle, spanning } from "../ranges/cells/grid";
import type { Area } from "./workbook";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAddress({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** Such as B2:E5, without the sheet. */
export function areaAddress({ row, column, rowCount, columnCount }: Rectangle): string {
  const last = cellAddress({ row: row + rowCount - 1, column: column + columnCount - 1 });
  return rowCount * columnCount === 1 ? last : `${cellAddress({ row, column })}:${last}`;
}

/** Such as Data!B2:E5, for a sentence. */
export function placeOf(area: Area): string {
  return `${area.sheet}!${areaAddress(area)}`;
}

/** Reads B2, $B$2:E5, B:E or 2:5. */
export function parseAddress(address: string): Rectangle | undefined {
  const ends = address.split(":").map((end) => /^\$?([A-Z]{1,3})?\$?(\d+)?$/i.exec(end));
  const [first, last = first] = ends;
  if (ends.length > 2 || !first?.[0] || !last?.[0] || (ends.length === 1 && !(first[1] && first[2]))) return undefined;
  const number = (letters: string): number =>
    [...letters.toUpperCase()].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0);
  return spanning([
    { row: Number(first[2] ?? 1) - 1, column: number(first[1] ?? "A") - 1 },
    { row: Number(last[2] ?? SHEET_ROWS) - 1, column: number(last[1] ?? "XFD") - 1 },
  ]);
}

function absolute(address: string): string {
  return address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

export function absoluteCell(cell: Position): string {
  return absolute(cellAddress(cell));
}

export function absoluteArea(rectangle: Rectangle): string {
  return absolute(areaAddress(rectangle));
}

export function sheetPrefix(sheet: string): string {
  return `'${sheet.replace(/'/g, "''")}'!`;
}

/** Such as 'Data'!$B$2:$E$5, for a formula. */
export function referenceTo(area: Area): string {
  return sheetPrefix(area.sheet) + absoluteArea(area);
}

/** A cell or a rectangle that is given relative to an area. */
export function areaIn(
  area: Area,
  { row, column, rowCount = 1, columnCount = 1 }: Position & Partial<Rectangle>,
): Area {
  return { sheet: area.sheet, row: area.row + row, column: area.column + column, rowCount, columnCount };
}

export function addressIn(area: Area, cell: Position): string {
  return cellAddress(areaIn(area, cell));
}

export function isSameArea(one: Area, other: Area): boolean {
  return one.sheet === other.sheet && areaAddress(one) === areaAddress(other);
}

export function areasOverlap(one: Area, other: Area): boolean {
  return one.sheet === other.sheet && overlap(one, other);
}

export function cellCount({ rowCount, columnCount }: Rectangle): number {
  return rowCount * columnCount;
}

/** The part of an area that lies within a rectangle. */
export function clipped(area: Area, within: Rectangle): Area | undefined {
  const [row, column] = [Math.max(area.row, within.row), Math.max(area.column, within.column)];
  const rowCount = Math.min(area.row + area.rowCount, within.row + within.rowCount) - row;
  const columnCount = Math.min(area.column + area.columnCount, within.column + within.columnCount) - column;
  return rowCount > 0 && columnCount > 0 ? { sheet: area.sheet, row, column, rowCount, columnCount } : undefined;
}

/** An area with more rows and columns before and after it, as far as a sheet goes. */
export function widened(area: Area, before: number, rowsAfter = before, columnsAfter = rowsAfter): Area {
  const { sheet, row, column, rowCount, columnCount } = area;
  const size = { rowCount: before + rowCount + rowsAfter, columnCount: before + columnCount + columnsAfter };
  const wholeSheet = { row: 0, column: 0, rowCount: SHEET_ROWS, columnCount: SHEET_COLUMNS };
  return clipped({ sheet, row: row - before, column: column - before, ...size }, wholeSheet)!;
}
