// Layouts that public workbooks have.
import { analyze } from "../../src/index";
import { LWAE, refusal } from "../support/addin";
import { labelled, PAPER, PAPER_NAMES, ratios, transposed } from "../support/matrices";

const on = (cells, options = {}) => analyze([{ name: "S", cells }], { method: "geomean", ...options });
const shares = (...parts) => parts.map((part) => expect.closeTo(part / parts.reduce((a, b) => a + b), 9));
const refused = (cause) => [{ weights: null, problems: [expect.stringMatching(cause)] }];
const ABC = ["Pay", "Hours", "Team"];
const TABLE = labelled(ratios([4, 2, 1]), ABC);
const PAIRS = [
  ["Pay", "Hours", 2],
  ["Pay", "Team", 4],
  ["Hours", "Team", 2],
];
const beside = (...columns) => TABLE.map((row, k) => [...row, ...columns.map((column) => column[k])]);

describe("beside a matrix", () => {
  const [products, roots] = [
    ["Kali", 8, 1, 0.125],
    ["Akar", 2, 1, 0.5],
  ];

  test.each([
    ["products, roots and weights", beside(products, ["n", 3, 3, 3], roots, ["Nilai", 0.571, 0.286, 0.143])],
    ["products under a heading that says so", beside(products.with(0, "Row product"))],
    ["a date two rows below", [...TABLE, [], ["Date", 46083]]],
    ["a date right below", [...TABLE, ["Date", 46083]]],
    ["a count two rows below", [...TABLE, [], ["Experts", 5]]],
  ])("there may be %s", (_, cells) => {
    expect(on(cells)).toMatchObject([{ range: "A1:D4", weights: shares(4, 2, 1) }]);
    expect(LWAE.WEIGHTS(cells).flat()).toEqual(shares(4, 2, 1));
  });

  test("products off the scale need no other sign", () => {
    const rows = labelled(ratios([6, 2, 1]), ABC).map((row, k) => [...row, ["Kali", 18, 2 / 3, 1 / 12][k]]);
    expect(LWAE.WEIGHTS(rows).flat()).toEqual(shares(6, 2, 1));
  });

  test("judgments that happen to be the products are still an item's", () =>
    expect(refusal(() => LWAE.WEIGHTS(beside(products.with(0, "Growth"))))).toMatch(/"Growth".*no row/));

  test.each(["ARCS", "ADVICE", "PIVOTS"])("the result of %s is no input", (name) => {
    const matrix = labelled(PAPER, PAPER_NAMES);
    const result = LWAE[name](matrix, ...(name === "PIVOTS" ? [null, null, null, 16] : []));
    expect(result.length).toBeGreaterThan(2);
    expect(on([...matrix, [], ...result]).map(({ range }) => range)).toEqual(["A1:E5"]);
  });
});

test("best and worst with their captions are no matrix", () => {
  const cells = [
    ["Best to others", "Team", "Pay", "Hours"],
    ["Pay", 4, 1, 2],
    [],
    ["Others to the worst", "Team"],
    ["Team", 1],
    ["Pay", 4],
    ["Hours", 2],
  ];
  expect(on(cells)).toMatchObject([{ kind: "bestWorst", weights: shares(1, 4, 2) }]);
  expect(LWAE.FIND(cells)).toHaveLength(1);
});

test("a note says which of several items with a 1 was taken for the worst", () => {
  const cells = [
    ["Best to others", ...ABC],
    ["Pay", 1, 6, 5],
    ["Others to the worst", 5, 1, 1],
  ];
  expect(on(cells)[0].notes).toEqual([expect.stringMatching(/Hours was taken for the worst/)]);
});

test("where matrices share the text above them, their titles are the line above that", () => {
  const cells = ["Cost", "Style"].flatMap((title) => [[title], ["Comparison matrix"], ...TABLE, []]);
  expect(on(cells).map(({ title }) => title)).toEqual(["Cost", "Style"]);
});

