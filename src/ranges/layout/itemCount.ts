import { cellsAgree } from "../pairs/agreement";
import { isAside } from "./asides";
import { headingOf } from "./headings";
import { keysOf, labelOf, type Side } from "./side";

/** How many leading rows and columns are items, if all that follow are asides. `shared` has the keys on both sides. */
export function countItems(rows: Side, columns: Side, shared: ReadonlySet<string>): number | undefined {
  const [rowKeys, columnKeys] = [keysOf(rows), keysOf(columns)];
  const most = Math.min(rows.lines.length, columns.lines.length);

  for (let size = 1; size <= most; size++) {
    if (size < most) {
      // A consistent matrix's sums and weights mirror each other too, so labels that disagree outweigh the mirrors.
      const headed = [rows, columns].some((side) => headingOf(labelOf(side, side.lines[size])));
      const labelsAllow = shared.has(rowKeys[size]) || (shared.size === 0 && !headed);
      if (labelsAllow && mostlyMirrored(rows, columns, size)) continue;
    }
    const isShared = (keys: string[]) => (index: number) => shared.has(keys[index]);
    if (
      restAreAsides(rows, columns, size, isShared(rowKeys)) &&
      restAreAsides(columns, rows, size, isShared(columnKeys))
    ) {
      return size;
    }
  }
  return undefined;
}

function mostlyMirrored({ grid, lines: rows }: Side, { lines: columns }: Side, item: number): boolean {
  let balance = 0;
  for (let other = 0; other < item; other++) {
    const below = grid.number(rows[item], columns[other]);
    const above = grid.number(rows[other], columns[item]);
    if (below <= 0 || above <= 0) continue;
    balance += cellsAgree(below, below, above, above) ? 1 : -1;
  }
  return balance > 0;
}

function restAreAsides(side: Side, across: Side, size: number, isShared: (index: number) => boolean): boolean {
  const lines = side.lines.slice(0, size);
  const places = across.lines.slice(0, size);
  const end = Math.max(...lines);
  const rest = side.lines.slice(size);
  const firstPast = Math.min(...rest.filter((line) => line > end));
  return rest.every((line, index) => {
    const margin = { grid: side.grid, line, lines, places };
    return isAside({
      ...margin,
      label: labelOf(side, line),
      isShared: isShared(size + index),
      side,
      across,
      distance: line - end,
      pastTable: line > firstPast,
    });
  });
}
