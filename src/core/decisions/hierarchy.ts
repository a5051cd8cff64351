import { indices, type Weights } from "../judgments";
import { largest, sum } from "../weights";

/** Each list adds up to 1. */
export interface Hierarchy {
  readonly criteria: Weights;
  /** For each criterion, the alternatives' weights. */
  readonly children: readonly Weights[];
}

/** The range of one criterion's weight in which the winner stays, and who wins just outside it. */
export interface Stability {
  readonly lowest: number;
  readonly highest: number;
  readonly winnerBelow?: number;
  readonly winnerAbove?: number;
}

/** Scores this close are a tie. */
const ROUNDING = 1e-12;

export function scores({ criteria, children }: Hierarchy): number[] {
  return children[0].map((_, alternative) => sum(criteria.map((weight, k) => weight * children[k][alternative])));
}

/** As a criterion's weight moves and the others keep their proportions, every score moves along a straight line. */
export function sensitivity(hierarchy: Hierarchy): Stability[] {
  const { criteria, children } = hierarchy;
  const overall = scores(hierarchy);
  const best = largest(overall);
  const winner = overall.findIndex((score) => score >= best - ROUNDING);
  return criteria.map((weight, criterion) => {
    const others = criteria.map((other, k) => (k === criterion ? 0 : other));
    const rest = sum(others);
    // If the others weigh nothing they have no proportions to keep, and rise alike.
    const shares = others.map((other, k) =>
      rest > 0 ? other / rest : Number(k !== criterion) / (criteria.length - 1),
    );
    const atOne = children[criterion];
    const atZero = criteria.length > 1 ? scores({ criteria: shares, children }) : atOne;
    const below = firstOvertaker(overall, atZero, winner);
    const above = firstOvertaker(overall, atOne, winner);
    return {
      lowest: below ? weight * (1 - below.way) : 0,
      highest: above ? weight + (1 - weight) * above.way : 1,
      winnerBelow: below?.alternative,
      winnerAbove: above?.alternative,
    };
  });
}

/** Who first passes the winner as the scores go from `start` to `end`, and after what share of the way. */
function firstOvertaker(
  start: Weights,
  end: Weights,
  winner: number,
): { alternative: number; way: number } | undefined {
  const rivals = indices(start.length)
    .filter((alternative) => end[alternative] > end[winner] + ROUNDING)
    .map((alternative) => {
      const behind = Math.max(0, start[winner] - start[alternative]);
      return { alternative, way: behind / (behind + end[alternative] - end[winner]) };
    });
  // Of those who pass at the same point, the one who ends highest is ahead from there on.
  return rivals.sort((a, b) =>
    Math.abs(a.way - b.way) > ROUNDING ? a.way - b.way : end[b.alternative] - end[a.alternative],
  )[0];
}
