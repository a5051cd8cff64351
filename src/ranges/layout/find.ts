/**
 * The second stage of reading: where the matrices in a range are. It works from the inside out. A matrix shows by its
 * twin labels or by its diagonal and mirrors; of squares that overlap, one stays; each is named from what stands around
 * it; its edge is checked for a line that could be an item; and the evidence for it is weighed. All else is outside.
 */
import type { Grid } from "../cells/grid";
import type { Remark } from "../findings";
import { findDiagonals } from "./diagonals";
import { settleEdges } from "./edges";
import { type Certainty, certaintiesOf } from "./evidence";
import { named } from "./naming";
import { withoutOverlaps } from "./rivals";
import { Claims, isNamedInWords, type Square } from "./square";
import { findThreeColumns, isNamedAlikeTwice } from "./threeColumns";
import { findTwins, isBeyondChance } from "./twins";

export interface Found {
  readonly square: Square;
  readonly problem?: Remark;
  readonly certainty: Certainty;
}

export function findSquares(typed: Grid): Found[] {
  const grid = typed.middles();
  const claims = new Claims(grid);
  const wide = findThreeColumns(grid);
  // First, since a part of their columns can pass for a plain square with the same labels.
  const squares = withoutOverlaps(wide.filter(isNamedAlikeTwice), claims);
  const rivals = wide.filter((square) => !isNamedAlikeTwice(square));
  for (const twin of findTwins(grid, claims)) (isBeyondChance(twin) ? squares : rivals).push(twin);
  const kept = withoutOverlaps(rivals.concat(findDiagonals(grid, claims)), claims);

  // Named once all have their cells, so that none looks through another for its labels.
  const all = squares
    .concat(kept)
    .map((square) => (square.isWide || isNamedInWords(square) ? square : claims.add(named(square, claims))));

  const problems = all.map((square) => settleEdges(square, claims));
  const certainties = certaintiesOf(all, problems.map(Boolean));
  const found = all.map((square, k): Found => ({ square, problem: problems[k], certainty: certainties[k] }));
  return found.sort(inReadingOrder);
}

/** By row, and then by column. */
export function inReadingOrder({ square: one }: Found, { square: other }: Found): number {
  return one.rows[0] - other.rows[0] || one.columns[0] - other.columns[0];
}
