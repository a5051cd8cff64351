import { inspectRange, readMatrix } from "../../src/ranges/read";
import { judgmentsOf, labelled, ratios, rowsFrom, transposed } from "../support/matrices";

const ROWS = rowsFrom(4, (i, j) => [[1 / 3, 5, 7], [6, 9], [1 / 3]][i][j - i - 1]);
const NAMES = ["Cost", "Safety", "Style", "Weight"];
const TABLE = labelled(ROWS, NAMES);
const UPPER = ROWS.map((row, i) => row.map((cell, j) => (j < i ? null : cell)));
const STRICTLY_UPPER = ROWS.map((row, i) => row.map((cell, j) => (j > i ? cell : null)));
const SHARES = [0.312, 0.552, 0.051, 0.085];
const sums = (rows) => transposed(rows).map((line) => line.reduce((a, b) => a + b));
const beside = (rows, ...columns) => rows.map((row, i) => [...row, ...columns.map((column) => column[i] ?? null)]);
const before = (column, rows) => rows.map((row, i) => [column[i], ...row]);
const inMargins = (rows) => [[], ...rows.map((row) => [null, ...row, null]), [], []];

describe("the matrix is found", () => {
  test.each([
    ["with an item called Weight", TABLE],
    ["with items called Sum and Total", labelled(UPPER, ["Mean", "Rank", "Sum", "Total"])],
    ["with items called X, Y, Z and N/A", labelled(ROWS, ["X", "Y", "Z", "N/A"])],
    ["with labels that are dates", labelled(ROWS, [46025, 46056, 46083, 46114])],
    ["with words and numbers as labels", labelled(ROWS, ["Now", 2030, 2040, 2050])],
    ["with labels from 0", labelled(ROWS, [0, 1, 2, 3])],
    ["with the same label twice", labelled(ROWS, ["A", "B", "A", "C"])],
    ["with years on top alone", [[2021, 2022, 2023, 2024], ...ROWS]],
    ["with 1 to 4 on the left alone", before([1, 2, 3, 4], ROWS)],
    ["with names on the left and 1 to 4 on top", [["Criteria", 1, 2, 3, 4], ...before(NAMES, UPPER)]],
    ["with a numbering before the names", before(["No.", 1, 2, 3, 4], TABLE)],
    [
      "with codes before the names",
      before([null, "C1", "C2", "C3", "C4"], [[null, "C1", "C2", "C3", "C4"], ...TABLE.slice(1)]),
    ],
    ["with two header rows", [[null, "Money", "Risk", "Looks", "Mass"], ...TABLE]],
    ["under titles with numbers", [["Survey", 2024], ["Respondent", 7, "Date", 46025], [], ...TABLE]],
    ["under a title, without labels", [["Our criteria"], ...ROWS]],
    ["under a title, with labels on the left", [["Criteria"], ...before(NAMES, ROWS)]],
    ["above remarks and figures", [...TABLE, ["Source: workshop"], [], ["CR", 0.09], ["Filled in by the board"]]],
    ["beside comments", beside(TABLE, ["Comment", "checked", null, "ask again"])],
    ["beside results after a gap", beside(TABLE, [], ["Item", ...NAMES], ["LWAE", ...SHARES])],
    ["beside ranks", beside(TABLE, ["Rank", 2, 1, 4, 3])],
    ["with weights before it", TABLE.map(([label, ...row], i) => [label, ["Priority", ...SHARES][i], ...row])],
    ["with unheaded sums and weights", [...beside(ROWS, SHARES), sums(ROWS)]],
    ["with sums of a triangle", [...labelled(UPPER, NAMES), ["Összesen", ...sums(UPPER)]]],
    [
      "with headings that only the values explain",
      [...beside(TABLE, ["Uzito", ...SHARES.map((x) => 100 * x)]), ["Jumla", ...sums(ROWS)]],
    ],
    [
      "with Japanese labels and headings",
      [...beside(labelled(ROWS, ["価格", "安全", "外観", "容量"]), ["重み", ...SHARES]), ["合計", ...sums(ROWS)]],
    ],
    [
      "with labels in another case and order",
      [
        [null, "İZMİR", "GRÖSSE", "ΚΟΣΤΟΣ", "ЦЕНА"],
        ...before(
          ["цена", "κοστος", "Größe", "izmir"],
          ROWS.map((row) => row.toReversed()),
        ),
      ],
    ],
    [
      "with weights over a bare total of 1",
      [...beside(TABLE, ["Uzito", ...SHARES]), [null, null, null, null, null, 1]],
    ],
    ["bare, with weights over a total of 1", [...beside(ROWS, SHARES), [null, null, null, null, 1]]],
    ["bare, over its sums and beside a blank column", [...beside(ROWS, []), [...sums(ROWS), null]]],
    ["under a table that touches it", [["Model", "Price", "Mass"], ["X1", 3500, 1], ["X2", 1, 90], ...TABLE]],
    [
      "over its normalised copy",
      [
        ...TABLE,
        ...labelled(
          ROWS.map((row) => row.map((x, j) => x / sums(ROWS)[j])),
          NAMES,
        ),
      ],
    ],
    ["over a heading", [...TABLE, ["Step 2"]]],
    ["beside a legend", beside(TABLE, [], ["Scale", 1, 3, 5, 7])],
    ["beside figures that nothing explains", beside(TABLE, ["Aw", 1.3127, 2.4419, 0.2113, 0.3571])],
    ["with raw values outside its labels", [[null, null, 7, 9, 8, 6], ...before([null, 7, 9, 8, 6], TABLE)]],
    ["with labels on the right", beside(ROWS, NAMES)],
    ["with codes on top alone", [[101, 102, 103, 104], ...ROWS]],
    ["with a rule under the header", [TABLE[0], Array(5).fill("---"), ...TABLE.slice(1)]],
    [
      "as a lower triangle right under a short title",
      inMargins([
        ["AHP"],
        ...before(
          NAMES,
          ROWS.map((row, i) => row.slice(0, i + 1)),
        ),
      ]),
    ],
    ["as a bare triangle in margins", inMargins(STRICTLY_UPPER)],
    ["as a bare triangle with labels on the left", before(NAMES, STRICTLY_UPPER)],
  ])("%s", (_, cells) => expect(readMatrix(cells).judgments).toEqual(judgmentsOf(ROWS)));
});

