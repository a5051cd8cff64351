import { writeXlsx } from "../../src/files/write";

/** Rows of values as a stored sheet. An object is a cell's own fields. */
export function sheetOf(name, rows, more = {}) {
  const cells = rows.flatMap((line, row) =>
    line.flatMap((value, column) =>
      value === null ? [] : [{ row, column, ...(typeof value === "object" ? value : { value }) }],
    ),
  );
  return { name, cells, widths: {}, merges: [], validations: [], ...more };
}

export const xlsxOf = (...sheets) => writeXlsx({ sheets, names: [] });

export const CARS = [
  ["Cars", "Coût", "Style", "Fuel"],
  ["Coût", 1, 2, 4],
  ["Style", 0.5, 1, 2],
  ["Fuel", 0.25, 0.5, 1],
];
