import { indices } from "../../core/judgments";
import type { Area, Content, Patch } from "../workbook/workbook";

export type Rectangle = Omit<Area, "sheet">;

/** Cells to write, with the matrix among them that the pane should then follow. */
export interface Template {
  readonly patches: readonly Patch[];
  readonly matrix: Rectangle;
  /** For a sheet of its own. */
  readonly columnWidths: readonly number[];
}

export function extentOf(patches: readonly Patch[]): Rectangle {
  const row = Math.min(...patches.map((patch) => patch.row));
  const column = Math.min(...patches.map((patch) => patch.column));
  const bottom = Math.max(...patches.map((patch) => patch.row + patch.contents.length));
  const right = Math.max(...patches.map((patch) => patch.column + patch.contents[0].length));
  return { row, column, rowCount: bottom - row, columnCount: right - column };
}

/** A formula, or none, with the cells that a result spills into, so that they are formatted and known to be needed. */
export function spill(formula: string | null, rowCount: number, columnCount = 1): Content[][] {
  return indices(rowCount).map((row) =>
    indices(columnCount).map((column) => (formula && row + column === 0 ? { formula } : null)),
  );
}

export function downwards(contents: readonly Content[]): Content[][] {
  return contents.map((content) => [content]);
}
