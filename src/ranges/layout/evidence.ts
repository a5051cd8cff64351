/** What counts as evidence that a square holds judgments. */
import { once } from "../../core/once";
import { Kind } from "../cells/value";
import type { Found, Placed } from "./find";
import { isNumbering } from "./naming";
import { countPairs, isFilledIn, type PairCounts } from "./pairCounts";
import { isClearAround } from "./search";
import { judgedPartOf } from "./slots";
import {
  Claims,
  type Diagonal,
  diagonalAt,
  flipped,
  hasTwinLabels,
  isNamedInWords,
  isWritten,
  type Square,
} from "./square";
import { countCalculated, isOnScale, isSummary } from "./summaries";
import { hasSpread } from "./threeColumns";
import { isBeyondChance } from "./twins";

/** `choice.ts` lists a square, or passes over it, by this alone. */
export type Certainty =
  /** A matrix, though perhaps a faulty one. */
  | "sure"
  /** A triangle of calculated numbers: a matrix where there is no other, and else a step in someone's calculation. */
  | "calculated"
  /** It has the shape, and too little else. It counts alone, or in line with sure ones. */
  | "doubtful"
  /** Its cells were typed, but neither its diagonal nor its mirrors hold. It counts beside sure ones of its items. */
  | "spoilt"
  /** A patch of a larger table that has 1s in the right places. */
  | "chance"
  /** A table of the same items that holds something else, such as a normalised copy or correlations. */
  | "unlike";

interface Evidence extends Placed {
  readonly pairs: PairCounts;
  /** What most of the diagonal holds. A mix of 1s and marks is "mark". */
  readonly diagonal: Diagonal;
}

/** A matrix may have sums and weights under it. A third row of numbers makes it a table. */
const ROWS_OF_A_TABLE = 3;
/** Under one matrix. In a table of shares, every row looks like weights. */
const MOST_SUMMARIES = 8;
/** So many pairs such as 3 and 1/3 are no accident, wherever they stand. */
const RECIPROCALS_BEYOND_CHANCE = 6;
/** The pairs of three items. */
const SEVERAL_PAIRS = 3;
/** Where mirrors clash, larger numbers are distances or counts. */
const LARGEST_USUAL = 20;

/** A range's squares, each with its certainty. */
export function weighed(squares: readonly Placed[]): Found[] {
  const all = squares.map(({ square, problem, isProven }) => {
    return { square, problem, isProven, pairs: countPairs(square), diagonal: mostOfDiagonal(square) };
  });
  // The squares whose own cells speak for them. Their rows are no table's.
  const firm = once(() => {
    const isClean = ({ pairs, problem }: Evidence): boolean =>
      pairs.clashing === 0 && (problem ? pairs.telling : pairs.balance) >= SEVERAL_PAIRS;
    // A table of 1s is clean all over.
    const hasJudgments = all.some((one) => isClean(one) && one.pairs.telling > 0);
    const isFirm = (one: Evidence): boolean => one.pairs.reciprocal > 0 || (hasJudgments && isClean(one));
    const own = all.filter(isFirm).map(({ square }) => square);
    return new Claims(all[0].square.grid, own);
  });
  return all.map((one) => ({
    square: one.square,
    problem: one.problem,
    isProven: one.isProven,
    certainty: certaintyOf(one, firm),
  }));
}

function certaintyOf(evidence: Evidence, firm: () => Claims): Certainty {
  const { square, pairs, diagonal } = evidence;
  if (evidence.isProven && pairs.reciprocal > 0 && isWritten(diagonal)) return "sure";
  if (square.isWide) return byThreeColumns(evidence, firm);
  const holdsNeither =
    diagonal === "blank" ? pairs.balance < 0 : diagonal === "other" && pairs.mirrored <= pairs.clashing;
  if (holdsNeither) {
    return looksTyped(square) && !hasCalculatedDiagonal(square) ? "spoilt" : "unlike";
  }

  const isTwin = hasTwinLabels(square);
  const isFramed = isTwin && square.rows.length > 2;
  // In a table of small codes, even three numbers stand alike on two sides now and then.
  const isBeyond = evidence.isProven && (pairs.telling > 0 || (isTwin && pairs.mirrored > 0));
  const mayBeChance = !isBeyond && !(isTwin && isBeyondChance(square));
  if (mayBeChance && ((!isFramed && isRagged(evidence)) || isPatchOfTable(evidence, firm(), isFramed))) return "chance";
  const certainty = isTwin ? byTwinLabels(evidence) : byCells(evidence);
  return certainty === "sure" && isCalculatedTriangle(evidence) ? "calculated" : certainty;
}

