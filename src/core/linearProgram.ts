/** Small linear programs, in unknowns that are 0 or more. */
import { type Constraint, solve } from "yalps";
import { LwaeError } from "./error";

export interface Row extends Constraint {
  /** Each an unknown's index and its coefficient. */
  readonly terms: readonly (readonly [number, number])[];
}

const PRECISION = 1e-11;

/** The unknowns at which the total cost is least. */
export function minimise(costs: readonly number[], rows: readonly Row[]): number[] {
  const columns = costs.map((cost): [number, number][] => [[-1, cost]]);
  rows.forEach(({ terms }, row) => terms.forEach(([unknown, factor]) => columns[unknown].push([row, factor])));
  const { status, variables } = solve(
    { direction: "minimize", objective: -1, constraints: rows.entries(), variables: columns.entries() },
    { precision: PRECISION, includeZeroVariables: true },
  );
  if (status !== "optimal") {
    throw new LwaeError("The judgments span too many orders of magnitude for this result. Use less extreme ones.");
  }
  return variables.map(([, value]) => value);
}
