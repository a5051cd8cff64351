import { type FreeBranch, leastLead } from "../core/decisions/leads";
import { overallScores } from "../core/decisions/tree";
import { LwaeError, requireAtMost } from "../core/error";
import { OptimalSet } from "../core/optimum/bounds";
import { heaviestFirst, scaled } from "../core/weights";
import type { Weighed } from "./decision";
import { solved } from "./solved";

/** Each rival takes two linear programs for each matrix of criteria. */
const MOST_ALTERNATIVES_TIMES_CRITERIA = 5000;
const MOST_CRITERIA_IN_A_MATRIX = 20;

export interface Lead {
  readonly rival: number;
  readonly least: number;
  readonly greatest: number;
}

/** The winner's lead over each other alternative, in the order of the ranking. */
export function leadsOf(top: Weighed): Lead[] {
  const [winner, ...rivals] = heaviestFirst(overallScores(top));
  const size = (rivals.length + 1) * criterionCount(top);
  if (size > MOST_ALTERNATIVES_TIMES_CRITERIA) {
    const [most, given] = [MOST_ALTERNATIVES_TIMES_CRITERIA, size].map((count) => count.toLocaleString("en-US"));
    throw new LwaeError(
      `Leads take at most ${most} alternatives times criteria, and this decision has ${given}. Keep only the leading alternatives.`,
    );
  }
  const free = freed(top);
  // What is left of a tie is rounding.
  const least = (one: number, other: number): number => Number(leastLead(free, one, other).toFixed(12)) + 0;
  return rivals.map((rival) => ({ rival, least: least(winner, rival), greatest: 0 - least(rival, winner) }));
}

function criterionCount({ children }: Weighed): number {
  return children.reduce((count, child) => count + 1 + criterionCount(child), 0);
}

function freed({ weights, children, judgments }: Weighed): FreeBranch {
  requireAtMost(MOST_CRITERIA_IN_A_MATRIX, children.length, "For leads, a matrix of criteria");
  const solution = judgments && solved(judgments);
  const optima = solution?.dimension ? new OptimalSet(judgments!, solution) : undefined;
  return { weights: scaled(weights), children: children.map(freed), optima };
}
