/** A survey as a study's answers. */
import { indices, judgmentAt } from "../../core/judgments";
import { answersIn } from "../../ranges/answers/answers";
import { surveyOf } from "../../ranges/answers/byRoles";
import { matricesOf } from "../../ranges/answers/group";
import { readSurvey, statedForm } from "../../ranges/answers/read";
import type { Form } from "../../ranges/answers/roles";
import { readScale, type Scale } from "../../ranges/answers/scale";
import {
  noAnswers,
  pairKey,
  type Part,
  type Question,
  type Response,
  type Survey,
  titleOf,
} from "../../ranges/answers/survey";
import type { Cells, Grid } from "../../ranges/cells/grid";
import { isOmitted } from "../../ranges/cells/option";
import { areAlike, labelKey, madeDistinct, type Name, Numbering } from "../../ranges/labels";
import type { Area } from "../../workbook/workbook";
import { type Answering, AnswerTable } from "./answerTable";

/** A survey on a sheet, with the reading that the user has settled on. */
export interface ReadSurvey {
  readonly area: Area;
  readonly form: Form;
  /** As a formula takes it. */
  readonly givenScale?: string | Cells;
  readonly scale: Scale;
  readonly survey: Survey;
}

/** With the arguments of LWAE.ANSWERS. */
export function readAnswerTable(grid: Grid, given: unknown, columns?: Cells | null): AnswerTable {
  const scale = readScale(given);
  const survey = isOmitted(columns)
    ? readSurvey(grid, scale)
    : surveyOf(statedForm(grid, columns), scale, { takesAnyName: true });
  const unders = undersOf(survey.parts);
  return answersOfParts(survey, scale, new Map(survey.parts.map((part, k) => [part, unders[k]])));
}

/** What each part stands under: its name, or else "", or its number where several have none. */
export function undersOf(parts: readonly Part[]): Name[] {
  const isItem = (text?: string): boolean => parts.some(({ items }) => items.some((item) => areAlike(item, text)));
  const hasCriteria = parts.some((part) => isItem(titleOf(part)));
  const areNumbered = parts.every(({ name }) => name !== undefined);
  const given = parts.map(({ name }, k) => (areNumbered && name === k + 1 ? undefined : name));
  // Beside parts that are titled by criteria, other words speak of the goal.
  const names = parts.map(({ title }, k) => {
    const isName = (isItem(title) || !hasCriteria) && !given.some((name) => areAlike(name, title));
    return given[k] ?? (isName ? title : undefined);
  });
  const isLone = names.filter((name) => name === undefined).length === 1;
  const taken = new Set(names.map(labelKey));
  return names.map((name, k) => {
    if (name !== undefined || isLone) return name ?? "";
    const number = [k + 1, ...indices(parts.length).map((more) => parts.length + 1 + more)].find(
      (one) => !taken.has(labelKey(one)),
    )!;
    taken.add(labelKey(number));
    return number;
  });
}

/** Of the parts in `unders`. */
export function answersOfParts(survey: Survey, scale: Scale, unders: ReadonlyMap<Part, Name>): AnswerTable {
  const parts = [...unders].map(([part, under]) => ({ part, under, answers: answersIn(survey, part, scale) }));
  const answering = new Set(parts.flatMap(({ answers }) => answers.map(({ member }) => member)));
  if (answering.size === 0) throw noAnswers();
  const table = new AnswerTable();
  const { members, firstApart = members.length } = survey;
  // A line without answers is a remark if it has no name, or stands apart from the others.
  const columns = madeDistinct(members).map((name, k) =>
    answering.has(k) || (name !== k + 1 && k < firstApart) ? table.addMember(name) : undefined,
  );
  const firsts = parts.flatMap(({ part, under }) => firstAskings(part).map((response) => ({ under, ...response })));
  for (const { under, question } of firsts.sort(inReadingOrder)) {
    table.ask({ under, left: question.left, right: question.right });
  }
  for (const { part, under, answers } of parts) {
    const items = new Numbering();
    for (const item of part.items) items.indexOf(item);
    // These refuse a pair that one member answers in two ways.
    const matrices = matricesOf(survey, answers, part.items);
    const given = new Set<string>();
    const ways = new Map<Question, Answering>();
    for (const { member, question, cell, winner } of answers) {
      const [row, column] = [items.indexOf(question.left), items.indexOf(question.right)];
      const key = [member, Math.min(row, column), Math.max(row, column)].join();
      if (row === column || given.has(key)) continue;
      given.add(key);
      if (!ways.has(question)) ways.set(question, table.ask({ under, left: question.left, right: question.right }));
      ways.get(question)!(columns[member]!, judgmentAt(matrices[member], row, column), {
        range: 0,
        cell: winner ?? cell,
      });
    }
  }
  return table;
}

function firstAskings(part: Part): Response[] {
  const firsts = new Map<string, Response>();
  for (const response of part.responses()) {
    const [key, { left, right }] = [pairKey(response.question), response.question];
    const earlier = firsts.get(key);
    if (earlier ? inReadingOrder(response, earlier) < 0 : !areAlike(left, right)) firsts.set(key, response);
  }
  return [...firsts.values()];
}

function inReadingOrder(one: Response, other: Response): number {
  const [a, b] = [one.winner ?? one.cell, other.winner ?? other.cell];
  return a.row - b.row || a.column - b.column;
}
