import { indices } from "../core/judgments";
import type { Position, Rectangle } from "../ranges/cells/grid";
import { absoluteArea, absoluteCell } from "../workbook/address";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { downwards, hint, spill, type Template } from "./template";
import { onceFilled, stillToFillIn } from "./unfinished";

export interface BestWorstSpec {
  readonly names: readonly string[];
  readonly best: number;
  readonly worst: number;
}

const VALIDATION = { least: 1, most: 1000, message: "Type a number from 1, which means equal, usually up to 9." };

/** Both vectors side by side with their live results. `matrix` is the first with the names, and `second` the other. */
export function bestWorstTemplate({ names, best, worst }: BestWorstSpec, { row: top, column }: Position): Template {
  const [row, size] = [top + 2, names.length];
  const at = (item: number, offset: number): string => absoluteCell({ row: row + 1 + item, column: column + offset });
  const body = (offset: number, columnCount: number): Rectangle => ({
    row: row + 1,
    column: column + offset,
    rowCount: size,
    columnCount,
  });
  const [matrix, second] = [body(0, 2), body(2, 1)];
  const vectors = [matrix, second].map((one) => absoluteArea(one)).join();
  const missing = `${2 * size - 3}+2-COUNT(${absoluteArea(body(1, 2))})+COUNT(${at(best, 2)})`;
  const result = (options: string): string => onceFilled(`LWAE.BWM(${vectors},${options})`, missing);
  const entries = indices(size).flatMap((item) =>
    [1, 2].map((offset): Patch => {
      // Best over worst is asked once.
      const repeated =
        offset === 2 && item === best ? { formula: `=IF(N(${at(worst, 1)})>0,${at(worst, 1)},"")` } : null;
      const given: Content = item === (offset === 1 ? best : worst) ? 1 : repeated;
      const cell = { row: row + 1 + item, column: column + offset, contents: [[given]] };
      return given ? { ...cell, look: looks.CALCULATED } : { ...cell, look: looks.TO_FILL_IN, validation: VALIDATION };
    }),
  );
  const [cr, threshold] = [at(size + 1, 1), at(size + 2, 1)];
  const verdict = `=IF(${cr}="","",IF(${threshold}="","No threshold is published",IF(ROUND(${cr},4)<=${threshold},"Consistent enough","Inconsistent")))`;
  const percentages = { row: row + 1, format: looks.PERCENT_FORMAT, look: looks.RESULT };
  const headings = [
    { formula: `=${at(best, 0)}&" over it"` },
    { formula: `="It over "&${at(worst, 0)}` },
    "Weight",
    "Lowest",
    "Highest",
    "Linear weight",
  ];
  const figures = row + size + 2;
  const patches: Patch[] = [
    hint(
      top,
      "In each yellow cell: how many times does the one item outweigh the other? From 1 (equal) to 9 (extremely).",
      column,
    ),
    { row: top + 1, column, contents: [[stillToFillIn(`(${missing})`)]], look: looks.STATUS },
    { row, column, contents: downwards(["Item", ...names]), look: looks.ROW_LABEL },
    { row, column: column + 1, contents: [headings], look: looks.COLUMN_LABEL },
    ...entries,
    { ...percentages, column: column + 3, contents: spill(result('"nonlinear"'), size) },
    { ...percentages, column: column + 4, contents: spill(result('"nonlinear","bounds"'), size, 2) },
    { ...percentages, column: column + 6, contents: spill(result('"linear"'), size) },
    { row: figures, column, contents: downwards(["CR", "Threshold", "Verdict"]), look: looks.ROW_LABEL },
    {
      row: figures,
      column: column + 1,
      contents: downwards([
        { formula: result('"linear","cr"') },
        { formula: `=IFERROR(LWAE.BWM(${vectors},"linear","threshold"),"")` },
      ]),
      format: looks.ERROR_FORMAT,
      look: looks.RESULT,
    },
    { row: figures + 2, column: column + 1, contents: [[{ formula: verdict }]], look: { bold: true } },
  ];
  const firstEntry = { row: Number(best === 0), column: 1 };
  return {
    patches,
    matrix,
    others: { othersToWorst: second },
    firstEntry,
    columnWidths: [...indices(3).map(() => looks.LABEL_WIDTH), ...indices(4).map(() => looks.COLUMN_WIDTH)],
  };
}
