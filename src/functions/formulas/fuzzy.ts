/** The formula for fuzzy judgments. */
import { extentWeights, readFuzzyMatrix } from "../../analysis/fuzzyExtents";
import { optimumOf } from "../../analysis/fuzzyOptimum";
import { FUZZY_METHODS } from "../../core/fuzzy/methods";
import { option } from "../../ranges/cells/option";
import { readFuzzyScale } from "../../ranges/fuzzy/scale";
import { column, formula, matrixCells } from "../support/formula";

/**
 * Weights from fuzzy judgments such as (2, 3, 4), as a column in the order of LWAE.ITEMS.
 * @customfunction FUZZY LWAE.FUZZY
 * @param matrices A matrix, or several members' matrices. A judgment is a triple in one cell or in three columns, or a plain number.
 * @param [method] "buckley" (default), "chang", or "lwae", which measures each error in its judgment's own spread.
 * @param [scale] The triples for plain numbers: "usual" (default), "halves", or four columns of judgment, l, m and u.
 * @param [result] "weights" (default), "triples" (each item's spread), "middle" (the matrix of middles) or "z" (the worst error of "lwae").
 */
export function fuzzy(matrices: unknown[][], method?: string, scale?: unknown[][], result?: string): unknown[][] {
  return formula(() => {
    const chosen = option("method", method, FUZZY_METHODS);
    const wanted = option("result", result, ["weights", "triples", "middle", "z"]);
    const matrix = readFuzzyMatrix(matrices, readFuzzyScale(scale));
    if (wanted === "z") return [[optimumOf(matrix).z]];
    if (wanted === "middle") {
      // The means of rounded mirrors would no longer show as rounded, and other formulas would refuse them.
      if (matrix.memberCount > 1) return matrixCells(matrix.middles);
      return matrix.cells.map((row) => row.map((triple) => triple?.[1] ?? ""));
    }
    const { weights, triples } = chosen === "lwae" ? optimumOf(matrix) : extentWeights(chosen, matrix);
    return wanted === "weights" ? column(weights) : triples.map((triple) => [...triple]);
  });
}
