/** What the pane can be on. Each subject has a snapshot: its cells at one moment, and what follows from them. */
import { LwaeError } from "../../core/error";
import { countWords } from "../../ranges/words";
import { areaAddress, cellCount } from "../../workbook/address";
import { type Excerpt, isSameExcerpt, valuesIn } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";
import type { BestWorstSnapshot } from "./bestWorst";
import { decisionOf, type DecisionSnapshot } from "./decision";
import { type GroupSnapshot, type SurveyOptions, withNewRows } from "./group";
import { loadMatrix, type MatrixSnapshot } from "./matrix";
import { type OverviewSnapshot, overviewOf } from "./overview";

export type Snapshot = MatrixSnapshot | OverviewSnapshot | GroupSnapshot | DecisionSnapshot | BestWorstSnapshot;

export interface Target {
  readonly kind: Snapshot["kind"];
  readonly area: Area;
  /**
   * How the area follows the sheet. By default it is what was found, and grows with it.
   * - exact: it is what a formula or a template names.
   * - sheet: it is all that the sheet holds.
   */
  readonly reach?: "exact" | "sheet";
  /** A decision's table, or the best–worst method's second vector. */
  readonly second?: Area;
  /** For a table of answers. */
  readonly reading?: SurveyOptions;
}

/** A survey of 5,000 rows and 100 columns. Past this, each edit would keep Excel busy for many seconds. */
export const MOST_CELLS = 500_000;

/** `known` spares reading cells twice. `earlier` itself comes back if nothing differs. */
export async function loadSnapshot(
  workbook: Workbook,
  target: Target,
  { known, earlier }: { known?: Excerpt; earlier?: Snapshot },
): Promise<Snapshot> {
  if (target.kind === "matrix") return loadMatrix(workbook, target, earlier?.kind === "matrix" ? earlier : undefined);
  const area = target.kind === "group" && !target.reach ? await withNewRows(workbook, target.area) : target.area;
  const excerpt = await readExcerpt(workbook, area, known);
  const second = target.second && (await readExcerpt(workbook, target.second));
  const secondBefore = earlier && "second" in earlier ? earlier.second : undefined;
  if (earlier && isSameExcerpt(earlier, excerpt) && JSON.stringify(second) === JSON.stringify(secondBefore)) {
    return earlier;
  }
  if (target.kind === "decision") return decisionOf(excerpt, second);
  if (target.kind === "bestWorst") {
    return (await import(/* webpackChunkName: "bestWorst" */ "./bestWorst")).bestWorstOf(excerpt, second);
  }
  return target.kind === "group" ? { kind: "group", ...excerpt, reading: target.reading } : overviewOf(excerpt);
}

export async function readExcerpt(workbook: Workbook, area: Area, known?: Excerpt): Promise<Excerpt> {
  if (cellCount(area) > MOST_CELLS) {
    const size = `${areaAddress(area)} has ${countWords(cellCount(area), "cell")}`;
    throw new LwaeError(
      `${size}, and the pane takes ${MOST_CELLS.toLocaleString("en-US")} at most. Select a smaller range, or use the formulas.`,
    );
  }
  return { area, values: (known && valuesIn(known, area)) ?? (await workbook.values(area)) };
}
