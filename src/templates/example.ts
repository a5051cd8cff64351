import type { Position } from "../ranges/cells/grid";
import { type MatrixSpec, matrixWithResults } from "./matrix";
import type { Template } from "./template";

/** The 4×4 example of Anholcer and Fülöp, with labels of our own. */
export const EXAMPLE: MatrixSpec = {
  names: ["Cost", "Style", "Safety", "Comfort"],
  judgments: [[3, 2 / 7, 11 / 10], [1 / 7, 9 / 10], [5]],
};

export function exampleAt(corner: Position): Template {
  return matrixWithResults(EXAMPLE, corner);
}