describe("no matrix is listed in", () => {
  const influences = [
    [0, 3, 1],
    [2, 0, 4],
    [0, 3, 0],
  ];
  const scaled = (factor, diagonal) =>
    labelled(
      influences.map((row, i) => row.map((x, j) => (i === j ? diagonal : x * factor))),
      ABC,
    );

  test.each([
    ["scores of influence", [scaled(1, 0)]],
    ["the steps that follow them", [scaled(1, 0), scaled(1 / 9, 0), scaled(0, 1), scaled(-1 / 9, 1)]],
    [
      "rank correlations",
      [
        labelled(
          [
            [1, 0.25, -0.5],
            [0.25, 1, 0.8],
            [-0.5, 0.8, 1],
          ],
          ABC,
        ),
      ],
    ],
    [
      "a table of codes",
      [
        labelled(
          ["1~ 3~ 5~ 7~ 5~", "3* 1~ 3~ 5~ 3~", "5* 3* 1~ 3~ 1~", "7* 5* 3* 1~ 3*", "5* 3* 1* 3~ 1~"].map((row) =>
            row.split(" "),
          ),
          [..."ABCDE"],
        ),
      ],
    ],
    [
      "a legend of a survey's columns",
      [
        [
          ["Column", "Meaning"],
          ["K1vsK2", "Ease against speed"],
          ["K1vsK3", "Ease against price"],
          ["K2vsK3", "Speed against price"],
        ],
      ],
    ],
  ])("%s", (_, tables) => expect(on(tables.flatMap((rows) => [...rows, []]))).toEqual([]));
});

