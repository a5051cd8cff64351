/** How far one alternative can lead another, over all optima of all matrices. */
import { indices, type Weights } from "../judgments";
import { minimise, type Row } from "../linearProgram";
import type { OptimalSet } from "../optimum/bounds";
import { sum } from "../weights";

export interface FreeBranch {
  /** Adding up to 1. */
  readonly weights: Weights;
  readonly children: readonly FreeBranch[];
  /** Absent where the weights are fixed. */
  readonly optima?: OptimalSet;
  /** For each weight, its item in `optima`. */
  readonly order?: readonly number[];
}

/** Matrices vary independently and weights are positive, so each child can be at its worst at once. */
export function leastLead({ weights, children, optima, order }: FreeBranch, leader: number, rival: number): number {
  if (children.length === 0) {
    return optima?.leastDifference(order![leader], order![rival]) ?? weights[leader] - weights[rival];
  }
  const leads = children.map((child) => leastLead(child, leader, rival));
  const parts = leads.map((lead, k) => lead * weights[k]);
  if (!optima) return sum(parts);

  // The unknowns are the factors by which the groups' weights move.
  const { groups, slack } = optima;
  const byGroup = (values: Weights): number[] => groups.map((items) => sum(items.map((item) => values[item])));
  const rows: Row[] = [{ equal: 1, terms: [...byGroup(weights).entries()] }];
  for (const one of indices(groups.length)) {
    slack[one].forEach((share, other) => {
      if (other !== one) {
        rows.push({
          min: 0,
          terms: [
            [one, 1],
            [other, -share],
          ],
        });
      }
    });
  }
  const costs = byGroup(parts);
  return sum(minimise(costs, rows).map((factor, group) => factor * costs[group]));
}
