/** Fuzzy judgments in three columns each. They are found so that no slanted part of them passes for a matrix. */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import type { Claims, Square } from "./square";

/** Each has three columns to a row: 1, 1, 1 on the diagonal, and rising triples off it. */
export function findFuzzy(grid: Grid, claims: Claims): Square[] {
  const tables: Square[] = [];
  const isOnes = (row: number, column: number): boolean =>
    [0, 1, 2].every((k) => grid.has(row, column + k) && grid.number(row, column + k) === 1);
  const rises = (row: number, column: number, mirror: number): boolean => {
    const [low, middle, high] = [0, 1, 2].map((k) => grid.number(row, column + k));
    return (
      low > 0 && low <= middle && middle <= high && low < high && (mirror === 0 || Math.abs(mirror * middle - 1) < 0.1)
    );
  };
  for (let row = 0; row < grid.lineCount - 1; row++) {
    for (let column = 0; column < grid.placeCount - 5; column++) {
      if (grid.number(row, column) !== 1 || claims.has(grid, row, column) || isOnes(row - 1, column - 3)) continue;
      let size = 0;
      while (isOnes(row + size, column + 3 * size)) size++;
      const isFuzzyPair = (k: number): boolean =>
        rises(row, column + 3 * k, grid.number(row + k, column + 1)) ||
        (grid.number(row, column + 3 * k) === 0 && rises(row + k, column, 0));
      // Two rows of counts may look so by chance, in the midst of their table.
      const isInTable = size < 3 && row * column > 0 && grid.number(row - 1, column - 1) > 0;
      if (isInTable || !indices(size).some(isFuzzyPair)) continue;
      const isWord = (line: number, place: number): boolean =>
        grid.has(line, place) && grid.kind(line, place) === Kind.Word;
      tables.push({
        grid,
        rows: indices(size).map((k) => row + k),
        columns: indices(3 * size).map((k) => column + k),
        header: isWord(row - 1, column) ? row - 1 : undefined,
        stub: isWord(row, column - 1) ? column - 1 : undefined,
      });
    }
  }
  return tables;
}

export function isFuzzy({ rows, columns }: Square): boolean {
  return columns.length > rows.length;
}

/** In three columns each, or as texts such as (2, 3, 4). */
export function holdsTriples(square: Square): boolean {
  const { grid, rows, columns } = square;
  const isTriple = (row: number, column: number): boolean => grid.kind(row, column) === Kind.Fuzzy;
  return (
    isFuzzy(square) ||
    2 * rows.filter((row, item) => isTriple(row, columns[0]) || isTriple(rows[0], columns[item])).length >= rows.length
  );
}
