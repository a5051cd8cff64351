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
import { findFuzzy, isFuzzy } from "./fuzzy";
import { named } from "./naming";
import { fuzzy } from "./remarks";
import { withoutOverlaps } from "./rivals";
import { Claims, isNamedInWords, type Square } from "./square";
import { findTwins, isBeyondChance } from "./twins";

export interface Found {
  readonly square: Square;
  readonly problem?: Remark;
  readonly certainty: Certainty;
}

export function findSquares(grid: Grid): Found[] {
  const claims = new Claims(grid);
  const squares: Square[] = [];
  const rivals: Square[] = [];
  for (const twin of findTwins(grid, claims)) (isBeyondChance(twin) ? squares : rivals).push(twin);
  const kept = withoutOverlaps(rivals.concat(findDiagonals(grid, claims), findFuzzy(grid, claims)), claims);

  // Named once all have their cells, so that none looks through another for its labels.
  const all = squares
    .concat(kept)
    .map((square) => (isFuzzy(square) || isNamedInWords(square) ? square : claims.add(named(square, claims))));

  const problems = all.map((square) =>
    isFuzzy(square) ? fuzzy(grid, square.rows[0], square.columns[0]) : settleEdges(square, claims),
  );
  const certainties = certaintiesOf(all, problems.map(Boolean));
  const found = all.map((square, k): Found => ({ square, problem: problems[k], certainty: certainties[k] }));
  return found.sort(inReadingOrder);
}

/** By row, and then by column. */
export function inReadingOrder({ square: one }: Found, { square: other }: Found): number {
  return one.rows[0] - other.rows[0] || one.columns[0] - other.columns[0];
}
