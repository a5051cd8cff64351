import { labelled } from "./matrices";

export const FUZZY_NAMES = ["Cost", "Style", "Safety"];
/** The upper triangle alone. Chang's method gives Safety 0. */
export const TRIPLES = [
  [
    [1, 1, 1],
    [2, 3, 4],
    [4, 5, 6],
  ],
  [null, [1, 1, 1], [2, 3, 4]],
  [null, null, [1, 1, 1]],
];
/** Worked out from the definitions, apart from the product. */
export const BUCKLEY = [0.629498369928, 0.263186297022, 0.10731533305];
export const CHANG = [0.820546138212, 0.179453861788, 0];

export const asText = (rows) => rows.map((row) => row.map((triple) => triple && `(${triple.join(", ")})`));
export const inThreeColumns = (rows) => rows.map((row) => row.flatMap((triple) => triple ?? [null, null, null]));
export const FUZZY_CELLS = labelled(asText(TRIPLES), FUZZY_NAMES);

/** With merged labels, a second header, and a title in the corner. */
export const wideUnder = (title, names, rows) => [
  [title, ...names.flatMap((name) => [name, null, null])],
  [null, ...names.flatMap(() => ["l", "m", "u"])],
  ...inThreeColumns(rows).map((row, item) => [names[item], ...row]),
];
