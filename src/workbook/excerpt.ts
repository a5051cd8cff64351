import { Grid } from "../ranges/cells/grid";
import { addressIn, clipped, isSameArea } from "./address";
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

/** Its messages name cells by their addresses. */
export function gridOf({ area, values }: Excerpt): Grid {
  return Grid.of(values, (cell) => addressIn(area, cell));
}
