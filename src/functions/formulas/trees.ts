/** The formulas that read a whole decision from one range. */
import {
  evaluatedBy,
  type Evaluation,
  loneMatrix,
  type Rankable,
  type Weighing,
} from "../../analysis/study/evaluation";
import { leadsOf } from "../../analysis/study/leads";
import { rankingRows, treeRows } from "../../analysis/study/results";
import { solved } from "../../analysis/solved";
import { pivotsOf, USUAL_STEPS } from "../../core/decisions/pivots";
import { MODES } from "../../core/decisions/tree";
import { METHODS } from "../../core/methods";
import { finished } from "../../core/work";
import { Grid } from "../../ranges/cells/grid";
import { isOmitted, option, positiveNumber } from "../../ranges/cells/option";
import { type MatrixStudy, readMatrices, withAlternatives } from "../../study/matrices/read";
import { USUAL } from "../../study/model";
import { readMatrix } from "../../ranges/read";
import { findMatrices } from "../../ranges/sightings";
import { layersOf, stacked } from "../../ranges/stack";
import { RESULT_HEADERS } from "../../analysis/stated";
import { formula, itemName } from "../support/formula";

/**
 * Matrices from any sheets, one under another, for the formulas of decisions and groups.
 * @customfunction STACK LWAE.STACK
 * @param part In turn: a title if it is one cell, labels if it is one row or column, and else the matrix that these are for.
 */
export function stack(part: unknown[][][]): unknown[][] {
  return formula(() =>
    stacked(layersOf((part ?? []).map((cells) => ({ cells: Array.isArray(cells) ? cells : [[cells]] })))),
  );
}

/**
 * A table of the alternatives with their scores and ranks, best first.
 * @customfunction RANKING LWAE.RANKING
 * @param range All of the decision's matrices. Each names the criterion that it belongs to in its corner or title.
 * @param [table] Alternatives in rows and criteria in columns: grades, or numbers with a row of max or min.
 * @param [mode] "distributive" (default), "ideal", which measures against the best under each criterion, or "topsis".
 * @param [method] "lwae" (default), "eigenvector", "geomean" or "average".
 */
export function ranking(range: unknown[][], table?: unknown[][], mode?: string, method?: string): unknown[][] {
  return formula(() => {
    const rows = rankingRows(decisionOf(range, table, mode, method));
    return [["Alternative", "Score", "Rank"], ...rows.map((row) => [...row])];
  });
}

/**
 * A table of the criteria, depth first, with their local and global weights.
 * @customfunction TREE LWAE.TREE
 * @param range All of the decision's matrices. Each names the criterion that it belongs to in its corner or title.
 * @param [table] The table of LWAE.RANKING, by which alternatives and grades are told from criteria.
 * @param [method] "lwae" (default), "eigenvector", "geomean" or "average".
 */
export function tree(range: unknown[][], table?: unknown[][], method?: string): unknown[][] {
  return formula(() => {
    const rows = treeRows(evaluatedBy(studyOf(range, table), settingsOf(undefined, method)), { withGrades: false });
    return [RESULT_HEADERS.tree, ...rows].map((row) => [...row]);
  });
}

/**
 * A table of the winner's least and greatest lead over each other alternative, among all equally good weights.
 * @customfunction LEADS LWAE.LEADS
 * @param range All of the decision's matrices. Each names the criterion that it belongs to in its corner or title.
 * @param [table] Alternatives in rows and criteria in columns: grades, or numbers with a row of max or min.
 */
export function leads(range: unknown[][], table?: unknown[][]): unknown[][] {
  return formula(() => {
    const { alternatives, solve } = decisionOf(range, table);
    const rows = leadsOf(solve(USUAL)).map(({ rival, least, greatest }) => [alternatives[rival], least, greatest]);
    return [["Alternative", "Least lead", "Greatest lead"], ...rows];
  });
}

/**
 * A table of the single edits of a judgment that change the winner, those of fewest steps first.
 * @customfunction PIVOTS LWAE.PIVOTS
 * @param range All of the decision's matrices, as for LWAE.RANKING, or one matrix, whose items are then the alternatives.
 * @param [table] Alternatives in rows and criteria in columns: grades, or numbers with a row of max or min.
 * @param [mode] "distributive" (default), "ideal" or "topsis".
 * @param [method] "lwae" (default), "eigenvector", "geomean" or "average".
 * @param [steps] How far a judgment may move on the scale from 1/9 to 9: 2 steps by default.
 */
export function pivots(
  range: unknown[][],
  table?: unknown[][],
  mode?: string,
  method?: string,
  steps?: number,
): unknown[][] {
  return formula(() => {
    const settings = {
      ...settingsOf(mode, method),
      steps: positiveNumber("steps", steps, { whole: true }) ?? USUAL_STEPS,
      solved,
    };
    const { alternatives, solve } = rankableOf(range, table, mode, method);
    const rows = finished(pivotsOf(solve(settings), settings)).map((pivot) => {
      const { name, labels } = pivot.branch;
      const items = [pivot.row, pivot.column].map((item) => itemName(labels, item));
      return [name ?? "", ...items, pivot.judgment, pivot.changed, pivot.steps, itemName(alternatives, pivot.winner)];
    });
    return [[...RESULT_HEADERS.pivots], ...rows];
  });
}

function rankableOf(range: unknown[][], table?: unknown[][], mode?: string, method?: string): Rankable {
  const isLone = isOmitted(table) && findMatrices(Grid.of(range)).length < 2;
  return isLone ? loneMatrix(readMatrix(range)) : decisionOf(range, table, mode, method);
}

function decisionOf(range: unknown[][], table?: unknown[][], mode?: string, method?: string): Evaluation {
  return evaluatedBy(withAlternatives(studyOf(range, table)), settingsOf(mode, method));
}

function settingsOf(mode?: string, method?: string): Weighing {
  return { mode: option("mode", mode, MODES), method: option("method", method, METHODS) };
}

function studyOf(range: unknown[][], table?: unknown[][]): MatrixStudy {
  return readMatrices(Grid.of(range), isOmitted(table) ? undefined : Grid.of(table));
}
