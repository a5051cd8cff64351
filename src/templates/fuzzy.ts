import { type FuzzyMethod, FUZZY_TITLES } from "../core/fuzzy/methods";
import { absoluteArea } from "../workbook/address";
import type { Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { itemColumn, type resultsTemplate } from "./results";
import { downwards, spill } from "./template";

/** Live formulas on a fuzzy matrix: the first method's weights with their spreads, and then the others' weights. */
export function fuzzyResultsTemplate(methods: readonly FuzzyMethod[]): typeof resultsTemplate {
  const [first, ...others] = methods;
  return (range, layout, { row, column }, { sheet = "" }) => {
    const size = layout.labels.length;
    const fuzzy = (...options: string[]): string =>
      `LWAE.FUZZY(${[sheet + absoluteArea(range), ...options.map((option) => `"${option}"`)].join()})`;
    const percentages = (offset: number, call: string, width = 1): Patch => ({
      row: row + 1,
      column: column + offset,
      contents: spill(`=${call}`, size, width),
      format: looks.PERCENT_FORMAT,
      look: looks.RESULT,
    });
    const headings = [FUZZY_TITLES[first], "Low", "Middle", "High", ...others.map((method) => FUZZY_TITLES[method])];
    const figures = [
      ["CR", `=LWAE.CONSISTENCY(${fuzzy(first, "usual", "middle")})`],
      ...(methods.includes("lwae") ? [["LWAE's z", `=${fuzzy("lwae", "usual", "z")}`]] : []),
    ];
    return [
      itemColumn(range, layout, { row, column }, sheet),
      { row, column: column + 1, contents: [headings], look: looks.COLUMN_LABEL },
      percentages(1, fuzzy(first)),
      percentages(2, fuzzy(first, "usual", "triples"), 3),
      ...others.map((method, k) => percentages(5 + k, fuzzy(method))),
      { row: row + size + 2, column, contents: downwards(figures.map(([name]) => name)), look: looks.ROW_LABEL },
      {
        row: row + size + 2,
        column: column + 1,
        contents: downwards(figures.map(([, formula]) => ({ formula }))),
        format: looks.ERROR_FORMAT,
        look: looks.RESULT,
      },
    ];
  };
}
