/** What the pane wrote for a matrix, known by its values alone. */
import { indices } from "../core/judgments";
import type { Grid, Rectangle } from "../ranges/cells/grid";
import { Kind } from "../ranges/cells/value";
import { HELP, type ResultsKind, SETTING_CAPTIONS, VECTOR_HEADINGS } from "../workbook/resultsMark";

/** How a sheet's results weigh their matrix. */
export interface Weighing {
  readonly kind: ResultsKind;
  /** What the cell of the method or the model holds. */
  readonly setting: unknown;
}

/** It stands between its line of help and the cell of its method, so it is not guessed. */
export interface OwnMatrix extends Weighing {
  /** From the corner of the headings to the last item. For best and worst, as far as the second vector. */
  readonly bounds: Rectangle;
  /** The lines of help and of status, and the setting with its caption. None is a title or an item. */
  readonly remarks: readonly Rectangle[];
}

/** What Insert results wrote beside a matrix of the user's. */
export interface ResultsBeside extends Weighing {
  readonly table: Rectangle;
}

const KINDS = Object.keys(HELP) as ResultsKind[];
/** The pane's largest matrix, with rows that the user has inserted. */
const MOST_ROWS = 120;
/** Of best and worst, or of results beside a matrix, with columns that the user has inserted. */
const MOST_COLUMNS = 16;

/** `row` and `column` are those of a cell that may be the line of help. */
export function ownMatrixUnder(grid: Grid, row: number, column: number): OwnMatrix | undefined {
  const text = String(grid.content(row, column));
  // Format 1 has other words, and no cell for a method.
  const kind = KINDS.find((one) => text.startsWith(HELP[one]));
  if (!kind || !grid.has(row, column + 1)) return undefined;
  const isFilled = (line: number, place: number): boolean =>
    grid.has(line, place) && grid.kind(line, place) !== Kind.Blank;
  const rows = indices(Math.min(MOST_ROWS, grid.lineCount - row - 1)).map((k) => row + 1 + k);
  // An item may be called Method too, but it has judgments beside it.
  const end = rows.find(
    (line) =>
      grid.content(line, column) === SETTING_CAPTIONS[kind] && ![1, 2, 3].some((k) => isFilled(line, column + k)),
  );
  const header = rows.find((line) => [1, 2, 3].some((k) => isFilled(line, column + k)));
  const last = end && rows.findLast((line) => line < end && isFilled(line, column));
  if (!last || !header || header >= last) return undefined;
  const rowCount = last + 1 - header;
  const headsSecondVector = (k: number): boolean =>
    k > 1 && String(contentAt(grid, header, column + k)).startsWith(VECTOR_HEADINGS.othersToWorst);
  const width =
    kind === "bestWorst"
      ? (indices(MOST_COLUMNS).find(headsSecondVector) ?? 2)
      : indices(rowCount + 2).findLast((k) => isFilled(header, column + k));
  if (!width || !grid.has(header, column + width)) return undefined;
  return {
    kind,
    setting: contentAt(grid, end + 1, column),
    bounds: { row: header, column, rowCount, columnCount: width + 1 },
    remarks: [
      { row, column, rowCount: header - row, columnCount: 1 },
      { row: end, column, rowCount: Math.min(2, grid.lineCount - end), columnCount: 1 },
    ],
  };
}

/** `table` is one of items and weights. Its method's cell stands further right, in the row of its headings. */
export function resultsBeside(grid: Grid, table: Rectangle, kind: ResultsKind): ResultsBeside | undefined {
  const cells = indices(MOST_COLUMNS).map((k) => contentAt(grid, table.row, table.column + 1 + k));
  const caption = cells.findIndex((cell) => cell === SETTING_CAPTIONS[kind] || cell === "Item");
  return cells[caption] === SETTING_CAPTIONS[kind] ? { kind, setting: cells[caption + 1], table } : undefined;
}

function contentAt(grid: Grid, row: number, column: number): unknown {
  return grid.has(row, column) ? grid.content(row, column) : undefined;
}
