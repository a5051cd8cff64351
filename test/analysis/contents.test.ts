import { allPairs, indices } from "../../src/core/judgments";
import { analyze } from "../../src/index";
import { LWAE } from "../support/addin";
import { CARS } from "../support/books";
import { labelled, ratios, seededRandom } from "../support/matrices";

const on = (cells, options?) => analyze([{ name: "S", cells }], options);
const places = (entries) => entries.map(({ kind, range }) => `${kind} ${range}`);
const shares = (...parts) => parts.map((part) => expect.closeTo(part / parts.reduce((a, b) => a + b), 9));
const pair = (title, one, other, judgment) => [[title, one, other], [one, 1, judgment], [other, null, 1], []];

const ABC = ["Pay", "Hours", "Team"];
const ANSWERS = [
  ["Name", "Pay vs Hours", "Pay vs Team", "Hours vs Team"],
  ["Ann", -2, -4, -2],
  ["Bob", -2, -4, -2],
];
const DECISION = [
  ...pair("Goal", "Cost", "Comfort", 3),
  ...pair("Cost", "Ash", "Elm", 4),
  ...pair("Comfort", "Ash", "Elm", 1),
];

describe("each kind of thing", () => {
  test("is listed by sheet, with its place", () => {
    const entries = analyze(
      [
        { name: "Notes", cells: [["Nothing here"]] },
        { name: "Cars", cells: [[], ...CARS] },
        { name: "Form", cells: ANSWERS },
      ],
      { scale: "left-negative" },
    );
    expect(entries).toMatchObject([
      { kind: "matrix", sheet: "Cars", range: "A2:D5", title: "Cars", weights: shares(4, 2, 1), problems: [] },
      { kind: "group", sheet: "Form", range: "A1:D3", labels: ABC, weights: shares(4, 2, 1), memberCount: 2 },
    ]);
  });

  test("a survey that needs a scale says so", () =>
    expect(on(ANSWERS)).toMatchObject([{ kind: "group", weights: null, problems: [expect.stringMatching(/scale/)] }]));

  test("one person's list is a matrix, also with the judgment between the items", () =>
    expect(
      on([
        ["Pay", 2, "Hours"],
        ["Pay", 4, "Team"],
        ["Hours", 2, "Team"],
      ]),
    ).toMatchObject([{ kind: "matrix", labels: ABC, weights: shares(4, 2, 1) }]));

  test("best and worst", () =>
    expect(
      on([
        ["Best to others", ...ABC],
        ["Pay", 1, 2, 4],
        [],
        ["Others to worst", "Team"],
        ["Pay", 4],
        ["Hours", 2],
        ["Team", 1],
      ]),
    ).toMatchObject([{ kind: "bestWorst", labels: ABC, weights: shares(4, 2, 1) }]));

  test("a fuzzy matrix has Buckley's weights, and says so", () => {
    const rows = ratios([4, 2, 1]).map((row) => row.flatMap((x) => (x === 1 ? [1, 1, 1] : [x / 1.5, x, x * 1.5])));
    expect(on(rows)).toMatchObject([
      {
        kind: "fuzzy",
        weights: LWAE.FUZZY(rows).flat(),
        cr: expect.closeTo(0),
        notes: [expect.stringMatching(/Buckley/)],
      },
    ]);
  });

  test("a decision follows its matrices, and passes over an equal copy", () => {
    const entries = on([...DECISION, ...pair("Cost", "Ash", "Elm", 4)]);
    expect(entries.map(({ kind }) => kind)).toEqual(["matrix", "matrix", "matrix", "matrix", "decision"]);
    expect(entries[4]).toMatchObject({ labels: ["Ash", "Elm"], weights: shares(0.725, 0.275) });
    expect(entries[4].notes).toEqual([expect.stringMatching(/A13/)]);
  });

  test("matrices that nothing links are no decision", () =>
    expect(places(on([...pair("Ann", "Ash", "Elm", 2), ...pair("Bob", "Ash", "Elm", 3)]))).toEqual([
      "matrix A1:C3",
      "matrix A5:C7",
    ]));
});

