/** Which of the squares in a range count as its matrices. */
import type { Grid } from "../cells/grid";
import { keyOfSet } from "../labels";
import type { Certainty } from "./evidence";
import type { Found } from "./find";
import { layoutOf } from "./layout";
import { diagonalOf, flipped, isFuzzy, isNamedInWords, type Square } from "./square";

/**
 * The sure ones and their peers: a doubtful one of their size in line with them, and a spoilt or chance one of their items.
 * For a group, any square of their size or in their columns counts too, even a faulty one: passing over it could lose a member.
 */
export function evidentAmong(found: readonly Found[], { forGroup = false } = {}): readonly Found[] {
  if (found.every(({ certainty }) => certainty === "sure")) return found;
  const withCertainty = (wanted: Certainty): Found[] => found.filter(({ certainty }) => certainty === wanted);
  const leading = found.some(({ certainty }) => certainty === "sure") ? "sure" : "calculated";
  const leaders = withCertainty(leading).map(({ square }) => square);
  const [lines, items] = [new Set(leaders.flatMap(linesOf)), new Set(leaders.map(itemsOf))];
  const columns = new Set(leaders.flatMap((square) => square.columns));
  const isInLine = (square: Square): boolean => linesOf(square).some((line) => lines.has(line));
  return found.filter(({ square, certainty, problem }) => {
    if (certainty === leading) return true;
    if (certainty === "unlike") return false;
    const hasTheirItems = (): boolean => items.has(itemsOf(square));
    if (certainty === "spoilt") return (forGroup || isNamedInWords(square)) && hasTheirItems();
    if (certainty === "chance" && [square, flipped(square)].some(isNamedInWords) && hasTheirItems()) return true;
    if (!forGroup) return certainty === "doubtful" && (!problem || square.rows.length > 2) && isInLine(square);
    const isUnder = diagonalOf(square) !== "blank" && columns.has(square.columns[0]);
    const isLabelledAlike = !problem && square.stub === square.columns[0] - 1 && hasTheirItems();
    const isAlike = (certainty === "doubtful" || isLabelledAlike) && square.rows.length === leaders[0]?.rows.length;
    return certainty === "calculated" || isInLine(square) || isUnder || isAlike;
  });
}

/** Plain and fuzzy matrices apart, so that one kind never hides the other. People often keep the fuzzy form beside the plain. */
export function evidentOfEachKind(found: readonly Found[]): { plain: readonly Found[]; fuzzy: readonly Found[] } {
  const ofKind = (wanted: boolean): Found[] => found.filter(({ square }) => isFuzzy(square) === wanted);
  return { plain: evidentAmong(ofKind(false)), fuzzy: evidentAmong(ofKind(true)) };
}

function linesOf(square: Square): string[] {
  return [`row ${square.rows[0]}`, `column ${Math.min(...square.columns)}`].map((line) =>
    [line, square.rows.length, diagonalOf(square)].join(),
  );
}

function itemsOf(square: Square): string {
  return keyOfSet(layoutOf(square).labels);
}

/** For a range with no evident matrix: the largest squares, unless they are sound and a small part of its numbers. */
export function likeliestAmong(grid: Grid, found: readonly Found[]): Found[] {
  const size = found.reduce((most, { square }) => Math.max(most, square.columns.length), 0);
  const largest = found.filter(({ square }) => square.columns.length === size);
  const shaped = largest.filter(({ certainty }) => certainty === "doubtful" || certainty === "chance");
  if (shaped.length === 0) return largest;
  const [lineCount, placeCount] = [grid, grid.transposed()].map((side) => side.numberLines().length);
  // Each may have two rows and three columns of figures beside it.
  const isSmallPart = lineCount * placeCount > shaped.length * (size + 2) * (size + 3);
  return isSmallPart && !shaped.some(({ problem }) => problem) ? [] : shaped;
}