/** It was found only on the evidence of its triples, so little is left to rule out. */
function byThreeColumns(evidence: Evidence, firm: () => Claims): Certainty {
  const { square, pairs, diagonal } = evidence;
  // Each number three times over, with neither a diagonal nor a mirror, is a step in someone's calculation.
  if (diagonal === "blank" && pairs.reciprocal === 0 && !hasSpread(square)) return "unlike";
  const isNamedTwice = hasTwinLabels(square) && isNamedInWords(square);
  return !isNamedTwice && isPatchOfTable(evidence, firm(), false) ? "chance" : "sure";
}

/** The same labels on two sides say that items meet items. A diagonal, or pairs that fit, say that they are compared. */
function byTwinLabels({ square, pairs, diagonal }: Evidence): Certainty {
  if (pairs.clashing > 0 && measuresSomethingElse(square, pairs)) return "unlike";
  if (holdsInfluences(square, pairs)) return "spoilt";
  if (pairs.balance > 0) return "sure";
  if (!isWritten(diagonal)) return "doubtful";
  // A template may repeat its answers as codes, such as A2 and B4, between two numberings.
  return pairs.clashing > 0 && !isNamedInWords(square) && numbersIn(square).length === 0 ? "spoilt" : "sure";
}

/** Without twin labels, it takes a judgment other than 1 and two further signs, or else the full frame of a matrix. */
function byCells({ square, pairs, diagonal, problem }: Evidence): Certainty {
  const hasSeveralItems = square.rows.length > 2;
  const labelledSides = [square.header, square.stub].filter((side) => side !== undefined).length;
  if (pairs.balance <= 0 || pairs.telling === 0) {
    return labelledSides === 2 && diagonal === "one" && hasSeveralItems && !problem ? "sure" : "doubtful";
  }
  if (problem && (!hasSeveralItems || (labelledSides === 0 && pairs.clashing > 0))) return "doubtful";
  const signs = [
    isWritten(diagonal),
    isWritten(diagonal) && hasSeveralItems,
    pairs.mirrored > 0,
    pairs.balance >= SEVERAL_PAIRS,
    labelledSides > 0,
  ];
  return signs.filter(Boolean).length >= 2 ? "sure" : "doubtful";
}

/** Where only 1s or only the outline speak for it, it must be regular. */
function isRagged({ square, pairs, diagonal, problem }: Evidence): boolean {
  const { length: size } = judgedPartOf(square).rows;
  // Someone who holds all items equal fills in a whole triangle, or both.
  if (pairs.telling + pairs.clashing === 0) return !isFilledIn(pairs, size);
  if (diagonal !== "blank" || pairs.reciprocal > 0 || (square.header !== undefined && square.stub !== undefined)) {
    return false;
  }
  // A column of figures under its heading looks like the first column of a lower triangle.
  return (
    pairs.mirrored + pairs.clashing > 0 ||
    (size > 2 && pairs.lone < size) ||
    (problem !== undefined && !looksTyped(square))
  );
}

/** The less its own cells say, the fewer rows around it show that it is a patch. */
function isPatchOfTable({ square, pairs }: Evidence, firm: Claims, isFramed: boolean): boolean {
  if (pairs.reciprocal - pairs.clashing >= RECIPROCALS_BEYOND_CHANCE) return false;
  const isCleanTriangle = pairs.telling > 0 && pairs.mirrored + pairs.clashing === 0;
  const enough = pairs.reciprocal > 0 || isCleanTriangle || isFramed ? ROWS_OF_A_TABLE : 1;
  // Only a table of answers holds several reciprocals by chance, and all its rows are on the scale.
  const run = (side: Square, step: 1 | -1): number => rowsRunningOn(side, step, firm, pairs.reciprocal > 1);
  // Not to the right, where a matrix may have any number of figures.
  return run(square, -1) + run(square, 1) >= enough || run(flipped(square), -1) >= ROWS_OF_A_TABLE;
}

