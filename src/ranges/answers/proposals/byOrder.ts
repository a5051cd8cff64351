/** A respondent a row, and no heading that names a pair: the columns are the pairs 1-2, 1-3, … 2-3, … */
import { allPairs, indices, itemCountFor } from "../../../core/judgments";
import type { Grid } from "../../cells/grid";
import { countWords } from "../../words";
import { isUnderstood } from "../meaning";
import { nameColumns, respondentRows } from "../respondents";
import { type ColumnRole, formOf } from "../roles";
import type { Scale } from "../scale";
import { noAnswers } from "../survey";
import { memberColumn } from "./byHeadings";
import type { Proposal } from "./proposal";

export function byOrder(grid: Grid, scale: Scale): Proposal {
  const all = indices(grid.placeCount);
  const anyPair = all.map((place) => ({ place, left: "", right: "" }));
  const { rows } = respondentRows(grid, undefined, anyPair, scale);
  if (rows.length === 0) throw noAnswers();
  const header = grid.filledLines().find((row) => row < rows[0] && 2 * grid.tally(row, all).filled > all.length);
  const holdsWords = (place: number): boolean =>
    grid.transposed().tally(place, rows).words > 0 &&
    !rows.some((row) => isUnderstood(grid, row, anyPair[place], scale));
  const [named] = nameColumns(grid, header, rows, all);
  const answers = all.filter((place) => !holdsWords(place) && place !== named);
  // Q1, Q2, Q3 are the answers, and an Age beside them is not. Beside R1, R2, R3, either may be.
  const family = (place: number): string => (header === undefined ? "" : grid.text(header, place).replace(/\d+/g, "0"));
  const alike = answers.filter((place) => family(place) === family(answers[Math.floor(answers.length / 2)]));
  const others = answers.filter((place) => !alike.includes(place)).map(family);
  const hasRival = others.some((one) => others.filter((other) => other === one).length > 2);
  const isFamily = alike.length > 1 && itemCountFor(alike.length) !== undefined && !hasRival;
  // Among other questions, a lone number or scattered ones are just more questions.
  const standApart = answers.length > 1 ? answers.at(-1)! - answers[0] < answers.length : all.length <= 2;
  const places = isFamily
    ? alike
    : [...(standApart ? [answers] : []), ...(header === undefined ? [all] : [])].find(({ length }) =>
        itemCountFor(length),
      );

  const used = allPairs(places ? itemCountFor(places.length)! : 0).map(({ row, column }, k): ColumnRole => ({
    place: places![k],
    role: "answer",
    left: row + 1,
    right: column + 1,
  }));
  const member = memberColumn(
    grid,
    header,
    rows,
    all.filter((place) => !places?.includes(place)),
    places?.[0] ?? Infinity,
  );
  return {
    ...formOf(grid, header, member === undefined ? used : [...used, { place: member, role: "member" }]),
    shape: "a pair in each column",
    isEvident: false,
    doubt: places ? undefined : header === undefined ? wrongCount(answers.length) : NO_PAIRS,
  };
}

const NO_PAIRS =
  'No heading names a pair of items, as "Cost vs Style" does, so it is not clear which columns compare what.';

function wrongCount(count: number): string {
  const size = Math.floor((1 + Math.sqrt(1 + 8 * count)) / 2);
  const [fewer, more] = [size - 1, size].map((k) => (k * (k + 1)) / 2);
  return `With no headings, each column must be a pair. There are ${countWords(count, "column")}, but ${size} items make ${countWords(fewer, "pair")} and ${size + 1} make ${more}.`;
}
