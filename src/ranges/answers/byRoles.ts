/** The second step of reading a survey: by the roles of its columns, whoever set them. */
import { LwaeError, Unfinished } from "../../core/error";
import type { Grid } from "../cells/grid";
import { areAlike, type Label, labelKey, type Name } from "../labels";
import { type ListColumns, pairsOfList, startOf } from "../lists/list";
import { shortened } from "../words";
import { LONGEST_HEADING } from "./headings";
import { findMarks, readMarks } from "./marks";
import { isUnderstood } from "./meaning";
import { respondentNames, respondentRows, type RowRule } from "./respondents";
import { asksPair, checkedHeader, type ColumnRole, type Form, type Role } from "./roles";
import type { Scale } from "./scale";
import { type Part, type Question, type Response, setsOf, type Survey } from "./survey";
import { titlesOf } from "./titles";

/** The columns that answer one question together. */
interface Asked extends Question {
  readonly part?: Label;
  readonly heading: string;
  readonly winner?: number;
  /** That of the whole answer, or those of the strength. */
  readonly places: number[];
}

export function surveyOf(form: Form, scale: Scale, rule: RowRule = {}): Survey {
  const header = checkedHeader(form);
  const { grid, columns } = form;
  if (!columns.some(({ role }) => asksPair(role))) {
    throw new Unfinished("No column has the role answer, or winner and strength. Say which columns hold the answers.");
  }
  const isList = columns.some(({ role }) => role === "left" || role === "right");
  const survey = isList ? ofList(form, header, scale) : ofRespondents(form, header, scale, rule);
  return { ...survey, grid: grid.lineName === "row" ? grid : grid.transposed() };
}

function ofRespondents(form: Form, header: number | undefined, scale: Scale, rule: RowRule): Survey {
  const { grid } = form;
  const part = placeOf(form, "part");
  if (part !== undefined) {
    throw new LwaeError(
      `Column ${part + 1} has the role part, which only a list has. Name each answer's part under Part.`,
    );
  }
  const asked = questionsOf(form.columns);
  const cells = asked.flatMap(({ left, right, winner, places }) =>
    [winner ?? [], places].flat().map((place) => ({ left, right, place })),
  );
  const { rows, leftOut } = respondentRows(grid, header, cells, scale, rule);
  const responseOf = (row: number, member: number, question: Asked): Response => {
    const { winner, places } = question;
    const [place = places[0], rival] = places.length > 1 ? places.filter((at) => !grid.isMissing(row, at)) : places;
    const cellAt = (at?: number): Response["winner"] => (at === undefined ? undefined : grid.position(row, at));
    return { member, question, cell: grid.position(row, place), winner: cellAt(winner), rival: cellAt(rival) };
  };
  const sets = setsOf(asked);
  if (sets.every(({ name }) => typeof name === "number")) sets.sort((a, b) => Number(a.name) - Number(b.name));
  const titles = titlesOf(sets);
  const apart = rows.findIndex((row, k) => k > 0 && grid.nextFilled(row, -1) < row - 1);
  return {
    grid,
    members: respondentNames(grid, rows, placeOf(form, "member")),
    firstApart: apart < 0 ? undefined : apart,
    parts: sets.map(({ name, items, questions }, k) => ({
      name,
      title: titles[k],
      items,
      places: questions.flatMap(({ winner, places }) => [winner ?? [], places].flat()),
      responses: () => rows.flatMap((row, member) => questions.map((question) => responseOf(row, member, question))),
    })),
    leftOut: leftOut.map((row) => grid.position(row, 0)),
  };
}

