/** How well given weights fit the judgments. */
import { forEachJudgment, type Judgments, type Pair, type Weights } from "./judgments";

export interface CellError extends Pair {
  readonly judgment: number;
  readonly fitted: number;
  readonly error: number;
}

export function worstError(judgments: Judgments, weights: Weights): number {
  let worst = 0;
  forEachJudgment(judgments, (judgment, row, column) => {
    worst = Math.max(worst, Math.abs(judgment - weights[row] / weights[column]));
  });
  return worst;
}

/** Every cell given, row by row. */
export function cellErrors(judgments: Judgments, weights: Weights): CellError[] {
  const errors: CellError[] = [];
  forEachJudgment(judgments, (judgment, row, column) => {
    const fitted = weights[row] / weights[column];
    errors.push({ row, column, judgment, fitted, error: Math.abs(judgment - fitted) });
  });
  return errors;
}
