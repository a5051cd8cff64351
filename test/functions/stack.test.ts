import fc from "fast-check";
import { analyze } from "../../src/index";
import { LWAE, refusal } from "../support/addin";
import { CARS, CRITERIA, matrixUnder } from "../support/decisions";
import { anyMatrix, column, expectClose, matrixOf, saatyJudgment } from "../support/matrices";

const GOAL = matrixUnder("Goal", CRITERIA, [3]);
const [COST, COMFORT] = [4, 1].map((judgment) => matrixUnder(null, CARS, [judgment]));
const ASH = 0.75 * 0.8 + 0.25 * 0.5;

describe("STACK", () => {
  test("a matrix keeps its own title and labels unless others come before it, and blank arguments are passed over", () =>
    expect(
      LWAE.STACK(
        [[0]],
        GOAL,
        null,
        column([0, "X", "Y", "Z"]),
        [["Next"]],
        [
          [1, 2, 0],
          [0, 1, 0],
          [0, 0, 1],
        ],
      ),
    ).toEqual([
      ["Goal", "Cost", "Comfort", ""],
      ["Cost", 1, 3, ""],
      ["Comfort", 1 / 3, 1, ""],
      ["", "", "", ""],
      ["Next", "X", "Y", "Z"],
      ["X", 1, 2, ""],
      ["Y", 0.5, 1, ""],
      ["Z", "", "", 1],
    ]));

  test("a stack of any matrices is read back as those matrices", () =>
    fc.assert(
      fc.property(anyMatrix(), fc.boolean(), (rows, isNamed) => {
        const labels = isNamed ? [rows.map((_, k) => `Item ${k}`)] : null;
        const members = LWAE.MEMBERS(LWAE.STACK([["Ann"]], labels, rows, [["Bo"]], labels, rows)).slice(1);
        expect(members.map(([name]) => name)).toEqual(["Ann", "Bo"]);
        for (const member of members) expectClose(member.slice(3), LWAE.WEIGHTS(rows));
      }),
    ));

  test("a decision from a stack has the scores of its matrices", () =>
    fc.assert(
      fc.property(matrixOf(saatyJudgment, { most: 2 }), matrixOf(saatyJudgment, { gaps: true }), (top, rows) => {
        const [labels, turned] = [
          [rows.map((_, k) => `Car ${k}`)],
          rows.map((line, i) => line.map((_, j) => rows[j][i])),
        ];
        const ranking = LWAE.RANKING(
          LWAE.STACK([["Cost"]], labels, rows, [CRITERIA], top, [["Comfort"]], labels, turned),
        );
        expectClose(
          ranking
            .slice(1)
            .sort()
            .map(([, score]) => score),
          LWAE.SCORES(top, rows, turned),
        );
      }),
    ));

  test.each([
    [
      [
        [["Safety"]],
        [
          [1, 3],
          [3, 1],
        ],
      ],
      /^In "Safety": /,
    ],
    [[GOAL, matrixUnder("Cost", CARS, [3]).with(2, ["Elm", 3, 1])], /^In "Cost": /],
    [
      [
        GOAL,
        [
          [1, -3],
          [null, 1],
        ],
      ],
      /^In matrix 2: /,
    ],
    [[[["A", "B", "C"]], GOAL], /2 items, and 3 labels/],
    [[[["A", "a"]], GOAL], /^Argument 1: "a" is there twice/],
    [[[["A", null, "B"]], GOAL], /cell 2 holds no name/],
    [[[["#REF!"]], GOAL], /^Argument 1: .*no name/],
    [[[["One"]], [["Two"]], GOAL], /^Argument 2 gives the title .* a second time/],
    [[GOAL, [["Last"]]], /No matrix follows/],
    [
      [
        [[2, 3]],
        [
          [1, 1],
          [1, 1],
        ],
        [["Bo"]],
        [[2, 3]],
        [
          [1, 1],
          [1, 1],
        ],
      ],
      /could not be told from judgments/,
    ],
    [[[[null]]], /No argument is a matrix/],
  ])("%# of the faulty arguments is refused by its place", (parts, message) =>
    expect(refusal(() => LWAE.STACK(...parts))).toMatch(message),
  );
});

describe("a decision across sheets", () => {
  const decisionsIn = (sheets) =>
    analyze(Object.entries(sheets).map(([name, cells]) => ({ name, cells }))).filter(({ kind }) => kind === "decision");
  const RANKED = { labels: CARS, weights: [expect.closeTo(ASH, 12), expect.closeTo(1 - ASH, 12)] };

  test("is linked by titles before the sheets' names, and stands in for its parts", () =>
    expect(decisionsIn({ Comfort: COST.with(0, ["By cost", ...CARS]), Top: GOAL, "2 comfort": COMFORT })).toMatchObject(
      [{ ...RANKED, sheet: "Top" }],
    ));

  test("takes a table from any sheet, and names the matrices that it leaves out", () => {
    const table = [
      ["Car", "Cost"],
      [null, "min"],
      ["Ash", 1],
      ["Elm", 4],
    ];
    const [decision] = decisionsIn({
      Top: GOAL,
      Comfort: COMFORT,
      Prices: table,
      Other: matrixUnder("Lunch", ["Soup", "Pie"], [2]),
    });
    expect(decision).toMatchObject({
      ...RANKED,
      notes: [expect.stringMatching(/Nothing links the matrix "Lunch" at Other!A1/)],
    });
  });

  test("says which criterion lacks a matrix", () =>
    expect(
      decisionsIn({ Top: matrixUnder("Goal", [...CRITERIA, "Style"], [2, 2], [1]), Cost: COST, Comfort: COMFORT }),
    ).toMatchObject([{ weights: null, problems: [expect.stringMatching(/^Under Style: /)] }]));

  test("takes no table from a sheet that is a decision of its own, and needs more than a name that agrees", () => {
    const own = [
      ...GOAL,
      [],
      ...matrixUnder("Comfort", CARS, [2]),
      [],
      ["Car", "Cost"],
      [null, "min"],
      ["Ash", 1],
      ["Elm", 4],
    ];
    expect(decisionsIn({ Other: matrixUnder("Trip", ["Cost", "Sun"], [2]), Own: own })).toMatchObject([
      { sheet: "Own" },
    ]);
    expect(decisionsIn({ Other: matrixUnder("Trip", ["Cost", "Sun"], [2]), Prices: own.slice(-4) })).toEqual([]);
  });

  test("is never linked by position, nor made of a group's members", () => {
    expect(decisionsIn({ Top: GOAL, Sheet2: COST, Sheet3: COMFORT })).toEqual([]);
    expect(decisionsIn({ Ann: GOAL, Cost: GOAL, Comfort: GOAL })).toEqual([]);
  });
});

test("a stack of equal items that are labelled 1 and 2 is read back", () => {
  const equal = [1, 2].map(() => [1, 1]);
  const stack = LWAE.STACK([[1, 2]], equal, [["Bo"]], [[1, 2]], equal);
  expect(LWAE.ITEMS(stack)).toEqual([[1], [2]]);
  expect(LWAE.FIND(stack)).toHaveLength(3);
});
