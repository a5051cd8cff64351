/** Tells the items from what stands beside them: sums, weights and remarks. When in doubt, a line is an item. */
import { cellsAgree } from "../pairs/agreement";
import { headingOf, isRemark } from "./headings";
import { keysOf, labelOf, type Side } from "./side";
import { holdsShares, looksJudged, type Margin, showsSummary, valuesOf } from "./summaries";

interface Situation {
  /** From the last item's line. */
  readonly distance: number;
  /** Whether another aside, such as the sums, lies between it and the items. */
  readonly pastTable: boolean;
}

/** How many leading rows and columns are items, if all that follow are asides. */
export function countItems(rows: Side, columns: Side): number | undefined {
  const [rowKeys, columnKeys] = [keysOf(rows), keysOf(columns)];
  const columnKeySet = new Set(columnKeys);
  const shared = new Set(rowKeys.filter((key) => key !== "" && columnKeySet.has(key)));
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
  return side.lines.slice(size).every((line, index, rest) => {
    const margin = { grid: side.grid, line, lines, places };
    if (isShared(size + index)) return isSharedAside(side, margin);

    const pastTable = rest.slice(0, index).some((earlier) => earlier > end && earlier < line);
    return isAside(side, margin, across.lines, { distance: line - end, pastTable });
  });
}

/** A label on both sides names an item, unless both are totals. */
function isSharedAside(side: Side, margin: Margin): boolean {
  const hasNumbers = valuesOf(margin).some(Boolean);
  return hasNumbers && (headingOf(labelOf(side, margin.line)) === "summary" || showsSummary(margin));
}

function isAside(
  side: Side,
  margin: Margin,
  allPlaces: readonly number[],
  { distance, pastTable }: Situation,
): boolean {
  const { grid, line, places } = margin;
  const label = labelOf(side, line);
  const heading = headingOf(label);
  if (heading === "summary") return true;

  const { numbers } = grid.tally(line, places);
  if (numbers === 0) {
    const whole = grid.tally(line, allPlaces);
    if (whole.numbers > 0) return pastTable || heading === "statistic" || isRemark(label);
    return whole.words > 0 || label === undefined || pastTable || distance > 1 || isRemark(label);
  }
  if (numbers === 1 && places.length > 1 && (heading === "statistic" || isRemark(label))) return true;
  if (pastTable && (heading !== undefined || !looksJudged(margin))) return true;
  // Before or among the items, a line needs a heading: there its values could add up by chance.
  if (distance < 0 && heading === undefined) return false;
  return showsSummary(margin) || (heading === "weights" && bearsOutWeights(margin, /^ran[kg]/i.test(String(label))));
}

function bearsOutWeights(margin: Margin, areRanks: boolean): boolean {
  const values = valuesOf(margin);
  if (areRanks) return values.includes(1) && values.every((value) => Number.isInteger(value) && value <= values.length);
  return holdsShares(margin) || (!looksJudged(margin) && values.every((value) => value <= 1));
}
