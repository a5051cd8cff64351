/**
 * The second stage of reading: where the matrices in a range are. Those that their cells prove claim them first, and
 * the rest are guessed at among the cells that are left. So no guess, of whatever kind, can spoil a valid matrix.
 */
import type { Grid } from "../cells/grid";
import type { Remark } from "../findings";
import { findDiagonals } from "./diagonals";
import { figuresBeside, strayAt, withoutFigures } from "./edges";
import { type Certainty, weighed } from "./evidence";
import { named } from "./naming";
import { findProven } from "./proven";
import { withoutOverlaps } from "./rivals";
import { fewEnough } from "./search";
import { Claims, type Square } from "./square";
import { findThreeColumns } from "./threeColumns";
import { findTwins, isBeyondChance } from "./twins";

export interface Placed {
  readonly square: Square;
  /** A line at its edge that could be an item, and has no partner. */
  readonly problem?: Remark;
  readonly isProven?: boolean;
}

export interface Found extends Placed {
  readonly certainty: Certainty;
}

export function findSquares(typed: Grid): Found[] {
  const grid = typed.middles();
  const twins = findTwins(grid);
  const proven = findProven(grid, twins);
  const guessed = guessedAmong(grid, twins, new Claims(grid, proven.concat(proven.map(figuresBeside))));
  const settled = proven.map((square): Placed => ({ square: withoutFigures(square), isProven: true }));
  return weighed(settled.concat(guessed)).sort(inReadingOrder);
}

/** Squares with twin labels go first. Of the others that overlap, the one that more cells bear out stays. */
function guessedAmong(grid: Grid, twins: readonly Square[], claims: Claims): Placed[] {
  const candidates = [...twins, ...findThreeColumns(grid, claims)];
  const framed = withoutOverlaps(candidates.filter(isBeyondChance), claims);
  const others = withoutOverlaps(candidates.concat(findDiagonals(grid, claims)), claims);
  // Named once all have their cells, so that none looks through another for its labels.
  return fewEnough(framed.concat(others))
    .map((square) => withoutFigures(claims.add(named(square, claims))))
    .map((square) => ({ square, problem: strayAt(square, claims) }));
}

/** By row, and then by column. */
export function inReadingOrder({ square: one }: Placed, { square: other }: Placed): number {
  return one.rows[0] - other.rows[0] || one.columns[0] - other.columns[0];
}
