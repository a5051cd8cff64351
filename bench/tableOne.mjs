import { solve } from "../lib/library/index.js";
import { matrices, uniformUpTo } from "./matrices.mjs";
import { figure, milliseconds, printTable } from "./measure.mjs";

/** Table 1 of Anholcer and Fülöp: n, a_max, then mean, deviation, least and most of Time1 (ms), Time2 (ms) and #LW. */
const PUBLISHED = [
  [10, 3, [4.1, 1.9, 1.6, 12.5], [2.4, 1.2, 0.5, 7.8], [3.41, 1.07, 1, 6]],
  [10, 5, [3.8, 1.5, 1.6, 9.5], [2.1, 0.7, 1.1, 4.5], [4.43, 0.96, 2, 7]],
  [10, 10, [6.3, 2.2, 2.2, 17.2], [4.4, 1.4, 1.1, 8.6], [4.8, 1.05, 2, 7]],
  [20, 3, [6.4, 1.3, 4.7, 11.5], [2.1, 1.0, 0.5, 5.5], [1.86, 0.73, 1, 5]],
  [20, 5, [11.0, 3.7, 5.9, 22.8], [5.4, 2.4, 1.4, 11.7], [4.49, 1.87, 1, 10]],
  [20, 10, [32.0, 10.8, 12.5, 57.8], [16.9, 4.8, 6.2, 36.0], [8.67, 1.61, 5, 13]],
];

function statistics(values) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return [mean, Math.sqrt(variance), Math.min(...values), Math.max(...values)];
}

const cell = ([mean, deviation, least, most], words) =>
  `${words(mean)} ± ${words(deviation)} (${words(least)}–${words(most)})`;
const count = (number) => String(Number(number.toFixed(2)));

export function tableOne() {
  for (const rows of matrices(300, 15, uniformUpTo(10))) {
    for (const algorithm of ["bisection", "cycles"]) solve(rows, { algorithm });
  }
  const table = PUBLISHED.flatMap(([size, most, ...published], seed) => {
    const sample = matrices(100, size, uniformUpTo(most), 1000 + seed);
    const times = ["bisection", "cycles"].map((algorithm) =>
      statistics(sample.map((rows) => milliseconds(() => solve(rows, { algorithm })))),
    );
    const levels = statistics(sample.map((rows) => solve(rows, { algorithm: "cycles" }).levels.length));
    return [
      [size, most, "here", ...times.map((time) => cell(time, figure)), cell(levels, count)],
      ["", "", "paper", ...published.map((figures) => cell(figures, count))],
    ];
  });
  printTable(
    "Table 1: mean ± deviation (least–most)",
    ["n", "a_max", "", "Algorithm 2, ms", "Algorithm 3, ms", "Levels"],
    table,
  );
}
