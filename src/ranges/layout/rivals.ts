/** Of guessed squares that overlap, the one that more cells bear out stays. */
import { strayAt } from "./edges";
import { couldBeLabel, named } from "./naming";
import { countPairs } from "./pairCounts";
import { type Claims, diagonalOf, flipped, isCrossed, type Square, withAllColumns } from "./square";
import { hasSoundTriples } from "./threeColumns";
import { isBeyondChance } from "./twins";

/** The squares that stay, with their cells claimed. */
export function withoutOverlaps(squares: readonly Square[], claims: Claims): Square[] {
  const rivals = squares.flatMap((square) => {
    const cells = claims.overlap(square) ? 0 : cellsFor(square, claims);
    return cells > 0 ? [{ square, cells }] : [];
  });
  return claims.take(rivals.sort((a, b) => b.cells - a.cells).map(({ square }) => square));
}

/** One for each item, and each cell that is on a written diagonal or in a pair that fits. */
function cellsFor(square: Square, claims: Claims): number {
  const size = square.rows.length;
  // Twin labels or sound triples bear out all its cells, its header and its corner.
  const isBorneOut = square.isWide
    ? isBeyondChance(square) || (hasSoundTriples(square) && !strayAt(square, claims))
    : square.header !== undefined;
  if (isBorneOut) return (size + 1) * withAllColumns(square).columns.length + 1;
  const pairs = countPairs(square);
  const cells = size + Math.max(0, pairs.balance + pairs.mirrored);
  // Dashes line up by chance less often than 1s do, unless they fill a triangle.
  if (diagonalOf(square) === "mark" && !isCrossed(square)) return cells + size + 0.5;
  if (diagonalOf(square) !== "blank") return cells + size - Number(square.isWide === true);
  if (pairs.mirrored > 0) return cells;
  const isLabelled = hasLabelsAlongside(square, claims);
  if (isLabelled && !runsBesideOnes(square)) return cells;
  // A part of many a table is a triangle of numbers, so a mere outline counts for less than one cell.
  return isLabelled || pairs.lone >= size ? cells / (cells + 1) : 0;
}

function hasLabelsAlongside(square: Square, claims: Claims): boolean {
  const labelled = named(square, claims);
  return [labelled, flipped(labelled)].some(
    (side) =>
      side.stub === side.columns[0] - 1 && [side.rows[0], side.rows.at(-1)!].every((row) => couldBeLabel(side, row)),
  );
}

/** The blanks under a triangle's diagonal of 1s look like the diagonal of a larger one. */
function runsBesideOnes({ grid, rows, columns }: Square): boolean {
  return rows.slice(1).every((row, k) => grid.number(row, columns[k]) + grid.number(rows[k], columns[k + 1]) === 1);
}
