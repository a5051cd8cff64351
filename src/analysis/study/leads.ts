import { type FreeBranch, leastLead } from "../../core/decisions/leads";
import { type Branch, columnsOf, scoresOf } from "../../core/decisions/tree";
import { LwaeError, requireAtMost } from "../../core/error";
import { OptimalSet } from "../../core/optimum/bounds";
import { heaviestFirst } from "../../core/weights";
import { solved } from "../solved";

/** Each rival takes two linear programs for each matrix of criteria. */
const MOST_ALTERNATIVES_TIMES_CRITERIA = 5000;
const MOST_CRITERIA_IN_A_MATRIX = 20;

export interface Lead {
  readonly rival: number;
  readonly least: number;
  readonly greatest: number;
}

/** The winner's lead over each other alternative, in the order of the ranking. */
export function leadsOf(top: Branch): Lead[] {
  const [winner, ...rivals] = heaviestFirst(scoresOf(top));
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

function criterionCount({ children }: Branch): number {
  return children.reduce((count, child) => count + 1 + criterionCount(child), 0);
}

function freed(branch: Branch): FreeBranch {
  const { children, matrix } = branch;
  requireAtMost(MOST_CRITERIA_IN_A_MATRIX, children.length, "For leads, a matrix of criteria");
  const solution = matrix && solved(matrix.judgments);
  const optima = solution?.dimension ? new OptimalSet(matrix!.judgments, solution) : undefined;
  const weights = children.length > 0 ? branch.weights : columnsOf(branch, "distributive")[0];
  return { weights, children: children.map(freed), optima, order: matrix?.order };
}
