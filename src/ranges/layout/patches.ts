/** Any large table has patches with 1s in the right places. The rows that run on around a square show that it is one. */
import { indices } from "../../core/judgments";
import { Kind } from "../cells/value";
import { strayAt } from "./edges";
import { isNumbering } from "./naming";
import type { PairCounts } from "./pairCounts";
import { isClearAround } from "./search";
import { Claims, flipped, type Square } from "./square";
import { isOnScale, isSummary } from "./summaries";

export interface Counted {
  readonly square: Square;
  readonly pairs: PairCounts;
  readonly isProven?: boolean;
}

/** A matrix may have sums and weights under it. A third row of numbers makes it a table. */
const ROWS_OF_A_TABLE = 3;
/** Under one matrix. In a table of shares, every row looks like weights. */
const MOST_SUMMARIES = 8;
/** So many more pairs such as 3 and 1/3 than clashes are no accident, wherever they stand. */
const BEYOND_CHANCE = 6;

/** Headings are looked for so many rows up. */
const REACH = 100;

export class Patches {
  /** The squares whose own cells speak for them. Their rows are no table's. */
  private readonly firm: Claims;
  private readonly proven: Claims;
  /** Some platforms send every blank as 0. But in a table of flags, a 0 is an entry. */
  private readonly countsZeros: boolean;

  constructor(all: readonly Counted[]) {
    const { grid } = all[0].square;
    const sound = all.filter(({ pairs }) => pairs.clashing === 0 && pairs.balance > 0).map(({ square }) => square);
    const claims = new Claims(grid, sound);
    const clean = all.filter(
      ({ square, pairs, isProven }) =>
        isProven ||
        pairs.reciprocal - pairs.clashing > 2 ||
        (pairs.clashing === 0 && pairs.balance > 0 && !strayAt(square, claims)),
    );
    // A table of 1s is clean all over.
    const hasJudgments = clean.some(({ pairs }) => pairs.telling > 0);
    this.firm = new Claims(grid, hasJudgments ? clean.map(({ square }) => square) : []);
    this.proven = new Claims(
      grid,
      all.flatMap(({ square, pairs, isProven }) => (isProven && pairs.telling > 0 ? square : [])),
    );
    this.countsZeros = !hasJudgments || grid.hasBlanks;
  }

  /** The less a square's own cells say, the fewer rows it takes. */
  has({ square, pairs, isProven }: Counted, isFramed: boolean): boolean {
    if ((isProven ? pairs.telling : pairs.reciprocal) - pairs.clashing >= BEYOND_CHANCE) return false;
    if (liesAmongRecords(square, this.proven)) return true;
    const isCleanTriangle = pairs.telling > 0 && pairs.mirrored + pairs.clashing === 0;
    const enough = pairs.reciprocal > 0 || isCleanTriangle || isFramed ? ROWS_OF_A_TABLE : 1;
    // Only a table of answers holds several reciprocals by chance, and all its rows are on the scale.
    const run = (side: Square, step: 1 | -1): number => this.rowsRunningOn(side, step, pairs.reciprocal > 1);
    if (isProven && (pairs.telling > 0 || isFramed)) return run(square, -1) >= ROWS_OF_A_TABLE;
    // Not to the right, where a matrix may have any number of figures.
    return run(square, -1) + run(square, 1) >= enough || run(flipped(square), -1) >= ROWS_OF_A_TABLE;
  }

  /** How many rows of numbers go on above or below, up to the next square. Summaries and numberings do not count. */
  private rowsRunningOn(square: Square, step: 1 | -1, mustBeOnScale: boolean): number {
    const { grid, rows, columns } = square;
    const goesOn = (row: number): boolean => {
      if (!grid.has(row, 0)) return false;
      // The row under a firm square holds its sums.
      const isFirm = (column: number): boolean =>
        this.firm.has(grid, row, column) || (step < 0 && row > 0 && this.firm.has(grid, row - 1, column));
      const free = columns.filter((column) => !isFirm(column));
      const { numbers, words } = grid.tally(row, free);
      if (numbers === 0 && isClearAround(grid, row, columns[0])) return false;
      const zeros =
        this.countsZeros && words === 0 && isOnScale(square, row)
          ? free.filter((column) => grid.content(row, column) === 0).length
          : 0;
      // A sparse table shows by rows that begin further left. Not so below, where a matrix may have CI and CR.
      const isSparse = step < 0 && grid.firstFilled(row) < columns[0] && numbers > 0;
      return (2 * (numbers + zeros) > columns.length || isSparse) && (!mustBeOnScale || isOnScale(square, row));
    };
    let [count, skipped] = [0, 0];
    const start = step > 0 ? Math.max(...rows) + 1 : Math.min(...rows) - 1;
    for (let row = start; count < ROWS_OF_A_TABLE && goesOn(row); row += step) {
      if (skipped < MOST_SUMMARIES && (step > 0 ? isSummary : isNumbering)(square, row)) skipped++;
      else count++;
    }
    return count;
  }
}

/** A table of records has headings, and a name for each row. A matrix under such headings would be all of it. */
function liesAmongRecords(square: Square, proven: Claims): boolean {
  const { grid, rows, columns } = square;
  const stub = grid.firstFilled(rows[0]);
  const isWord = (row: number, place: number): boolean => grid.has(row, place) && grid.kind(row, place) === Kind.Word;
  // Not so the title, the header or the first row of the next matrix.
  const isRecord = (row: number): boolean =>
    isWord(row, stub) &&
    !isWord(row, stub + 1) &&
    !isWord(row + 1, stub + 1) &&
    (row === rows[0] || grid.content(row, stub) !== grid.content(rows[0], stub));
  let header = rows[0];
  while (isRecord(header) && header > rows[0] - REACH) header--;
  const places = indices(Math.min(Math.max(...columns) + 1, stub + REACH)).slice(stub + 1);
  if (header === rows[0] || !places.every((place) => isWord(header, place))) return false;
  if (proven.has(grid, header, stub + 1)) return false;
  let others = rows[0] - header - 1;
  // Under a matrix, a name with one number is λ, CI or CR.
  for (let row = rows.at(-1)! + 1; others < ROWS_OF_A_TABLE && isRecord(row) && row < rows[0] + REACH; row++) {
    others += Number(grid.tally(row, places).numbers > 1 && !isSummary(square, row));
  }
  return others >= ROWS_OF_A_TABLE;
}
