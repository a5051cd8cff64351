/** Every matrix in a range, as on a whole sheet. */
import { once } from "../core/once";
import { type Grid, type Position, type Rectangle, spanning } from "./cells/grid";
import { type Label, labelKey } from "./labels";
import { evidentAmong, likeliestAmong, withFuzzy } from "./layout/choice";
import { findSquares, type Found } from "./layout/find";
import { holdsTriples, isFuzzy } from "./layout/fuzzy";
import { layoutOf } from "./layout/layout";
import { withoutUnusedSlots } from "./layout/slots";
import { hasTwinLabels } from "./layout/square";
import { isAllButOne } from "./pairs/agreement";
import { readFound, type Reading, type ReadOptions } from "./read";
import { titlesOf } from "./titles";

export interface Sighting {
  /** It is read when first asked for. */
  readonly read: () => Reading;
  /** As a range of its own: positions, and the cells in `shown`, count from the corner of `bounds`. */
  readonly readAlone: (options: ReadOptions) => Reading;
  /** Its first diagonal cell. */
  readonly start: Position;
  /** The matrix with its labels. */
  readonly bounds: Rectangle;
  readonly labels: readonly Label[];
  /** The words in its corner, and those above it, as far as there are any. */
  readonly titles: readonly string[];
  /** The first of them, unless other matrices have it too. */
  readonly title?: string;
  readonly isFuzzy: boolean;
  readonly hasTwinLabels: boolean;
}

/** By row, and then by column. */
export function findMatrices(grid: Grid, options: ReadOptions = { mostFindings: 0 }): Sighting[] {
  const found = findSquares(grid);
  const evident = evidentAmong(found);
  const kept = withFuzzy(evident.length > 0 ? evident : loneAmong(grid, found), found)
    .map((one) => ({ ...one, square: withoutUnusedSlots(one.square) }))
    .filter(({ square }) => square.rows.length > 1);
  const titles = titlesOf(kept.map(({ square }) => square));
  const counts = new Map<string, number>();
  for (const [first] of titles) counts.set(labelKey(first), (counts.get(labelKey(first)) ?? 0) + 1);
  return kept.map((one, k): Sighting => {
    const { square } = one;
    const bounds = boundsOf(one);
    return {
      read: once(() => readFound(one, options)),
      readAlone: (own) => readFound(cutOut(one, bounds), own, { alone: true }),
      start: { row: square.rows[0], column: square.columns[0] },
      bounds,
      labels: layoutOf(square).labels,
      titles: titles[k],
      title: titles[k].at(counts.get(labelKey(titles[k][0])) === 1 ? 0 : -1),
      isFuzzy: holdsTriples(square),
      hasTwinLabels: hasTwinLabels(square),
    };
  });
}

/** Whether both can be read, and hold the same judgments but for rounding. */
export function areEqual(one: Pick<Sighting, "read">, other: Pick<Sighting, "read">): boolean {
  const [first, second] = [one, other].map(({ read }) => read().matrix?.judgments.values);
  if (!first || first.length !== second?.length) return false;
  return first.every((judgment, cell) => judgment === second[cell] || isAllButOne(judgment / second[cell]));
}

function loneAmong(grid: Grid, found: readonly Found[]): Found[] {
  const likeliest = likeliestAmong(grid, found);
  return likeliest.filter(({ problem, certainty }) => likeliest.length === 1 && !problem && certainty === "doubtful");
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

function cutOut({ square, problem, certainty }: Found, bounds: Rectangle): Found {
  const { grid, rows, columns, header, stub } = square;
  const [down, across] = [(row: number) => row - bounds.row, (column: number) => column - bounds.column];
  return {
    certainty,
    square: {
      grid: grid.window(bounds),
      rows: rows.map(down),
      columns: columns.map(across),
      header: header === undefined ? undefined : down(header),
      stub: stub === undefined ? undefined : across(stub),
    },
    problem: problem && {
      ...problem,
      cells: problem.cells.map(({ row, column }) => ({ row: down(row), column: across(column) })),
    },
  };
}
