/** What the values of a row or column beside the matrix show it to be. */
import { sum } from "../../core/weights";
import { isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { decimalsShown } from "../cells/numberText";
import { reciprocalOfWhole } from "../pairs/agreement";

/** A line beside a square block, whose `lines` run the same way and cross it at `places`. */
export interface Margin {
  readonly grid: Grid;
  readonly line: number;
  readonly lines: readonly number[];
  readonly places: readonly number[];
}

/** Sums may have been taken before the judgments were rounded. */
const RELATIVE_ROUNDING = 0.01;

const logSum = (values: number[]): number => sum(values.map(Math.log));
const MEANS: ((values: number[]) => number)[] = [
  (values) => sum(values) / values.length,
  (values) => Math.exp(logSum(values) / values.length),
  (values) => Math.exp(logSum(values)),
];

export function valuesOf({ grid, line, places }: Margin): number[] {
  return places.map((place) => grid.number(line, place));
}

/** Whether its numbers are all such as people give as judgments: 1 to 10 and their reciprocals. */
export function looksJudged({ grid, line, places }: Margin): boolean {
  return places.every((place) => {
    const number = grid.number(line, place);
    if (number <= 0 || number >= 1) return Number.isInteger(number) && number <= 10;
    return reciprocalOfWhole(number, grid.content(line, place)) !== undefined;
  });
}

/** Whether it adds up to 1 or to 100, within what its digits hide. */
export function holdsShares(margin: Margin): boolean {
  const values = valuesOf(margin);
  const hidden = sum(margin.places.map((place) => halfUnit(margin, place)));
  const total = sum(values);
  return values.every((value) => value > 0) && [1, 100].some((whole) => Math.abs(total - whole) <= hidden + 1e-6);
}

/** Whether its values alone show sums, means or weights. Numbers that could be judgments show it only as exact sums. */
export function showsSummary(margin: Margin): boolean {
  if (margin.places.length < 2 || valuesOf(margin).some(isDate)) return false;
  if (looksJudged(margin)) return margin.places.length > 2 && summarises(margin, sum);
  return holdsShares(margin) || holdsTotals(margin);
}

/** Whether it holds the sums, the means or the products of the lines that cross it. */
export function holdsTotals(margin: Margin): boolean {
  return [sum, ...MEANS].some((formula) => summarises(margin, formula));
}

function summarises(margin: Margin, formula: (values: number[]) => number): boolean {
  const { grid, line, lines, places } = margin;
  const asTyped = (item: number, other: number): number => grid.number(lines[item], places[other]);
  const completed = (item: number, other: number): number =>
    item === other ? 1 : asTyped(item, other) || (asTyped(other, item) && 1 / asTyped(other, item));
  return [asTyped, completed].some((judgment) =>
    places.every((place, other) => {
      const judgments = lines.map((_, item) => judgment(item, other)).filter((number) => number > 0);
      const expected = formula(judgments);
      return Math.abs(grid.number(line, place) - expected) <= RELATIVE_ROUNDING * expected + halfUnit(margin, place);
    }),
  );
}

/** The most that rounding can hide in a cell. A whole number is taken as exact. */
function halfUnit({ grid, line }: Margin, place: number): number {
  const decimals = decimalsShown(grid.content(line, place));
  return decimals > 0 ? 10 ** -Math.max(decimals, 2) / 2 : 0;
}
