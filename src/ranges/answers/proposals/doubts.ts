/** What a proposal must not pass over in silence. */
import { Kind } from "../../cells/value";
import { areNearlyAlike, labelKey } from "../../labels";
import { quoted } from "../../words";
import { namesIn } from "../namesIn";
import { asksPair, type ColumnRole, type Form } from "../roles";
import type { Question, QuestionSet } from "../survey";
import { isDense, isWhole } from "./parts";

/** With fewer, most names stand in one pair. */
const MANY_PAIRS = 3;
/** Of 0.33 for 1/3, and the like. */
const ROUNDING = 0.03;
/** Fewer shared letters, as in Q1 and Q2, make no likeness. */
const TELLING_LETTERS = 3;

/** A name that stands in one pair only, and is nearly another that lacks just that pair. */
export function misspeltAmong(sets: readonly QuestionSet<Question>[]): string | undefined {
  for (const { items, questions } of sets.filter((set) => set.questions.length >= MANY_PAIRS)) {
    const partners = new Map(items.map((item) => [labelKey(item), new Set<string>()]));
    for (const [left, right] of questions.map((question) => [question.left, question.right].map(labelKey))) {
      partners.get(left)!.add(right);
      partners.get(right)!.add(left);
    }
    for (const item of items) {
      const [partner, ...more] = partners.get(labelKey(item))!;
      const isMeant = (other: Question["left"]): boolean =>
        labelKey(other) !== partner && !partners.get(labelKey(other))!.has(partner) && areNearlyAlike(item, other);
      const meant = more.length === 0 ? items.find(isMeant) : undefined;
      if (meant !== undefined) {
        return `${quoted(String(item))} stands in one pair only, and may be a slip for ${quoted(String(meant))}.`;
      }
    }
  }
  return undefined;
}

/** Lists that would be misread as a column of answers for each respondent. */
export function oddListIn({ grid, columns }: Form, rows: readonly number[]): string | undefined {
  const [[right], answers] = ["right", "answer"].map((wanted) =>
    columns.flatMap(({ place, role }) => (role === wanted ? place : [])),
  );
  if (answers[0] < right && answers.at(-1)! > right) {
    return `Columns ${answers[0] + 1} and ${answers.at(-1)! + 1} may hold each side's points. Give their ratio in one column.`;
  }
  const triples = answers.length === 3 ? rows.map((row) => answers.map((place) => grid.number(row, place))) : [];
  const rising = triples.filter(([low, middle, high]) => low < middle && middle < high);
  const isEven = ([low, middle, high]: number[]): boolean =>
    [(low + high) / 2 / middle, (middle / low + middle / high) / 2].some((ratio) => Math.abs(ratio - 1) < ROUNDING);
  const areInOrder = triples.every(([low, middle, high]) => low <= middle && middle <= high);
  if (areInOrder && (rising.length > MANY_PAIRS || (rising.length > 1 && rising.every(isEven)))) {
    return `Columns ${answers[0] + 1} to ${answers[2] + 1} may hold fuzzy judgments. Type each in one cell, as (2, 3, 4).`;
  }
  return undefined;
}

