import { allPairs, indices } from "../../src/core/judgments";
import { labelled, PAPER_NAMES, ratios, rowsFrom, seededRandom } from "./matrices";
import { PAPER_CELLS } from "./pane";

const LONG_NAMES = [
  "Total cost of ownership over five years",
  "Security and compliance",
  "Vendor support",
  "Ease of integration with existing systems",
  "Uptime",
  "Training effort",
  "Reporting",
  "Mobile access",
  "Data residency",
  "Roadmap",
  "Contract flexibility",
  "Accessibility",
  "Performance under load",
  "Community",
  "Time to deploy",
];

function survey(size) {
  const random = seededRandom(7);
  const weights = indices(size).map(() => 1 + 6 * random());
  const rows = rowsFrom(size, (i, j) => {
    const ratio = (weights[i] / weights[j]) * Math.exp(random() - 0.5);
    return ratio > 1 ? Math.min(9, Math.round(ratio)) : 1 / Math.min(9, Math.round(1 / ratio));
  });
  return labelled(
    rows,
    indices(size).map((item) => LONG_NAMES[item] ?? `Criterion_${item + 1}_whose_name_has_no_spaces_at_all`),
  );
}

/** The states that the pane must look right in. */
const pairUnder = (title, one, other, judgment) => [[title, one, other], [one, 1, judgment], [other, null, 1], []];

export const SCENES = {
  decision: [
    ...pairUnder("Goal", "Cost", "Comfort", 3),
    ...pairUnder("Cost", "Price", "Upkeep", 1),
    ...pairUnder("By upkeep", "Elm", "Ash", 1 / 2),
    ...pairUnder("By comfort", "Ash", "Elm", 1 / 2),
    ["Car", "Price"],
    [null, "min"],
    ["Ash", 10],
    ["Elm", 20],
  ],
  unlinked: [
    ...pairUnder(null, LONG_NAMES[0], "Comfort", 3),
    ...pairUnder(null, "Ash", "Elm", 4),
    ...pairUnder(null, "Ash", "Elm", 1),
    ["Car", "Comfort", "Doors"],
    ["Ash", 3, 4],
    ["Elm", 5, 2],
  ],
  empty: undefined,
  consistent: labelled(ratios([4, 2, 1]), PAPER_NAMES.slice(0, 3)),
  unique: labelled(
    rowsFrom(4, (i, j) => [[4, 3, 7], [1 / 3, 3], [5]][i][j - i - 1]),
    PAPER_NAMES,
  ),
  "not unique": PAPER_CELLS,
  faulty: labelled(
    [
      [1, "1/3", "strong", 2],
      [null, 1, 4, 3],
      [null, 4, 1, -2],
      [0.5, 0.33, null, 1],
    ],
    PAPER_NAMES,
  ),
  "2 items": labelled(ratios([3, 1]), LONG_NAMES.slice(0, 2)),
  "15 items": survey(15),
  "20 items": survey(20),
  "30 items": survey(30),
  "250 matrices": indices(250).flatMap((k) => [
    [`Site ${k + 1}`],
    ...labelled(
      rowsFrom(3, (i, j) => (k % 50 === 3 && j - i === 2 ? 1 / 5 : j - i + 1)),
      PAPER_NAMES.slice(0, 3),
    ),
    [],
  ]),
};

/** A form's export on four items. Every tenth respondent stops after one answer, and every seventh answers at random. */
export function exportOf(count, answer = (judgment) => (judgment > 1 ? -judgment : 1 / judgment)) {
  const random = seededRandom(11);
  const names = ["Pay", "Hours", "Growth", "Team"];
  const pairs = allPairs(names.length);
  const rows = indices(count).map((k) => {
    const weights = [5, 2, 3, 1].map((weight) => weight * (0.4 + 1.2 * random()));
    const ratioOf = ({ row, column }) => (k % 7 === 4 ? 9 ** (2 * random() - 1) : weights[row] / weights[column]);
    const onScale = (ratio) => (ratio > 1 ? Math.min(9, Math.round(ratio)) : 1 / Math.min(9, Math.round(1 / ratio)));
    const answers = pairs.map((pair, index) => (k % 10 === 5 && index > 0 ? "" : answer(onScale(ratioOf(pair)))));
    return [`R${String(k + 1).padStart(2, "0")}`, 25 + (k % 40), ...answers];
  });
  return [["Respondent", "Age", ...pairs.map(({ row, column }) => `${names[row]} vs ${names[column]}`)], ...rows];
}
