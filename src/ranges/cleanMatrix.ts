import { type Judgments, MAX_ITEMS, MAX_JUDGMENT } from "../core/judgments";
import { isDate } from "./cells/dates";
import type { Cells } from "./cells/grid";

/** The fast path: a full square of numbers with 1 on the diagonal and exact mirrors. Anything else gives nothing. */
export function readCleanMatrix(cells: Cells): Judgments | undefined {
  const size = cells.length;
  if (size === 0 || size > MAX_ITEMS) return undefined;
  for (let row = 0; row < size; row++) if (cells[row].length !== size || cells[row][row] !== 1) return undefined;

  const values = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    const line = cells[row];
    for (let column = 0; column < size; column++) {
      const cell = line[column];
      if (typeof cell !== "number" || !(cell > 0 && cell <= MAX_JUDGMENT) || isDate(cell)) return undefined;
      values[row * size + column] = cell;
    }
  }
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const below = values[row * size + column];
      const above = values[column * size + row];
      const product = above * below;
      if (!(Math.abs(product - 1) < 1e-12)) return undefined;
      // The larger cell is the judgment. A mirror formula already holds its reciprocal, to the last digit or nearly.
      if (product === 1 && below === 1 / above && above === 1 / below) continue;
      if (above >= below) values[row * size + column] = 1 / above;
      else values[column * size + row] = 1 / below;
    }
  }
  return { size, values };
}
