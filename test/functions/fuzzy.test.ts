import { indices, tabulate } from "../../src/core/judgments";
import { analyze } from "../../src/index";
import { LWAE, refusal } from "../support/addin";
import { CARS, matrixUnder } from "../support/decisions";
import { asText, BUCKLEY, CHANG, FUZZY_CELLS, FUZZY_NAMES, inThreeColumns, TRIPLES, wideUnder } from "../support/fuzzy";
import { column, expectClose, labelled, permuted, rowsFrom, seededRandom } from "../support/matrices";

const PLAIN = rowsFrom(3, (i, j) => 1 + 2 * (j - i));
const WIDE = wideUnder("Goal", FUZZY_NAMES, TRIPLES);
const FULL = tabulate(3, (i, j) => TRIPLES[i][j] ?? TRIPLES[j][i].map((part) => 1 / part).reverse());
const BESIDE = [
  ["Geometric mean", null, null],
  ["l", "m", "u"],
  [2, 2.466, 2.884],
  [0.794, 1, 1.26],
  [0.347, 0.405, 0.5],
];
const withCell = (rows, i, j, cell) => rows.with(i, rows[i].with(j, cell));
const on = (cells) => analyze([{ name: "S", cells }]);

describe("FUZZY", () => {
  test.each([
    ["as text", FUZZY_CELLS],
    ["with semicolons and decimal commas", withCell(FUZZY_CELLS, 1, 2, "2,0; 3,0; 4,0")],
    ["with a typed mirror", withCell(FUZZY_CELLS, 2, 1, "(1/4, 1/3, 1/2)")],
    ["among plain judgments", withCell(FUZZY_CELLS, 1, 3, 5)],
    ["in three columns", inThreeColumns(TRIPLES)],
    ["under a second header", WIDE],
    ...[2, 3, 4].map((row) => [
      `with row ${row + 1} blank`,
      WIDE.toSpliced(
        row,
        0,
        WIDE[0].map(() => null),
      ),
    ]),
    ["under numbers as labels", wideUnder(null, [1, 2, 3], TRIPLES)],
    ["beside their rows' means", WIDE.map((row, k) => [...row, ...BESIDE[k]])],
    ["beside a column of weights", WIDE.map((row, k) => [...row, ["Weight", null, ...BUCKLEY][k]])],
    ["by the usual scale", PLAIN],
    [
      "as a list",
      [
        ["Cost", "Style", "(2,3,4)"],
        ["Cost", "Safety", "(4,5,6)"],
        ["Style", "Safety", "(2,3,4)"],
      ],
    ],
  ])("reads triples %s", (_, cells) => {
    expectClose(LWAE.FUZZY(cells), BUCKLEY);
    expectClose(LWAE.FUZZY(cells, "Chang"), CHANG);
  });

  test("a typed diagonal counts as typed", () => {
    const rows = [
      [
        [1, 1, 3],
        [1, 3, 5],
      ],
      [null, [1, 1, 3]],
    ];
    expectClose(LWAE.FUZZY(inThreeColumns(rows), "chang", null, "triples")[0], [2 / 12, 4 / (16 / 3), 8 / 3.2]);
  });

  test("exact triples with no diagonal are not taken for plain judgments", () =>
    expectClose(
      LWAE.FUZZY(
        wideUnder(null, CARS, [
          [null, [3, 3, 3]],
          [null, null],
        ]),
      ),
      [0.75, 0.25],
    ));

  test("a scale may be named, or given as a table", () => {
    const pair = [
      [1, 4],
      [null, 1],
    ];
    const own = [
      ["Judgment", "l", "m", "u"],
      [4, 1.5, 2, 2.5],
    ];
    const typed = LWAE.FUZZY(withCell(pair, 0, 1, "(1.5, 2, 2.5)"));
    for (const scale of [[["halves"]], own]) expectClose(LWAE.FUZZY(pair, null, scale), typed);
  });

  test("members are matched by label, and combined part by part", () => {
    const names = ["A", "B"];
    const members = [
      ...labelled(
        asText([
          [
            [1, 1, 1],
            [1, 2, 4],
          ],
          [null, [1, 1, 1]],
        ]),
        names,
      ),
      [],
      ...labelled(
        asText([
          [[1, 1, 1], null],
          [
            [4, 8, 9],
            [1, 1, 1],
          ],
        ]),
        names.toReversed(),
      ),
    ];
    expectClose(
      LWAE.FUZZY(members, null, null, "triples"),
      LWAE.FUZZY(
        [
          [1, "(2, 4, 6)"],
          [null, 1],
        ],
        null,
        null,
        "triples",
      ),
    );
    expect(LWAE.ITEMS(members)).toEqual(column(names));
  });

  test("rounded mirrors of exact judgments do not contradict each other", () =>
    expectClose(
      LWAE.FUZZY(
        [
          [1, "(9,9,9)"],
          ["(0.11,0.11,0.11)", 1],
        ],
        "lwae",
      ),
      [0.9, 0.1],
    ));

  test("only lwae takes a missing pair", () => {
    const cells = withCell(FUZZY_CELLS, 1, 3, null);
    expectClose(LWAE.FUZZY(cells, "lwae"), [9 / 13, 3 / 13, 1 / 13]);
    expect(refusal(() => LWAE.FUZZY(cells))).toMatch(/Buckley.*every pair.*Cost over Safety/);
  });

  test.each([
    ["out of order", withCell(FUZZY_CELLS, 1, 2, "(4,3,2)"), /Cost over Style \(row 2, column 3\).*out of order/],
    ["with a 0", withCell(FUZZY_CELLS, 1, 2, "(0,3,4)"), /row 2, column 3.*not positive/],
    ["of two numbers", withCell(FUZZY_CELLS, 1, 2, "(2,3)"), /row 2, column 3.*three numbers/],
    ["whose middle is no mirror", withCell(FUZZY_CELLS, 2, 1, "(2,3,4)"), /middle.*Cost over Style/],
    ["out of order in three columns", withCell(WIDE, 2, 4, 5), /Cost over Style \(row 3, column 5\).*out of order/],
    ["that lacks a part", withCell(WIDE, 2, 9, null), /Cost over Safety \(row 3, column 10\).*highest/],
    ["that is negative", withCell(WIDE, 3, 7, -2), /Style over Safety \(row 4, column 8\).*negative/],
    ["that the scale lacks", withCell(FUZZY_CELLS, 1, 2, 2.5), /row 2, column 3.*scale has no triple/],
  ])("refuses a triple %s by its cell", (_, cells, message) =>
    expect(refusal(() => LWAE.FUZZY(cells))).toMatch(message),
  );

  test.each([
    ["a row", (rows) => rows.slice(0, -1)],
    ["one column", (rows) => rows.map((row) => row.slice(0, -1))],
    ["two columns", (rows) => rows.map((row) => row.slice(0, -2))],
    ["three columns", (rows) => rows.map((row) => row.slice(0, -3))],
  ])("a selection that is %s short is refused, and not read as a smaller matrix", (_, cut) => {
    for (const cells of [wideUnder("Goal", FUZZY_NAMES, FULL), inThreeColumns(FULL)]) {
      expect(refusal(() => LWAE.FUZZY(cut(cells)))).toMatch(/row|column/i);
    }
  });

  test.each([0, -1, "l", 4])("%s in any cell of a bare matrix's diagonal is refused, and costs no item", (typo) => {
    const lower = tabulate(4, (i, j) => (i < j ? null : i === j || j === 0 ? [1, 1, 1] : [i, i + 1, i + 2]));
    for (const column of indices(12).filter((at) => typo !== 4 || at % 3 < 2)) {
      const row = Math.floor(column / 3);
      expect(refusal(() => LWAE.FUZZY(withCell(inThreeColumns(lower), row, column, typo)))).toContain(
        `row ${row + 1},`,
      );
    }
  });

  test.each([
    ["WEIGHTS", 1, "abc"],
    ["FUZZY", "(1,1,1)", "(1,2,x)"],
  ])("%s takes no small matrix's last row for a list", (name, one, typo) => {
    const cells = [
      ["Title"],
      [],
      ...labelled(
        [
          [one, null],
          [typo, one],
        ],
        CARS,
      ),
    ];
    expect(refusal(() => LWAE[name](cells))).toMatch(/Elm over Ash \(row 5, column 2\)/);
  });

  test("three columns that stand in another order than the rows are refused", () => {
    const names = [...FUZZY_NAMES, "Size"];
    const lower = tabulate(4, (i, j) => (i > j ? [i, i + 1, i + 2] : null));
    const swapped = wideUnder("Goal", names, lower).map((row) => [
      ...row.slice(0, 7),
      ...row.slice(10),
      ...row.slice(7, 10),
    ]);
    expect(refusal(() => LWAE.FUZZY(swapped))).toMatch(/"Safety".*order of the rows/);
  });

  test("exact judgments that contradict each other are named", () => {
    const cells = labelled(
      rowsFrom(3, () => 9),
      FUZZY_NAMES,
    );
    const message = refusal(() => LWAE.FUZZY(cells, "lwae"));
    for (const pair of ["Cost over Style", "Cost over Safety", "Style over Safety"]) expect(message).toContain(pair);
  });

  test("takes 100 items, and no more", () => {
    const ofSize = (size) => tabulate(size, (i, j) => (i === j ? 1 : i < j ? "(1,2,3)" : null));
    expect(LWAE.FUZZY(ofSize(100), "lwae")).toHaveLength(100);
    for (const cells of [ofSize(101), rowsFrom(101, () => 2)]) expect(refusal(() => LWAE.FUZZY(cells))).toMatch(/100/);
  });
});

