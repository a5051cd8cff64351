/** A decision among a sheet's matrices, with its table of measures if it has one. */
import { attempt, LwaeError } from "../../core/error";
import { blocksOf } from "../blocks";
import { contains, type Grid, type Rectangle } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "../labels";
import type { Sighting } from "../sightings";
import { directionOf } from "./measureTable";
import { criteriaUnder, itemsOf, MOST_MATRICES, type Outline, outlineOf } from "./outline";
import { candidatesIn } from "./parents";

export interface FoundDecision {
  readonly outline: Outline | LwaeError;
  readonly table?: Rectangle;
  /** Whether the matrices form a tree that reaches alternatives, or a table with a row of max and min waits for one. */
  readonly isEvident: boolean;
}

export function findDecision(grid: Grid, sightings: readonly Sighting[]): FoundDecision {
  const table = sightings.length > 0 && sightings.length <= MOST_MATRICES ? tableAmong(grid, sightings) : undefined;
  const outline = attempt(() => outlineOf(candidatesIn(grid, sightings), table && grid.window(table.bounds)));
  const isEvident = outline instanceof LwaeError ? table?.hasDirections === true : reachesAlternatives(outline);
  return { outline, table: table?.bounds, isEvident };
}

export function reachesAlternatives({ alternatives, top }: Outline): boolean {
  return alternatives.length > 0 && criteriaUnder(top).some(({ matrix, column }) => matrix ?? column);
}

/** The block in which a criterion, outside all matrices, heads a direction or a grade. `sightings` are this grid's own. */
export function tableAmong(
  grid: Grid,
  sightings: readonly Sighting[],
  matrices: readonly Pick<Sighting, "labels">[] = sightings,
): { bounds: Rectangle; hasDirections: boolean } | undefined {
  const [single, shared] = itemsOf(matrices);
  const criteria = new Set([...single.keys()].filter(Boolean));
  const items = new Set([...criteria, ...shared].filter(Boolean));
  const holds = (names: Set<string>, row: number, column: number): boolean =>
    names.has(labelKey(grid.label(row, column)));
  for (let row = 0; row < grid.lineCount - 1; row++) {
    for (let column = 1; column < grid.placeCount; column++) {
      const cell = { row, column };
      if (grid.kind(row + 1, column) !== Kind.Word || !holds(criteria, row, column)) continue;
      // In a list of criteria, the neighbours on the left are criteria too.
      if (holds(criteria, row + 1, column - 1) || sightings.some(({ bounds }) => contains(bounds, cell))) continue;
      const isGraded = holds(items, row + 1, column) && grid.kind(row + 1, column - 1) === Kind.Word;
      const isDirected = directionOf(grid.label(row + 1, column)) !== undefined;
      if (!isGraded && !isDirected) continue;
      // The last, since one block may stand in a corner of another's bounds.
      const bounds = blocksOf(grid)
        .filter((block) => contains(block, cell))
        .at(-1);
      return bounds && { bounds, hasDirections: isDirected && !isGraded };
    }
  }
  return undefined;
}
