import { LwaeError } from "../core/error";
import { indices } from "../core/judgments";
import { scaled } from "../core/weights";
import { type Cells, Grid, widthOf } from "./cells/grid";
import { Kind } from "./cells/value";
import type { Label } from "./labels";
import { countWords, quoted } from "./words";

export interface WeightList {
  /** Adding up to 1. */
  readonly weights: readonly number[];
  readonly labels: readonly Label[];
}

/** Whether a range has the shape of weights: one row or column, alone or after one of labels. */
export function isWeightList(cells: Cells): boolean {
  const lesser = Math.min(cells.length, widthOf(cells));
  return lesser === 1 || (lesser === 2 && labelledList(Grid.of(cells)) !== undefined);
}

/** A row or a column of weights at any scale. It may have a heading, and labels before it. */
export function readWeights(cells: Cells, { zeroAllowed = false } = {}): WeightList {
  const grid = Grid.of(cells);
  const list = grid.placeCount === 1 ? grid : grid.lineCount === 1 ? grid.transposed() : labelledList(grid);
  if (!list) {
    const shape = `${countWords(grid.lineCount, "row")} and ${countWords(grid.placeCount, "column")}`;
    throw new LwaeError(`The range has ${shape}. Select one row or one column of weights.`);
  }
  const place = list.placeCount - 1;
  const weights: number[] = [];
  const labels: Label[] = [];
  for (let line = hasHeading(list) ? 1 : 0; line < list.lineCount; line++) {
    const weight = list.number(line, place);
    const isZero = list.content(line, place) === 0;
    if (!((list.kind(line, place) === Kind.Number && weight > 0) || (zeroAllowed && isZero))) {
      const text = list.text(line, place);
      const cause = text === "" ? "is blank" : `is ${quoted(text)}`;
      throw new LwaeError(`Weight ${weights.length + 1} ${cause}. Give a positive number for each weight.`);
    }
    weights.push(weight);
    labels.push(place > 0 ? list.text(line, 0) : undefined);
  }
  if (!weights.some(Boolean)) {
    throw new LwaeError("All weights are 0 or blank. Give a positive number for at least one.");
  }
  // By the largest first, so that the sum cannot overflow.
  return { weights: scaled(scaled(weights, "max")), labels };
}

/** The range as lines of a label and a weight, whichever way it lies. */
function labelledList(grid: Grid): Grid | undefined {
  return [grid, grid.transposed()].find((list) => {
    if (list.placeCount !== 2 || list.lineCount < 2) return false;
    const kinds = indices(list.lineCount)
      .slice(hasHeading(list) ? 1 : 0)
      .map((line) => list.kind(line, 0));
    // A label may be "X", but a line of nothing but such marks is the edge of a matrix.
    return kinds.includes(Kind.Word) && kinds.every((kind) => kind === Kind.Word || kind === Kind.Mark);
  });
}

function hasHeading(list: Grid): boolean {
  return list.lineCount > 1 && list.kind(0, list.placeCount - 1) === Kind.Word;
}