describe("nothing is invented", () => {
  test.each([
    ["codes from 0 to 3", (random) => Math.floor(4 * random())],
    ["flags", (random) => Number(random() < 0.6)],
    ["sparse answers", (random, column) => (column % 3 === 0 || random() < 0.5 ? 1 + Math.floor(3 * random()) : null)],
  ])("in a table of %s", (_, cell) => {
    const random = seededRandom(3);
    const header = indices(13).map((column) => `Field ${String.fromCharCode(65 + column)}`);
    const rows = indices(400).map((row) => [100 + row, ...indices(12).map((column) => cell(random, column))]);
    expect(places(on([header, ...rows]))).toEqual([]);
  });

  test("among a survey's cells", () => {
    const names = [...ABC, "Growth"];
    const header = ["Name", ...allPairs(4).map(({ row, column }) => `${names[row]} vs ${names[column]}`)];
    const rows = ratios([4, 2, 1]).map((row, k) => [`R${k + 1}`, ...row, 3, 0.5, 5]);
    expect(places(on([header, ...rows]))).toEqual(["group A1:G4"]);
  });

  test("in correlations", () => {
    const rows = [
      [1, 0.412, -0.173],
      [0.412, 1, 0.658],
      [-0.173, 0.658, 1],
    ];
    expect(places(on([...CARS, [], ...labelled(rows, ABC)]))).toEqual(["matrix A1:D4"]);
  });

  test("a table of wins is refused as such, and a triangle of 1s means that all are equal", () => {
    const [wins, equal] = [0, 1].map((corner) => [
      [1, 1, corner],
      [0, 1, 1],
      [1 - corner, 0, 1],
    ]);
    expect(on(labelled(wins, ABC))).toMatchObject([{ weights: null, problems: [expect.stringMatching(/wins/)] }]);
    expect(on(labelled(equal, ABC))).toMatchObject([{ weights: shares(1, 1, 1) }]);
  });

  test("a slot that is named 0 and has no judgment is unused", () => {
    const rows = [...ratios([4, 2, 1]).map((row) => [...row, null]), [null, null, null, 1]];
    expect(on(labelled(rows, [...ABC, 0]))).toMatchObject([{ labels: ABC, weights: shares(4, 2, 1) }]);
  });
});

test("a faulty matrix is listed beside a sound one", () => {
  const faulty = ratios([4, 2, 1]).with(1, [2, 1, 2]).with(2, [4, 2, 1]);
  expect(on([...CARS, [], ...labelled(faulty, ABC)])).toMatchObject([
    { problems: [] },
    { range: "A6:D9", weights: null, problems: expect.arrayContaining([expect.stringMatching(/C7/)]) },
  ]);
});

test("where matrices share a corner word, their titles are the texts above them", () => {
  const cells = ["Ann", "Bob"].flatMap((name, k) => [[name], ...pair("Criteria", "Pay", "Team", 2 + k)]);
  expect(on(cells).map(({ title }) => title)).toEqual(["Ann", "Bob"]);
});

test.each([[null], [[CARS]], [[{ name: "S" }]]])("sheets such as %j are refused", (sheets) =>
  expect(() => analyze(sheets)).toThrow(/must be an array/),
);

test("matrices numbered 1, 2, 3 are all listed, with other figures hard against them", () => {
  const cells = labelled(ratios([4, 2, 1]), [1, 2, 3]).map((row, k) => [
    7,
    8,
    6,
    5,
    k ? row[0] : "Ann",
    ...row.slice(1),
  ]);
  expect(on(cells)).toMatchObject([{ range: "E1:H4", weights: shares(4, 2, 1) }]);
});

test("a user's note headed Method, under a matrix that version 1.1 wrote, is no setting", () => {
  const help =
    "In each yellow cell: how many times does the row's item outweigh the column's? Type 3, or 1/3 for the reverse.";
  const rows = [[help], [], ...labelled(ratios([4, 2, 1]), ABC), [], ["Method"], ["Agreed in May"]];
  const cells = rows.map((row) => indices(4).map((k) => row[k] ?? null));
  expect(on(cells)).toMatchObject([{ weights: shares(4, 2, 1), method: "lwae", problems: [] }]);
});
