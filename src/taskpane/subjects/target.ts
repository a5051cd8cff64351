/** What the pane can be on, as places in the workbook. */
import { LwaeError } from "../../core/error";
import { countWords } from "../../ranges/words";
import { areaAddress, cellCount } from "../../workbook/address";
import { type Excerpt, valuesIn } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";

export type Target = RangeTarget | { readonly kind: "workbook" };

/**
 * The further arguments of a subject's formula, by their names in the reference, such as `scale`. Two more are cells:
 * `formula`, the one that was analyzed, and `results`, where the pane's own results for a matrix start.
 */
export type Arguments<Value> = Partial<Record<string, Value>>;

export interface RangeTarget {
  readonly kind: "matrix" | "overview" | "group" | "survey" | "decision" | "study" | "bestWorst";
  readonly area: Area;
  /**
   * How the area follows the sheet. By default it is what was found, and grows with it.
   * - exact: it is what a formula or a template names.
   * - sheet: it is all that the sheet holds.
   * - stack: its first cell has the STACK that names the matrices, on any sheets.
   * - workbook: it is a study's answers, or the top matrix of the decision that the sheets hold together.
   */
  readonly reach?: "exact" | "sheet" | "stack" | "workbook";
  /** The arguments that are ranges, on any sheets. They are followed too. */
  readonly others?: Arguments<Area>;
  readonly constants?: Arguments<string | number | (string | number)[][]>;
}

export const WORKBOOK: Target = { kind: "workbook" };

/** Whether an edit on any sheet may bear on it. */
export function spansSheets(target: Target): boolean {
  return target.kind === "workbook" || target.reach === "stack" || target.reach === "workbook";
}

/** A survey of 5,000 rows and 100 columns. Past this, each edit would keep Excel busy for many seconds. */
export const MOST_CELLS = 500_000;

/** About 300 items, or a list of 30,000 judgments. Each edit solves them again. */
export const MOST_MATRIX_CELLS = 100_000;

/** `known` spares reading cells twice. */
export async function readExcerpt(workbook: Workbook, area: Area, known?: Excerpt): Promise<Excerpt> {
  if (cellCount(area) > MOST_CELLS) {
    const size = `${areaAddress(area)} has ${countWords(cellCount(area), "cell")}`;
    throw new LwaeError(
      `${size}, and the pane takes ${MOST_CELLS.toLocaleString("en-US")} at most. Select a smaller range, or use the formulas.`,
    );
  }
  return { area, values: (known && valuesIn(known, area)) ?? (await workbook.values(area)) };
}

/** One after the other. An argument that comes to nothing is left out. */
export async function forEachArgument<From, To>(
  given: Arguments<From> = {},
  convert: (value: From) => Promise<To | undefined>,
): Promise<Arguments<To>> {
  const converted: Arguments<To> = {};
  for (const [name, value] of Object.entries(given)) {
    const result = value === undefined ? undefined : await convert(value);
    if (result !== undefined) converted[name] = result;
  }
  return converted;
}
