/** The cells that a matrix's results take up, so that they can be cleared and nothing else. */
import { groupedBy } from "../../core/grouped";
import { indices } from "../../core/judgments";
import { contains, spanning } from "../../ranges/cells/grid";
import { SPARE_LINES, type Under } from "../../templates/results";
import { isSameArea, widened } from "../../workbook/address";
import { SETTING_CAPTIONS } from "../../workbook/resultsMark";
import type { Area, Patch, Workbook } from "../../workbook/workbook";
import { searchAround } from "../subjects/results";
import type { ResultsSnapshot } from "../subjects/snapshot";
import { cellsOf } from "./places";

/** The widest spill, less its first column. */
const MOST_SPILLED_COLUMNS = 4;

export interface ResultCells {
  readonly cells: readonly Area[];
  /** Of the results under a matrix of ours, if they are of today's format and all there. */
  readonly rows?: Omit<Under, "width">;
}

export async function cellsOfResults(
  workbook: Workbook,
  { area, results, stated }: ResultsSnapshot,
): Promise<ResultCells> {
  const { old, formula: table, isOurs, kind } = results!;
  if (old) return { cells: old.cells };
  const isInLine = (cell: Area): boolean =>
    cell.sheet === table.sheet &&
    (isOurs ? cell.column === table.column && cell.row > area.row : cell.row === table.row);
  const formulas = (await searchAround(workbook, area)).marked.map(({ cell }) => cell).filter(isInLine);
  const setting = [stated.cells.method, stated.cells.model].flatMap((cell) => (cell && isInLine(cell) ? [cell] : []));
  const captions = setting.map((cell) => ({
    ...cell,
    row: cell.row - Number(isOurs),
    column: cell.column - Number(!isOurs),
  }));
  const anchors = { ...table, ...spanning([table, ...formulas, ...setting, ...captions]) };
  const whole = isOurs
    ? widened(anchors, 0, area.rowCount + SPARE_LINES, Math.max(area.columnCount - 1, MOST_SPILLED_COLUMNS))
    : widened(anchors, 0, area.rowCount - 1, 0);
  const cells = cellsOf(whole, await workbook.read(whole), (value, formula, { row, column }) => {
    const cell = { ...table, row: whole.row + row, column: whole.column + column };
    const isCaption = value === SETTING_CAPTIONS[kind] && captions.some((one) => contains(one, cell));
    return (
      formula === "" ||
      (value === "" && !formula) ||
      isCaption ||
      [table, ...formulas, ...setting].some((one) => isSameArea(one, cell))
    );
  });
  const [settingRow, figuresRow] = [setting, formulas].map((some) => some.find(({ row }) => row < table.row)?.row);
  return { cells, rows: settingRow && figuresRow ? { settingRow, figuresRow, tableRow: table.row } : undefined };
}

/** Cells that adjoin in a row are cleared as one. */
export function clearing(areas: readonly Area[]): Patch[] {
  const runs = [...groupedBy(areas, ({ row }) => row).values()].flatMap((line) =>
    [...groupedBy(indices(line.length), (k) => line[k].column - k).values()].map((run) =>
      spanning(run.map((k) => line[k])),
    ),
  );
  return runs.map(({ row, column, rowCount, columnCount }) => ({
    row,
    column,
    contents: indices(rowCount).map(() => indices(columnCount).map(() => "")),
    resets: true,
  }));
}
