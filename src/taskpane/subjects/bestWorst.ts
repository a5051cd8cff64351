import { attempt, LwaeError } from "../../core/error";
import { readBestWorst, type Respondents } from "../../ranges/bestWorst";
import type { Excerpt } from "../../workbook/excerpt";
import { gridOf } from "./matrix";

/** Its own cells are bestToOthers. */
export interface BestWorstSnapshot extends Excerpt {
  readonly kind: "bestWorst";
  readonly second?: Excerpt;
  readonly reading: Respondents | LwaeError;
}

export function bestWorstOf(excerpt: Excerpt, second?: Excerpt): BestWorstSnapshot {
  const reading = second
    ? attempt(() => readBestWorst(gridOf(excerpt), gridOf(second)))
    : new LwaeError("The pane needs both vectors as ranges in the workbook. Check the formula's second argument.");
  return { kind: "bestWorst", ...excerpt, second, reading };
}
