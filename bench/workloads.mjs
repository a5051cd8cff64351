import { LWAE } from "./formulas.mjs";
import { FAMILIES, HARD_FAMILIES, matrices, uniformUpTo } from "./matrices.mjs";
import { figure, milliseconds, printTable } from "./measure.mjs";

const labelled = (rows) => [
  [null, ...rows.map((_, item) => `Item ${item + 1}`)],
  ...rows.map((row, item) => [`Item ${item + 1}`, ...row]),
];
const answersOf = (rows) => rows.flatMap((row, item) => row.slice(item + 1));

/** A form's export: a row for each respondent, with 30 other columns before the pairs. */
function exportOf(members) {
  const others = Array.from({ length: 30 }, (_, k) => k);
  const names = members[0].map((_, item) => `Criterion ${"ABCDEFGHIJ"[item].repeat(3)}`);
  const headings = answersOf(names.map((left) => names.map((right) => `Which matters more: ${left} or ${right}?`)));
  const rows = members.map((rows, k) => [
    ...others.map((other) => (other % 2 ? k + other : `Text ${other} of ${k}`)),
    ...answersOf(rows),
  ]);
  return [[...others.map((other) => `Other question ${other}`), ...headings], ...rows];
}

/** Each is run once, on matrices that no formula has seen. */
export function workloads() {
  let seed = 0;
  const many = (count, size, judge = FAMILIES.noisy) => matrices(count, size, judge, ++seed);
  const one = (size, judge) => many(1, size, judge)[0];
  const each = (formula) => (all) => all.forEach((rows) => formula(rows));
  const survey = (count) => LWAE.SURVEY(many(count, 7).map(answersOf));
  const table = [
    ["10,000 × WEIGHTS, 7×7", () => many(10_000, 7), each(LWAE.WEIGHTS)],
    ["10,000 × WEIGHTS, 7×7 with labels", () => many(10_000, 7).map(labelled), each(LWAE.WEIGHTS)],
    ["SURVEY, 10,000 respondents, 7 items", () => many(10_000, 7).map(answersOf), LWAE.SURVEY],
    ...[500, 5000].map((count) => [
      `PAIRS and GROUPWEIGHTS, ${count.toLocaleString("en-US")} respondents, 9 items, 30 other columns`,
      () => exportOf(many(count, 9)),
      (table) => LWAE.GROUPWEIGHTS(LWAE.PAIRS(table), null, 0.2),
    ]),
    ["GROUP, 10,000 members", () => survey(10_000), LWAE.GROUP],
    ["GROUP, 10,000 members with labels", () => many(10_000, 7).flatMap(labelled), LWAE.GROUP],
    ["MEMBERS, 1,000 members", () => survey(1000), LWAE.MEMBERS],
    ["MEMBERS, 10,000 members", () => survey(10_000), LWAE.MEMBERS],
    ["CONSENSUS, 10,000 members", () => survey(10_000), LWAE.CONSENSUS],
    ["WEIGHTS, 1,000 items with labels", () => labelled(one(1000)), LWAE.WEIGHTS],
    ...Object.entries(HARD_FAMILIES).map(([name, judge]) => [
      `WEIGHTS, 1,000 items, ${name}`,
      () => one(1000, judge),
      LWAE.WEIGHTS,
    ]),
    ["BOUNDS, 500 items", () => one(500), LWAE.BOUNDS],
    ["CONSISTENCY, 1,000 items, incomplete", () => one(1000, FAMILIES.incomplete), LWAE.CONSISTENCY],
    ["TRACE by bisection, 100 items", () => one(100), (rows) => LWAE.TRACE(rows, "bisection")],
    ["ADVICE, 40 items, tie-heavy", () => one(40, uniformUpTo(2)), LWAE.ADVICE],
  ].map(([name, prepare, run]) => {
    const input = prepare();
    globalThis.gc();
    return [name, figure(milliseconds(() => run(input)))];
  });
  printTable("Workloads", ["Formula", "ms"], table);
}
