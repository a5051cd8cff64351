/** The first step of reading a survey: a role for each column. Readers compete, and a near tie is a doubt. */
import { once } from "../../../core/once";
import type { Grid } from "../../cells/grid";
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
 * For a table that names its items. The first that is evident wins: marks, headings on top, rows, headings on the left.
 * Rows come before the last, as a list may name each row's pair once more in a column of questions.
 */
export function proposeNamed(grid: Grid, scale: Scale): Proposal | undefined {
  const [onTop, onTheLeft] = [once(() => findHeader(grid)), once(() => findHeader(grid.transposed()))];
  const headed = (header: Header, least: number): Proposal | undefined =>
    pairCount(header) >= least ? byHeadings(header, scale) : undefined;
  const readers = [
    () => byMarks(grid),
    () => headed(onTop(), SEVERAL_PAIRS),
    () => byRows(grid, scale),
    () => headed(onTheLeft(), SEVERAL_PAIRS),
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

function pairCount({ pairs }: Header): number {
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
