import { type TreeRow, treeRows, weigh, type Weighed } from "../../analysis/decision";
import { type Figures, figuresOf } from "../../analysis/figures";
import { fairRatio } from "../../core/classical/consistency";
import { attempt, LwaeError } from "../../core/error";
import type { Grid, Rectangle } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { criteriaUnder, type Criterion, itemsOf, type Outline, readOutline } from "../../ranges/decision/outline";
import { directionOf } from "../../ranges/decision/measureTable";
import { findMatrices, type Sighting } from "../../ranges/sightings";
import type { Matrix } from "../../ranges/read";
import { labelKey } from "../../ranges/labels";
import { contains, areaIn } from "../../workbook/address";
import { type Excerpt, regionAround, valuesIn } from "../../workbook/excerpt";
import type { Area } from "../../workbook/workbook";
import { gridOf } from "./matrix";

export interface DecisionSnapshot extends Excerpt {
  readonly kind: "decision";
  /** The table, where a formula names it. */
  readonly second?: Excerpt;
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

export function decisionOf(excerpt: Excerpt, second?: Excerpt): DecisionSnapshot {
  const decision = attempt((): Decision => {
    const { outline, tableArea } = outlineIn(excerpt, { second });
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
  return { kind: "decision", ...excerpt, second, decision };
}

/** Whether the matrices form a tree that reaches alternatives. `sightings` spares finding them again. */
export function holdsDecision(excerpt: Excerpt, sightings?: readonly Sighting[]): boolean {
  const found = attempt(() => outlineIn(excerpt, { known: sightings }));
  if (found instanceof LwaeError) return false;
  const { top, alternatives } = found.outline;
  return alternatives.length > 0 && criteriaUnder(top).some(({ matrix, column }) => matrix ?? column);
}

function outlineIn(
  excerpt: Excerpt,
  { second, known }: { second?: Excerpt; known?: readonly Sighting[] },
): Pick<Decision, "outline" | "tableArea"> {
  const grid = gridOf(excerpt);
  const sightings = known ?? findMatrices(grid);
  const table = second ?? tableAmong(excerpt, grid, sightings);
  return { outline: readOutline(grid, table && gridOf(table), sightings), tableArea: table?.area };
}

/** The block in which a criterion, outside all matrices, heads a direction or a grade. */
function tableAmong(excerpt: Excerpt, grid: Grid, sightings: readonly Sighting[]): Excerpt | undefined {
  const [single, shared] = itemsOf(sightings);
  const criteria = new Set([...single.keys()].filter(Boolean));
  const items = new Set([...criteria, ...shared].filter(Boolean));
  const bounds: Rectangle[] = sightings.map((one) => one.bounds);
  const holds = (names: Set<string>, row: number, column: number): boolean =>
    names.has(labelKey(grid.label(row, column)));
  for (let row = 0; row < grid.lineCount - 1; row++) {
    for (let column = 1; column < grid.placeCount; column++) {
      if (
        grid.kind(row + 1, column) !== Kind.Word ||
        !holds(criteria, row, column) ||
        bounds.some((one) => contains(one, { row, column }))
      ) {
        continue;
      }
      // In a list of criteria, the neighbours on the left are criteria too.
      const isInList = holds(criteria, row + 1, column - 1);
      const isGraded = holds(items, row + 1, column) && grid.kind(row + 1, column - 1) === Kind.Word;
      if (isInList || !(isGraded || directionOf(grid.label(row + 1, column)))) continue;
      const area = regionAround(excerpt, areaIn(excerpt.area, { row, column }));
      return { area, values: valuesIn(excerpt, area) ?? [] };
    }
  }
  return undefined;
}
