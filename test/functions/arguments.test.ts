import { solutionOf } from "../../src/functions/support/solutions";
import { LWAE, refusal } from "../support/addin";
import { column, expectClose, judgmentsOf, labelled, PAPER, PAPER_NAMES, ratios, rowsFrom } from "../support/matrices";

test("options ignore case, and a blank cell means the default", () => {
  expectClose(LWAE.WEIGHTS(ratios([1, 4]), " MAX ", 0), [0.25, 1]);
  expect(refusal(() => LWAE.CONSISTENCY(PAPER, "cr", "saaty"))).toMatch(/saaty1980, saaty2005, alonso-lamata/);
  expect(refusal(() => LWAE.ADVICE(PAPER, 1.5))).toMatch(/count.*whole/);
  expect(refusal(() => LWAE.DISTANCE(PAPER, column([1, 1, 1, 1]), -1))).toMatch(/power p/);
});

test.each([
  ["a row", [[10, 4, 30, 6.3]]],
  ["a column with a heading", column(["Weight", 1e-200, 0.4e-200, 3e-200, 0.63e-200])],
  [
    "a labelled column in another order",
    [
      ["style", 0.4],
      ["Cost", 1],
      ["Comfort", 0.63],
      ["Safety", "3"],
    ],
  ],
])("weights may be %s", (_, weights) => expectClose(LWAE.Z(labelled(PAPER, PAPER_NAMES), weights), 0.5));

test.each([
  [column([1, 2, 3]), /^In weights: It has 3 items, but the matrix has 4/],
  [column([1, 0, 3, 4]), /^In weights: Weight 2/],
  [column([1, 2, -3, 4]), /^In weights: Weight 3/],
  [
    [
      [1, 2],
      [3, 4],
    ],
    /one row or one column/,
  ],
])("the weights %j are refused", (weights, cause) => expect(refusal(() => LWAE.Z(PAPER, weights))).toMatch(cause));

describe("a hierarchy", () => {
  const criteria = labelled(ratios([3, 1]), ["Rent", "Space"]);
  const byRent = labelled(ratios([4, 1]), ["North", "South"]);

  test("aligns labelled children, and nests", () => {
    const bySpace = labelled(ratios([4, 1]), ["SOUTH", "north"]);
    expectClose(LWAE.SCORES(criteria, byRent, bySpace), [0.65, 0.35]);
    expectClose(LWAE.SCORES([[1, 1]], LWAE.SCORES(criteria, byRent, bySpace), column([0, 7])), [0.325, 0.675]);
  });

  test("takes a top-labelled triangle of two items for a matrix, not for weights", () => {
    for (const blank of [null, "", 0]) {
      expectClose(
        LWAE.SCORES(
          [[1]],
          [
            ["North", "South"],
            [blank, 4],
            [blank, blank],
          ],
        ),
        [0.8, 0.2],
      );
    }
  });

  test("takes a triangle of two items with dashes for a matrix too", () => {
    expectClose(
      LWAE.SCORES(
        [[1]],
        [
          ["North", "-", "-"],
          ["South", 4, "-"],
        ],
      ),
      [0.2, 0.8],
    );
  });

  test("with one criterion has a winner at any weight", () => {
    expect(LWAE.SENSITIVITY([[1]], byRent)[1]).toEqual([1, 1, 0, 1, "", ""]);
  });

  test.each([
    [[byRent], /criteria has 2 items, but 1 child/],
    [[byRent, column([1, 2, 3])], /^In child 2 \(Space\): It has 3 items, but child 1 has 2/],
    [[byRent, labelled(ratios([4, 1]), ["North", "East"])], /^In child 2 \(Space\): It lacks the label "South"/],
    [
      [
        [
          [1, 2],
          [2, 1],
        ],
        byRent,
      ],
      /^In child 1 \(Rent\): .*mirror/,
    ],
  ])("names the argument that does not fit: %#", (children, cause) =>
    expect(refusal(() => LWAE.SCORES(criteria, ...children))).toMatch(cause),
  );
});

test("costly formulas state their limits", () => {
  expect(refusal(() => LWAE.TRACE(rowsFrom(101, () => 2)))).toMatch(/at most 100 items/);
  expect(refusal(() => LWAE.BOUNDS(rowsFrom(510, (i, j) => (j === i + 1 || j === 2 ? 2 - i / 510 : null))))).toMatch(
    /at most 500/,
  );
  expect(refusal(() => LWAE.SURVEY(Array(50_001).fill([2])))).toMatch(/limit here is 50,000/);
  expect(refusal(() => LWAE.ADVICE(rowsFrom(41, () => 2)))).toMatch(/at most 40 items/);
});

test("equal judgments share a solve, the least change gets its own, and old ones are let go", () => {
  const solution = solutionOf(judgmentsOf(PAPER));
  expect(solutionOf(judgmentsOf(PAPER))).toBe(solution);
  expect(solutionOf(judgmentsOf(PAPER.with(2, [3.5, 7, 1, 5 + 1e-15])))).not.toBe(solution);
  for (let k = 2; k < 20; k++) solutionOf(judgmentsOf(ratios([k, 1])));
  expect(solutionOf(judgmentsOf(PAPER))).not.toBe(solution);
});

test("changing a result or a range changes no later result", () => {
  const cells = ratios([3, 1]);
  LWAE.WEIGHTS(cells)[0][0] = 9;
  expectClose(LWAE.WEIGHTS(cells), [0.75, 0.25]);
  [cells[0][1], cells[1][0]] = [4, 0.25];
  expectClose(LWAE.WEIGHTS(cells), [0.8, 0.2]);
});
