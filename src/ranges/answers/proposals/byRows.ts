/** A pair a row, with its two items in columns of their own. */
import { indices } from "../../../core/judgments";
import type { Grid } from "../../cells/grid";
import { Kind } from "../../cells/value";
import { areAlike, type Label } from "../../labels";
import { findList, hasOurHeader, namesCross, namesWords, rowsOf, SAMPLE } from "../../lists/find";
import type { List } from "../../lists/list";
import { listWords, quoted } from "../../words";
import { firstPairOf } from "../byRoles";
import { holdsWinners, isUnderstood } from "../meaning";
import { nameColumns } from "../respondents";
import { type ColumnRole, formOf, type Role } from "../roles";
import type { Scale } from "../scale";
import { pairKey, type Question, type QuestionSet, setsOf } from "../survey";
import { answerColumns, LARGEST_ANSWER, type Rows } from "./answerColumns";
import { misspeltAmong, oddListIn, partAsItemIn } from "./doubts";
import { isDense } from "./parts";
import type { Proposal } from "./proposal";

/** In a table of ratings, any two columns cross. */
const MOST_RIVALS = 3;
const PART_HEADING = /\b(?:part|set|level|parent|wrt|respect)\b|[ck]riteri|crit[eè]re|scenario|profile|matrix/i;

export function byRows(grid: Grid, scale: Scale): Proposal[] {
  const plain = findList(grid);
  const lists = plain ? (couldBeAnswers(plain) ? [] : [plain]) : listsAmongColumns(grid, scale);
  return lists.flatMap((list) => proposalFor(list, scale, plain !== undefined) ?? []);
}

/** A plain list has no columns but its own. */
function proposalFor(list: List, scale: Scale, isPlain: boolean): Proposal | undefined {
  const { grid, left, right } = list;
  const above = grid.nextFilled(list.start, -1);
  const rows = rowsOf(list).filter(
    (row) => grid.tally(row, [left, right]).filled > 0 || grid.kind(row, left) === Kind.Mark,
  );
  const questionAt = (row: number): Question => ({
    left: grid.label(row, left) ?? "",
    right: grid.label(row, right) ?? "",
  });
  const table: Rows = { grid, header: above < 0 ? undefined : above, rows, questionAt };

  const others = indices(grid.placeCount).filter(
    (place) => place !== left && place !== right && grid.transposed().firstFilled(place) < grid.lineCount,
  );
  const questions = [...new Map(rows.map(questionAt).map((one) => [pairKey(one), one])).values()];
  const sets = setsOf(questions);
  const items = new Set(questions.flatMap((question) => [question.left, question.right]).map(String));
  const { member, part, areApart, doubt } = keyColumns(table, others, left, sets, scale);
  const later = others.filter((place) => place > left && place !== member && place !== part);
  const answers = answerColumns(table, later, scale, { isByColumn: member === undefined });
  if (!answers) return undefined;
  const keys: [Role, number | undefined][] = [
    ["member", member],
    ["part", part],
    ["left", left],
    ["right", right],
  ];
  const used = keys.flatMap(([role, place]): ColumnRole[] => (place === undefined ? [] : [{ place, role }]));
  // Ratings such as Good and Poor stand in two columns too. But they meet themselves, and a pair comes again and again.
  const sample = rows.slice(0, SAMPLE);
  const meetsItself = (row: number): boolean =>
    areAlike(grid.label(row, left), grid.label(row, right)) &&
    !answers.columns.some(({ place }) => grid.number(row, place) === 1 || grid.isMissing(row, place));
  const selfPairs = sample.filter(meetsItself).length;
  if (!isPlain && selfPairs > 1) return undefined;
  const isAskedOnce = selfPairs <= Number(isPlain) && (areApart || isPlain);
  const hasZeros = answers.columns.some(({ place }) => sample.some((row) => grid.content(row, place) === 0));
  const isJudged = answers.look === "sided" || (sets.some(isDense) && (answers.look === "small" ? !hasZeros : isPlain));
  // In a table of codes such as 3~ and 5~, any two columns cross, and the same codes stand for the answers.
  const isCoded =
    !isPlain &&
    answers.columns.some(
      ({ role, place }) =>
        role !== "winner" && sample.some((row) => /\d/.test(grid.text(row, place)) && items.has(grid.text(row, place))),
    );
  const isEvident = hasOurHeader(list) || (namesWords(list) && namesCross(list) && isAskedOnce && isJudged && !isCoded);
  // Two columns of flags, such as Yes and No, cross too.
  if (!isPlain && !isEvident && items.size <= 2) return undefined;
  const form = formOf(grid, table.header, [...used, ...answers.columns]);
  return {
    ...form,
    shape: `its two items in columns ${left + 1} and ${right + 1}`,
    isEvident,
    doubt: oddListIn(form, sample) ?? partAsItemIn(form, sets, sample) ?? answers.doubt ?? doubt ?? misspeltAmong(sets),
  };
}

