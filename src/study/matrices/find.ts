/** A decision among a sheet's matrices, with its table of measures if it has one. */
import { attempt, LwaeError } from "../../core/error";
import { blocksOf } from "../../ranges/blocks";
import { contains, type Grid, type Rectangle } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { labelKey } from "../../ranges/labels";
import type { Sighting } from "../../ranges/sightings";
import { criteriaUnder, lowestIn, type Study } from "../model";
import { directionOf } from "./measureTable";
import { candidatesIn } from "./parents";
import { itemsOf, type MatrixStudy, MOST_MATRICES, studyOfMatrices } from "./read";

export interface FoundDecision {
  readonly study: MatrixStudy | LwaeError;
  readonly table?: Rectangle;
  /** Whether the matrices form a decision, or a table with a row of max and min waits for one. */
  readonly isEvident: boolean;
}

export function findDecision(grid: Grid, sightings: readonly Sighting[]): FoundDecision {
  const table = sightings.length > 0 && sightings.length <= MOST_MATRICES ? tableAmong(grid, sightings) : undefined;
  const study = attempt(() => studyOfMatrices(candidatesIn(grid, sightings), table && grid.window(table.bounds)));
  const isEvident = study instanceof LwaeError ? table?.hasDirections === true : isDecision(study);
  return { study, table: table?.bounds, isEvident };
}

/** Whether it reaches alternatives, or is a hierarchy without any. A lone matrix is neither. */
export function isDecision({ goal }: Study): boolean {
  return criteriaUnder(goal).some(({ matrix, column }) => matrix ?? column);
}

/** The share of the criteria that have their matrix or their column, among those that need one. */
export function filledShare({ alternatives, goal }: Study): number {
  const needy = alternatives.length > 0 ? lowestIn(goal) : goal.children;
  return needy.filter(({ matrix, column }) => matrix ?? column).length / needy.length;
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
