/** A survey's parts under the criteria that they are linked to. */
import { attempt, LwaeError } from "../../core/error";
import { surveyOf } from "../../ranges/answers/byRoles";
import { asksPair, type ColumnRole, tableOf } from "../../ranges/answers/roles";
import { areAlike, labelKey, type Name } from "../../ranges/labels";
import type { Member } from "../../study/model";
import type { SurveySource } from "../../study/sources";
import type { RangeLink } from "../../study/tables/links";
import { type Excerpt, gridOf } from "../../workbook/excerpt";
import type { AnswerTable } from "../sources/answerTable";
import { answersOfParts, readAnswerTable, type ReadSurvey, undersOf } from "../sources/survey";
import { type Link, linkedLabel } from "./links";

export interface LinkedParts {
  readonly source: SurveySource;
  /** Of the linked parts. */
  readonly answers: AnswerTable;
  readonly links: readonly RangeLink[];
  /** Whether ANSWERS gives just these parts, each under its criterion, so that the links add nothing. */
  readonly isDirect: boolean;
}

/** Each column that asks a pair is given its criterion as its part. A list names its parts itself. */
export function linkedParts(read: ReadSurvey, links: readonly Link[], underOf: (link: Link) => Name): LinkedParts {
  const { area, form, givenScale = "ratio", scale } = read;
  const isList = !links[0].piece.part!.places;
  const restated = (column: ColumnRole): ColumnRole[] => {
    if (isList || !asksPair(column.role)) return column.role === "ignored" ? [] : [column];
    const link = links.find(({ piece }) => piece.part!.places!.includes(column.place));
    if (!link) return [];
    const [left, right] = [column.left, column.right].map((own) => linkedLabel(link, own) ?? own);
    return [{ ...column, left, right, part: underOf(link) === "" ? undefined : underOf(link) }];
  };
  const columns = form.columns.flatMap(restated);
  const survey = isList ? read.survey : surveyOf({ grid: form.grid, columns }, scale);
  const unders = undersOf(survey.parts);
  const linked = survey.parts.flatMap((part, k) => {
    const link = links.find(({ piece }) =>
      isList ? piece.part === part : piece.part!.places!.includes(part.places![0]),
    );
    return link ? { part, given: unders[k], under: underOf(link) } : [];
  });
  return {
    source: {
      area,
      isTransposed: form.grid.lineName !== "row",
      scale: typeof givenScale === "string" ? [[givenScale]] : givenScale,
      columns: tableOf(columns),
    },
    answers: answersOfParts(survey, scale, new Map(linked.map(({ part, given }) => [part, given]))),
    links: linked.map(({ given, under }) => ({ range: 0, part: given, under })),
    isDirect: linked.length === survey.parts.length && linked.every(({ given, under }) => areAlike(given, under)),
  };
}

/** ANSWERS takes a row for a member's whatever it is called. One that the pane took for a summary gets no say. */
export function withIdleMembers(
  members: readonly Member[],
  table: Excerpt,
  { scale, columns }: SurveySource,
): Member[] {
  const known = new Set(members.map(({ name }) => labelKey(name)));
  const answers = attempt(() => readAnswerTable(gridOf(table), scale, columns));
  const names = answers instanceof LwaeError ? [] : answers.memberNames;
  return [...members, ...names.filter((name) => !known.has(labelKey(name))).map((name) => ({ name, weight: 0 }))];
}
