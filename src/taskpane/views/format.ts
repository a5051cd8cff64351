import { LwaeError } from "../../core/error";

export function percent(share: number): string {
  return share < 0.001 ? `${Number((100 * share).toPrecision(2))}%` : `${(100 * share).toFixed(1)}%`;
}

/** An error or a fitted ratio, to three digits. */
export function figure(number: number): string {
  return String(number >= 1000 ? Math.round(number) : Number(number.toPrecision(3)));
}

/** A result that the pane can do without, or the reason why there is none. */
export function attempt<Result>(calculate: () => Result): Result | LwaeError {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof LwaeError) return error;
    throw error;
  }
}
