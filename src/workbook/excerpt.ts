import type { Position } from "../ranges/cells/grid";
import { clipped, isSameArea } from "./address";
import type { Area, Values } from "./workbook";

/** A part of a sheet, with its values. */
export interface Excerpt {
  readonly area: Area;
  readonly values: Values;
}

/** The values of an area, if the excerpt holds all of it. */
export function valuesIn({ area: outer, values }: Excerpt, area: Area): Values | undefined {
  const common = clipped(outer, area);
  if (!common || !isSameArea(common, area)) return undefined;
  const [row, column] = [area.row - outer.row, area.column - outer.column];
  return values.slice(row, row + area.rowCount).map((line) => line.slice(column, column + area.columnCount));
}

export function isSameExcerpt(one: Excerpt, other: Excerpt): boolean {
  return (
    isSameArea(one.area, other.area) &&
    one.values.every((line, row) => line.every((value, column) => value === other.values[row][column]))
  );
}

/** As in Excel: the rectangle around a cell grows while any cell that touches it, even at a corner, is filled. */
export function regionAround({ area, values }: Excerpt, cell: Position): Area {
  const isFilled = (row: number, column: number): boolean =>
    (values[row - area.row]?.[column - area.column] ?? "") !== "";
  const anyFilled = (top: number, bottom: number, left: number, right: number): boolean => {
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) if (isFilled(row, column)) return true;
    }
    return false;
  };
  let [top, bottom, left, right] = [cell.row, cell.row, cell.column, cell.column];
  for (let size = -1; size < bottom - top + right - left;) {
    size = bottom - top + right - left;
    while (anyFilled(top - 1, top - 1, left - 1, right + 1)) top--;
    while (anyFilled(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
    while (anyFilled(top - 1, bottom + 1, left - 1, left - 1)) left--;
    while (anyFilled(top - 1, bottom + 1, right + 1, right + 1)) right++;
  }
  return { sheet: area.sheet, row: top, column: left, rowCount: bottom - top + 1, columnCount: right - left + 1 };
}
