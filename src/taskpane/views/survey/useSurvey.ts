/** A table of answers, step by step from its cells to a group for each part. A step is redone only if its input changes. */
import { useMemo } from "react";
import { attempt, LwaeError } from "../../../core/error";
import { indices } from "../../../core/judgments";
import { once } from "../../../core/once";
import { type Answer, answersIn } from "../../../ranges/answers/answers";
import { surveyOf } from "../../../ranges/answers/byRoles";
import { groupOf } from "../../../ranges/answers/group";
import type { Proposal } from "../../../ranges/answers/proposals/proposal";
import { propose } from "../../../ranges/answers/proposals/propose";
import { statedForm } from "../../../ranges/answers/read";
import { type ColumnRole, type Form, formOf, HEADER_ROWS, headerOf } from "../../../ranges/answers/roles";
import { readScale, type Scale } from "../../../ranges/answers/scale";
import type { Part, Survey } from "../../../ranges/answers/survey";
import type { Cells, Grid } from "../../../ranges/cells/grid";
import { isOmitted } from "../../../ranges/cells/option";
import { cellText } from "../../../ranges/cells/value";
import type { Group } from "../../../ranges/groups/members";
import { type Excerpt, gridOf } from "../../../workbook/excerpt";
import type { GroupSnapshot } from "../../subjects/group";
import type { GivenScale } from "./ScaleEditor";

/** The roles as the user has set them in the pane. */
export interface OwnColumns {
  readonly columns: readonly ColumnRole[];
  readonly isTransposed: boolean;
}

export interface PartRead {
  readonly part: Part;
  /** On request. */
  readonly read: () => { readonly answers: readonly Answer[]; readonly group: Group } | LwaeError;
}

export interface SurveyRead {
  /** With a role for every column. */
  readonly form: Form;
  /** Why the proposed roles need the user's word. */
  readonly doubt?: string;
  readonly survey: Survey | LwaeError;
  readonly scale: Scale;
  readonly parts: readonly PartRead[];
}

export type SurveyCells = Excerpt & Pick<GroupSnapshot, "given" | "proposal">;

export function useSurvey(snapshot: SurveyCells, givenScale: unknown, own?: OwnColumns): SurveyRead {
  const grid = useMemo(() => snapshot.proposal?.grid ?? gridOf(snapshot), [snapshot]);
  const scale = useMemo(() => attempt(() => readScale(givenScale)), [givenScale]);
  return useMemo(() => {
    const upright = grid.lineName === "row" ? grid : grid.transposed();
    const found = attempt(() => formIn(upright, snapshot, scale instanceof LwaeError ? {} : scale, own));
    const form = found instanceof LwaeError ? blankForm(upright) : found;
    const doubt = "doubt" in form ? (form as Proposal).doubt : undefined;
    const survey = attempt(() => {
      if (scale instanceof LwaeError) throw scale;
      if (found instanceof LwaeError) throw found;
      return surveyOf(form, scale);
    });
    const parts = survey instanceof LwaeError ? [] : survey.parts.map((part) => partRead(survey, part, scale as Scale));
    return { form: withEveryColumn(form), doubt, survey, parts, scale: scale instanceof LwaeError ? {} : scale };
  }, [grid, snapshot, scale, own]);
}

/** Every column ignored. The first full row is taken for the headings, unless it has numbers. */
export function blankForm(grid: Grid): Form {
  const all = indices(grid.placeCount);
  const header = grid
    .filledLines()
    .slice(0, HEADER_ROWS)
    .find((row) => 2 * grid.tally(row, all).filled > all.length);
  return formOf(grid, header !== undefined && grid.tally(header, all).numbers === 0 ? header : undefined, []);
}

function formIn(grid: Grid, { given, proposal }: SurveyCells, scale: Scale, own?: OwnColumns): Form | Proposal {
  if (own) return { grid: own.isTransposed ? grid.transposed() : grid, columns: own.columns };
  if (!isOmitted(given.columns)) return statedForm(grid, given.columns as Cells);
  // Of all scales, only a key bears on the roles.
  return proposal && !scale.key ? proposal : propose(grid, scale);
}

/** A stated table need not list the columns that it ignores, and the sheet may have more by now. */
function withEveryColumn({ grid, columns }: Form): Form {
  const listed = new Map(columns.map((column) => [column.place, column]));
  const all = formOf(grid, headerOf({ grid, columns })?.row, []);
  return {
    grid,
    columns: all.columns.map((column) => ({
      ...column,
      ...listed.get(column.place),
      heading: listed.get(column.place)?.heading ?? column.heading,
    })),
  };
}

function partRead(survey: Survey, part: Part, scale: Scale): PartRead {
  const read = (): { answers: Answer[]; group: Group } => {
    const answers = answersIn(survey, part, scale);
    return { answers, group: groupOf(survey, answers) };
  };
  return { part, read: once(() => attempt(read)) };
}

/** As a formula's argument has it: a name, alone or in a range with room for a key, or else ratios or a key. */
export function scaleIn(given: unknown): GivenScale | undefined {
  if (isOmitted(given) || (Array.isArray(given) && given.length === 0)) return undefined;
  const [name, ...others] = [given].flat(2).filter((cell) => cellText(cell) !== "");
  return typeof name === "string" && others.length === 0 ? name.trim().toLowerCase() : (given as Cells);
}
