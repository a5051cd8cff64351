import { type BestWorst, bestOverWorst, inputRatio, thresholdOf } from "../../core/bestWorst/answers";
import { fit, type Model, MODELS } from "../../core/bestWorst/models";
import { LwaeError, within } from "../../core/error";
import { readBestWorst } from "../../ranges/bestWorst/read";
import { Grid } from "../../ranges/cells/grid";
import { option } from "../../ranges/cells/option";
import { column, formula } from "../support/formula";

const RESULTS = ["weights", "bounds", "xi", "cr", "threshold"] as const;

/**
 * Weights by the best–worst method, or a measure of its answers.
 * @customfunction BWM LWAE.BWM
 * @param bestToOthers How many times the best item outweighs each item: a row or a column, or a row for each respondent.
 * @param othersToWorst How many times each item outweighs the worst.
 * @param [model] "linear" (default), as in Rezaei's Solver workbook, or "nonlinear".
 * @param [result] "weights" (default), "bounds", "xi", "cr" or "threshold".
 */
export function bwm(
  bestToOthers: unknown[][],
  othersToWorst: unknown[][],
  model?: string,
  result?: string,
): number[][] {
  return formula(() => {
    const settings = [option("model", model, MODELS), option("result", result, RESULTS)] as const;
    const { respondents, isTable } = readBestWorst(Grid.of(bestToOthers), Grid.of(othersToWorst));
    if (!isTable) return resultOf(respondents[0], ...settings);
    return respondents.map((answers, k) => within(`Respondent ${k + 1}`, () => resultOf(answers, ...settings).flat()));
  });
}

function resultOf(answers: BestWorst, model: Model, result: (typeof RESULTS)[number]): number[][] {
  if (result === "cr") return [[inputRatio(answers)]];
  if (result === "threshold") {
    const threshold = thresholdOf(answers);
    if (threshold !== undefined) return [[threshold]];
    throw new LwaeError(
      `No threshold is published for ${answers.bestToOthers.length} items and a best over worst of ${bestOverWorst(answers)}. The table covers 3 to 9 items, and whole numbers up to 9.`,
    );
  }
  const { weights, xi, bounds } = fit(answers, model);
  if (result === "bounds") return bounds().map(({ lowest, highest }) => [lowest, highest]);
  return column(result === "xi" ? [xi] : weights);
}
