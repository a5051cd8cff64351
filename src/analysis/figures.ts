import { consistency, USUAL_CR_LIMIT } from "../core/classical/consistency";
import { attempt, LwaeError } from "../core/error";
import type { Judgments } from "../core/judgments";
import type { Solution } from "../core/solver/solution";
import type { Reading } from "../ranges/read";
import { solved } from "./solved";

export type Figures = { readonly solution: Solution; readonly cr: number } | { readonly problem: string };

/** What a line of an overview says of one matrix. A matrix that cannot be solved spoils no other line. */
export function figuresOf(
  { matrix, findings }: Reading,
  crOf: (judgments: Judgments) => number = consistency,
): Figures {
  if (!matrix) return { problem: findings[0].message };
  const figures = attempt(() => ({ solution: solved(matrix.judgments), cr: crOf(matrix.judgments) }));
  return figures instanceof LwaeError ? { problem: figures.message } : figures;
}

export function isInconsistent(figures: Figures): boolean {
  return "cr" in figures && figures.cr > USUAL_CR_LIMIT;
}