describe("a survey", () => {
  const headings = PAIRS.map(([left, right]) => `${left} vs ${right}`);
  const ANSWERS = [
    [1, 2, 8, 4],
    [2, 3, 4, 0.5],
    [3, 5, 2, 3],
  ];
  const weightsOf = (rows) => on([["No", ...headings], ...rows])[0].weights.map((weight) => expect.closeTo(weight, 9));

  test.each([(text) => `${text} (By how much)`, (text) => `Strength of ${text}`])(
    "may repeat each pair in the heading of its strength",
    (again) => {
      const cells = [
        ["Name", ...headings.flatMap((heading) => [heading, again(heading)])],
        ["Ann", "Pay", 2, "Pay", 4, "Hours", 2],
      ];
      expect(on(cells)).toMatchObject([{ kind: "group", labels: ABC, weights: shares(4, 2, 1) }]);
    },
  );

  test.each([0, 1, 2])("takes no comment for a heading, though that of respondent %i names a pair", (who) => {
    const rows = ["Ann", "Bo", "Cy"].map((name, k) => [
      name,
      "Much",
      "Much",
      "A bit",
      k === who ? "Pay vs Team was hard" : "",
    ]);
    const roles = LWAE.COLUMNS([["Name", "Q1", "Q2", "Q3", "Q4"], ...rows]);
    expect(roles.slice(1).map((row) => row[1])).toEqual(["Name", "Q1", "Q2", "Q3", "Q4"]);
    expect(roles.flat()).not.toContain("Pay");
  });

  test("may have an item whose name holds another's", () => {
    const cells = [
      ["Name", "Cost vs Time", "Cost vs Time off", "Time vs Time off"],
      ["Ann", 2, 4, 2],
    ];
    expect(on(cells)).toMatchObject([{ labels: ["Cost", "Time", "Time off"], weights: shares(4, 2, 1) }]);
  });

  test("may ask a set again, with some pairs the other way round", () => {
    const cells = [
      ["No", ...headings, "Team vs Pay", "Team vs Hours", "Pay vs Hours"],
      [1, 2, 4, 2, 4, 2, 0.5],
    ];
    expect(on(cells).map(({ labels, weights }) => weights[labels.indexOf("Pay")])).toEqual(
      [4 / 7, 1 / 7].map((share) => expect.closeTo(share, 9)),
    );
  });

  test.each([
    ["geometric", (values) => values.reduce((a, b) => a * b) ** (1 / values.length)],
    ["arithmetic", (values) => Number((values.reduce((a, b) => a + b) / values.length).toFixed(1))],
  ])("does not count a line of %s means as a respondent", (_, mean) => {
    const means = transposed(ANSWERS).slice(1).map(mean);
    const expected = { memberCount: 3, weights: weightsOf(ANSWERS) };
    expect(on([["No", ...headings], ...ANSWERS, [4, ...means]])).toMatchObject([
      { ...expected, notes: [expect.stringMatching(/summaries.*A5/)] },
    ]);
    const byColumn = PAIRS.map(([left, right], k) => [left, right, ...ANSWERS.map((row) => row[k + 1]), means[k]]);
    expect(on([["First", "Second", "Ann", "Bo", "Cy", "All"], ...byColumn])).toMatchObject([expected]);
  });

  test("counts no spread under a mean, though Max may be a respondent above it", () => {
    const rows = ANSWERS.map((row, k) => row.with(0, ["Ann", "Max", "Cy"][k]));
    expect(on([["Name", ...headings], ...rows, ["Mean", 3.3, 4.7, 2.5], ["SD", 1.5, 3.1, 1.8]])).toMatchObject([
      { memberCount: 3, weights: weightsOf(ANSWERS), notes: [expect.stringMatching(/"Mean".*"SD"/)] },
    ]);
  });

  test("notes half an answer", () => {
    const cells = [
      ["Name", ...headings.flatMap((heading) => [heading, "How much?"])],
      ["Ann", "Pay", 2, "Pay", null, "Hours", 2],
    ];
    expect(on(cells)[0].notes).toEqual([expect.stringMatching(/without a strength.* 1 cell.* D2/)]);
  });

  test("is not found in its own table of columns", () =>
    expect(on(LWAE.COLUMNS([["No", ...headings], ...ANSWERS]))).toEqual([]));

  test("counts its 0s, which a key can call equal", () => {
    const cells = [
      ["Name", ...headings],
      ["Ann", 0, -2, -2],
      ["Bo", 0, -2, null],
    ];
    expect(on(cells, { scale: "left-negative" })[0].notes).toEqual([expect.stringMatching(/^A 0 .* 2 cells.* B2/)]);
    const scale = [
      [0, 1],
      [-2, 2],
    ];
    expect(on(cells, { scale })).toMatchObject([{ weights: shares(2, 2, 1), notes: [] }]);
  });

  test("takes no timestamps for pairs", () => {
    const rows = [2, 3, 4, 5, 6, 7].map((day) => [`2026/03/0${day} 10:1${day - 2}:05 AM GMT+1`, 2, 4, 2]);
    const roles = LWAE.COLUMNS([["Timestamp", "Q1", "Q2", "Q3"], ...rows]).map((row) => row[2]);
    expect(roles).toEqual(["Role", "ignored", "answer", "answer", "answer"]);
  });

  test("with pairs both on top and on the left is refused, naming both", () => {
    const cells = [[null, ...headings], ...ANSWERS.map((row, k) => [headings[k], ...row.slice(1)])];
    expect(refusal(() => LWAE.PAIRS(cells))).toMatch(/a respondent in each row, or a respondent in each column/);
  });
});

