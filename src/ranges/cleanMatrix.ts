/** The fast path, for a selection that leaves nothing to find out. A property test holds it to the full reader. */
import { indices, type Judgments, MAX_ITEMS, MAX_JUDGMENT, setJudgment } from "../core/judgments";
import { isDate } from "./cells/dates";
import type { Cells } from "./cells/grid";
import { Kind, parseCell } from "./cells/value";
import type { Layout } from "./layout/layout";
import { isAllButOne } from "./pairs/agreement";

/**
 * A full square of numbers with 1 on the diagonal and mirrors that agree: bare, or with the same words on two sides
 * and perhaps a row of sums. Anything else gives nothing.
 */
export function readCleanMatrix(cells: Cells): { layout: Layout; judgments: Judgments } | undefined {
  const first = typeof cells[0]?.[1] === "string" ? 1 : 0;
  const size = (cells[0]?.length ?? 0) - first;
  const extraRows = cells.length - first - size;
  if (size === 0 || size > MAX_ITEMS || extraRows < 0 || extraRows > first || (first && size < 3)) return undefined;
  for (let row = first; row < first + size; row++) {
    if (cells[row].length !== first + size || cells[row][row] !== 1) return undefined;
    if (first && (cells[row][0] !== cells[0][row] || parseCell(cells[row][0]).kind !== Kind.Word)) return undefined;
  }

  const values = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    const line = cells[first + row];
    for (let column = 0; column < size; column++) {
      const cell = line[first + column];
      if (typeof cell !== "number" || !(cell > 0 && cell <= MAX_JUDGMENT) || isDate(cell)) return undefined;
      values[row * size + column] = cell;
    }
  }
  if (extraRows > 0 && !holdsSums(cells[first + size], values, size)) return undefined;
  const judgments = { size, values };
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const below = values[row * size + column];
      const above = values[column * size + row];
      if (!isAllButOne(above * below) || (above < 1 && below < 1)) return undefined;
      // The larger cell is the judgment. A mirror formula already holds its reciprocal, to the last digit or nearly.
      if (below === 1 / above && above === 1 / below) continue;
      if (above >= below) setJudgment(judgments, column, row, above);
      else setJudgment(judgments, row, column, below);
    }
  }
  return { judgments, layout: layoutFrom(first, cells, size) };
}

function holdsSums(line: readonly unknown[], values: Float64Array, size: number): boolean {
  for (let column = 0; column < size; column++) {
    let total = 0;
    for (let cell = column; cell < values.length; cell += size) total += values[cell];
    const given = line[1 + column];
    if (typeof given !== "number" || !isAllButOne(given / total)) return false;
  }
  return line.length === 1 + size;
}

function layoutFrom(first: number, cells: Cells, size: number): Layout {
  return {
    labels: indices(size).map((item) => (first ? String(cells[1 + item][0]).trim() : undefined)),
    cellOf: (item, other) => ({ row: first + item, column: first + other }),
    labelCellOf: (item) => (first ? { row: 1 + item, column: 0 } : undefined),
  };
}
