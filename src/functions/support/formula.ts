/** What every formula shares: refusals as cell errors, and the shapes of arguments and results. */
import { LwaeError, within } from "../../core/error";
import { judgmentAt, type Judgments, tabulate, type Weights } from "../../core/judgments";
import { checkedShares } from "../../core/weights";
import { align } from "../../ranges/alignment";
import type { Cells } from "../../ranges/cells/grid";
import type { Finding } from "../../ranges/findings";
import type { Matrix } from "../../ranges/read";
import { readWeights } from "../../ranges/weights";
import type { Label } from "../../ranges/labels";
import { shortened } from "../../ranges/words";

/** Excel's error tip shows no more. */
const LONGEST_MESSAGE = 255;

/** Runs a formula's body. Only a CustomFunctions.Error carries a message to the cell. */
export function formula<Result>(calculate: () => Result): Result {
  try {
    return calculate();
  } catch (error) {
    const message = error instanceof LwaeError ? error.message : `LWAE could not calculate this: ${String(error)}`;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel asks for this class, which is no Error.
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, shortened(message, LONGEST_MESSAGE));
  }
}

/** The `weights` argument, in the order of the matrix's items. */
export function weightsFor({ labels }: Matrix, cells: Cells): Weights {
  return within("In weights", () => {
    const list = readWeights(cells);
    return checkedShares(align(list.labels, labels, "the matrix").map((index) => list.weights[index]));
  });
}

/** An item in a result: its label, or its number from 1. */
export function itemName(labels: readonly Label[], item: number): string | number {
  return labels[item] ?? item + 1;
}

/** The table of CHECK. `whenSound` says what was read, if there is nothing else to say. */
export function checkTable(findings: readonly Finding[], whenSound: () => string): (string | number)[][] {
  const rows = findings.map(({ kind, cells: [cell], message }) =>
    cell ? [kind, cell.row + 1, cell.column + 1, message] : [kind, "", "", message],
  );
  return [["Kind", "Row", "Column", "Message"], ...(rows.length > 0 ? rows : [["OK", "", "", whenSound()]])];
}

export function column(values: readonly number[]): number[][] {
  return values.map((value) => [value]);
}

/** A matrix as a result. A missing pair is "", since Excel would show null as 0. */
export function matrixCells(judgments: Judgments): (number | "")[][] {
  return tabulate(judgments.size, (row, column) => judgmentAt(judgments, row, column) || "");
}
