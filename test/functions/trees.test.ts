import fc from "fast-check";
import { principalEigenvector } from "../../src/core/classical/eigenvector";
import { decision } from "../../src/index";
import { LWAE, refusal } from "../support/addin";
import { withHighs } from "../support/highs";
import {
  expectClose,
  judgmentsOf,
  labelled,
  matrixOf,
  rowsFrom,
  SAATY,
  saatyJudgment,
  seededRandom,
} from "../support/matrices";

const least = withHighs();
const titled = (title, rows, names) => [...labelled(rows, names).map((row, k) => (k ? row : [title, ...names])), []];
const pair = (title, names, judgment) =>
  titled(
    title,
    [
      [1, judgment],
      [null, 1],
    ],
    names,
  );

const GOAL = pair("Goal", ["Cost", "Comfort"], 3);
const COST = pair("Cost", ["Price", "Cost of use"], 1);
const LOWEST = [
  ...pair("By price", ["Ash", "Elm"], 4),
  ...pair("By cost of use", ["Elm", "Ash"], 3),
  ...pair("COMFORT", ["Ash", "Elm"], 1),
];
const ASH = 0.375 * 0.8 + 0.375 * 0.25 + 0.25 * 0.5;
const GRADES = pair("Grades", ["Good", "Poor"], 3);
const tableOf = (...rows) => [[null, "Comfort", "Note", "Cost"], ["Better", null, null, "min"], ...rows];

test("matrices in any order are matched by title, and alternatives by label", () => {
  expect(LWAE.RANKING([...LOWEST, ...GOAL, ...COST]).slice(1)).toEqual([
    ["Ash", expect.closeTo(ASH, 12), 1],
    ["Elm", expect.closeTo(1 - ASH, 12), 2],
  ]);
  expect(decision([...GOAL, ...COST, ...LOWEST])).toMatchObject({
    alternatives: ["Ash", "Elm"],
    scores: [expect.closeTo(ASH), expect.anything()],
  });
  expect(LWAE.TREE([...GOAL, ...COST]).slice(1, 3)).toEqual([
    ["Cost", "", 0.75, 0.75],
    ["Price", "Cost", 0.5, 0.375],
  ]);
});

test.each(["Mind the price", "Price or usage"])("a remark above the top matrix may name sub-criteria: %s", (remark) =>
  expect(LWAE.TREE([[remark], ...GOAL, ...pair("Cost", ["Price", "Usage"], 1)])).toHaveLength(5),
);

test("in the ideal mode, a grade is measured against the best grade, even if nobody has it", () => {
  const table = tableOf(["Ash", "poor", "x", 10], ["Elm", "Poor", null, 20]);
  const [ash, elm] = [0.75 + 0.25 / 3, 0.375 + 0.25 / 3];
  expectClose(LWAE.RANKING([...GOAL, ...GRADES], table, "ideal")[1][1], ash / (ash + elm));
  expectClose(LWAE.RANKING([...GOAL, ...GRADES], table)[1][1], 0.5 + 0.125);
});

test.each([
  [
    "a second matrix for one criterion",
    [...GOAL, ...COST, ...LOWEST, ...pair("Comfort", ["Ash", "Elm"], 2)],
    null,
    /"Comfort" has both/,
  ],
  [
    "a title with two names of one length",
    [...pair("Goal", ["Size", "Cost"], 2), ...pair("Size or cost", ["A1", "B1"], 2)],
    null,
    /names both/,
  ],
  [
    "a misspelt alternative",
    [...GOAL, ...pair("Cost", ["Ash", "Elm"], 2), ...pair("Comfort", ["Ash", "Elk"], 2)],
    null,
    /Comfort.*lacks the label "Elm"/,
  ],
  [
    "a faulty judgment",
    [...pair("Goal", ["Cost", "Comfort"], -3), ...COST, ...LOWEST],
    null,
    /"Goal".*row 2, column 3.*negative/,
  ],
  [
    "an unknown grade",
    [...GOAL, ...GRADES],
    tableOf(["Ash", "Good", null, 1], ["Elm", "Fine", null, 2]),
    /Elm \(row 4, column 2.*"Fine"/,
  ],
  [
    "0 where less is better",
    [...GOAL, ...GRADES],
    tableOf(["Ash", "Good", null, 0], ["Elm", "Poor", null, 2]),
    /Under Cost: Ash.*above 0/,
  ],
  [
    "a row of totals",
    [...GOAL, ...GRADES],
    tableOf(["Ash", "Good", null, 1], ["Elm", "Poor", null, 2], ["Total", null, null, 3]),
    /"Total".*summary/,
  ],
  ["an alternative twice", [...GOAL, ...GRADES], tableOf(["Ash", "Good", null, 1], ["ash", "Poor", null, 1]), /twice/],
])("%s is refused", (_, range, table, message) => expect(refusal(() => LWAE.RANKING(range, table))).toMatch(message));

test("LEADS agrees with HiGHS on the optima of every matrix", () => {
  const square = (size) => matrixOf(saatyJudgment, { least: size, most: size, gaps: true });
  const leastOver = (rows, costs) => {
    const z = LWAE.Z(rows) + 1e-9;
    const arcs = rows.flatMap((row, i) =>
      row.flatMap((a, j) =>
        a && i !== j
          ? [
              [
                [i, 1],
                [j, -Math.max(a - z, 1 / (1 / a + z))],
              ],
            ]
          : [],
      ),
    );
    return least(costs, arcs);
  };
  const [criteria, names] = ["Pay Hours Team Site Growth Leave".split(" "), "Ash Elm Oak Yew Fir".split(" ")];
  const check = (top, children) => {
    const range = [
      ...titled("Goal", top, criteria),
      ...children.flatMap((rows, k) => titled(criteria[k], rows, names)),
    ];
    const lead = (a, b) =>
      leastOver(
        top,
        children.map((rows) =>
          leastOver(
            rows,
            names.map((name) => (name === a) - (name === b)),
          ),
        ),
      );
    const [winner] = LWAE.RANKING(range)[1];
    for (const [rival, ...leads] of LWAE.LEADS(range).slice(1)) {
      expectClose(leads, [lead(winner, rival), -lead(rival, winner)], 0, 1e-6);
    }
  };
  fc.assert(fc.property(square(6), fc.array(square(5), { minLength: 6, maxLength: 6 }), check), {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 15),
  });
});