test("a consistent matrix's sums and weights mirror each other, and are still no item", () => {
  const rows = ratios([5, 3, 2]);
  const cells = [...beside(labelled(rows, ["A", "B", "C"]), ["Weight", 0.5, 0.3, 0.2]), ["Sum", ...sums(rows), 1]];
  expect(readMatrix(cells).labels).toEqual(["A", "B", "C"]);
});

describe("what could be an item is never dropped", () => {
  test.each([
    ["the last row is missed, and its item is called Weight", TABLE.slice(0, -1), /"Weight".*no row/],
    [
      "the last column of a triangle is missed",
      labelled(UPPER, NAMES).map((row) => row.slice(0, -1)),
      /"Weight".*no column/,
    ],
    ["the first row is missed", [TABLE[0], ...TABLE.slice(2)], /"Cost".*no row/],
    [
      "a bare first column is missed, and 1, 2, 3 fits as judgments",
      ratios([6, 6, 3, 2]).map((row) => row.slice(1)),
      /square/,
    ],
    ["a bare row of ones is missed", ratios([1, 1, 1, 1]).slice(1), /square/],
    [
      "the last row is missed, and its item is called Total",
      labelled(ROWS, ["A", "B", "C", "Total"]).slice(0, -1),
      /"Total"/,
    ],
    [
      "the row of an item called Weight is missed, off the scale",
      beside(labelled(ratios([1, 2]), ["A", "B"]), ["Weight", 0.3, 0.45]),
      /"Weight"/,
    ],
    [
      "a triangle's last column is missed, past a gap",
      labelled(UPPER, NAMES)
        .toSpliced(4, 0, [])
        .map((row) => row.slice(0, 4)),
      /"Weight"/,
    ],
    [
      "a bare item's cells are all errors",
      ROWS.map((row, i) => row.map((cell, j) => (i === 3 || j === 3 ? "#REF!" : cell))),
      /#REF!/,
    ],
    [
      "a bare triangle's last judgments are words",
      STRICTLY_UPPER.map((row, i) => row.with(3, i < 3 ? "strong" : null)),
      /diagonal|square|strong/,
    ],
    ["a bare triangle's last item is never compared", STRICTLY_UPPER.map((row) => row.with(3, null)), /links Item 4/],
    [
      "a bare middle item without a diagonal is never compared",
      ROWS.map((row, i) => row.map((cell, j) => (i === j || i === 1 || j === 1 ? 0 : cell))),
      /links Item 2/,
    ],
    ["a label stands alone under a triangle", [...labelled(UPPER, NAMES), ["Comfort"]], /"Comfort"/],
    ["a triangle in margins has a typo on its diagonal", inMargins(UPPER.with(1, [null, 2, 6, 9])), /diagonal/],
    [
      "the columns are shuffled and one label differs",
      [[null, "Safety", "Cost", "Looks", "Weight"], ...TABLE.slice(1)],
      /"Style"|"Looks"/,
    ],
    [
      "two matrices are selected",
      [...TABLE, ["Sum", ...sums(ROWS)], [], ...TABLE],
      /2 matrices, at \(row 2, column 2\) and \(row 9, column 2\)/,
    ],
    [
      "the last row is missed, and its judgments add up to 1",
      labelled(ratios([1, 1, 1, 3]), ["A", "B", "C", "D"]).slice(0, -1),
      /"D"/,
    ],
    [
      "the last column is missed, and its row is called Range",
      labelled(UPPER, ["A", "B", "C", "Range"]).map((row) => row.slice(0, -1)),
      /"Range"/,
    ],
    ["the first diagonal cell is a typo", inMargins(ROWS.with(0, [2, ...ROWS[0].slice(1)])), /diagonal/],
    ["a lone number could lie in either triangle", inMargins([[3]]), /diagonal/],
  ])("%s", (_, cells, cause) => expect(() => readMatrix(cells)).toThrow(cause));
});