describe("the other formulas", () => {
  test.each(["WEIGHTS", "Z", "MATRIX", "GROUP", "PIVOTS"])("%s refuses triples, and points to FUZZY", (name) => {
    for (const cells of [FUZZY_CELLS, WIDE]) expect(refusal(() => LWAE[name](cells))).toContain("LWAE.FUZZY");
  });

  test("read the plain matrix of a range that has its fuzzy form too", () =>
    expect(LWAE.WEIGHTS([...labelled(PLAIN, FUZZY_NAMES), [], ...WIDE])).toEqual(LWAE.WEIGHTS(PLAIN)));

  test("STACK passes triples on as they were typed", () => {
    const rounded = withCell(TRIPLES, 1, 0, [0.25, 0.33, 0.5]);
    for (const cells of [wideUnder("Goal", FUZZY_NAMES, rounded), withCell(FUZZY_CELLS, 1, 3, 5)]) {
      expect(LWAE.FUZZY(LWAE.STACK(cells), null, null, "triples")).toEqual(LWAE.FUZZY(cells, null, null, "triples"));
    }
  });
});

describe("the finder", () => {
  test.each([
    ["a second header", WIDE],
    [
      "a diagonal of (1, 1, 3)",
      wideUnder(
        "Goal",
        FUZZY_NAMES,
        FULL.map((row, i) => row.with(i, [1, 1, 3])),
      ),
    ],
    ["text", withCell(FUZZY_CELLS, 0, 0, "Goal")],
  ])("gives the title and labels of a fuzzy matrix with %s", (_, cells) =>
    expect(on([["Notes"], [], [], [], [], ...cells])).toMatchObject([
      { kind: "fuzzy", title: "Goal", labels: FUZZY_NAMES, weights: LWAE.FUZZY(cells).flat(), problems: [] },
    ]),
  );

  test("takes no table of differences for one, though it has the same frame", () => {
    const differences = tabulate(3, (i, j) => (i < j ? Array(3).fill(j - i + 1) : null));
    expect(on([...WIDE, [], ...wideUnder("Subtract", FUZZY_NAMES, differences)])).toMatchObject([{ title: "Goal" }]);
  });

  test("sees none in tables of small codes", () => {
    const random = seededRandom(3);
    const codes = () =>
      indices(40).map((row) => [`Row ${row}`, ...indices(24).map(() => 1 + Math.floor(2 * random()))]);
    expect(
      indices(150)
        .flatMap(() => on(codes()))
        .filter(({ kind }) => kind === "fuzzy"),
    ).toEqual([]);
  });

  test("takes no table of fuzzy ratings for one", () => {
    const ratings = tabulate(
      4,
      (i, j) =>
        [
          [1, 1, 3],
          [1, 3, 5],
          [3, 5, 7],
        ][(i * j + i + 2 * j) % 3],
    );
    const header = ["Supplier", ...indices(4).flatMap((k) => [`Criterion ${k}`, null, null])];
    expect(on([header, ...inThreeColumns(ratings).map((row, k) => [`Firm ${k}`, ...row])])).toEqual([]);
  });
});

