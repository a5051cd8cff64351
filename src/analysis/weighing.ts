/** Which method a sheet states for a thing on it, so that the overview and the command show that sheet's weights. */
import { indices } from "../core/judgments";
import { type Grid, overlap, type Rectangle } from "../ranges/cells/grid";
import { FUZZY_SCALES } from "../ranges/fuzzy/scale";
import type { SheetGrid, Thing } from "./contents";
import { type FuzzyMatrix, readFuzzyMatrix } from "./fuzzyExtents";
import type { Weighing } from "./ownSheets";
import type { Stated } from "./stated";

export interface StatedWeighing extends Weighing {
  /** As FUZZY reads the matrix, even if every judgment is a plain number. */
  readonly asFuzzy: () => FuzzyMatrix;
}

export function withWeighings({ grid, areaOf }: SheetGrid, { own, beside }: Stated, things: readonly Thing[]): Thing[] {
  const weighings = new Map<Thing, StatedWeighing>();
  const state = (thing: Thing, { kind, setting }: Weighing, bounds: Rectangle): void =>
    void weighings.set(thing, { kind, setting, asFuzzy: () => fuzzyMatrixIn(grid.window(bounds)) });
  for (const matrix of own) {
    for (const thing of things) if (overlap(areaOf(matrix.bounds), thing.area)) state(thing, matrix, matrix.bounds);
  }
  for (const results of beside) {
    const { table } = results;
    const isItsMatrix = (thing: Thing): boolean =>
      "sighting" in thing &&
      overlap(thing.sighting!.bounds, { ...table, column: 0, columnCount: table.column }) &&
      thing.labels.length === table.rowCount - 1 &&
      thing.labels.every(
        (label, item) => label === undefined || label === grid.label(table.row + 1 + item, table.column),
      );
    // Of several matrices side by side with the same items, the values do not tell which one has the results.
    const [thing, rival] = things.filter(isItsMatrix);
    if (thing && !rival && "sighting" in thing) state(thing, results, thing.sighting!.bounds);
  }
  return things.map((thing) => (weighings.has(thing) ? { ...thing, weighing: weighings.get(thing) } : thing));
}

function fuzzyMatrixIn(grid: Grid): FuzzyMatrix {
  const cells = indices(grid.lineCount).map((row) =>
    indices(grid.placeCount).map((column) => grid.content(row, column)),
  );
  return readFuzzyMatrix(cells, FUZZY_SCALES.usual, grid.placeWords);
}
