import { type Judgments, MISSING } from "./judgments";

const STEPS = [2, 3, 4, 5, 6, 7, 8, 9];

/** 1/9 to 9, ascending. */
export const SAATY_SCALE = [...STEPS.map((step) => 1 / step).reverse(), 1, ...STEPS];

export function isOnSaatyScale({ values }: Judgments): boolean {
  return values.every((value) => value === MISSING || SAATY_SCALE.some((step) => Math.abs(value / step - 1) < 1e-9));
}

/** The scale's values next to a ratio, below and above it. */
export function saatyNeighbours(ratio: number): number[] {
  const above = SAATY_SCALE.findIndex((step) => step >= ratio);
  return above < 0 ? SAATY_SCALE.slice(-1) : SAATY_SCALE.slice(Math.max(0, above - 1), above + 1);
}

/** The scale's values on the way down from a judgment, and those on the way up. The nearest come first. */
export function saatySteps(judgment: number, count: number): number[][] {
  const lower = SAATY_SCALE.filter((step) => step < judgment * (1 - 1e-9)).reverse();
  const higher = SAATY_SCALE.filter((step) => step > judgment * (1 + 1e-9));
  return [lower.slice(0, count), higher.slice(0, count)];
}
