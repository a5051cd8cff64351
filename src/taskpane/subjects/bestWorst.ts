import type { BestWorstThing } from "../../analysis/contents";
import type { Model } from "../../core/bestWorst/models";
import { attempt, LwaeError } from "../../core/error";
import { readBestWorst, type Respondents, VECTOR_WORDS } from "../../ranges/bestWorst/read";
import { type Excerpt, gridOf } from "../../workbook/excerpt";
import type { Arguments } from "./target";

/** Its own cells are bestToOthers. */
export interface BestWorstSnapshot extends Excerpt {
  readonly kind: "bestWorst";
  readonly others: Arguments<Excerpt>;
  readonly reading: Respondents | LwaeError;
  /** Those to show first. */
  readonly respondent?: number;
  readonly model: Model;
}

export function bestWorstOf(excerpt: Excerpt, others: Arguments<Excerpt>, thing?: BestWorstThing): BestWorstSnapshot {
  const { othersToWorst } = others;
  const read = (): Respondents => {
    if (othersToWorst) return readBestWorst(gridOf(excerpt), gridOf(othersToWorst), VECTOR_WORDS);
    throw new LwaeError("The pane needs both vectors as ranges in the workbook. Check the formula's second argument.");
  };
  // Vectors that no formula of ours reads are most likely in Rezaei's workbook, whose figures are linear.
  const model = thing ? "linear" : "nonlinear";
  return {
    model,
    kind: "bestWorst",
    ...excerpt,
    others,
    reading: thing?.reading ?? attempt(read),
    respondent: thing?.respondent,
  };
}
