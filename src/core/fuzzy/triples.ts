/** Fuzzy judgments: each is a triangle of its lowest, its likeliest and its highest value. */
import { groupJudgments } from "../group";
import { allPairs, blankJudgments, type Judgments, setJudgment, tabulate } from "../judgments";
import { sum } from "../weights";

export type Triple = readonly [low: number, middle: number, high: number];

export interface FuzzyJudgments {
  /** Row by row. Both cells of a missing pair are undefined. A mirror that was typed need not be an exact reciprocal. */
  readonly cells: readonly (readonly (Triple | undefined)[])[];
  /** As plain judgments: of two middles that mirror each other but for rounding, the larger counts. */
  readonly middles: Judgments;
}

export const MAX_FUZZY_ITEMS = 100;
const EQUAL: Triple = [1, 1, 1];

export function mirrorOf([low, middle, high]: Triple): Triple {
  return [1 / high, 1 / middle, 1 / low];
}

/** Whether a number lies above another by more than the last digits, which a sheet's formulas leave uncertain. */
export function exceeds(one: number, other: number): boolean {
  return one > other * (1 + 1e-12);
}

export function isInOrder([low, middle, high]: Triple): boolean {
  return !exceeds(low, middle) && !exceeds(middle, high);
}

/** Fills in the mirrors and the diagonal, where they are not given. */
export function completed(size: number, givenAt: (row: number, column: number) => Triple | undefined): FuzzyJudgments {
  const given = tabulate(size, givenAt);
  const middles = blankJudgments(size);
  for (const { row, column } of allPairs(size)) {
    const [above, below] = [given[row][column]?.[1] ?? 0, given[column][row]?.[1] ?? 0];
    if (above >= below) setJudgment(middles, row, column, above);
    else setJudgment(middles, column, row, below);
  }
  const cells = tabulate(size, (row, column) => {
    const mirror = given[column][row];
    return given[row][column] ?? (row === column ? EQUAL : mirror && mirrorOf(mirror));
  });
  return { cells, middles };
}

/** The geometric mean of the lows, of the middles and of the highs. */
export function meanOf(triples: readonly Triple[]): Triple {
  return partwise(triples, (parts) => Math.exp(sum(parts.map(Math.log)) / parts.length));
}

export function sumOf(triples: readonly Triple[]): Triple {
  return partwise(triples, sum);
}

/** Each cell's mean over the members who gave it. */
export function groupTriples(members: readonly FuzzyJudgments[]): FuzzyJudgments {
  if (members.length === 1) return members[0];
  const cells = tabulate(members[0].middles.size, (row, column) => {
    const given = members.map(({ cells }) => cells[row][column]).filter((triple) => triple !== undefined);
    return given.length > 0 ? meanOf(given) : undefined;
  });
  return { cells, middles: groupJudgments(members.map(({ middles }) => middles)) };
}

function partwise(triples: readonly Triple[], combine: (parts: number[]) => number): Triple {
  const [low, middle, high] = [0, 1, 2].map((part) => combine(triples.map((triple) => triple[part])));
  return [low, middle, high];
}
