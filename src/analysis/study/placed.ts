/** A study's table where it stands in the workbook. */
import { indices } from "../../core/judgments";
import { once } from "../../core/once";
import type { Cells, PlaceWords } from "../../ranges/cells/grid";
import type { FoundStudyTable } from "../../study/tables/find";
import type { Area } from "../../workbook/workbook";
import type { SheetGrid } from "../contents";

export interface PlacedTable extends Omit<FoundStudyTable, "bounds"> {
  readonly area: Area;
  readonly cells: () => Cells;
  /** A file's blank rows may be missing from its grid, so a cell's address cannot be counted from `area`. */
  readonly placeWords: PlaceWords;
}

export function placedTable(
  { name: sheet, grid, areaOf }: SheetGrid,
  { bounds, ...table }: FoundStudyTable,
): PlacedTable {
  const { row, column, rowCount, columnCount } = bounds;
  return {
    ...table,
    area: areaOf(bounds),
    cells: once(() =>
      indices(rowCount).map((i) => indices(columnCount).map((j) => grid.content(row + i, column + j) ?? "")),
    ),
    placeWords: (cell) => `${sheet}!${grid.placeWords({ row: row + cell.row, column: column + cell.column })}`,
  };
}