/** How many rows of numbers go on above or below, up to the next square of a stack. Summaries and numberings do not count. */
function rowsRunningOn(square: Square, step: 1 | -1, firm: Claims, mustBeOnScale: boolean): number {
  const { grid, rows, columns } = square;
  const isStacked = (row: number): boolean => columns.every((column) => firm.has(grid, row, column));
  const goesOn = (row: number): boolean => {
    if (!grid.has(row, 0) || isStacked(row)) return false;
    const { numbers } = grid.tally(row, columns);
    if (numbers === 0 && isClearAround(grid, row, columns[0])) return false;
    const figures = columns.filter((column) => grid.number(row, column) !== 0 || grid.content(row, column) === 0);
    // A sparse table shows by rows that begin further left. Not so below, where a matrix may have CI and CR.
    const isSparse = step < 0 && grid.firstFilled(row) < columns[0] && numbers > 0;
    return (2 * figures.length > columns.length || isSparse) && (!mustBeOnScale || isOnScale(square, row));
  };
  let count = 0;
  let skipped = 0;
  for (
    let row = (step > 0 ? Math.max(...rows) : Math.min(...rows)) + step;
    count < ROWS_OF_A_TABLE && goesOn(row);
    row += step
  ) {
    if (skipped < MOST_SUMMARIES && (step > 0 ? isSummary : isNumbering)(square, row)) skipped++;
    else count++;
  }
  return count;
}

/** Correlations and shares never pass 1, and distances go far past any scale. */
function measuresSomethingElse(square: Square, pairs: PairCounts): boolean {
  const numbers = numbersIn(square);
  if (pairs.balance > 0 && numbers.every((number) => number > 0)) return false;
  if (numbers.every((number) => Math.abs(number) <= 1)) {
    return square.rows.length > 2 ? !square.rows.every((row) => isOnScale(square, row)) : !looksTyped(square);
  }
  return 2 * numbers.filter((number) => number > LARGEST_USUAL).length > numbers.length && !looksTyped(square);
}

/** Scores in both directions around a diagonal of 0s, or the identity matrix that such a calculation takes them from. */
function holdsInfluences({ grid, rows, columns }: Square, pairs: PairCounts): boolean {
  const isZero = (item: number, other: number): boolean => grid.content(rows[item], columns[other]) === 0;
  if (rows.every((_, item) => isZero(item, item))) return pairs.clashing > 0 && pairs.reciprocal === 0;
  // Some platforms send every blank as 0.
  return (
    rows.every((_, item) => columns.every((_, other) => isZero(item, other) === (item !== other))) && grid.hasBlanks
  );
}

/** Names in words vouch for it, unless it could be a triangle of correlations. */
function isCalculatedTriangle({ square, pairs }: Evidence): boolean {
  if (pairs.reciprocal > 0 || pairs.lone < SEVERAL_PAIRS || looksTyped(square)) return false;
  const isNamed = isNamedInWords(square) || isNamedInWords(flipped(square));
  return !isNamed || numbersIn(square).every((number) => number < 1);
}

/** Whether someone might have typed most of its numbers. */
export function looksTyped(square: Square): boolean {
  const calculated = square.rows.reduce((count, row) => count + countCalculated(square, row), 0);
  return 2 * calculated <= numbersIn(square).length;
}

/** A normalised or weighted copy has shares on its diagonal, and the matrix squared has the number of items. */
function hasCalculatedDiagonal({ grid, rows, columns }: Square): boolean {
  return rows.some((row, item) => {
    const number = grid.number(row, columns[item]);
    return grid.kind(row, columns[item]) === Kind.Error || number === rows.length || !Number.isInteger(number);
  });
}

/** Those off the diagonal. */
function numbersIn({ grid, rows, columns }: Square): number[] {
  return rows.flatMap((row, item) =>
    columns.map((column, other) => (other === item ? 0 : grid.number(row, column))).filter(Boolean),
  );
}

function mostOfDiagonal({ grid, rows, columns }: Square): Diagonal {
  const cells = rows.map((row, item) => diagonalAt(grid, row, columns[item]));
  const mostly = (...kinds: Diagonal[]): boolean =>
    2 * cells.filter((kind) => kinds.includes(kind)).length > cells.length;
  if (mostly("one")) return "one";
  if (mostly("one", "mark")) return "mark";
  return mostly("blank") ? "blank" : "other";
}
