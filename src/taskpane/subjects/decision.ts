import type { DecisionThing } from "../../analysis/contents";
import { type TreeRow, treeRows, weigh, type Weighed } from "../../analysis/decision";
import { type Figures, figuresOf } from "../../analysis/figures";
import { fairRatio } from "../../core/classical/consistency";
import { attempt, LwaeError } from "../../core/error";
import { findDecision } from "../../ranges/decision/find";
import { type Criterion, type Outline, readOutline } from "../../ranges/decision/outline";
import type { Matrix } from "../../ranges/read";
import { findMatrices } from "../../ranges/sightings";
import { areaIn } from "../../workbook/address";
import { type Excerpt, gridOf } from "../../workbook/excerpt";
import type { Area } from "../../workbook/workbook";
import type { Arguments } from "./target";

export interface DecisionSnapshot extends Excerpt {
  readonly kind: "decision";
  /** The table, where a formula names it. */
  readonly others: Arguments<Excerpt>;
  readonly decision: Decision | LwaeError;
}

export interface Decision {
  readonly outline: Outline;
  readonly tableArea?: Area;
  /** The top, then the criteria depth first. */
  readonly lines: readonly TreeLine[];
  readonly weighed: Weighed | LwaeError;
}

export interface TreeLine {
  readonly criterion: Criterion;
  readonly name: string;
  readonly depth: number;
  readonly weights?: TreeRow;
  /** Present if all its cells could be read, even while some items are not linked. */
  readonly matrix?: Matrix;
  readonly figures?: Figures;
  /** In its column of the table. */
  readonly blankCount: number;
}

/** `thing` was found in these same cells. */
export function decisionOf(excerpt: Excerpt, others: Arguments<Excerpt>, thing?: DecisionThing): DecisionSnapshot {
  const decision = attempt((): Decision => {
    const { outline, table: tableArea } = thing ?? outlineIn(excerpt, others.table);
    if (outline instanceof LwaeError) throw outline;
    const rows = attempt(() => treeRows(outline.top, "lwae"));
    const linesOf = (criterion: Criterion, depth: number): TreeLine[] => {
      const reading = criterion.matrix?.read();
      const line = {
        criterion,
        name: String(criterion.label ?? "Criteria"),
        depth,
        weights: rows instanceof LwaeError ? undefined : rows.find((row) => row.criterion === criterion),
        matrix: reading?.matrix ?? reading?.unlinked,
        figures: reading && figuresOf(reading, fairRatio),
        blankCount: criterion.column === undefined ? 0 : outline.table!.blankCount(criterion.column),
      };
      return [line, ...criterion.children.flatMap((child) => linesOf(child, depth + 1))];
    };
    return { outline, tableArea, lines: linesOf(outline.top, 0), weighed: attempt(() => weigh(outline)) };
  });
  return { kind: "decision", ...excerpt, others, decision };
}

function outlineIn(excerpt: Excerpt, named?: Excerpt): Pick<DecisionThing, "outline" | "table"> {
  const grid = gridOf(excerpt);
  if (named) return { outline: readOutline(grid, gridOf(named)), table: named.area };
  const { outline, table } = findDecision(grid, findMatrices(grid));
  return { outline, table: table && areaIn(excerpt.area, table) };
}
