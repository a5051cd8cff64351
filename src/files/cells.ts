/** A stored sheet as the reader takes it, with nothing calculated. */
import { type Cells, lastCellOf, type Position, type Rectangle, spanning } from "../ranges/cells/grid";
import { UNCALCULATED } from "../ranges/cells/value";
import type { Cell, Sheet } from "./book";
import { requireWithin } from "./limits";

/** A longer run of blank lines tells the reader no more. */
const LONGEST_GAP = 5;
const PLAIN_FRACTION = /^[+(\s]*(\d+(?:\.\d+)?)\s*(?:\/\s*(\d+(?:\.\d+)?))?[)\s]*$/;

export interface SheetCells {
  readonly values: Cells;
  readonly formats: readonly (readonly string[])[];
  /** Where a position in `values` is in the sheet. */
  readonly placeOf: (position: Position) => Position;
  readonly rectangleOf: (rectangle: Rectangle) => Rectangle;
}

/** Long blank stretches are closed up, so that one stray cell in the last row costs nothing. */
export function cellsOf({ cells }: Sheet): SheetCells {
  const areCalculated = hasStoredResults(cells);
  const filled = cells.filter(({ value, formula }) => value !== undefined || formula);
  const [usedRows, usedColumns]: boolean[][] = [[], []];
  for (const { row, column } of filled) usedRows[row] = usedColumns[column] = true;
  const [rows, columns] = [usedRows, usedColumns].map(closedUp);
  requireWithin("cells", rows.length * columns.length);
  const [rowAt, columnAt] = [rows, columns].map((lines) => {
    const places: number[] = [];
    lines.forEach((line, k) => (places[line] = k));
    return places;
  });
  const values = rows.map(() => new Array<unknown>(columns.length).fill(null));
  const formats = rows.map((): string[] => []);
  for (const cell of filled) {
    const row = rowAt[cell.row];
    const column = columnAt[cell.column];
    values[row][column] = cell.formula && (cell.value === undefined || !areCalculated) ? workedOut(cell) : cell.value;
    if (cell.format) formats[row][column] = cell.format;
  }
  const placeOf = ({ row, column }: Position): Position => ({ row: rows[row], column: columns[column] });
  const rectangleOf = (rectangle: Rectangle): Rectangle => spanning([rectangle, lastCellOf(rectangle)].map(placeOf));
  return { values, formats, placeOf, rectangleOf };
}

/** Some programs that do not calculate store 0 for every formula. */
export function hasStoredResults(cells: readonly Cell[]): boolean {
  return cells.some(({ formula, value }) => formula && value !== 0);
}

function workedOut({ formula = "" }: Cell): unknown {
  const [, top, bottom = "1"] = PLAIN_FRACTION.exec(formula) ?? [];
  return top !== undefined && Number(bottom) > 0 ? Number(top) / Number(bottom) : UNCALCULATED;
}

/** The lines that are used, each with the few blank ones before and after it. */
function closedUp(used: readonly boolean[]): number[] {
  const lines: number[] = [];
  const sorted = used.flatMap((_, line) => line);
  sorted.forEach((line, k) => {
    if (line > 0 && (lines.at(-1) ?? -1) < line - 1) lines.push(line - 1);
    const end = Math.min(line + LONGEST_GAP, sorted[k + 1] ?? line + 2);
    for (let next = line; next < end; next++) lines.push(next);
  });
  return lines;
}
