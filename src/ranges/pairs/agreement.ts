import { decimalsShown } from "../cells/numberText";

const CLOSE = 0.01;
/** As far from 1 as the product of a judgment and its rounded mirror gets. */
export const ROUNDED = 0.12;
/** 0.33 · 3 is within 1% of 1, though not quite in floating point. */
const SLACK = 1e-12;

/** Whether two cells say the same of a pair. `content` is what the smaller one holds, for the digits that it shows. */
function mirrorsAgree(larger: number, smaller: number, content: unknown): boolean {
  const gap = Math.abs(larger * smaller - 1) - SLACK;
  if (gap <= CLOSE) return true;
  if (gap > ROUNDED) return false;
  const unit = 10 ** -decimalsShown(content);
  // Rounded, it is within half a unit of the reciprocal; cut, less than one unit below.
  const shortfall = (1 / larger - smaller) / unit;
  return shortfall >= -0.5 - 1e-9 && shortfall < 1 - 1e-9;
}

/** `mirrorsAgree`, for two cells in either order. */
export function cellsAgree(one: number, oneContent: unknown, other: number, otherContent: unknown): boolean {
  return one >= other ? mirrorsAgree(one, other, otherContent) : mirrorsAgree(other, one, oneContent);
}

/** Whether a product of mirrors is 1 but for the last digits. */
export function isExactlyOne(product: number): boolean {
  return Math.abs(product - 1) < 1e-9;
}

/** Whether it is as near 1 as three decimals get, such as 0.167 · 6. Such rounding is not worth a note. */
export function isAllButOne(product: number): boolean {
  return Math.abs(product - 1) < 0.005;
}

/** The whole number up to 10 whose reciprocal a small number is, exactly or as rounded. */
export function reciprocalOfWhole(number: number, content: unknown): number | undefined {
  const whole = Math.round(1 / number);
  return whole >= 1 && whole <= 10 && mirrorsAgree(whole, number, content) ? whole : undefined;
}

export const SETTLING_RULES = ["upper", "lower", "mean"] as const;
export type SettlingRule = (typeof SETTLING_RULES)[number];

/** What a pair's upper cell should say, where the two cells contradict each other. */
export function settled(rule: SettlingRule, upper: number, lower: number): number {
  return rule === "upper" ? upper : rule === "lower" ? 1 / lower : Math.sqrt(upper / lower);
}
