/** Rows of sums, means or weights in a table of alternatives. Numbers tell them in any language, unless chance could. */
import { largest, sum } from "../../core/weights";
import type { Grid } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { labelKey } from "../../ranges/labels";
import { halfUnit } from "../../ranges/layout/summaries";

interface Body {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly stub: number;
  /** The criteria's columns. */
  readonly places: readonly number[];
}

/** One cell of a row, and the other alternatives' numbers in its column. */
interface Entry {
  readonly value: number;
  readonly rounding: number;
  readonly others: readonly number[];
}

const SUMMARY =
  /^(?:(?:grand|sub)?total|sum|average|mean|min|max|minimum|maximum|jumlah|soma|suma|summe|m[eé]dia|итого|合[计計])$/;
const WEIGHTS = /^(?:weights?|gewichte?|poids|pesos?|bobot|веса?|[权權]重|重み)$/;
/** 10 + 20 is 30 in many a table. So many significant digits do not agree by chance. */
const DIGITS_BEYOND_CHANCE = 4;
/** Any two shares of two digits add up to 1 once in a hundred times. */
const DIGITS_OF_WEIGHTS = 6;

export function summaryAmong(body: Body): number | undefined {
  const { grid, rows, stub } = body;
  const nameOf = (row: number): string => labelKey(grid.label(row, stub));
  const alternatives = rows.filter((row) => !SUMMARY.test(nameOf(row)));
  return rows.find((row, k) => {
    if (WEIGHTS.test(nameOf(row))) return true;
    const isNamedSo = SUMMARY.test(nameOf(row));
    const isAtAnEnd = k === 0 || k === rows.length - 1;
    // Sums may be followed by means and weights.
    if (!isNamedSo && !isAtAnEnd && k < rows.length - 3) return false;
    const rest = alternatives.filter((other) => (k === 0 ? other > row : other < row));
    const entries = entriesOf(body, row, rest);
    if (entries.length === 0) return false;
    if (isAtAnEnd && areWeights(entries)) return true;
    return rest.length > 1 && (isNamedSo ? entries.every(isAnyFigure) : areSums(entries) || areMeans(entries));
  });
}

function entriesOf({ grid, places }: Body, row: number, rest: readonly number[]): Entry[] {
  return places
    .filter((place) => grid.kind(row, place) === Kind.Number)
    .map((place) => {
      const value = grid.number(row, place);
      // A mean of large numbers is often typed without its decimals.
      const rounding = halfUnit(grid.content(row, place)) || (value >= 100 ? 0.5 : 0);
      return { value, rounding, others: rest.map((other) => grid.number(other, place)) };
    });
}

/** Max and Total are names too, so the numbers must bear the name out. */
function isAnyFigure({ value, others }: Entry): boolean {
  const figures = [sum(others), sum(others) / others.length, largest(others), -largest(others.map((other) => -other))];
  return figures.some((figure) => Math.abs(figure / value - 1) < 0.005);
}

function areSums(entries: readonly Entry[]): boolean {
  const isTelling = digitsOf(entries) >= DIGITS_BEYOND_CHANCE || (entries.length > 1 && entries[0].others.length > 2);
  return isTelling && entries.every((entry) => holds(entry, sum(entry.others)));
}

/** In one column, an alternative may well equal the mean of the others. */
function areMeans(entries: readonly Entry[]): boolean {
  const varying = entries.filter(({ value, others }) => others.some((other) => other !== value));
  const isTelling = varying.length > 1 && digitsOf(varying) >= DIGITS_BEYOND_CHANCE;
  return isTelling && varying.every((entry) => holds(entry, sum(entry.others) / entry.others.length));
}

/** They add up to 1 or to 100 as no other row does, and something else sets them apart. */
function areWeights(entries: readonly Entry[]): boolean {
  const rounding = sum(entries.map((entry) => Math.min(entry.rounding, 0.005))) + 1e-9;
  const total = sum(entries.map(({ value }) => value));
  const whole = [1, 100].find((one) => Math.abs(total - one) <= rounding);
  if (whole === undefined || entries.length < 2 || entries[0].others.length < 2) return false;
  const totals = entries[0].others.map((_, k) => sum(entries.map(({ others }) => others[k])));
  if (totals.some((other) => Math.abs(other - whole) <= rounding)) return false;
  return (
    entries.every(({ value, others }) => others.every((other) => other >= 1) && value < 1) ||
    entries.every(({ value, others }) => others.every((other) => other > 2 * value || 2 * other < value)) ||
    entries.every(({ others }) => Math.abs(sum(others) - 1) <= rounding * others.length) ||
    (whole === 1 && digitsOf(entries) >= DIGITS_OF_WEIGHTS)
  );
}

function holds({ value, rounding }: Entry, figure: number): boolean {
  return Math.abs(value - figure) <= rounding + 1e-9 * Math.abs(figure);
}

function digitsOf(entries: readonly Entry[]): number {
  return sum(entries.map(({ value }) => value.toExponential().replace(/e.*|\D/g, "").length));
}
