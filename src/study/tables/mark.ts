/** Each sheet of a study that the pane wrote starts with a mark: which study it belongs to, and in which format. */
import { LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import type { Grid } from "../../ranges/cells/grid";

export const STUDY_FORMAT = 1;
/** The mark is looked for in so many rows, as rows may be inserted above it. */
export const MARK_ROWS = 40;

export interface StudyMark {
  /** Tells apart the studies of one workbook. */
  readonly number: number;
  readonly format: number;
}

export function markWords(number: number): string {
  return `LWAE study ${number}, format ${STUDY_FORMAT}`;
}

export function markIn(text: string): StudyMark | undefined {
  const [, number, format] = /^LWAE study (\d+), format (\d+)$/.exec(text) ?? [];
  return number ? { number: Number(number), format: Number(format) } : undefined;
}

export function markOn(grid: Grid): StudyMark | undefined {
  for (const row of indices(Math.min(MARK_ROWS, grid.lineCount))) {
    const column = grid.firstFilled(row);
    const mark = grid.has(row, column) && markIn(grid.text(row, column));
    if (mark) return mark;
  }
  return undefined;
}

export function requireKnownFormat(format: number): void {
  if (format === STUDY_FORMAT) return;
  throw new LwaeError(
    `This study has format ${format}, and this release of LWAE reads format ${STUDY_FORMAT}. Update LWAE. Nothing was changed.`,
  );
}
