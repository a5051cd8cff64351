import { LWAE, refusal } from "../support/addin";
import { column, expectClose, labelled, PAPER, PAPER_NAMES, ratios, seededRandom } from "../support/matrices";

const TABLE = labelled(PAPER, PAPER_NAMES);
const places = (cells) =>
  LWAE.FIND(cells)
    .slice(1)
    .map((row) => row.slice(0, 4));

describe("FIND", () => {
  test("gives each matrix's place, title and fit, or its first problem", () => {
    const faulty = [
      ["Corner", "A", "B"],
      ["A", 1, 2],
      ["B", 2, 1],
    ];
    expect(LWAE.FIND([["Above"], ...TABLE, ["Sum", 5.74, 12.11, 1.63, 8], ["Not this"], ...faulty]).slice(1)).toEqual([
      [3, 2, 4, "Above", 0.5, expect.closeTo(0.026, 3), ""],
      [10, 2, 2, "Corner", "", "", expect.stringMatching(/^A over B \(row 10, column 3\) is 2/)],
    ]);
  });

  test("takes no row of another table for a title", () => {
    expect(places([...TABLE, ["Sum", 5.74, 12.11, 1.63, 8], ...TABLE])).toEqual([
      [2, 2, 4, ""],
      [8, 2, 4, ""],
    ]);
  });

  test("lists an unfilled template, without its unused slots", () => {
    const identity = [0, 1, 2, 3].map((i) =>
      [0, 1, 2, 3].map((j) => (i === j ? 1 : j < i ? { code: "#DIV/0!" } : null)),
    );
    expect(LWAE.FIND(labelled(identity, ["A", "B", "C", null]))[1]).toEqual([
      2,
      2,
      3,
      "",
      "",
      "",
      expect.stringMatching(/^No comparison links/),
    ]);
  });

  test("lists a member who judged all alike, and nothing in tables of flags or ratings", () => {
    expect(places([["A", "B", "C"], ...ratios([4, 2, 1]), ["A", "B", "C"], ...ratios([1, 1, 1])])).toHaveLength(2);
    const random = seededRandom(3);
    for (const least of [0, 1]) {
      const rows = Array.from({ length: 300 }, (_, k) => [
        `R${k}`,
        ...Array.from({ length: 8 }, () => least + Math.floor((2 + 3 * least) * random())),
      ]);
      expect(places([["Who", ..."ABCDEFGH"], ...rows])).toEqual([]);
    }
  });
});

describe("a list", () => {
  const LIST = [
    ["Cost", "Style", 2],
    ["Safety", "cost", "1/4"],
    ["Style", "Safety", 2],
  ];

  test.each([
    ["as it is", LIST],
    ["under a title and a header", [["Our judgments"], [], ["A", "B", "Value"], ...LIST, ["Source: workshop"]]],
    ["with one member, named once", LIST.map((row, k) => [k === 0 ? "Ann" : null, ...row])],
    ["with comments", LIST.map((row) => [...row, "checked"])],
    ["with mirrors, repeats and a diagonal", [["Cost", "Cost", 1], ...LIST, ["Style", "Cost", 0.5], LIST[0]]],
  ])("is a matrix %s", (_, cells) => {
    expectClose(LWAE.MATRIX(cells), ratios([4, 2, 1]));
    expect(LWAE.ITEMS(cells)).toEqual(column(["Cost", "Style", "Safety"]));
  });

  test("may number its items", () =>
    expectClose(
      LWAE.WEIGHTS(
        [
          ["i", "j", "a"],
          [1, 2, 2],
          [1, 3, 4],
          [2, 3, 2],
        ],
        "max",
      ),
      [1, 0.5, 0.25],
    ));

  test.each([
    [[...LIST, ["Style", "Cost", 2]], /\(row 1, column 3\) is 2, so its mirror \(row 4, column 3\)/],
    [[...LIST, ["Cost", "Style", 3]], /Cost over Style is given twice, as "2" \(row 1, column 3\) and as "3"/],
    [[["Cost", "Range", "a lot"], ...LIST], /Cost over Range \(row 1, column 3\) holds "a lot"/],
    [[...LIST, ["Cost", null, 3]], /no item at row 4, column 2/],
    [[...LIST, ["Cost", "Cost", 3]], /itself/],
    [[...LIST, ["Cost", "Range", null]], /No comparison links Range/],
    [LIST.map((row, k) => [`R${k % 2}`, ...row]), /2 members/],
  ])("is refused: %#", (cells, cause) => expect(refusal(() => LWAE.WEIGHTS(cells))).toMatch(cause));
});

test("the average method and its two estimates of lambda are those of a calculation by hand", () => {
  const rows = [
    [1, 2, 2],
    [1 / 2, 1, 2],
    [1 / 2, 1 / 2, 1],
  ];
  const w = [1 / 2 + 4 / 7 + 2 / 5, 1 / 4 + 2 / 7 + 2 / 5, 1 / 4 + 1 / 7 + 1 / 5].map((x) => x / 3);
  expectClose(LWAE.WEIGHTS(rows, null, "average"), w);
  expectClose(LWAE.CONSISTENCY(rows, "lambda", null, "sums"), 2 * w[0] + 3.5 * w[1] + 5 * w[2]);
  const lambda = rows.reduce((total, row, i) => total + row.reduce((dot, a, j) => dot + a * w[j], 0) / w[i] / 3, 0);
  expectClose(LWAE.CONSISTENCY(rows, null, null, "ratios"), (lambda - 3) / 2 / 0.58);
  expect(
    refusal(() =>
      LWAE.CONSISTENCY(
        [
          [1, 2, 0],
          [0, 1, 2],
          [0, 0, 1],
        ],
        null,
        null,
        "sums",
      ),
    ),
  ).toMatch(/every pair/);
});

test.each([null, "", 0, [[null]], [[""]], [[0]]].map((blank) => [blank]))(
  "%j counts as an omitted argument",
  (blank) => {
    expect(LWAE.Z(PAPER, blank)).toBe(LWAE.Z(PAPER));
    expect(LWAE.ADVICE(PAPER, blank)).toHaveLength(4);
    expect(LWAE.GROUP(PAPER, blank)).toEqual(LWAE.GROUP(PAPER));
    expect(LWAE.WEIGHTS(PAPER, blank, blank)).toEqual(LWAE.WEIGHTS(PAPER));
  },
);
