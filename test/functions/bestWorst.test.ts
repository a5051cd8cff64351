import fc from "fast-check";
import { LWAE, refusal } from "../support/addin";
import { withHighs } from "../support/highs";
import { column, expectClose, transposed } from "../support/matrices";

const least = withHighs();
const REZAEI = [[[2, 1, 4, 3, 8]], column([4, 8, 2, 3, 1])];

/** The first item is the best and the last the worst. Entries may exceed best over worst, and the two may disagree on it. */
const vectors = fc
  .array(fc.tuple(...Array(2).fill(fc.integer({ min: 2, max: 9 }))), { minLength: 2, maxLength: 9 })
  .map((pairs) => transposed(pairs))
  .map(([first, second]) => [
    [1, ...first.slice(1)],
    [...second.slice(0, -1), 1],
  ]);
const answersOf = ([first, second]) =>
  [...first.map((times, k) => [0, k, times]), ...second.map((times, k) => [k, first.length - 1, times])].filter(
    ([over, under]) => over !== under,
  );
const holds = (check) => fc.assert(fc.property(vectors, check), { seed: 1, numRuns: Number(process.env.RUNS ?? 60) });
const BWM = ([first, second], ...options) => LWAE.BWM([first], [second], ...options);

test("the linear model agrees with HiGHS", () =>
  holds((given) => {
    const size = given[0].length;
    const rows = answersOf(given).flatMap(([over, under, times]) =>
      [1, -1].map((sign) => [
        [over, sign],
        [under, -sign * times],
        [size, 1],
      ]),
    );
    const xi = least([...Array(size).fill(0), 1], rows, size);
    const w = BWM(given).flat();
    const reached = Math.max(...answersOf(given).map(([over, under, times]) => Math.abs(w[over] - times * w[under])));
    expectClose([BWM(given, "linear", "xi")[0][0], reached, w.reduce((a, b) => a + b)], [xi, xi, 1], 0, 1e-9);
  }));

test("the nonlinear model's ξ is the least that HiGHS finds feasible, and its bounds are HiGHS's", () =>
  holds((given) => {
    const [[xi]] = BWM(given, "nonlinear", "xi");
    const rowsAt = (error) =>
      answersOf(given).flatMap(([over, under, times]) => [
        [
          [over, 1],
          [under, error - times],
        ],
        [
          [over, -1],
          [under, times + error],
        ],
      ]);
    const w = BWM(given, "nonlinear").flat();
    expectClose(
      Math.max(...answersOf(given).map(([over, under, times]) => Math.abs(w[over] / w[under] - times))),
      xi,
      0,
      1e-11,
    );
    if (xi > 0) expect(least(w, rowsAt(xi - 1e-5))).toBeUndefined();
    const bounds = w.map((_, item) =>
      [1, -1].map(
        (sign) =>
          sign *
          least(
            w.map((_, k) => (k === item ? sign : 0)),
            rowsAt(xi + 1e-9),
          ),
      ),
    );
    expectClose(BWM(given, "nonlinear", "bounds"), bounds, 0, 1e-6);
  }));

test("Rezaei's example has its published figures", () => {
  expectClose(LWAE.BWM(...REZAEI), [0.2295, 0.4481, 0.1148, 0.153, 0.0546], 0, 5e-5);
  expectClose(
    [LWAE.BWM(...REZAEI, "nonlinear", "xi"), LWAE.BWM(...REZAEI, null, "threshold")],
    [0.1459, 0.2958],
    0,
    5e-5,
  );
});

test("of two items with a 1, the best is the one furthest above the worst", () =>
  expectClose(LWAE.BWM([[1, 1, 6]], [[3, 6, 1]], null, "cr"), 3 / 30));

test("labels, names and spare rows are matched and passed over", () => {
  const first = [
    ["Name", "A", "B"],
    ["Ann", 1, 3],
    ["Bo", 4, 1],
    ["", "", ""],
  ];
  const second = [
    ["Name", "B", "A"],
    ["Bo", 4, 1],
    ["Ann", 1, 3],
    ["", "", ""],
  ];
  expectClose(LWAE.BWM(first, second), [0.75, 0.25, 0.2, 0.8]);
});

test.each([
  [[[1, 0.5, 4]], [[4, 2, 1]], /bestToOthers: Item 2 \(row 1, column 2\) is "0.5"/],
  [
    [
      ["A", "B", "C"],
      [1, 2, 4],
    ],
    column([4, "", 1]),
    /othersToWorst: B \(row 2, column 1\) is blank/,
  ],
  [
    [
      [1, 2, 4],
      [1, "x", 4],
    ],
    [
      [4, 2, 1],
      [4, 2, 1],
    ],
    /Respondent 2.*row 2, column 2/,
  ],
  [[[1, 2, 4]], [[4, 2, 3]], /worst item/],
  [[[1, 2, 4]], [[1, 2, 4]], /Item 1 alone has a 1 in both/],
])("%j and %j are refused", (first, second, message) =>
  expect(refusal(() => LWAE.BWM(first, second))).toMatch(message),
);

test("a threshold past the published table is refused", () =>
  expect(refusal(() => LWAE.BWM([[1, 2, 12]], [[12, 6, 1]], null, "threshold"))).toMatch(/No threshold is published/));

test("a column that numbers the respondents is no item, and a shared prefix no part of a name", () => {
  const first = [
    ["id", "bo_A", "bo_B"],
    [1, 1, 3],
    [2, 4, 1],
    [3, 1, 1],
  ];
  const second = [
    ["id", "ow_B", "ow_A"],
    [1, 1, 3],
    [2, 4, 1],
    [3, 1, 1],
  ];
  expectClose(LWAE.BWM(first, second), [0.75, 0.25, 0.2, 0.8, 0.5, 0.5]);
});

test("where best over worst is 1 in the first vector alone, CR takes the second's", () =>
  expectClose(LWAE.BWM([[1, 2, 1]], [[4, 3, 1]], null, "cr"), 3 / 12));