test.each([
  ["bare", (rows) => rows],
  ["with labels on top", (rows) => [["A", "B", "C", "D"], ...rows]],
  ["with labels on the left", (rows) => before(NAMES, rows)],
])("a last item whose judgments are the others' sums stays, %s", (_, dress) => {
  for (const weights of [
    [1, 1, 1, 3],
    [1, 2, 3, 6],
  ]) {
    expect(readMatrix(dress(ratios(weights))).judgments.size).toBe(4);
  }
});

test.each([
  [
    "as text",
    labelled(
      [
        ["(1,1,1)", "(2; 3; 4)"],
        [null, "(1,1,1)"],
      ],
      ["A", "B"],
    ),
  ],
  [
    "as text, beside crisp ones",
    [
      [1, 1, "2,3,4"],
      [1, 1, "[4 5 6]"],
      [null, null, 1],
    ],
  ],
  [
    "in three columns each",
    [
      [1, 1, 1, 1, 2, 3],
      [1 / 3, 1 / 2, 1, 1, 1, 1],
    ],
  ],
])("fuzzy judgments are refused %s", (_, cells) => expect(() => readMatrix(cells)).toThrow(/fuzzy/));

test("what is left out or matched up is noted", () => {
  const cells = [["Title"], [null, "B", "A"], ["A", 3, 1], ["B", 1, null], ["Sum", 4, 1]];
  expect(inspectRange(cells).findings).toMatchObject([
    { kind: "Note", message: expect.stringContaining("matched by their labels") },
    { kind: "Note", cells: [{ row: 0, column: 0 }] },
    { kind: "Note", cells: [{ row: 4, column: 0 }] },
  ]);
});

test("the limits are stated, and labels do not count against them", () => {
  const ones = (rows, columns) => Array(rows).fill(Array(columns).fill(1));
  expect(() => readMatrix(ones(1001, 1001))).toThrow(/limit is 1,000 items/);
  expect(() => readMatrix(ones(1_000_001, 2))).toThrow(/limit is 2,000,000 cells/);
  expect(
    readMatrix(
      labelled(
        ones(1000, 1000),
        ones(1000, 1).map((_, item) => `Item ${item}`),
      ),
    ).judgments.size,
  ).toBe(1000);
});