/** A winner takes the strengths of its pair and part, wherever they stand. */
function questionsOf(columns: readonly ColumnRole[]): Asked[] {
  const asking = columns.filter(({ role }) => asksPair(role)).sort((a, b) => a.place - b.place);
  const keyOf = ({ left, right, part }: ColumnRole): string =>
    [labelKey(part), ...[left, right].map(labelKey).sort()].join("\n");
  const halves = new Map<string, ColumnRole[]>();
  for (const column of asking) {
    const { place, role, left, right } = column;
    if (left === undefined || right === undefined || areAlike(left, right)) {
      throw new Unfinished(
        `Column ${place + 1} has the role ${role}, but no pair. Name its two items under Left and Right.`,
      );
    }
    if (role !== "answer") halves.set(keyOf(column), [...(halves.get(keyOf(column)) ?? []), column]);
  }
  return asking.flatMap((column): Asked[] => {
    const { place, role, part } = column;
    const [left, right, heading] = [
      column.left!,
      column.right!,
      String(column.heading ?? "").slice(0, LONGEST_HEADING),
    ];
    if (role === "answer") return [{ left, right, part, heading, places: [place] }];
    const [winners, strengths] = ["winner", "strength"].map((half) =>
      halves.get(keyOf(column))!.flatMap((other) => (other.role === half ? [other.place] : [])),
    );
    const pair = `${shortened(String(left))} and ${shortened(String(right))}`;
    if (winners.length > 1) {
      throw new LwaeError(
        `Columns ${winners[0] + 1} and ${winners[1] + 1} both hold the winner of ${pair}. Give each its own part.`,
      );
    }
    if (winners.length === 0 || strengths.length === 0) {
      const other = role === "winner" ? "strength" : "winner";
      throw new Unfinished(
        `Column ${place + 1} holds the ${role} of ${pair}, but none holds the ${other}. Give that column the same items and part.`,
      );
    }
    return role === "winner" ? [{ left, right, part, heading, winner: place, places: strengths }] : [];
  });
}

function ofList(form: Form, header: number | undefined, scale: Scale): Survey {
  const { grid } = form;
  const [member, part, left, right, winner, strength] = (
    ["member", "part", "left", "right", "winner", "strength"] as const
  ).map((role) => placeOf(form, role));
  const answers = placesOf(form, "answer");
  if (left === undefined || right === undefined) {
    throw new Unfinished("A list needs a column for each of its two items. Give one the role left, and one right.");
  }
  if ((winner === undefined) !== (strength === undefined) || (winner !== undefined && answers.length > 0)) {
    throw new LwaeError(
      "A list has either answers, or one winner and one strength. Give the other columns the role ignored.",
    );
  }
  const marks = answers.length > 1 ? findMarks(grid) : undefined;
  if (marks?.steps.join() === answers.join()) {
    const { members, responses } = readMarks(grid, { ...marks, left, right }, member);
    return { grid, members, parts: partsOf(responses), leftOut: [] };
  }
  if (answers.length > 1 && member !== undefined) {
    throw new LwaeError(
      `Columns ${answers[0] + 1} and ${answers[1] + 1} both hold answers, and each row is one member's. Give one of them the role ignored.`,
    );
  }

  const places = strength === undefined ? answers : [strength];
  const columns = { member, part, left, right, judgment: winner ?? places[0] };
  const start = header === undefined ? firstPairOf(grid, columns, scale) : header + 1;
  const { members, pairs } = pairsOfList({ grid, start: start ?? grid.lineCount, ...columns });
  // Where nobody is named, each column of answers is a respondent's.
  const isByColumn = places.length > 1;
  const responses = places.flatMap((place, k) =>
    pairs.map((pair) => ({
      member: isByColumn ? k : pair.member,
      question: pair,
      cell: grid.position(pair.row, place),
      winner: winner === undefined ? undefined : grid.position(pair.row, winner),
    })),
  );
  const above = start === undefined ? -1 : grid.nextFilled(start, -1);
  const names: Name[] = isByColumn
    ? respondentNames(grid.transposed(), places, above < 0 ? undefined : above)
    : members.map((name, k) => name ?? k + 1);
  return { grid, members: names, parts: partsOf(responses), leftOut: [] };
}

export function firstPairOf(grid: Grid, columns: ListColumns, scale: Scale): number | undefined {
  const { left, right, judgment: place } = columns;
  return startOf(grid, columns, (row) =>
    isUnderstood(grid, row, { left: grid.text(row, left), right: grid.text(row, right), place }, scale),
  );
}

function partsOf(responses: readonly (Response & { readonly question: { readonly part?: Label } })[]): Part[] {
  const questions = responses.map((response) => {
    const { left, right, part } = response.question;
    return { left, right, part, response };
  });
  return setsOf(questions).map(({ name, items, questions }) => ({
    name,
    items,
    responses: () => questions.map(({ response }) => response).sort((a, b) => a.member - b.member),
  }));
}

function placesOf({ columns }: Form, role: Role): number[] {
  return columns.flatMap((column) => (column.role === role ? [column.place] : [])).sort((a, b) => a - b);
}

/** For a role that one column has at most. */
function placeOf(form: Form, role: Role): number | undefined {
  const [first, second] = placesOf(form, role);
  if (second === undefined) return first;
  throw new LwaeError(`Columns ${first + 1} and ${second + 1} both have the role ${role}. Give one of them another.`);
}
