/** The matrices of a group's members, one under another. */
import { LwaeError, within } from "../../core/error";
import { blankJudgments, judgmentAt, type Judgments } from "../../core/judgments";
import { align, isLabelled } from "../alignment";
import { type Cells, type Position, positionWords } from "../cells/grid";
import { gridWithinLimit, readMatrix } from "../read";
import type { Label } from "../words";
import { findBlocks } from "./blocks";
import { requireFewEnough } from "./limit";

export interface Stack {
  /** All with their items in the order of `labels`. */
  readonly members: readonly Judgments[];
  readonly labels: readonly Label[];
}

/** `unlinkedAllowed` is for uses that pool the members, where one may leave items unlinked. */
export function readStack(cells: Cells, { unlinkedAllowed = false } = {}): Stack {
  const blocks = findBlocks(gridWithinLimit(cells));
  if (blocks.length === 0) {
    throw new LwaeError("The range holds no judgments. Select the members' matrices, one under another.");
  }
  requireFewEnough(blocks.length, "member");
  let labels: readonly Label[] | undefined;
  const members = blocks.map((rows, member) =>
    within(`Member ${member + 1}`, () => {
      const placeWords = ({ row, column }: Position): string => positionWords({ row: rows[row], column });
      const matrix = readMatrix(
        rows.map((row) => cells[row]),
        { placeWords, unlinkedAllowed },
      );
      const order = align(matrix.labels, labels ?? matrix.labels, "member 1");
      if (!labels || !isLabelled(labels)) labels = matrix.labels;
      return reordered(matrix.judgments, order);
    }),
  );
  return { members, labels: labels ?? [] };
}

function reordered(judgments: Judgments, order: readonly number[]): Judgments {
  if (order.every((item, position) => item === position)) return judgments;
  const result = blankJudgments(judgments.size);
  order.forEach((row, i) =>
    order.forEach((column, j) => (result.values[i * result.size + j] = judgmentAt(judgments, row, column))),
  );
  return result;
}
