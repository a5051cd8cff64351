/** What a sheet states by its captions and headers. Those cells are taken out before anything is looked for. */
import { COLUMNS_HEADER } from "../ranges/answers/roles";
import { findVectors, type FoundVectors } from "../ranges/bestWorst/find";
import type { Grid, Rectangle } from "../ranges/cells/grid";
import { Kind } from "../ranges/cells/value";

/** The headers of the formulas' results that name items beside numbers, as a list of judgments does. */
export const RESULT_HEADERS = {
  arcs: ["From", "To", "Row", "Column", "Judgment", "Fitted"],
  advice: ["Row", "Column", "Judgment", "Suggested", "New Z"],
  pivots: ["Under", "Row", "Column", "Judgment", "Changed", "Steps", "Winner"],
  columns: COLUMNS_HEADER,
  tree: ["Item", "Parent", "Local", "Global"],
} as const;

export interface Stated {
  /** Those without captions are only guessed, and keep their cells in `rest`. */
  readonly vectors: readonly FoundVectors[];
  readonly rest: Grid;
}

export function statedIn(grid: Grid): Stated {
  const vectors = findVectors(grid);
  const captioned = vectors.flatMap(({ isByOrder, parts }) => (isByOrder ? [] : parts));
  return { vectors, rest: grid.without([...captioned, ...resultsIn(grid)]) };
}

/** Each runs down to the first row that its formula would not have written. */
function resultsIn(grid: Grid): Rectangle[] {
  const headers = new Map<unknown, readonly string[]>(Object.values(RESULT_HEADERS).map((one) => [one[0], one]));
  const results: Rectangle[] = [];
  for (let row = 0; row < grid.lineCount; row++) {
    for (let column = 0; column < grid.placeCount; column++) {
      const header = grid.kind(row, column) === Kind.Word ? headers.get(grid.content(row, column)) : undefined;
      if (!header?.every((name, k) => grid.content(row, column + k) === name)) continue;
      // Each has a number in its last column but one, or else in its first.
      const figure = column + (header === COLUMNS_HEADER ? 0 : header.length - 2);
      let end = row + 1;
      while (grid.has(end, figure) && grid.kind(end, figure) === Kind.Number) end++;
      results.push({ row, column, rowCount: end - row, columnCount: header.length });
    }
  }
  return results;
}
