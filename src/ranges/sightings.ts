/** Every matrix in a range, as on a whole sheet. */
import { attempt, LwaeError } from "../core/error";
import { type Grid, type Position, type Rectangle, spanning } from "./cells/grid";
import { Kind } from "./cells/value";
import { evidentAmong, likeliestAmong } from "./layout/choice";
import { findSquares, type Found } from "./layout/find";
import { isFuzzy } from "./layout/fuzzy";
import { layoutOf } from "./layout/layout";
import { flipped, type Square } from "./layout/square";
import { countPairsWith } from "./layout/pairCounts";
import { findList, membersOf } from "./list";
import { readFound, type Reading, readList, type ReadOptions } from "./read";
import { titlesOf } from "./titles";
import type { Label } from "./labels";

export interface Sighting {
  /** On request, so that a long list of matrices need not hold all their judgments at once. */
  readonly read: (options?: ReadOptions) => Reading;
  /** Its first diagonal cell. */
  readonly start: Position;
  /** The matrix with its labels. */
  readonly bounds: Rectangle;
  readonly labels: readonly Label[];
  /** The words in its corner, and those above it, as far as there are any. */
  readonly titles: readonly string[];
}

/** By row, and then by column. */
export function findMatrices(grid: Grid): Sighting[] {
  const found = findSquares(grid);
  const evident = evidentAmong(found);
  const likeliest = evident.length > 0 ? [] : likeliestAmong(grid, found);
  const lone =
    likeliest.length === 1 ? likeliest.filter(({ problem, standing }) => !problem && standing !== "unlike") : [];
  const listed = new Set([...evident, ...lone]);
  const kept = found
    .filter((one) => listed.has(one) || isFuzzy(one.square))
    .map((one) => ({ ...one, square: withoutUnusedSlots(one.square) }))
    .filter(({ square }) => square.rows.length > 1);
  const titles = titlesOf(kept.map(({ square }) => square));
  return kept.map((one, k) => sightingOf(one, titles[k]));
}

/** A range that is one person's list holds one matrix too. */
export function findMatricesOrList(grid: Grid): Sighting[] {
  const list = findList(grid);
  const listed = list && attempt(() => membersOf(list));
  if (!list || !listed || listed instanceof LwaeError || listed.members.length > 1) return findMatrices(grid);
  const start = { row: list.rows[0], column: list.member ?? list.left };
  const bounds = spanning([start, { row: list.rows[list.rows.length - 1], column: list.judgment }]);
  return [{ read: (options = {}) => readList(list, options), start, bounds, labels: listed.labels, titles: [] }];
}

function sightingOf(found: Found, titles: readonly string[]): Sighting {
  const { square } = found;
  return {
    read: (options = { mostFindings: 0 }) => readFound(found, options),
    start: { row: square.rows[0], column: square.columns[0] },
    bounds: boundsOf(found),
    labels: layoutOf(square).labels,
    titles,
  };
}

/** A line that could be an item stays in view. */
function boundsOf({ square, problem }: Found): Rectangle {
  const { rows, columns, header = rows[0], stub = columns[0] } = square;
  const diagonal = rows.map((row, item) => ({ row, column: columns[item] }));
  return spanning([
    { row: header, column: stub },
    ...(isFuzzy(square) ? [{ row: header, column: columns.at(-1)! }] : []),
    ...diagonal,
    ...(problem?.cells ?? []),
  ]);
}

/** What stands for the label of a slot: nothing, its number, a dash, or an error. X, 2024 and 1/3 are names. */
const NO_NAME = /^(?:\d{1,3}|[\p{Pd}?]*|#.*|n\/a)$/iu;

/** A template has room for more items than its user needs: they have no judgment, and no name. */
function withoutUnusedSlots(square: Square): Square {
  const hasName = ({ grid, rows, stub }: Square, item: number): boolean =>
    stub !== undefined && (grid.kind(rows[item], stub) === Kind.Word || !NO_NAME.test(grid.text(rows[item], stub)));
  const isUsed = (_: number, item: number): boolean => {
    if (hasName(square, item) || hasName(flipped(square), item)) return true;
    const others = {
      ...square,
      rows: square.rows.filter((_, other) => other !== item),
      columns: square.columns.filter((_, other) => other !== item),
    };
    const { mirrored, lone, clashing } = countPairsWith(others, square.rows[item], square.columns[item]);
    return mirrored + lone + clashing > 0;
  };
  if (isFuzzy(square) || square.rows.every(isUsed)) return square;
  return { ...square, rows: square.rows.filter(isUsed), columns: square.columns.filter(isUsed) };
}
