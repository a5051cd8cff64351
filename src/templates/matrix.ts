import { indices } from "../core/judgments";
import type { Position, Rectangle } from "../ranges/cells/grid";
import { cellAddress } from "../workbook/address";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { resultsTemplate } from "./results";
import { downwards, hint, type Template } from "./template";
import { missingPairs, stillToFillIn } from "./unfinished";

export interface MatrixSpec {
  readonly names: readonly Content[];
  /** For its corner. */
  readonly title?: string;
  /** Each row's judgments to the right of the diagonal. Without them, the cells are left to be filled in. */
  readonly judgments?: readonly (readonly number[])[];
}

export const HOW_TO_FILL_IN =
  "In each yellow cell: how many times does the row's item outweigh the column's? Type 3, or 1/3 for the reverse.";

/** The upper end keeps out dates, which are numbers from about 36,000. */
const VALIDATION = {
  least: 0.0001,
  most: 10_000,
  message: "Type a positive number, such as 3 or 1/3, from 0.0001 to 10,000.",
};

/** A labelled matrix whose corner is at `row` and `column`. Names are typed once, on the left; the lower triangle mirrors the upper. */
export function matrixPatches(
  { names, judgments }: MatrixSpec,
  { row, column }: Position,
  corner: Content = null,
): Patch[] {
  const items = indices(names.length);
  const address = (item: number, other: number): string =>
    cellAddress({ row: row + 1 + item, column: column + 1 + other });
  const format = looks.FRACTION_FORMAT;
  const rows = items.flatMap((item): Patch[] => {
    const mirrors = indices(item).map((other) => ({
      formula: `=IF(N(${address(other, item)})>0,1/${address(other, item)},"")`,
    }));
    const entries = items.slice(item + 1).map((_, k) => judgments?.[item]?.[k] ?? null);
    const start = { row: row + 1 + item, column: column + 1 };
    const calculated = { ...start, contents: [[...mirrors, 1]], format: looks.MIRROR_FORMAT, look: looks.CALCULATED };
    const typed = {
      ...start,
      column: start.column + item + 1,
      contents: [entries],
      format,
      look: looks.TO_FILL_IN,
      validation: VALIDATION,
    };
    return entries.length > 0 ? [calculated, typed] : [calculated];
  });
  return [
    { row, column, contents: downwards([corner, ...names]), look: looks.ROW_LABEL },
    {
      row,
      column: column + 1,
      contents: [items.map((item) => ({ formula: `=${address(item, -1)}` }))],
      look: looks.COLUMN_LABEL,
    },
    ...rows,
  ];
}

export function matrixRectangle({ names }: MatrixSpec, { row, column }: Position): Rectangle {
  return { row, column, rowCount: names.length + 1, columnCount: names.length + 1 };
}

/** A line of help, a matrix, and its live results below. */
export function matrixWithResults(spec: MatrixSpec, { row, column }: Position): Template {
  const matrix = matrixRectangle(spec, { row: row + 2, column });
  const items = indices(spec.names.length).map((item) => item + 1);
  const layout = { labels: items, labelCellOf: (item: number) => ({ row: item + 1, column: 0 }) };
  const missing = missingPairs(matrix);
  const patches = [
    hint(row, HOW_TO_FILL_IN, column),
    { row: row + 1, column, contents: [[stillToFillIn(missing)]], look: looks.STATUS },
    ...matrixPatches(spec, matrix, spec.title),
    ...resultsTemplate(matrix, layout, { row: matrix.row + matrix.rowCount + 1, column }, { missing }),
  ];
  return { patches, matrix, columnWidths: [looks.LABEL_WIDTH, ...[...items, 0, 0].map(() => looks.COLUMN_WIDTH)] };
}
