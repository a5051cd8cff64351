/** The formulas that show how a range was read. */
import { figuresOf } from "../../analysis/figures";
import { statedIn } from "../../analysis/stated";
import { Grid } from "../../ranges/cells/grid";
import { option } from "../../ranges/cells/option";
import { readGroup } from "../../ranges/groups/members";
import { findMatrices } from "../../ranges/sightings";
import { CONFLICT_RULES } from "../../ranges/pairs/pairReader";
import { inspectRange, readMatrix } from "../../ranges/read";
import { countWords } from "../../ranges/words";
import { checkTable, formula, itemName, matrixCells } from "../support/formula";

/**
 * The range as LWAE understands it: a full square of numbers, blank for a missing pair.
 * @customfunction MATRIX LWAE.MATRIX
 * @param matrix The pairwise comparisons, with or without labels.
 * @param [conflicts] For a pair whose cells contradict each other: "refuse" (default), or take the "upper", the "lower" or their geometric "mean".
 */
export function matrix(matrix: unknown[][], conflicts?: string): unknown[][] {
  return formula(() => matrixCells(readMatrix(matrix, option("conflicts", conflicts, CONFLICT_RULES)).judgments));
}

/**
 * A table of every problem in a range, and of everything that was assumed or left out in reading it.
 * @customfunction CHECK LWAE.CHECK
 * @param matrix The pairwise comparisons, with or without labels.
 */
export function check(matrix: unknown[][]): unknown[][] {
  return formula(() => {
    const reading = inspectRange(matrix);
    const size = reading.matrix?.judgments.size ?? 0;
    return checkTable(reading.findings, () => `${countWords(size, "item")}, every pair compared.`);
  });
}

/**
 * A table of every matrix in a range, with its place, its title, and its fit or its first problem.
 * @customfunction FIND LWAE.FIND
 * @param range Any range, up to a whole sheet.
 */
export function find(range: unknown[][]): unknown[][] {
  return formula(() => {
    const rows = findMatrices(statedIn(Grid.of(range)).rest).map((sighting) => {
      const { start, labels, title = "" } = sighting;
      const figures = figuresOf(sighting.readAsPlain());
      const fit = "problem" in figures ? ["", "", figures.problem] : [figures.solution.z, figures.cr, ""];
      return [start.row + 1, start.column + 1, labels.length, title, ...fit];
    });
    return [["Row", "Column", "Items", "Title", "Z", "CR", "Problem"], ...rows];
  });
}

/**
 * The items' names, as a column in the order of the results.
 * @customfunction ITEMS LWAE.ITEMS
 * @param range A plain or fuzzy matrix, a list, or a group's matrices.
 */
export function items(range: unknown[][]): unknown[][] {
  return formula(() => {
    const { labels } = readGroup(range, { takesTriples: true });
    return labels.map((_, item) => [itemName(labels, item)]);
  });
}
