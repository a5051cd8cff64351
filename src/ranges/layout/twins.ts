import { isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "./side";

interface Name {
  readonly key: string;
  readonly kind: Kind;
  readonly number: number;
}

/**
 * Whether a row and a column hold the same labels: the surest sign of both.
 * `rows` and `columns` are those past them that hold anything.
 */
export function areTwins(
  grid: Grid,
  header: number,
  stub: number,
  rows: readonly number[],
  columns: readonly number[],
): boolean {
  if (grid.number(header, stub) !== 0) return false;
  const top = namesAlong(grid, header, columns);
  const left = namesAlong(grid.transposed(), stub, rows);
  const leftKeys = new Set(left.map(({ key }) => key));
  const shared = top.filter(({ key }) => leftKeys.has(key));
  if (shared.length < 2 || new Set(shared.map(({ key }) => key)).size < shared.length) return false;
  if (2 * shared.filter(({ kind }) => kind === Kind.Word).length >= shared.length) {
    return 2 * shared.length > Math.min(top.length, left.length);
  }

  // Judgments mirror each other, so numbers that stand alike on both sides are labels.
  const inOrder = shared.every(({ key }, k) => key === left[k].key);
  const alike = inOrder || shared.every(({ number }) => Number.isInteger(number) && !isDate(number));
  const complete = numbersIn(shared) > 0 && numbersIn(shared) === Math.min(numbersIn(top), numbersIn(left));
  const mostlyFilled = shared.length > columns.length - top.length;
  return alike && complete && mostlyFilled;
}

function namesAlong(grid: Grid, line: number, places: readonly number[]): Name[] {
  return places
    .filter((place) => grid.kind(line, place) !== Kind.Blank)
    .map((place) => ({
      key: labelKey(grid.text(line, place)),
      kind: grid.kind(line, place),
      number: grid.number(line, place),
    }));
}

function numbersIn(names: readonly Name[]): number {
  return names.filter(({ number }) => number !== 0).length;
}
