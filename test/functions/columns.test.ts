import { LWAE, refusal } from "../support/addin";
import { expectClose } from "../support/matrices";

const HEADER = ["Column", "Heading", "Role", "Left", "Right", "Part"];
const listed = (...values) => LWAE.PAIRS(...values).slice(1);
const roles = (...values) =>
  LWAE.COLUMNS(...values)
    .map((row) => row[2])
    .slice(1);
const stated = (...rows) => [HEADER, ...rows.map((row) => HEADER.map((_, k) => row[k] ?? ""))];

const WIDE = [
  ["Name", "Age", "Pay vs Hours", "Pay vs Team", "Hours vs Team"],
  ["Ann", 31, 2, 4, 0.5],
  ["Bob", 45, 0.25, 3, 2],
];
const CODED = [
  ["CASE", "W1", "L1", "R1", "TIME"],
  [7, 1, 2, null, 40],
  [8, 2, null, 4, 35],
  [9, -1, null, null, 12],
];
const CODED_COLUMNS = stated(
  [1, "CASE", "member"],
  [2, "W1", "winner", "Pay", "Team"],
  [3, "L1", "strength", "Pay", "Team"],
  [4, "R1", "strength", "Pay", "Team"],
);
const CODED_KEY = [
  [1, "left"],
  [2, "right"],
  [-1, "equal"],
  [2, 3],
  [4, 5],
];

test("COLUMNS gives each column's role, and PAIRS reads the same by it", () => {
  expect(LWAE.COLUMNS(WIDE)).toEqual(
    stated(
      [1, "Name", "member"],
      [2, "Age", "ignored"],
      [3, "Pay vs Hours", "answer", "Pay", "Hours"],
      [4, "Pay vs Team", "answer", "Pay", "Team"],
      [5, "Hours vs Team", "answer", "Hours", "Team"],
    ),
  );
  expect(LWAE.PAIRS(WIDE, null, null, LWAE.COLUMNS(WIDE))).toEqual(LWAE.PAIRS(WIDE));
});

test("a corrected table prevails over the headings", () => {
  const columns = stated([2, "Age", "member"], [3, "Pay vs Hours", "answer", "Time", "Money"]);
  expect(listed(WIDE, null, null, columns)).toEqual([
    [31, "Time", "Money", 2],
    [45, "Time", "Money", 0.25],
  ]);
});

test("headings that are codes, with a winner and a strength for each side", () =>
  expect(listed(CODED, CODED_KEY, null, CODED_COLUMNS).map((row) => [row[0], row[3]])).toEqual([
    [7, 3],
    [8, 1 / 5],
    [9, 1],
  ]));

test("two strengths for one answer are refused", () =>
  expect(refusal(() => LWAE.PAIRS(CODED.with(1, [7, 1, 2, 4, 40]), CODED_KEY, null, CODED_COLUMNS))).toMatch(
    /row 2, column 4.*second strength/,
  ));

test.each([
  ["a column that has moved", [[3, "Pay vs Team", "answer", "Pay", "Team"]], /Pay vs Team/],
  ["a column past the table", [[9, "", "answer", "Pay", "Team"]], /9/],
  ["an unknown role", [[3, "", "judgment", "Pay", "Team"]], /"judgment"/],
  ["an answer without its items", [[3, "", "answer", "Pay"]], /item/],
  ["no answers", [[1, "", "member"]], /No column has the role answer/],
])("%s is refused", (_, rows, message) =>
  expect(refusal(() => LWAE.PAIRS(WIDE, null, null, stated(...rows)))).toMatch(message),
);

describe("a list", () => {
  const listWith = (headings, second) => [
    ["Expert", "First", "Second", ...headings],
    ...["Ann", "Bob"].flatMap((name, k) =>
      [
        ["Pay", "Hours", 3],
        ["Pay", "Team", 1 / 5],
        ["Hours", "Team", 2],
      ].map(([left, right, judgment], at) => [name, left, right, second[3 * k + at], judgment]),
    ),
  ];

  test("has its judgments, and not its seconds, for answers", () => {
    const list = listWith(["Seconds", "Judgment"], [12, 47, 8, 31, 19, 64]);
    expect(roles(list)).toEqual(["member", "left", "right", "ignored", "answer"]);
    expect(listed(list)[1]).toEqual(["Ann", "Pay", "Team", 1 / 5]);
  });

  test("with two columns that could be the judgments is refused until one is named", () => {
    const list = listWith(["Round 1", "Round 2"], [2, 1 / 3, 4, 5, 1 / 2, 3]);
    expect(refusal(() => LWAE.PAIRS(list))).toMatch(/Round 1.*Round 2/);
    const columns = stated([1, "", "member"], [2, "", "left"], [3, "", "right"], [4, "", "answer"]);
    expect(listed(list, null, null, columns)[0]).toEqual(["Ann", "Pay", "Hours", 2]);
  });
});

test("two columns of flags are no items", () => {
  const flags = [
    ["T", "F"],
    ["T", "F"],
    ["F", "T"],
    ["T", "F"],
    ["T", "F"],
  ];
  const table = [
    ["CASE", "MODE", "DONE", "VIEWER", "PAGE", "LAST"],
    ...flags.map((two, k) => [140 + k, "web", ...two, 44, 44]),
  ];
  expect(roles(table)).not.toContain("left");
});

test("three signed answers to a row are answers, and not two items and a judgment", () => {
  const answers = [
    [-5, 7, 2],
    [7, -5, 3],
    [-5, 3, -2],
  ];
  expect(listed(answers, "left-negative").slice(0, 3)).toEqual([
    [1, 1, 2, 5],
    [1, 1, 3, 1 / 7],
    [1, 2, 3, 1 / 2],
  ]);
});

test("a key's strength does not turn an answer that names its winner", () => {
  const table = [["Pay vs Team"], ["Pay is a lot better"], ["Team is a lot better"]];
  expect(listed(table, [["is a lot better", 5]]).map((row) => row[3])).toEqual([5, 1 / 5]);
});

describe("members' weights", () => {
  const list = [
    ["Ann", "Pay", "Team", 8],
    ["Bob", "Pay", "Team", 1],
  ];

  test("go by name, in any order", () => {
    const weights = [
      ["bob", 2],
      ["Ann", 1],
    ];
    expectClose(LWAE.GROUP(list, weights)[0][1], 2);
    expectClose(LWAE.GROUPWEIGHTS(list, null, null, null, weights), [2 / 3, 1 / 3]);
    expectClose(LWAE.GROUPWEIGHTS(list, "arithmetic", null, null, weights), [17 / 27, 10 / 27]);
  });

  test("a name that is no member's is refused", () =>
    expect(
      refusal(() =>
        LWAE.GROUP(list, [
          ["Ann", 1],
          ["Bop", 2],
        ]),
      ),
    ).toMatch(/Bop|Bob/));
});
