/**
 * A reciprocal matrix, row by row: `values[i * size + j]` says how many times item i is better than item j.
 * Both cells of a missing pair hold MISSING. The pairs given link all items.
 */
export interface Judgments {
  readonly size: number;
  readonly values: Float64Array;
}

export type Weights = readonly number[];

/** The judgment in `row` and `column`: the row's item over the column's. */
export interface Pair {
  readonly row: number;
  readonly column: number;
}

export const MISSING = 0;
export const MAX_ITEMS = 1000;
export const MAX_JUDGMENT = 1e6;

/** With room for rounding: 1 / 0.000001 need not be exactly the limit. */
export function isInRange(judgment: number): boolean {
  return Math.max(judgment, 1 / judgment) <= MAX_JUDGMENT * (1 + 1e-12);
}

export function judgmentAt({ size, values }: Judgments, row: number, column: number): number {
  return values[row * size + column];
}

/** Judgments with no pair given yet. */
export function blankJudgments(size: number): Judgments {
  const values = new Float64Array(size * size);
  for (let item = 0; item < size; item++) values[item * size + item] = 1;
  return { size, values };
}

export function setJudgment({ size, values }: Judgments, row: number, column: number, judgment: number): void {
  values[row * size + column] = judgment;
  values[column * size + row] = judgment === MISSING ? MISSING : reciprocal(judgment);
}

export function withJudgment(judgments: Judgments, { row, column }: Pair, judgment: number): Judgments {
  const edited = { size: judgments.size, values: judgments.values.slice() };
  setJudgment(edited, row, column, judgment);
  return edited;
}

/** With item `order[k]` in place k. */
export function reordered(judgments: Judgments, order: readonly number[]): Judgments {
  if (order.every((item, position) => item === position)) return judgments;
  const result = blankJudgments(judgments.size);
  order.forEach((row, i) =>
    order.forEach((column, j) => (result.values[i * result.size + j] = judgmentAt(judgments, row, column))),
  );
  return result;
}

/** Calls `visit` for both cells of every pair given. */
export function forEachJudgment(
  { size, values }: Judgments,
  visit: (judgment: number, row: number, column: number) => void,
): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const judgment = values[row * size + column];
      if (row !== column && judgment !== MISSING) visit(judgment, row, column);
    }
  }
}

/** Every pair once, in the order 1-2, 1-3, … 2-3, … */
export function allPairs(size: number): Pair[] {
  const items = indices(size);
  return items.flatMap((row) => items.slice(row + 1).map((column) => ({ row, column })));
}

/** How many items have exactly so many pairs. */
export function itemCountFor(pairCount: number): number | undefined {
  const size = (1 + Math.sqrt(1 + 8 * pairCount)) / 2;
  return pairCount > 0 && Number.isInteger(size) ? size : undefined;
}

export function givenPairs(judgments: Judgments): Pair[] {
  return allPairs(judgments.size).filter(({ row, column }) => judgmentAt(judgments, row, column) !== MISSING);
}

export function pairCounts({ size, values }: Judgments): { readonly given: number; readonly missing: number } {
  let blanks = 0;
  for (const value of values) if (value === MISSING) blanks++;
  return { given: (size * (size - 1) - blanks) / 2, missing: blanks / 2 };
}

export function tabulate<T>(size: number, cell: (row: number, column: number) => T): T[][] {
  const items = indices(size);
  return items.map((row) => items.map((column) => cell(row, column)));
}

export function indices(count: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < count; index++) list.push(index);
  return list;
}

/** 1 / (1 / 49) is not 49 in floating point, yet either cell of a pair should give the same matrix. */
export function reciprocal(judgment: number): number {
  const whole = Math.round(1 / judgment);
  return 1 / whole === judgment ? whole : 1 / judgment;
}
