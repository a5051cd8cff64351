import { forEachJudgment, type Judgments, type Pair } from "../judgments";
import { groupsAt, membership, type Solution } from "../solver/solution";
import { ratioTolerance } from "../solver/tolerance";

/** A cell whose error equals a level's z, and its arc: `from` weighs as little beside `to` as that error allows. */
export interface BindingArc extends Pair {
  readonly from: number;
  readonly to: number;
  readonly judgment: number;
  readonly fitted: number;
}

/** The cells that bind at a level, row by row. An arc stands twice where both cells of its pair err alike. */
export function bindingArcs(judgments: Judgments, solution: Solution, level = 0): BindingArc[] {
  const { weights, levels } = solution;
  const { z, resolution } = levels[level];
  if (z === 0) return [];
  const tolerance = ratioTolerance(judgments.size);
  const before = membership(groupsAt(solution, level - 1));
  const after = membership(groupsAt(solution, level));
  const arcs: BindingArc[] = [];
  forEachJudgment(judgments, (judgment, row, column) => {
    if (after[row] !== after[column] || before[row] === before[column]) return;
    const fitted = weights[row] / weights[column];
    const rounding = resolution + tolerance * Math.max(judgment, fitted);
    // Rounding can exceed a tiny z, and must not make a cell that fits exactly bind.
    if (Math.abs(judgment - fitted) < z - Math.min(rounding, z / 2)) return;
    const [from, to] = judgment > fitted ? [row, column] : [column, row];
    arcs.push({ from, to, row, column, judgment, fitted });
  });
  return arcs;
}