test("LEADS has a limit, and RANKING goes on past it", () => {
  const table = [
    [null, "Cost", "Comfort"],
    [null, "min", "max"],
    ...Array.from({ length: 2501 }, (_, k) => [`Flat ${k}`, 1, k + 1]),
  ];
  expect(refusal(() => LWAE.LEADS(GOAL, table))).toMatch(/at most 5,000/);
  expect(LWAE.RANKING(GOAL, table)[1][0]).toBe("Flat 2500");
});

test.each([
  ["a ring of 5", 5, (i, j) => j === i + 1 || j - i === 4],
  ["a triangle with a tail", 6, (i, j) => j === i + 1 || j === 2],
  ["8 items with every third pair missing", 8, (i, j) => (i + j) % 3 > 0],
])("the simulated index of %s is within 3%% of a plain mean", (_, size, isGiven) => {
  const random = seededRandom(size);
  const sample = () => rowsFrom(size, (i, j) => (isGiven(i, j) ? SAATY[Math.floor(17 * random())] : null));
  let mean = 0;
  for (let k = 0; k < 20_000; k++) {
    mean += (principalEigenvector(judgmentsOf(sample())).lambda - size) / (size - 1) / 20_000;
  }
  const rows = sample();
  expectClose(LWAE.CONSISTENCY(rows, "ci") / LWAE.CONSISTENCY(rows, "cr", "simulated"), mean, 0.03);
});

test("pairs that form a tree have a simulated CR of 0", () =>
  expect(
    LWAE.CONSISTENCY(
      rowsFrom(4, (i) => (i === 0 ? 7 : null)),
      "cr",
      "simulated",
    ),
  ).toBe(0));

test("X and a year are names, also before they are compared", () => {
  const range = [
    ...titled(
      "Goal",
      [
        [1, 2, null],
        [null, 1, null],
        [null, null, 1],
      ],
      ["Cost", "Size", "X"],
    ),
  ];
  expect(refusal(() => LWAE.TREE(range))).toMatch(/No comparison links X/);
  range[0][3] = range[3][0] = 2024;
  expect(refusal(() => LWAE.TREE(range))).toMatch(/No comparison links 2024/);
});

test("an alternative may be called Total", () => {
  const table = tableOf(["Ash", "Good", null, 4], ["Elm", "Good", null, 6], ["Total", "Good", null, 1]);
  expect(LWAE.RANKING([...GOAL, ...GRADES], table)[1][0]).toBe("Total");
});

describe("a row of the table that sums it up", () => {
  const goal = pair("Goal", ["Size", "Comfort"], 3);
  const rows = [
    [null, "Size", "Comfort"],
    [null, "max", "max"],
    ["Ash", 30, 7],
    ["Elm", 10, 8],
    ["Yew", 53, 4],
  ];

  test.each([
    ["Ağırlık", 0.75, 0.25],
    ["Toplam", 93, 19],
    ["Ortalama", 31, 6.33],
  ])("is refused in any language: %s", (...row) =>
    expect(refusal(() => LWAE.RANKING(goal, [...rows, row]))).toContain(row[0]),
  );

  test("is not an alternative that equals the mean in one column", () =>
    expect(LWAE.RANKING(goal, [...rows, ["Oak", 31, 9]])).toHaveLength(5));
});

test("sub-criteria that share a name are not taken for alternatives", () => {
  const range = [...GOAL, ...pair("Cost", ["Price", "Other"], 2), ...pair("Comfort", ["Seats", "Other"], 2)];
  expect(refusal(() => LWAE.RANKING(range))).toMatch(/"Other" stands in the matrix "Cost".*"Comfort"/);
});
