import { LWAE, refusal } from "../support/addin";
import { column, expectClose, labelled, permuted, ratios } from "../support/matrices";

const NAMES = ["A", "B", "C"];
const [FIRST, SECOND] = [ratios([4, 2, 1]), ratios([1, 2, 4])];
const EVEN = ratios([1, 1, 1]);
const strictlyUpper = (rows) => rows.map((row, i) => row.map((cell, j) => (j > i ? cell : null)));
const strictlyLower = (rows) => rows.map((row, i) => row.map((cell, j) => (j < i ? cell : null)));
const upper = (rows) => rows.map((row, i) => row.map((cell, j) => (j >= i ? cell : 0)));
const BLANK = [null, null, null, null];

describe("SURVEY", () => {
  test.each([
    ["ratio", [2, 4, "2/1"]],
    ["LEFT-negative", [-2, -4, "−2"]],
    ["left-positive", [2, 4, 2]],
  ])("reads the encoding %s", (encoding, answers) => expect(LWAE.SURVEY([answers], encoding)).toEqual(FIRST));

  test.each([
    [
      "a header and blank rows",
      [
        ["A-B", "A-C", "B-C"],
        [null, "", 0],
        [2, 4, 2],
        [0, 0, 0],
      ],
    ],
    [
      "a header that looks like ratios",
      [
        ["1:2", "1:3", "2:3"],
        [2, 4, 2],
      ],
    ],
    [
      "a column of names",
      [
        ["Name", "A-B", "A-C", "B-C"],
        ["Ann", 2, 4, 2],
      ],
    ],
  ])("passes over %s", (_, answers) => expect(LWAE.SURVEY(answers)).toEqual(FIRST));

  test("leaves a gap blank", () => expect(LWAE.SURVEY([[3, "n/a", -1]], "left-negative")[0]).toEqual([1, 1 / 3, ""]));

  test.each([
    [
      [
        ["A-B", "A-C", "B-C"],
        [2, 2, 2],
        [2, 2, "lots"],
      ],
      null,
      /^Respondent 2, B vs C \(row 3, column 3\): "lots"/,
    ],
    [[["lots", 2, 2]], null, /^Respondent 1, pair 1-2/],
    [[[2, -3, 2]], null, /pair 1-3.*left-negative/],
    [[[2, 0.5, 2]], "left-positive", /pair 1-3.*between -1 and 1/],
    [[[46025, 2, 2]], null, /date/],
    [[[2, 2, 2, 2]], null, /4 columns, but 3 items make 3 pairs and 4 make 6/],
  ])("refuses %j", (answers, encoding, cause) => expect(refusal(() => LWAE.SURVEY(answers, encoding))).toMatch(cause));
});

describe("stacked matrices are told apart", () => {
  test.each([
    ["bare", [...FIRST, ...SECOND]],
    ["with blank rows", [...upper(FIRST), [0, 0, 0], ...upper(SECOND), [0, 0, 0], [0, 0, 0]]],
    ["as bare triangles", [...strictlyUpper(FIRST), ...strictlyUpper(SECOND)]],
    ["with titles", [["Ann"], ...FIRST, [], ["Bob"], ...SECOND]],
    ["with labels and titles", [["Ann"], ...labelled(FIRST, NAMES), BLANK, ["Bob"], ...labelled(SECOND, NAMES)]],
    ["with one header for all", [...labelled(FIRST, NAMES), ...labelled(SECOND, NAMES).slice(1)]],
    ["with labels on the left", [FIRST, SECOND].flatMap((rows) => labelled(strictlyLower(rows), NAMES).slice(1))],
    ["with labels on top", [NAMES, ...strictlyUpper(FIRST), NAMES, ...strictlyUpper(SECOND)]],
    ["with years as labels", [FIRST, SECOND].flatMap((rows) => labelled(rows, [2021, 2022, 2023]))],
    [
      "with numbers as labels and names in the corners",
      [FIRST, SECOND].flatMap((rows, k) => labelled(rows, [1, 2, 3]).with(0, [["Ann", "Bob"][k], 1, 2, 3])),
    ],
    ["with sums", [FIRST, SECOND].flatMap((rows) => [...labelled(rows, NAMES), ["Sum", 7, 3.5, 1.75]])],
    [
      "with the items in another order",
      [...labelled(FIRST, NAMES), ...labelled(permuted(SECOND, [2, 0, 1]), ["c", "a", "b"])],
    ],
  ])("%s", (_, cells) => {
    expectClose(LWAE.GROUP(cells), EVEN);
    const [first, second] = cells.flat().includes("Ann") ? ["Ann", "Bob"] : [1, 2];
    expect(LWAE.MEMBERS(cells).slice(1)).toEqual([
      [first, 0, 0, ...[4 / 7, 2 / 7, 1 / 7].map((x) => expect.closeTo(x, 12))],
      [second, 0, 0, ...[1 / 7, 2 / 7, 4 / 7].map((x) => expect.closeTo(x, 12))],
    ]);
  });
});

test("a fault names its member and its place in the whole range", () => {
  const faulty = [...labelled(FIRST, NAMES), BLANK, ...labelled(SECOND.with(0, [1, "?!", 1 / 4]), NAMES)];
  expect(refusal(() => LWAE.GROUP(faulty))).toMatch(/^Member 2: A over B \(row 7, column 3\)/);
  expect(refusal(() => LWAE.GROUP([...labelled(FIRST, NAMES), ...labelled(SECOND, ["A", "B", "D"])]))).toMatch(
    /^Member 2: .*"C"/,
  );
  expect(refusal(() => LWAE.GROUP([...FIRST, ...SECOND.slice(1)]))).toMatch(/\(row 4, column 1\) has no column/);
});

test("a member who leaves items unlinked still counts in the group, but has no weights", () => {
  const stack = LWAE.SURVEY([
    [2, null, null],
    [8, 4, 1],
  ]);
  expectClose(LWAE.GROUP(stack)[0], [1, 4, 4]);
  expect(LWAE.MEMBERS(stack)[1]).toEqual([1, "", "", "", "", ""]);
});

test("members can be weighted, down to 0", () => {
  expectClose(LWAE.GROUP([...FIRST, ...SECOND], [[5, 0]]), FIRST);
  expect(refusal(() => LWAE.GROUP([...FIRST, ...SECOND], column([1, 2, 3])))).toMatch(
    /memberWeights.*3 weights for 2 members/,
  );
});

test.each([
  ["whose mirrors all clash", FIRST.map((row) => row.map((x) => Math.max(x, 1 / x)))],
  [
    "with 0 on its diagonal and no mirrors",
    FIRST.map((row, i) => row.map((x, j) => (i === j ? 0 : Math.max(x, 1 / x)))),
  ],
  ["in words", FIRST.map((row) => row.map((x) => (x === 1 ? 1 : "more")))],
])("a member with a matrix %s is refused by name", (_, faulty) => {
  const stack = [
    ["Ann"],
    ...labelled(FIRST, NAMES),
    [],
    ["Bob"],
    ...labelled(faulty, NAMES),
    [],
    ["Cy"],
    ...labelled(SECOND, NAMES),
  ];
  for (const name of ["GROUP", "GROUPWEIGHTS", "MEMBERS"]) expect(refusal(() => LWAE[name](stack))).toMatch(/Bob/);
});