describe("a list", () => {
  test.each([[["Member", "Part", "Left", "Right", "Judgment"]], [["Ahli", "Induk", "Satu", "Dua", "Nilai"]]])(
    "may have its part before its items, under %j",
    (header) => {
      const options = PAIRS.map(([left, right, x]) => [`${left} Ltd`, `${right} Ltd`, 1 / x]);
      const own = [...PAIRS.map((row) => ["Goal", ...row]), ...options.map((row) => ["Pay", ...row])];
      const cells = [header, ...["Ann", "Bo"].flatMap((name) => own.map((row) => [name, ...row]))];
      expect(on(cells)).toMatchObject([{ weights: shares(4, 2, 1) }, { weights: shares(1, 2, 4) }]);
    },
  );

  test("of one member tells its parts from members by their being items", () => {
    const under = (part, x) => PAIRS.map(([left, right, times]) => [part, `${left} Ltd`, `${right} Ltd`, times ** x]);
    const cells = [
      ["Induk", "Satu", "Dua", "Nilai"],
      ...PAIRS.map((row) => ["Goal", ...row]),
      ...under("Pay", -1),
      ...under("Team", 1),
    ];
    expect(on(cells).map(({ title, weights }) => [title, weights])).toEqual([
      ["Goal", shares(4, 2, 1)],
      ["Pay", shares(1, 2, 4)],
      ["Team", shares(4, 2, 1)],
    ]);
    const partLast = cells.map(([part, left, right, times]) => [left, right, part, times]);
    expect(refusal(() => LWAE.PAIRS(partLast))).toMatch(/Column 3 may name the parts/);
  });

  test.each([
    [0, 1, 2, 3, 4],
    [0, 2, 3, 1, 4],
    [0, 2, 3, 4, 1],
  ])("whose parts have two items each takes no part for an item, in the order %i %i %i %i %i", (...order) => {
    const rows = ["Ann", "Bo"].flatMap((member) => [
      [member, "Goal", "Pay", "Team", 2],
      [member, "Pay", "Ash", "Elm", 3],
      [member, "Team", "Ash", "Elm", 0.25],
    ]);
    const cells = [["Name", "Parent", "One", "Other", "Score"], ...rows].map((row) => order.map((k) => row[k]));
    expect(on(cells)).toMatchObject(refused(/may name the parts|may have its two items/));
    const ofOne = cells.slice(0, 4).map((row) => row.slice(1));
    expect(on(ofOne).filter(({ labels }) => labels?.includes("Goal"))).toEqual([]);
  });

  test("with points for each side is refused", () => {
    const cells = PAIRS.map(([left, right, x], k) => (k ? [left, x, right, 1] : [left, 1, right, x]));
    expect(on(cells).filter(({ weights }) => weights)).toEqual([]);
    expect(refusal(() => LWAE.PAIRS(cells))).toMatch(/each side's points/);
    expect(refusal(() => LWAE.WEIGHTS(cells))).toMatch(/square|matri/);
  });

  test("with triples in three columns is refused", () => {
    const cells = [["i", "j", "l", "m", "u"], ...PAIRS.map(([left, right, x]) => [left, right, x - 1, x, x + 1])];
    expect(on(cells)).toMatchObject(refused(/fuzzy/));
  });
});

test.each([
  [
    "weights",
    [
      [null, "Pay", "Team", "Ponderación"],
      ["Pay", 1, 1, 0.5],
      ["Team", 1, 1, 0.5],
    ],
  ],
  [
    "sums",
    [
      [null, "Pay", "Team"],
      ["Pay", 1, 1],
      ["Team", 1, 1],
      ["Gesamt", 2, 2],
    ],
  ],
])("the %s of equal items may end a sheet, but a selection may have missed an item", (_, cells) => {
  expect(on(cells)).toMatchObject([{ weights: shares(1, 1) }]);
  expect(refusal(() => LWAE.WEIGHTS(cells))).toMatch(/is not square/);
});

test("numbered records with small codes are no list, and a numbered chain is one", () => {
  expect(
    on([
      ["No", "Sex", "Age"],
      [1, 2, 1],
      [2, 1, 1],
      [3, 2, 2],
      [4, 1, 3],
    ]),
  ).toEqual([]);
  expect(on([1, 2, 3, 4].map((item) => [item, item + 1, 2]))).toMatchObject([{ weights: shares(16, 8, 4, 2, 1) }]);
});
