/** What the values of a row beside a square show it to be: judgments, or figures calculated from them. */
import { sum } from "../../core/weights";
import { isDate } from "../cells/dates";
import { decimalsShown } from "../cells/numberText";
import { Kind } from "../cells/value";
import { reciprocalOfWhole } from "../pairs/agreement";
import { flipped, labelOf, type Square, withItems } from "./square";

/** Sums may have been taken before the judgments were rounded. */
const RELATIVE_ROUNDING = 0.01;

/** After the products may come the number of items, the roots and the weights. */
const STEPS = [1, 2, 3];

// Values decide, and a heading only where they cannot: 1/2, 1/4, 1/4 are as good judgments as they are weights.
const CALCULATED =
  /^(?:sum(?:s|me|a)?|totals?|[Σ∑]|jumlah|合[计計]|итого|means?|(?:row )?products?|average|gm|geo\W?m.*|eigen.*|.*ve[ck]tor|weights|λ.*|cr|ci|ri|%)\W*$/i;
const WEIGHTS = /^(?:weight|priorit.{1,3}|rank(?:ing)?|gewichte?|poids|pesos?|bobot|веса?|[权權]重|重み|重要度)$/i;

export function headingOf(square: Square, row: number): "calculated" | "weights" | undefined {
  const label = String(labelOf(square, row) ?? "").slice(0, 40);
  return CALCULATED.test(label) ? "calculated" : WEIGHTS.test(label) ? "weights" : undefined;
}

/** Whether its numbers are all 1 to 10 or their reciprocals. */
export function isOnScale({ grid, columns }: Square, row: number): boolean {
  return columns.every((column) => {
    const number = grid.has(row, column) ? grid.number(row, column) : 0;
    if (number <= 0 || number >= 1) return (Number.isInteger(number) && number <= 10) || isDate(number);
    return reciprocalOfWhole(number, grid.content(row, column)) !== undefined;
  });
}

/** How many of its numbers nobody would have typed: neither on the scale, nor as simple as 2.5 or 2/7. */
export function countCalculated(square: Square, row: number): number {
  const isSimple = (x: number): boolean => x <= 20 && [6, 7, 8, 9, 10].some((k) => (x * k + 1e-9) % 1 < 2e-9);
  return square.columns.filter((column) => {
    const number = Math.abs(square.grid.number(row, column));
    return !isSimple(number) && !isSimple(1 / number) && !isOnScale({ ...square, columns: [column] }, row);
  }).length;
}

/** Whether most of its numbers look calculated, while all judgments look typed. */
export function isUnlike(square: Square, row: number): boolean {
  const { numbers } = square.grid.tally(row, square.columns);
  return 2 * countCalculated(square, row) > numbers && !square.rows.some((line) => countCalculated(square, line));
}

export function holdsSums(square: Square, row: number): boolean {
  return summarises(square, row, (total) => total);
}

/** Whether it adds up to 1 or to 100, within what its digits hide. */
export function holdsShares({ grid, columns }: Square, row: number): boolean {
  const total = sum(columns.map((column) => Math.max(grid.number(row, column), 0) || NaN));
  const hidden = sum(columns.map((column) => halfUnit(grid.content(row, column))));
  return [1, 100].some((whole) => Math.abs(total - whole) <= hidden + 1e-6);
}

export function holdsRanks(square: Square, row: number): boolean {
  const values = square.columns.map((column) => square.grid.number(row, column));
  const label = labelOf(square, row);
  if (/^rank/i.test(String(label))) return values.includes(1) && values.every(Number.isInteger);
  // Where the items have names, a line of 1 to n without one ranks or numbers them.
  return label === undefined && square.stub !== undefined && values.every((_, k) => values.includes(k + 1));
}

/** Whether it holds the columns' sums, weights, ranks, means or products. */
export function isSummary(square: Square, row: number): boolean {
  return [holdsSums, holdsShares, holdsRanks, holdsMeans].some((holds) => holds(square, row));
}

/** Or products. Judgments equal those by chance, so on the scale it takes a heading, or the roots or weights that follow. */
export function holdsMeans(square: Square, row: number): boolean {
  const addsUp = (line: number): boolean =>
    summarises(square, line, (total, count) => total / count) ||
    summarises(square, line, (total, count) => Math.exp(total / count), Math.log) ||
    summarises(square, line, Math.exp, Math.log);
  const follows = (line: number): boolean =>
    square.grid.has(line, 0) && (holdsShares(square, line) || (!isOnScale(square, line) && addsUp(line)));
  return (
    addsUp(row) &&
    (headingOf(square, row) === "calculated" || !isOnScale(square, row) || STEPS.some((step) => follows(row + step)))
  );
}

/** Whether its last row and column add up as the sums and the weights of the others would. */
export function mayEndInFigures(square: Square): boolean {
  const { rows, columns } = square;
  const rest = withItems(square, (item) => item < rows.length - 1);
  return rows.length > 2 && holdsSums(rest, rows.at(-1)!) && holdsShares(flipped(rest), columns.at(-1)!);
}

/** The products and the roots beside a matrix of 1s are a square of 1s too. */
export function holdsFiguresOfEquals(square: Square): boolean {
  const { grid, rows, columns } = square;
  const first = Math.min(...columns);
  if (first < columns.length) return false;
  const touches = rows.some((row) => [Kind.Number, Kind.Mark].includes(grid.kind(row, first - 1)));
  const before = { ...square, columns: columns.map((_, item) => first - columns.length + item) };
  return touches && holdsMeans(flipped(before), first);
}

type Formula = (total: number, count: number) => number;

/** A formula sees the cells as typed, while one who calculates by hand takes the exact mirrors. */
function summarises({ grid, rows, columns }: Square, row: number, formula: Formula, term = (x: number) => x): boolean {
  const holds = (filledIn: boolean): boolean =>
    columns.every((column, other) => {
      let total = 0;
      let count = 0;
      for (let item = 0; item < rows.length; item++) {
        let judgment = grid.number(rows[item], column);
        if (filledIn && judgment < 1) {
          const mirror = item === other ? 1 : grid.number(rows[other], columns[item]);
          if (mirror > 0) judgment = 1 / mirror;
        }
        if (!(judgment > 0 && judgment < Infinity)) continue;
        total += term(judgment);
        count++;
      }
      const expected = formula(total, count);
      const gap = Math.abs(grid.number(row, column) - expected) - RELATIVE_ROUNDING * expected;
      return !isDate(grid.number(row, column)) && (gap <= 0 || gap <= halfUnit(grid.content(row, column)));
    });
  return holds(false) || holds(true);
}

/** The most that rounding can hide in a cell. A whole number is taken as exact. */
export function halfUnit(content: unknown): number {
  const decimals = decimalsShown(content);
  return decimals > 0 ? 10 ** -Math.max(decimals, 2) / 2 : 0;
}
