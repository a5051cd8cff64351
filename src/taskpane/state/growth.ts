/** How a matrix of ours and its results make room for more items, among the user's own cells. */
import { LwaeError } from "../../core/error";
import { contains, lastCellOf, spanning } from "../../ranges/cells/grid";
import { SPARE_LINES, TABLE_WIDTHS, type Under, usualUnder } from "../../templates/results";
import { cellAddress, widened } from "../../workbook/address";
import type { ResultsKind } from "../../workbook/resultsMark";
import type { Area, Workbook } from "../../workbook/workbook";
import { filledIn } from "./places";
import type { ResultCells } from "./resultCells";

export interface Present extends ResultCells {
  /** What the formulas take. */
  readonly range: Area;
  /** With what was typed past its edge. */
  readonly inputs: Area;
  readonly itemCount: number;
}

export interface Growth {
  /** The rows to insert, the lowest first. */
  readonly insertions: readonly Area[];
  /** Once they are inserted. */
  readonly under: Under;
}

/**
 * Rows that are inserted under the matrix push its results down as a whole, so formulas that refer to them follow.
 * More go before any cell of the user's that the table would reach. Cells beside the results keep their rows.
 */
export async function growthTo(workbook: Workbook, kind: ResultsKind, range: Area, present: Present): Promise<Growth> {
  const { inputs, cells, rows, itemCount } = present;
  const usual = usualUnder(kind, range);
  const { settingRow, figuresRow, tableRow } = rows ?? usual;
  const growth = rows ? Math.max(0, range.rowCount - present.range.rowCount) : 0;
  const end = tableRow + 1 + range.rowCount + SPARE_LINES;
  const needed = {
    ...range,
    ...spanning([widened(range, 0, 1), { row: end - 1, column: range.column + usual.width - 1 }]),
  };
  const own = new Set(cells.map(cellAddress));
  const others = (await filledIn(workbook, needed)).filter(
    (cell) => !contains(inputs, cell) && !own.has(cellAddress(cell)),
  );

  const lastInput = lastCellOf(inputs).row;
  const isInColumns = ({ column }: Area): boolean => column < range.column + TABLE_WIDTHS[kind];
  // Results that are laid out afresh need all their rows, and the matrix's new ones.
  const isReached = (cell: Area): boolean =>
    rows
      ? isInColumns(cell) && cell.row > tableRow + itemCount
      : isInColumns(cell) || cell.row <= range.row + range.rowCount;
  const isOnResults = (cell: Area): boolean =>
    cell.row === settingRow - 1
      ? cell.column === range.column
      : isInColumns(cell) && (cell.row >= tableRow || [figuresRow, figuresRow + 1].includes(cell.row));
  const obstacle = others.find((cell) => cell.row <= lastInput || (!isReached(cell) && isOnResults(cell)));
  if (obstacle) {
    throw new LwaeError(`${cellAddress(obstacle)} is in the way of a larger matrix. Move it, then try again.`);
  }

  const firstPushed = others.find(isReached)?.row ?? end;
  const beside = others.filter((cell) => !isInColumns(cell) && cell.row < firstPushed);
  return {
    insertions: [
      { ...inputs, row: firstPushed, rowCount: end - firstPushed },
      { ...inputs, row: lastInput + 1, rowCount: growth },
    ].filter(({ rowCount }) => rowCount > 0),
    under: {
      settingRow: settingRow + growth,
      figuresRow: figuresRow + growth,
      tableRow: tableRow + growth,
      width: Math.min(usual.width, ...beside.map(({ column }) => column - range.column)),
    },
  };
}
