import type { Position, Rectangle } from "../ranges/cells/grid";
import type { Layout } from "../ranges/layout/layout";
import { absoluteArea, absoluteCell } from "../workbook/address";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { downwards, spill } from "./template";
import { onceFilled } from "./unfinished";

/** Live formulas on the matrix in `range`. `sheet` prefixes the references if they are written on another sheet.
 * `missing` counts the pairs to fill in, for a matrix of ours. */
export function resultsTemplate(
  range: Rectangle,
  layout: Omit<Layout, "cellOf">,
  { row, column }: Position,
  { sheet = "", missing }: { sheet?: string; missing?: string },
): Patch[] {
  const matrix = sheet + absoluteArea(range);
  const result = (name: string): string => onceFilled(`LWAE.${name}(${matrix})`, missing);
  const size = layout.labels.length;
  const figures = { row: row + size + 2, column: column + 1, look: looks.RESULT };
  const percentages = { row: row + 1, format: looks.PERCENT_FORMAT, look: looks.RESULT };
  return [
    itemColumn(range, layout, { row, column }, sheet),
    { row, column: column + 1, contents: [["Weight", "Lowest", "Highest"]], look: looks.COLUMN_LABEL },
    { ...percentages, column: column + 1, contents: spill(result("WEIGHTS"), size) },
    { ...percentages, column: column + 2, contents: spill(result("BOUNDS"), size, 2) },
    { row: figures.row, column, contents: downwards(["Worst error", "CR", "Unique"]), look: looks.ROW_LABEL },
    {
      ...figures,
      contents: [[{ formula: result("Z") }], [{ formula: result("CONSISTENCY") }]],
      format: looks.ERROR_FORMAT,
    },
    { ...figures, row: figures.row + 2, contents: [[{ formula: result("ISUNIQUE") }]] },
  ];
}

/** Under the heading Item. Each name refers to its label's cell, and so follows it. */
export function itemColumn(range: Rectangle, layout: Omit<Layout, "cellOf">, corner: Position, sheet: string): Patch {
  const names = layout.labels.map((_, item): Content => {
    const cell = layout.labelCellOf(item);
    if (!cell) return `Item ${item + 1}`;
    return {
      formula: `=${sheet}${absoluteCell({ row: range.row + cell.row, column: range.column + cell.column })}`,
    };
  });
  return { ...corner, contents: downwards(["Item", ...names]), look: looks.ROW_LABEL };
}
