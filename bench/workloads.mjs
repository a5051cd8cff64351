import { LWAE } from "./formulas.mjs";
import { FAMILIES, HARD_FAMILIES, labelled, matrices, uniformUpTo } from "./matrices.mjs";
import { figure, milliseconds, printTable } from "./measure.mjs";

const answersOf = (rows) => rows.flatMap((row, item) => row.slice(item + 1));

/** A form's export: a row for each respondent, with 30 other columns before the pairs. */
export function exportOf(members) {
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
  const names = (count, stem) => Array.from({ length: count }, (_, k) => `${stem}${String.fromCharCode(97 + k)}`);
  // Three levels of three criteria make 13 matrices, and 27 of the alternatives.
  const tree = (judge, name = "Goal", depth = 0) => {
    const items = depth < 3 ? names(3, depth ? name : "Criterion ") : names(15, "Option ");
    return [
      ...labelled(one(items.length, judge), items, name),
      [],
      ...(depth < 3 ? items.flatMap((item) => tree(judge, item, depth + 1)) : []),
    ];
  };
  const measured = (count, criteria) => [
    labelled(one(criteria.length), criteria),
    [
      [null, ...criteria],
      [null, ...criteria.map(() => "max")],
      ...Array.from({ length: count }, (_, k) => [
        `Option ${k}`,
        ...criteria.map((_, c) => 1 + (((k * 31 + c) * 7919) % 997)),
      ]),
    ],
  ];
  const table = [
    [
      "TREE, RANKING and LEADS, 3 levels, 40 matrices, 15 alternatives",
      tree,
      (range) => [LWAE.TREE, LWAE.RANKING, LWAE.LEADS].map((formula) => formula(range)),
    ],
    ["PIVOTS, that decision", tree, LWAE.PIVOTS],
    ["PIVOTS, that decision with random judgments", () => tree(FAMILIES.random), LWAE.PIVOTS],
    ["PIVOTS, the same by TOPSIS", () => tree(FAMILIES.random), (range) => LWAE.PIVOTS(range, null, "topsis")],
    [
      "PIVOTS, the same by the eigenvector",
      () => tree(FAMILIES.random),
      (range) => LWAE.PIVOTS(range, null, null, "eigenvector"),
    ],
    ["PIVOTS, one matrix of 50 items", () => one(50), LWAE.PIVOTS],
    [
      "RANKING, a table of 5,000 alternatives and 10 criteria",
      () => measured(5000, names(10, "Criterion ")),
      (given) => LWAE.RANKING(...given),
    ],
    [
      "LEADS at its limit: 250 alternatives, 20 criteria",
      () => measured(250, names(20, "Criterion ")),
      (given) => LWAE.LEADS(...given),
    ],
    [
      "CONSISTENCY, simulated, 30 items, incomplete",
      () => one(30, FAMILIES.incomplete),
      (rows) => LWAE.CONSISTENCY(rows, "cr", "simulated"),
    ],
    ...[
      [5000, 9],
      [1000, 100],
    ].map(([count, size]) => [
      `BWM, linear, ${count.toLocaleString("en-US")} respondents, ${size} items`,
      () =>
        [0, size - 1].map((end) =>
          Array.from({ length: count }, (_, k) =>
            names(size, "").map((_, item) => (item === end ? 1 : 2 + ((k * (item + end + 1)) % 8))),
          ),
        ),
      (given) => LWAE.BWM(...given),
    ]),
    ...["buckley", "lwae"].map((method) => [
      `FUZZY by ${method}, 100 items`,
      () => one(100).map((row, i) => row.map((m, j) => (i < j ? `(${m / 1.5}, ${m}, ${m * 1.5})` : Number(i === j)))),
      (rows) => LWAE.FUZZY(rows, method),
    ]),
    ["10,000 × WEIGHTS, 7×7", () => many(10_000, 7), each(LWAE.WEIGHTS)],
    ["10,000 × WEIGHTS, 7×7 with labels", () => many(10_000, 7).map((rows) => labelled(rows)), each(LWAE.WEIGHTS)],
    ["SURVEY, 10,000 respondents, 7 items", () => many(10_000, 7).map(answersOf), LWAE.SURVEY],
    ...[500, 5000].map((count) => [
      `PAIRS and GROUPWEIGHTS, ${count.toLocaleString("en-US")} respondents, 9 items, 30 other columns`,
      () => exportOf(many(count, 9)),
      (table) => LWAE.GROUPWEIGHTS(LWAE.PAIRS(table), null, 0.2),
    ]),
    [
      "ANSWERS, 5,000 respondents, 9 items, 30 other columns",
      () => exportOf(many(5000, 9)),
      (table) => LWAE.ANSWERS(table),
    ],
    ["GROUP, 10,000 members", () => survey(10_000), LWAE.GROUP],
    ["GROUP, 10,000 members with labels", () => many(10_000, 7).flatMap((rows) => labelled(rows)), LWAE.GROUP],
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
