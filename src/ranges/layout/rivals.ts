/** Of squares that overlap, the one with the better grounds stays. */
import { indices } from "../../core/judgments";
import { strayAt } from "./edges";
import { couldBeLabel, named } from "./naming";
import { countPairs } from "./pairCounts";
import { type Claims, diagonalOf, flipped, type Square, withAllColumns } from "./square";
import { hasSoundTriples } from "./threeColumns";
import { isBeyondChance } from "./twins";

interface Grounds {
  /** Whether its outline is all that it has: a triangle of numbers, which a part of many a table is. */
  readonly isOutlineOnly: boolean;
  /** How many cells bear it out: one for each item, and each that is on a written diagonal or in a pair that fits. */
  readonly cells: number;
  /** Among equals, labels and mirrors weigh more than a triangle's edge. */
  readonly isBareTriangle: boolean;
}

/** The squares that stay, with their cells claimed. */
export function withoutOverlaps(squares: readonly Square[], claims: Claims): Square[] {
  const rivals = squares.flatMap((square) => {
    const grounds = claims.overlap(square) ? undefined : groundsOf(square, claims);
    return grounds ? [{ square, grounds }] : [];
  });
  return claims.take(rivals.sort((a, b) => betterFirst(a.grounds, b.grounds)).map(({ square }) => square));
}

function betterFirst(one: Grounds, other: Grounds): number {
  return (
    Number(one.isOutlineOnly) - Number(other.isOutlineOnly) ||
    other.cells - one.cells ||
    Number(one.isBareTriangle) - Number(other.isBareTriangle)
  );
}

function groundsOf(square: Square, claims: Claims): Grounds | undefined {
  const size = square.rows.length;
  const firm = (cells: number): Grounds => ({ cells, isOutlineOnly: false, isBareTriangle: false });
  // Twin labels or sound triples bear out all its cells, its header and its corner.
  const isBorneOut = square.isWide
    ? isBeyondChance(square) || (hasSoundTriples(square) && !strayAt(square, claims))
    : square.header !== undefined;
  if (isBorneOut) return firm((size + 1) * withAllColumns(square).columns.length + 1);
  const pairs = countPairs(square);
  const cells = size + Math.max(0, pairs.balance + pairs.mirrored);
  if (diagonalOf(square) !== "blank") return firm(cells + size - Number(square.isWide === true));
  if (pairs.mirrored > 0) return firm(cells);

  const isLabelled = hasLabelsAlongside(square, claims);
  if (!isLabelled && pairs.lone < size) return undefined;
  return { cells, isOutlineOnly: !isLabelled || runsBesideOnes(square), isBareTriangle: true };
}

function hasLabelsAlongside(square: Square, claims: Claims): boolean {
  const labelled = named(square, claims);
  return [labelled, flipped(labelled)].some(
    (side) =>
      side.stub === side.columns[0] - 1 && [side.rows[0], side.rows.at(-1)!].every((row) => couldBeLabel(side, row)),
  );
}

/**
 * The blanks under a triangle's diagonal look like the diagonal of a larger one:
 *
 *     .  1  3  5
 *     .  .  1  2
 *     .  .  .  1
 */
function runsBesideOnes({ grid, rows, columns }: Square): boolean {
  return indices(rows.length - 1).every(
    (k) => grid.number(rows[k + 1], columns[k]) + grid.number(rows[k], columns[k + 1]) === 1,
  );
}
