/**
 * The second stage of reading: where the matrices in a range are. It works from the inside out. A matrix shows by its
 * twin labels or by its diagonal and mirrors; of squares that overlap, the best supported stays; each is named from what
 * stands around it; and its edge is checked for a line that could be an item. All else is simply outside.
 */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import type { Remark } from "../findings";
import { findDiagonals } from "./diagonals";
import { settleEdges } from "./edges";
import { findFuzzy, isFuzzy } from "./fuzzy";
import { couldBeLabel, named } from "./naming";
import { fuzzy } from "./remarks";
import { Claims, diagonalAt, diagonalOf, flipped, isNamedAlike, isNamedInWords, type Square } from "./square";
import { countPairs } from "./pairCounts";
import { findTwins } from "./twins";

export interface Found {
  readonly square: Square;
  readonly problem?: Remark;
  /**
   * - sure: a matrix, though perhaps a faulty one.
   * - doubtful: it could be chance, as in a table of 0s and 1s. It counts if the range holds nothing better.
   * - unlike: a table of the same items that holds something else, such as a normalised copy.
   */
  readonly standing: "sure" | "doubtful" | "unlike";
}

/** By row, and then by column. */
export function findSquares(grid: Grid): Found[] {
  const claims = new Claims(grid);
  const squares: Square[] = [];
  const rivals: Square[] = [];
  for (const twin of findTwins(grid, claims)) (isNamedInWords(twin) ? squares : rivals).push(twin);
  const kept = bestSupported(rivals.concat(findDiagonals(grid, claims), findFuzzy(grid, claims)), claims);

  const found = squares.concat(kept).map((square): Found => {
    if (isFuzzy(square)) return { square, problem: fuzzy(grid, square.rows[0], square.columns[0]), standing: "unlike" };
    const problem = settleEdges(square, claims);
    return { square, problem, standing: standingOf(square, problem !== undefined) };
  });
  return found.sort(({ square: a }, { square: b }) => a.rows[0] - b.rows[0] || a.columns[0] - b.columns[0]);
}

function bestSupported(squares: readonly Square[], claims: Claims): Square[] {
  const rivals = squares.map((square) => ({ square, support: supportOf(square, claims) }));
  const kept: Square[] = [];
  for (const { square, support } of rivals.sort((a, b) => b.support - a.support)) {
    if (support > 0 && !claims.overlap(square)) kept.push(claims.add(square));
  }
  // Named once all have their cells, so that none looks through another for its labels.
  return kept.map((square) => (isFuzzy(square) ? square : claims.add(named(square, claims))));
}

function supportOf(square: Square, claims: Claims): number {
  const { grid, rows, columns } = square;
  const size = rows.length;
  if (isFuzzy(square) || square.header !== undefined) return (size + 1) * columns.length + 1;
  const pairs = countPairs(square);
  const support = size + Math.max(0, pairs.balance + pairs.mirrored);
  if (diagonalOf(square) !== "blank") return support + size;
  if (pairs.mirrored > 0) return support;
  // A triangle without a diagonal rests on its labels. If it borders on 1s, those may be a smaller one's diagonal.
  const labelled = named(square, claims);
  const isLabelled = [labelled, flipped(labelled)].some(
    (side) => side.stub === side.columns[0] - 1 && [0, size - 1].every((k) => couldBeLabel(side, side.rows[k])),
  );
  if (!isLabelled) return pairs.lone >= size ? 1 - 1 / support : 0;
  const neighbours = (k: number): number => grid.number(rows[k + 1], columns[k]) + grid.number(rows[k], columns[k + 1]);
  const bordersOnes = indices(size - 1).every((k) => neighbours(k) === 1);
  return bordersOnes ? 1 - 1 / support : support - 0.5;
}

function standingOf(square: Square, hasStray: boolean): Found["standing"] {
  const { grid, rows, columns, header, stub } = square;
  const size = rows.length;
  const diagonal = rows.map((row, item) => diagonalAt(grid, row, columns[item]));
  const mostly = (...kinds: string[]): boolean => 2 * diagonal.filter((kind) => kinds.includes(kind)).length > size;
  const pairs = countPairs(square);
  const [isWritten, fits] = [mostly("one", "mark"), pairs.balance > 0];
  if (!isWritten && (mostly("blank") ? pairs.balance < 0 : pairs.mirrored <= pairs.clashing)) return "unlike";
  if (isNamedAlike(square, rows[0], columns[0])) return isWritten || fits ? "sure" : "doubtful";

  const sides = Number(header !== undefined) + Number(stub !== undefined);
  if (!fits || pairs.telling === 0) return sides === 2 && size > 2 && mostly("one") && !hasStray ? "sure" : "doubtful";
  if (hasStray && (size === 2 || (sides === 0 && pairs.clashing > 0))) return "doubtful";
  const signs = [isWritten, pairs.mirrored > 0, sides > 0, pairs.balance >= 3];
  return signs.filter(Boolean).length > 1 || (isWritten && size > 2) ? "sure" : "doubtful";
}
