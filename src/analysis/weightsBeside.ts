/** The weights that a sheet's author worked out beside a matrix, and the method that gives them. */
import { columnSums } from "../core/classical/average";
import { attempt, LwaeError } from "../core/error";
import { indices, judgmentAt, type Weights } from "../core/judgments";
import { type Method, METHODS, weightsBy } from "../core/methods";
import { largest, sum } from "../core/weights";
import type { Cells, Position } from "../ranges/cells/grid";
import { decimalsShown } from "../ranges/cells/numberText";
import { parseCell } from "../ranges/cells/value";
import type { Matrix } from "../ranges/read";
import { solved } from "./solved";

export interface WeightsBeside {
  /** The first item's. */
  readonly cell: Position;
  /** Empty if none does. */
  readonly methods: readonly Method[];
}

/** Judgments typed to two decimals move a weight by about this much. */
const INPUT_ROUNDING = 0.002;

interface Column {
  readonly column: number;
  readonly shares: Weights;
  /** The most that the cells' digits can hide. */
  readonly hidden: number;
}

/** Looks in the items' rows, up to the column `end`. Of several columns of shares, it takes one that a method explains. */
export function weightsBeside(matrix: Matrix, cells: Cells, end: number): WeightsBeside | undefined {
  const { judgments } = matrix;
  const diagonal = indices(judgments.size).flatMap((item) => matrix.cellOf(item, item) ?? []);
  if (diagonal.length < judgments.size || new Set(diagonal.map(({ column }) => column)).size < 2) return undefined;
  const columns = indices(end)
    .filter((column) => !diagonal.some((cell) => cell.column === column))
    .flatMap(
      (column) =>
        sharesIn(
          column,
          diagonal.map(({ row }) => cells[row][column]),
        ) ?? [],
    );
  if (columns.length === 0) return undefined;

  const results = METHODS.map((method) => ({ method, weights: attempt(() => weightsBy(method, judgments, solved)) }));
  const matches = columns.map(({ column, shares, hidden }) => {
    const gaps = results.map(({ weights }) => (weights instanceof LwaeError ? Infinity : gapBetween(shares, weights)));
    const allowed = Math.min(Math.max(hidden, Math.min(...gaps)), hidden + INPUT_ROUNDING) + 1e-9;
    return { cell: { row: diagonal[0].row, column }, methods: METHODS.filter((_, k) => gaps[k] <= allowed) };
  });
  // The columns of a normalised copy add up to 1 as well.
  const copies = columnSums(judgments).map((total, other) =>
    diagonal.map((_, item) => judgmentAt(judgments, item, other) / total),
  );
  const isCopy = ({ shares, hidden }: Column): boolean =>
    copies.some((copy) => gapBetween(shares, copy) <= hidden + INPUT_ROUNDING);
  const [own, copied] = [false, true].map((wanted) => matches.filter((_, k) => isCopy(columns[k]) === wanted));
  return [...own, ...copied.reverse()].find(({ methods }) => methods.length > 0) ?? own.at(0);
}

function sharesIn(column: number, contents: readonly unknown[]): Column | undefined {
  const numbers = contents.map((content) => parseCell(content).number);
  const unit = sum(numbers) > 50 ? 100 : 1;
  const hidden = 10 ** -Math.max(unit === 1 ? 2 : 0, ...contents.map(decimalsShown)) / 2 / unit;
  const shares = numbers.map((number) => number / unit);
  const addsUp = Math.abs(sum(shares) - 1) <= hidden * shares.length + INPUT_ROUNDING;
  return addsUp && shares.every((share) => share > 0) ? { column, shares, hidden } : undefined;
}

function gapBetween(one: Weights, other: Weights): number {
  return largest(one.map((share, item) => Math.abs(share - other[item])));
}
