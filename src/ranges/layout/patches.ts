/** Any large table has patches with 1s in the right places. The rows that run on around a square show that it is one. */
import { indices } from "../../core/judgments";
import { Kind } from "../cells/value";
import { strayAt } from "./edges";
import type { Placed } from "./find";
import { isNumbering } from "./naming";
import type { PairCounts } from "./pairCounts";
import { isClearAround } from "./search";
import { Claims, flipped, type Square } from "./square";
import { isOnScale, isSummary } from "./summaries";

export interface Counted extends Placed {
  readonly pairs: PairCounts;
}

/** A matrix may have sums and weights under it. A third row of numbers makes it a table. */
const ROWS_OF_A_TABLE = 3;
/** Under one matrix. In a table of shares, every row looks like weights. */
const MOST_SUMMARIES = 8;
/** So many more pairs such as 3 and 1/3 than clashes are no accident, wherever they stand. */
const BEYOND_CHANCE = 6;
/** How far a table's headings are looked for. */
const REACH = 100;

export class Patches {
  /** The cells of the squares that speak for themselves. Their rows are no table's. */
  private readonly firm: Claims;
  private readonly proven: Claims;
  /** Among flags, a row of 0s is a row. Among matrices it may be blank, as some platforms send it. */
  private readonly countsZeros: boolean;

  constructor(all: readonly Counted[]) {
    const cellsOf = (some: readonly Counted[]): Claims =>
      new Claims(
        all[0].square.grid,
        some.map(({ square }) => square),
      );
    const isSound = ({ pairs }: Counted): boolean => pairs.clashing === 0 && pairs.balance > 0;
    const tells = ({ pairs }: Counted): boolean => pairs.telling > 0;
    // A table of 1s is sound all over.
    const candidates = all.some(tells) ? all : [];
    const sound = cellsOf(candidates.filter(isSound));
    const firm = candidates.filter(
      (one) =>
        one.isProven || one.pairs.reciprocal - one.pairs.clashing > 2 || (isSound(one) && !strayAt(one.square, sound)),
    );
    this.firm = cellsOf(firm.some(tells) ? firm : []);
    this.countsZeros = !firm.some(tells) || all[0].square.grid.hasBlanks;
    this.proven = cellsOf(firm.filter((one) => one.isProven && tells(one)));
  }

  /** The less a square's own cells say, the fewer rows it takes. */
  has({ square, pairs, isProven }: Counted, isFramed: boolean): boolean {
    if ((isProven ? pairs.telling : pairs.reciprocal) - pairs.clashing >= BEYOND_CHANCE) return false;
    if (this.liesAmongRecords(square)) return true;
    if (isProven && pairs.telling > 0) return false;
    const isCleanTriangle = pairs.telling > 0 && pairs.mirrored + pairs.clashing === 0;
    const enough = pairs.reciprocal > 0 || isCleanTriangle || isFramed ? ROWS_OF_A_TABLE : 1;
    // Only a table of answers holds several reciprocals by chance, and all its rows are on the scale.
    const run = (side: Square, step: 1 | -1): number => this.rowsRunningOn(side, step, pairs.reciprocal > 1);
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
      if (numbers === 0 && !(this.countsZeros && !isClearAround(grid, row, columns[0]))) return false;
      const zeros = words === 0 && isOnScale(square, row) ? free.filter((at) => grid.content(row, at) === 0).length : 0;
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

  /** A table of records has headings, and no break in its first column. A matrix under such headings would be all of it. */
  private liesAmongRecords(square: Square): boolean {
    const { grid, rows, columns } = square;
    const stub = grid.firstFilled(rows[0]);
    const isWord = (row: number, place: number): boolean => grid.has(row, place) && grid.kind(row, place) === Kind.Word;
    // The next matrix's title, header and first row are no records.
    const isRecord = (row: number): boolean =>
      grid.has(row, stub) &&
      grid.kind(row, stub) === grid.kind(rows[0], stub) &&
      !isWord(row, stub + 1) &&
      !isWord(row + 1, stub + 1) &&
      (row === rows[0] || !isWord(row, stub) || grid.content(row, stub) !== grid.content(rows[0], stub));
    let header = rows[0];
    while (isRecord(header) && header > rows[0] - REACH) header--;
    const places = indices(Math.min(Math.max(...columns) - stub, REACH)).map((k) => stub + 1 + k);
    if (!places.every((place) => isWord(header, place)) || this.proven.has(grid, header, stub + 1)) return false;
    let others = rows[0] - header - 1;
    // Under a matrix, a name with one number is λ, CI or CR.
    for (let row = rows.at(-1)! + 1; others < ROWS_OF_A_TABLE && isRecord(row) && row < rows[0] + REACH; row++) {
      others += Number(grid.tally(row, places).numbers > 1 && !isSummary(square, row));
    }
    return others >= ROWS_OF_A_TABLE;
  }
}
