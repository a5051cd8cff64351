/** Which of the squares in a range count as its matrices. */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { settleEdges } from "./edges";
import type { Found } from "./find";
import { named } from "./naming";
import { Claims, diagonalOf, type Square } from "./square";

/**
 * The sure ones, and doubtful ones of the same size in line with them. For a group, any in their columns counts,
 * even a faulty one: passing over it could lose a member.
 */
export function evidentAmong(found: readonly Found[], { forGroup = false } = {}): readonly Found[] {
  if (found.every(({ standing }) => standing === "sure")) return found;
  const lines = (square: Square): string[] =>
    [`row ${square.rows[0]}`, `column ${Math.min(...square.columns)}`].map((line) =>
      [line, square.rows.length, diagonalOf(square)].join(),
    );
  const sure = found.filter(({ standing }) => standing === "sure");
  const inLine = new Set(sure.flatMap(({ square }) => lines(square)));
  const used = new Set(sure.flatMap(({ square }) => square.columns));
  return found.filter(({ square, standing, problem }) => {
    if (standing !== "doubtful") return standing === "sure";
    const isPeer = lines(square).some((line) => inLine.has(line));
    return forGroup ? isPeer || (diagonalOf(square) !== "blank" && used.has(square.columns[0])) : isPeer && !problem;
  });
}

/** For a range with no sure matrix: the largest squares, unless they are a small part of its numbers. */
export function likeliestAmong(grid: Grid, found: readonly Found[]): Found[] {
  const rank = ({ square, standing }: Found): number => 2 * square.columns.length + Number(standing === "doubtful");
  const best = found.reduce((most, one) => Math.max(most, rank(one)), 0);
  const largest = found.filter((one) => rank(one) === best);
  const [lineCount, placeCount] = [grid, grid.transposed()].map((side) => numberLines(side).length);
  const size = Math.floor(best / 2);
  const isSmallPart = lineCount * placeCount > largest.length * (size + 2) * (size + 3);
  return isSmallPart && !largest.some(({ problem, standing }) => problem || standing === "unlike") ? [] : largest;
}

/** The last resort, for the sake of a single item or of a clear refusal: all the numbers, if they form a square. */
export function allNumbers(grid: Grid): Found | { readonly rowCount: number; readonly columnCount: number } {
  const [rows, columns] = [grid, grid.transposed()].map(numberLines);
  if (rows.length !== columns.length || rows.length === 0) {
    return { rowCount: rows.length, columnCount: columns.length };
  }
  const claims = new Claims(grid);
  const square = named({ grid, rows, columns }, claims);
  return { square, problem: rows.length === 1 ? settleEdges(square, claims) : undefined, standing: "doubtful" };
}

function numberLines(grid: Grid): number[] {
  const places = indices(grid.placeCount);
  const holdsNumber = (line: number, at: number): boolean =>
    grid.number(line, at) !== 0 || grid.kind(line, at) === Kind.Fuzzy;
  return grid.filledLines().filter((line) => places.some((place) => holdsNumber(line, place)));
}
