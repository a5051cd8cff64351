/** The first step of reading a survey: a role for each column. Readers compete, and a near tie is a doubt. */
import { indices } from "../../../core/judgments";
import { once } from "../../../core/once";
import type { Grid } from "../../cells/grid";
import { areAlike } from "../../labels";
import { findMarks } from "../marks";
import { type ColumnRole, formOf } from "../roles";
import type { Scale } from "../scale";
import { byHeadings, findHeader, type Header } from "./byHeadings";
import { byOrder } from "./byOrder";
import { byRows } from "./byRows";
import type { Proposal } from "./proposal";

/** Fewer headings may be a title, as "Cost vs Benefit" is. */
const SEVERAL_PAIRS = 3;

export function propose(grid: Grid, scale: Scale): Proposal {
  return proposeNamed(grid, scale) ?? byOrder(grid, scale);
}

/**
 * For a table that names its items. Of marks, headings on top, headings on the left and a row for each pair, the first
 * that is evident wins, and else the first that sees anything.
 */
export function proposeNamed(grid: Grid, scale: Scale): Proposal | undefined {
  const [onTop, onTheLeft] = [once(() => findHeader(grid)), once(() => findHeader(grid.transposed()))];
  const headed = (header: Header, least: number): Proposal | undefined =>
    pairCount(header) >= least ? byHeadings(header, scale) : undefined;
  const readers = [
    () => byMarks(grid),
    () => headed(onTop(), SEVERAL_PAIRS),
    () => (restatesRows(onTheLeft()) ? undefined : headed(onTheLeft(), SEVERAL_PAIRS)),
    () => byRows(grid, scale),
  ];
  let first: Proposal | undefined;
  for (const reader of readers) {
    const proposal = reader();
    if (proposal?.isEvident) return proposal;
    first ??= proposal;
  }
  const few = first ? undefined : (headed(onTop(), pairCount(onTheLeft()) || 1) ?? headed(onTheLeft(), 1));
  return first ?? (few && { ...few, isEvident: false });
}

/** A list may name each row's pair once more, in a column of questions beside those of its two items. */
function restatesRows({ grid, pairs }: Header): boolean {
  const isColumnOf = (side: "left" | "right"): boolean =>
    indices(grid.lineCount).some((line) => pairs.every((pair) => areAlike(grid.label(line, pair.place), pair[side])));
  const repeats = pairs.length > 2 * pairCount({ pairs });
  return repeats || (isColumnOf("left") && isColumnOf("right"));
}

function pairCount({ pairs }: Pick<Header, "pairs">): number {
  return new Set(pairs.map(({ left, right }) => `${left}\n${right}`)).size;
}

function byMarks(grid: Grid): Proposal | undefined {
  const marks = findMarks(grid);
  if (!marks) return undefined;
  const used: ColumnRole[] = [
    { place: marks.left, role: "left" },
    { place: marks.right, role: "right" },
    ...marks.steps.map((place) => ({ place, role: "answer" as const })),
  ];
  return { ...formOf(grid, marks.header, used), isEvident: true };
}