/** 3, 5, 7 may be the items 3 and 5 with their judgment, or one person's three answers. A list numbers its items from 1. */
function couldBeAnswers(list: List): boolean {
  if (namesWords(list) || hasOurHeader(list)) return false;
  const { grid, member, left, right } = list;
  const rows = rowsOf(list);
  const items = new Set(rows.flatMap((row) => [grid.number(row, left), grid.number(row, right)]));
  if ([...items].some((item) => item === 0 || item > LARGEST_ANSWER)) return false;
  const members = new Set(rows.map((row) => (member === undefined ? "" : grid.text(row, member))));
  const lines = new Set(rows.map((row) => [member ?? left, left, right].map((at) => grid.text(row, at)).join("\n")));
  const isNumbered = [...items].every((item) => item <= items.size);
  return !isNumbered || members.size === rows.length || lines.size < rows.length;
}

/** Two columns, side by side or with the answer between them, in which a few names recur and never meet themselves. */
function listsAmongColumns(grid: Grid, scale: Scale): List[] {
  const lists: List[] = [];
  const top = grid.filledLines().slice(0, SAMPLE);
  for (const gap of [1, 2]) {
    for (let left = 0, right = gap; right < grid.placeCount; left++, right++) {
      const named = top.filter((row) => grid.tally(row, [left, right]).words === 2);
      // A few rows may be titles and headers.
      if (named.length < Math.max(3, top.length - 4)) continue;
      const meetsItself =
        named.filter((row) => grid.text(row, left) === grid.text(row, right)).length > named.length / 2;
      if (meetsItself || lists.some((list) => list.left === left)) continue;
      // A column of parts may stand between the items and the answer.
      const isAnswer = (place: number): boolean =>
        named.some((row) =>
          isUnderstood(grid, row, { left: grid.text(row, left), right: grid.text(row, right), place }, scale),
        );
      const skipsOne = gap === 1 && grid.has(0, right + 2) && isAnswer(right + 2) && !isAnswer(right + 1);
      const columns = { left, right, judgment: gap === 1 ? right + 1 + Number(skipsOne) : left + 1 };
      if (!grid.has(0, columns.judgment)) continue;
      const list = { grid, start: named[1], ...columns };
      const start = namesCross(list, named) || hasOurHeader(list) ? firstPairOf(grid, columns, scale) : undefined;
      if (start !== undefined && lists.push({ ...list, start }) === MOST_RIVALS) return lists;
    }
  }
  return lists;
}

/** The member and the part: the columns that, with the pair, tell all rows apart. */
function keyColumns(
  { grid, header, rows, questionAt }: Rows,
  others: readonly number[],
  left: number,
  sets: readonly QuestionSet<Question>[],
  scale: Scale,
): { member?: number; part?: number; areApart: boolean; doubt?: string } {
  const items = new Set(sets.flatMap((set) => set.items));
  // In a hierarchy, the items of one set name the parts of the others.
  const namesItems = (place: number): boolean =>
    rows.slice(0, SAMPLE).some((row) => grid.kind(row, place) === Kind.Word && items.has(grid.text(row, place))) &&
    !holdsWinners(grid, rows, questionAt, place, scale);
  const isHeadedPart = (place: number): boolean => header !== undefined && PART_HEADING.test(grid.text(header, place));
  const parts = others.filter((place) => isHeadedPart(place) || (sets.length > 1 && namesItems(place)));
  const headedMembers = nameColumns(grid, header, rows, others, { byWords: false });
  const before = others.filter((place) => place < left);
  const worded = nameColumns(grid, undefined, rows, before);
  const members = [...new Set([...headedMembers, ...worded, ...before])].filter((place) => !parts.includes(place));

  const pairs = rows.map(questionAt).map(pairKey);
  const keysIn = (place: number): string[] => {
    let name: Label;
    return rows.map((row) => String((name = grid.label(row, place) ?? name)));
  };
  const tellApart = (...places: number[]): boolean => {
    const keys = places.map(keysIn);
    // A running number tells rows apart too, and names nobody.
    const recur = keys.every((column) => new Set(column).size < Math.max(2, rows.length));
    return (
      recur &&
      new Set(pairs.map((pair, k) => [pair, ...keys.map((column) => column[k])].join("\n"))).size === rows.length
    );
  };
  const alone = members.find((place) => tellApart(place));
  if (alone !== undefined || tellApart()) {
    const titles = parts.find((place) => sets.length > 1 && new Set(keysIn(place)).size === sets.length);
    return { member: alone, part: titles, areApart: true };
  }
  const partAlone = parts.find((place) => tellApart(place));
  if (partAlone !== undefined) return { part: partAlone, areApart: true };
  for (const member of members) {
    const part = [...parts, ...before].find((place) => place !== member && tellApart(member, place));
    if (part === undefined) continue;
    const names = listWords(
      [member, part].map((place) => `column ${place + 1} (${quoted(grid.text(rows[0], place))})`),
    );
    const isHeaded = headedMembers.includes(member) || parts.includes(part);
    return {
      member,
      part,
      areApart: true,
      doubt: isHeaded ? undefined : `Of ${names}, either may name the member, and the other the part.`,
    };
  }
  return { member: members.at(0), areApart: false };
}
