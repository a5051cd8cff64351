/** Tries the ways in which a block's rows and columns could be a square of items, the likeliest first. */
import { indices, MAX_ITEMS } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { isRemark } from "./headings";
import { after, findLabels } from "./labels";
import { type Match, matchSides, type Square } from "./matching";
import * as remarks from "./remarks";
import { labelOf, type Side } from "./side";

/** Room for titles, labels and summaries around the largest matrix. */
const MOST_LINES = MAX_ITEMS + 100;

export function findSquare(grid: Grid): Match {
  const byColumn = grid.transposed();
  const [filledRows, filledColumns] = [grid.filledLines(), byColumn.filledLines()];
  if (filledRows.length === 0) return { problem: remarks.empty() };
  if (filledRows.length > MOST_LINES) return { problem: remarks.tooManyItems(filledRows.length, "row") };
  if (filledColumns.length > MOST_LINES) return { problem: remarks.tooManyItems(filledColumns.length, "column") };

  const { header, stub } = findLabels(grid, filledRows, filledColumns);
  const rowChoices = withoutTitles({ grid, lines: after(header, filledRows), labelPlace: stub }, header, filledColumns);
  const top = header ?? rowChoices[0].lines[0] ?? grid.lineCount;
  const columns = { grid: byColumn, lines: byColumn.filledLines((stub ?? -1) + 1, top), labelPlace: header };
  if (rowChoices.some(({ lines }) => lines.length === 0) || columns.lines.length === 0) {
    return { problem: remarks.noJudgments() };
  }

  let fallback: Match | undefined;
  for (const rows of rowChoices) {
    const tight = matchSides(rows, columns);
    if (hasCleanDiagonal(tight)) return tight;
    const padded = findWithBlankEdges(tight, rows, columns);
    if (padded) return padded;
    if (!fallback || ("problem" in fallback && !("problem" in tight))) fallback = tight;
  }
  return fallback!;
}

/**
 * The rows without the titles above them. Where there is no header, a name right above the labels may be an item
 * whose row is blank: then the rows with it come first, and those without it second.
 */
function withoutTitles(side: Side, header: number | undefined, columns: readonly number[]): Side[] {
  const { grid, labelPlace } = side;
  const fromLabels = after((labelPlace ?? 0) - 1, columns);
  const pastLabels = after(labelPlace, columns);
  const lines = side.lines.filter((row) => grid.tally(row, fromLabels).filled > 0);
  if (header !== undefined) return [{ ...side, lines }];
  const start = lines.findIndex((row) => {
    const { words, filled } = grid.tally(row, pastLabels);
    return filled > words;
  });
  const body = { ...side, lines: start < 0 ? [] : lines.slice(start) };
  const above = labelOf(side, lines[start - 1]);
  if (above === undefined || isRemark(above) || lines[start - 1] !== lines[start] - 1) return [body];
  const longest = Math.max(...body.lines.map((row) => String(labelOf(side, row) ?? "").length));
  const withAbove = { ...side, lines: lines.slice(start - 1) };
  // The order matters only if the judgments next to the diagonal are all 1. Three or more of them are a diagonal,
  // unless the selection is just the square that the item needs.
  const fitsSelection = grid.lineCount === withAbove.lines.length && grid.placeCount === grid.lineCount + 1;
  const isTitle = String(above).length > 2 * longest || (body.lines.length > 2 && !fitsSelection);
  return isTitle ? [body, withAbove] : [withAbove, body];
}

/** A triangle without its diagonal has a blank row and a blank column. Taken only if there is one way to add them. */
function findWithBlankEdges(tight: Match, rows: Side, columns: Side): Square | undefined {
  const unlabelled = rows.labelPlace === undefined && columns.labelPlace === undefined;
  // A diagonal that is mostly there has a typo, and is no reason to look elsewhere.
  if (!("problem" in tight) && 2 * onesOnDiagonal(tight) >= tight.rows.lines.length) return undefined;
  const found = new Map<string, Square>();
  for (const someRows of withBlankLines(rows, columns)) {
    for (const someColumns of withBlankLines(columns, rows)) {
      const match = matchSides(someRows, someColumns);
      if (!hasCleanDiagonal(match) || (unlabelled && onesOnDiagonal(match) > 0)) continue;
      found.set(JSON.stringify([match.rows.lines, match.columns.lines]), { ...match, hasBlankEdges: true });
    }
  }
  return found.size === 1 ? [...found.values()][0] : undefined;
}

/** The ways in which blank lines could be items of a side that has no labels to show it. */
function withBlankLines(side: Side, across: Side): Side[] {
  if (side.labelPlace !== undefined) return [side];
  const { grid, lines } = side;
  const [first, last] = [lines[0], Math.min(lines[lines.length - 1] + 1, grid.lineCount - 1)];
  if (last - first > MOST_LINES) return [side];
  const starts = [first, first - 1].filter((start) => start > (across.labelPlace ?? -1));
  return starts.map((start) => ({ ...side, lines: indices(last + 1 - start).map((line) => start + line) }));
}

function hasCleanDiagonal(match: Match): match is Square {
  if ("problem" in match) return false;
  const { grid, lines } = match.rows;
  return lines.every(
    (row, item) => grid.isMissing(row, match.columns.lines[item]) || grid.number(row, match.columns.lines[item]) === 1,
  );
}

function onesOnDiagonal({ rows, columns }: Square): number {
  return rows.lines.filter((row, item) => rows.grid.number(row, columns.lines[item]) === 1).length;
}
