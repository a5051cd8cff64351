/** Reads a file away from the page, which stays responsive, and which loads no file library until then. */
import { attempt, LwaeError } from "../core/error";
import type { OpenedBook } from "../files/book";
import { cellsOf } from "../files/cells";
import { readBook } from "../files/read";
import { Grid, type Rectangle } from "../ranges/cells/grid";
import { findMatrices } from "../ranges/sightings";

export interface Opened {
  readonly book: OpenedBook;
  /** By sheet. */
  readonly matrices: readonly (readonly Rectangle[])[];
}

export type Report = Opened | { readonly progress: string } | { readonly problem: string };

const report = (message: Report): void => postMessage(message);

onmessage = ({ data: { name, bytes } }: MessageEvent<{ name: string; bytes: ArrayBuffer }>): void => {
  const book = attempt(() => readBook(name, new Uint8Array(bytes)));
  if (book instanceof LwaeError) return report({ problem: book.message });
  const matrices = book.sheets.map((sheet, k) => {
    report({ progress: `Looking for matrices on sheet ${k + 1} of ${book.sheets.length}…` });
    const found = attempt(() => {
      const { values, rectangleOf } = cellsOf(sheet);
      return findMatrices(Grid.of(values)).map(({ bounds }) => rectangleOf(bounds));
    });
    // A sheet that is too large to search can still be shown.
    return found instanceof LwaeError ? [] : found;
  });
  report({ book, matrices });
};
