import { LWAE } from "./formulas.mjs";
import { FAMILIES, labelled, matrices, seededRandom } from "./matrices.mjs";
import { figure, milliseconds, printTable, timeEach } from "./measure.mjs";

const asText = (judgment) => (judgment < 1 ? `1/${Math.round(1 / judgment)}` : judgment);
const sums = (rows) => rows.map((_, column) => rows.reduce((total, row) => total + row[column], 0));
const typed = (rows) => [...labelled(rows.map((row) => row.map(asText))), ["Sum", ...sums(rows)]];
const amongOthers = (rows) => [["Title"], [], ...typed(rows).map((row, k) => [...row, k ? 1 / rows.length : "Weight"])];
const tableOf = (side, cell) =>
  Array.from({ length: side }, (_, row) => Array.from({ length: side }, (_, column) => cell(row, column)));

export function reading() {
  let seed = 0;
  const forms = [7, 50].map((size) => {
    const times = [(rows) => rows, typed, amongOthers].map((form) => {
      const round = () =>
        timeEach(matrices(Math.floor(1e5 / size ** 2), size, FAMILIES.random, ++seed).map(form), LWAE.WEIGHTS, 1);
      return Math.min(...Array.from({ length: 7 }, round));
    });
    return [size, ...times.map(figure)];
  });
  printTable("WEIGHTS by form, ms", ["n", "Bare", "Typed", "Among other cells"], forms);

  const [random, smallest] = [seededRandom(1), labelled(matrices(1, 2, () => 2)[0])];
  const sheets = {
    "Typed 7×7 matrices": (cells) =>
      matrices(cells / 80, 7, FAMILIES.random, ++seed).flatMap((rows) => [...typed(rows), []]),
    "Nothing but 1s, 100 columns": (cells) => Array.from({ length: cells / 100 }, () => Array(100).fill(1)),
    "1s and 2s, as wide as high": (cells) => tableOf(Math.sqrt(cells), () => (random() < 0.8 ? 1 : 2)),
    "Flags of 0 and 1": (cells) => tableOf(Math.sqrt(cells), () => Number(random() < 0.6)),
    "2×2 matrices, as many as fit": (cells) =>
      tableOf(Math.sqrt(cells), (row, column) => smallest[row % 3][column % 3]),
  };
  const least = (sheet) => Math.min(...[0, 1, 2].map(() => milliseconds(() => LWAE.FIND(sheet))));
  const growth = Object.entries(sheets).map(([name, sheetOf]) => [
    name,
    ...[1e4, 1e5, 1e6].map((cells) => figure(least(sheetOf(cells)))),
  ]);
  printTable("FIND by cells, ms", ["Sheet", "10,000", "100,000", "1,000,000"], growth);
}