describe("in a decision", () => {
  const under = (name, judgment) => [...matrixUnder(name, CARS, [judgment]), []];
  const alternatives = [...under("Cost", 2), ...under("Style", 1 / 4), ...under("Safety", 1)];
  const decision = [...WIDE, [], ...alternatives];
  const ash = BUCKLEY[0] * (2 / 3) + BUCKLEY[1] / 5 + BUCKLEY[2] / 2;
  const scores = [ash, 1 - ash].map((score) => expect.closeTo(score, 9));

  test.each(["lwae", "eigenvector"])("it counts by Buckley's weights, also where the method is %s", (method) =>
    expect(LWAE.RANKING(decision, null, null, method)[1]).toEqual(["Ash", scores[0], 1]),
  );

  test("it can be linked by STACK", () =>
    expect(LWAE.RANKING(LWAE.STACK(WIDE, under("Cost", 2), under("Style", 1 / 4), under("Safety", 1)))[1][1]).toEqual(
      scores[0],
    ));

  test("LEADS and PIVOTS hold it fixed", () => {
    expectClose(LWAE.LEADS(decision)[1].slice(1), [2 * ash - 1, 2 * ash - 1]);
    const parents = LWAE.PIVOTS(decision, null, null, null, 16)
      .slice(1)
      .map(([parent]) => parent);
    expect(new Set(parents)).toEqual(new Set(FUZZY_NAMES));
  });

  test("a fuzzy matrix of the alternatives is matched by label", () => {
    const fuzzy = wideUnder("Comfort", FUZZY_NAMES.toReversed(), permuted(TRIPLES, [2, 1, 0]));
    const cells = [
      ...matrixUnder("Goal", ["Price", "Comfort"], [1]),
      [],
      ...matrixUnder("Price", FUZZY_NAMES, [1, 1], [1]),
      [],
      ...fuzzy,
    ];
    expectClose(
      on(cells).at(-1).weights,
      BUCKLEY.map((weight) => (weight + 1 / 3) / 2),
    );
  });

  test("its sheets may differ, and a note says how it counts", () =>
    expect(
      analyze([
        { name: "Top", cells: WIDE },
        { name: "Cars", cells: alternatives },
      ]).at(-1),
    ).toMatchObject({
      kind: "decision",
      weights: scores,
      notes: [expect.stringMatching(/"Goal".*Buckley/)],
    }));

  test("an equal fuzzy copy is passed over, and one with other spreads is refused", () => {
    const withCopy = (rows) => [...decision, ...wideUnder("Goal", FUZZY_NAMES, rows)];
    expect(LWAE.RANKING(withCopy(FULL))[1][1]).toEqual(scores[0]);
    expect(refusal(() => LWAE.RANKING(withCopy(withCell(TRIPLES, 0, 1, [1, 3, 5]))))).toMatch(/Goal/);
  });

  test("beside its plain form, the plain one counts", () => {
    const plain = [...matrixUnder("Goal", FUZZY_NAMES, [3, 5], [3]), [], ...alternatives];
    expect(LWAE.RANKING([...WIDE, [], ...plain])).toEqual(LWAE.RANKING(plain));
  });
});
