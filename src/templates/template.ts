import { indices } from "../core/judgments";
import { type Position, type Rectangle, spanning } from "../ranges/cells/grid";
import type { Content, Patch, Writing } from "../workbook/workbook";
import { HINT, RESULT, TITLE } from "./looks";

/** Within a matrix, the first cell to fill in. */
export const FIRST_ENTRY = { row: 1, column: 2 };

/** Cells to write, with the range among them that the pane should then follow. */
export interface Template {
  readonly patches: readonly Patch[];
  readonly matrix: Rectangle;
  /** The subject's further ranges. */
  readonly others?: { readonly othersToWorst?: Rectangle };
  /** Within `matrix`, if it is not FIRST_ENTRY. */
  readonly firstEntry?: Position;
  /** For a sheet of its own. */
  readonly columnWidths: readonly number[];
  /** For a place on another sheet. */
  readonly leastWidths?: Writing["leastWidths"];
}

export function extentOf(patches: readonly Patch[]): Rectangle {
  const lastOf = ({ row, column, contents }: Patch): Position => ({
    row: row + contents.length - 1,
    column: column + contents[0].length - 1,
  });
  return spanning([...patches, ...patches.map(lastOf)]);
}

/** A formula, or none, with the cells that a result spills into, so that they are formatted and known to be needed. */
export function spill(formula: string | null, rowCount: number, columnCount = 1): Content[][] {
  return indices(rowCount).map((row) =>
    indices(columnCount).map((column) => (formula && row + column === 0 ? { formula } : null)),
  );
}

export function title(text: string, row = 0): Patch {
  return { row, column: 0, contents: [[text]], look: TITLE };
}

export function hint(row: number, text: string, column = 0): Patch {
  return { row, column, contents: [[text]], look: HINT };
}

export function downwards(contents: readonly Content[]): Content[][] {
  return contents.map((content) => [content]);
}

export function captionOver(words: string, { row, column }: Position): Patch {
  return hint(row - 1, words, column);
}

/** Omitted arguments at the end are left off. */
export function call(name: string, ...parameters: (string | undefined)[]): string {
  return `=LWAE.${name}(${parameters.join().replace(/,+$/, "")})`;
}

/** The formats of cells that a result will spill into, one for each column. */
export function resultColumns({ row, column }: Position, rowCount: number, formats: readonly string[]): Patch[] {
  return formats.map((format, k) => ({
    row,
    column: column + k,
    contents: spill(null, rowCount),
    format,
    look: RESULT,
  }));
}
