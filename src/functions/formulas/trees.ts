/** The formulas that read a whole decision from one range. */
import { treeRows, weigh } from "../../analysis/decision";
import { leadsOf } from "../../analysis/leads";
import { MODES, overallScores } from "../../core/decisions/tree";
import { METHODS } from "../../core/methods";
import { heaviestFirst, ranks } from "../../core/weights";
import { Grid } from "../../ranges/cells/grid";
import { isOmitted, option } from "../../ranges/cells/option";
import { type Outline, readOutline } from "../../ranges/decision/outline";
import { formula } from "../support/formula";

/**
 * A table of the alternatives with their scores and ranks, best first.
 * @customfunction RANKING LWAE.RANKING
 * @param range All of the decision's matrices. Each names the criterion that it belongs to in its corner or title.
 * @param [table] Alternatives in rows and criteria in columns: grades, or numbers with a row of max or min.
 * @param [mode] "distributive" (default), or "ideal", which measures against the best under each criterion.
 * @param [method] "lwae" (default), "eigenvector", "geomean" or "average".
 */
export function ranking(range: unknown[][], table?: unknown[][], mode?: string, method?: string): unknown[][] {
  return formula(() => {
    const outline = outlineOf(range, table);
    const scores = overallScores(weigh(outline, option("method", method, METHODS)), option("mode", mode, MODES));
    const rank = ranks(scores);
    return [
      ["Alternative", "Score", "Rank"],
      ...heaviestFirst(scores).map((k) => [outline.alternatives[k], scores[k], rank[k]]),
    ];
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
    const rows = treeRows(outlineOf(range, table).top, option("method", method, METHODS));
    return [
      ["Item", "Parent", "Local", "Global"],
      ...rows.map(({ criterion, parent, local, global }) => [criterion.label, parent ?? "", local, global]),
    ];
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
    const outline = outlineOf(range, table);
    const rows = leadsOf(weigh(outline)).map(({ rival, least, greatest }) => [
      outline.alternatives[rival],
      least,
      greatest,
    ]);
    return [["Alternative", "Least lead", "Greatest lead"], ...rows];
  });
}

function outlineOf(range: unknown[][], table?: unknown[][]): Outline {
  return readOutline(Grid.of(range), isOmitted(table) ? undefined : Grid.of(table));
}