/** Parts and their items cross as the two items of a list do, but are never compared in all their pairs. */
export function partAsItemIn(
  { grid, columns }: Form,
  sets: readonly QuestionSet<Question>[],
  rows: readonly number[],
): string | undefined {
  const [left, right] = ["left", "right"].map((wanted) => columns.findIndex(({ role }) => role === wanted));
  if (sets.every(isWhole)) return undefined;
  const countAt = (...places: number[]): number =>
    new Set(rows.map((row) => places.map((place) => grid.text(row, place)).join("\n"))).size;
  const namesAt = (place: number): number =>
    grid.has(0, place) && grid.transposed().tally(place, rows).words === rows.length ? countAt(place) : 0;
  const doubtOn = (place: number): string => `Column ${place + 1} may name the parts, and not an item of each pair.`;
  const isSparse = !sets.some(isDense);

  // A column of parts has fewer names than those of the items beside it.
  if (right === left + 1) {
    if (isSparse && columns[right + 1]?.role === "ignored" && namesAt(right + 1) >= namesAt(left)) return doubtOn(left);
    const recursAsPart = (row: number): boolean =>
      rows.some((other) => grid.text(row, left - 1) === grid.text(other, right));
    if (namesAt(left - 1) >= namesAt(right) && rows.some(recursAsPart)) return doubtOn(right);
  }
  if (!isSparse) return undefined;

  // A part of two items has one pair: its name decides the other item taken, and the one left out.
  const holdsItem = (place: number): boolean =>
    rows.some((row) => sets.some(({ items }) => items.includes(grid.text(row, place))));
  const unused = columns.flatMap(({ role }, place) =>
    (role === "ignored" || (role === "member" && holdsItem(place))) && namesAt(place) > 1 ? [place] : [],
  );
  const part = [left, right].find((place) => unused.some((other) => countAt(left, right, other) === countAt(place)));
  return part === undefined ? undefined : doubtOn(part);
}

/** A column that was left out, though it holds what the answers hold. It takes two signs in its heading. */
export function lookalikeAmong(
  { grid, columns }: Form,
  sets: readonly QuestionSet<Question>[],
  rows: readonly number[],
): string | undefined {
  const asking = columns.filter(({ role }) => asksPair(role));
  const textOf = ({ heading = "" }: ColumnRole): string => String(heading).toLowerCase().replace(/\d+/g, "0");
  const names = sets.flatMap(({ items }) => items.map(String));
  const [before, after] = sharedEnds(asking.map(textOf));
  const isTelling = (before + after).replace(/\P{L}/gu, "").length >= TELLING_LETTERS;

  const isHeadedAlike = (column: ColumnRole): boolean => {
    const text = textOf(column);
    const sharesText = isTelling && text.startsWith(before) && text.endsWith(after);
    const middle = text.slice(before.length, text.length - after.length);
    const namesItem = sharesText
      ? names
          .map((name) => name.toLowerCase())
          .some((name) => middle !== name && (middle.startsWith(name) || middle.endsWith(name)))
      : namesIn(
          String(column.heading),
          names.filter(({ length }) => length > 1),
        ).names.length > 0;
    return [sharesText, namesItem, !sets.every(isWhole)].filter(Boolean).length >= 2;
  };
  const holdsAnswers = ({ place }: ColumnRole): boolean => {
    const answers = rows.flatMap((row) => asking.map((column) => [row, column.place] as const));
    const texts = new Set(answers.map((cell) => grid.text(...cell)));
    const most = answers.reduce((largest, cell) => Math.max(largest, Math.abs(grid.number(...cell))), 0);
    const isAlike = (row: number): boolean =>
      grid.kind(row, place) === Kind.Word
        ? texts.has(grid.text(row, place)) || namesIn(grid.text(row, place), names).names.length > 0
        : most > 0 && Math.abs(grid.number(row, place)) <= Math.max(most, 9);
    const given = rows.filter((row) => !grid.isMissing(row, place));
    return 2 * given.filter(isAlike).length > given.length;
  };
  const column = columns.find(
    (one) => one.role === "ignored" && one.heading !== undefined && isHeadedAlike(one) && holdsAnswers(one),
  );
  return (
    column &&
    `The heading ${quoted(String(column.heading))} looks like those of the pairs, but its two items are not clear.`
  );
}

/** What all texts start with, and what they end with, as far as whole words go. */
function sharedEnds(texts: readonly string[]): [string, string] {
  let [before, after] = [texts[0], texts[0]];
  for (const text of texts) {
    while (!text.startsWith(before)) before = before.slice(0, -1);
    while (!text.endsWith(after)) after = after.slice(1);
  }
  return [before.replace(/\p{L}+$/u, ""), after.replace(/^\p{L}+/u, "")];
}
