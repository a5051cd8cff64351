/** A group in the pane: a table of answers, a list of members, or several members' matrices. */
import { linkedJudgments, type MemberFit, memberFitOf, withinLimit } from "../../analysis/group";
import { consensus, type Disagreement, disagreements } from "../../core/group";
import { attempt, LwaeError } from "../../core/error";
import type { Interval } from "../../core/optimum/bounds";
import { type Answer, answersIn, findNamedTable, findTable, listOf } from "../../ranges/answers/answers";
import { readScale, type ScaleName } from "../../ranges/answers/scale";
import { chosenPart, type Survey } from "../../ranges/answers/survey";
import { type Cells, Grid } from "../../ranges/cells/grid";
import { type Group, type Member, readGroup } from "../../ranges/groups/members";
import { widened } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";
import { type Analyzed, analyzed, namesOf, optionsFor } from "./matrix";

/** How a table of answers is to be read: PAIRS's last two arguments. */
export interface SurveyOptions {
  readonly scale?: ScaleName | Cells;
  readonly part?: number | string;
}

export interface GroupSnapshot extends Excerpt {
  readonly kind: "group";
  /** Absent for matrices, which leave nothing to choose. */
  readonly reading?: SurveyOptions;
}

export interface ReadAnswers {
  readonly table?: Survey;
  readonly answers?: readonly Answer[];
  readonly group: Group | LwaeError;
}

export interface RankedMember extends Member {
  readonly fit?: MemberFit;
}

export interface Outcome extends Analyzed {
  readonly names: readonly string[];
  readonly kept: readonly Member[];
  /** Of the members' weights. */
  readonly spans?: readonly Interval[];
  readonly isTrimmed: boolean;
  readonly consensus?: number;
  readonly disagreements: readonly Disagreement[];
}

/** From here on, the lowest and highest tenth are left out of the spread, which would otherwise span nearly everything. */
const TRIMMED_FROM = 20;

export function holdsAnswers(grid: Grid): boolean {
  const table = attempt(() => findNamedTable(grid));
  // A refusal is about a table that was recognised.
  return table !== undefined;
}

/** Takes in the rows that have been added right under a table. */
export async function withNewRows(workbook: Workbook, area: Area): Promise<Area> {
  const isBlank = (line: readonly unknown[]): boolean => line.every((value) => value === "");
  for (let step = 1; ; step *= 8) {
    const below = {
      ...area,
      row: area.row + area.rowCount,
      rowCount: widened(area, 0, step, 0).rowCount - area.rowCount,
    };
    const end = below.rowCount > 0 ? (await workbook.values(below)).findIndex(isBlank) : 0;
    area = widened(area, 0, end < 0 ? below.rowCount : end, 0);
    if (end >= 0) return area;
  }
}

export function surveyOf({ area, values }: Excerpt, reading?: SurveyOptions): ReadAnswers {
  const options = optionsFor(area);
  if (!reading) return { group: attempt(() => readGroup(values, options)) };
  let table: Survey | undefined;
  let answers: Answer[] | undefined;
  const group = attempt(() => {
    const scale = readScale(reading.scale);
    const found = (table = findTable(Grid.of(values, options.placeWords), scale));
    const given = (answers = answersIn(found, chosenPart(found, reading.part ?? 1), scale));
    // The list has a header, and then a row for each answer, whose cell is the one to name and to select.
    const cellOf = (row: number): Answer["cell"] => given[row - 1].cell;
    const { members, labels } = readGroup(listOf(found, given), {
      placeWords: ({ row }) => options.placeWords!(cellOf(row)),
    });
    const inTable = ({ matrix, ...member }: Member): Member => {
      const answerCell = (item: number, other: number): Answer["cell"] | undefined => {
        const listed = matrix.cellOf(item, other);
        return listed && cellOf(listed.row);
      };
      return { ...member, matrix: { ...matrix, cellOf: answerCell } };
    };
    return { labels, members: members.map(inTable) };
  });
  return { table, answers, group };
}

export function ranked({ members }: Group): RankedMember[] {
  return members.map((member) => ({ ...member, fit: memberFitOf(member) }));
}

export function outcomeOf(members: readonly RankedMember[], labels: Group["labels"], maxCR?: number): Outcome {
  const kept: readonly RankedMember[] =
    maxCR === undefined ? members : withinLimit(members, maxCR, ({ fit }) => fit!.cr);
  const judgments = linkedJudgments(kept, labels);
  const weights = kept.flatMap(({ fit }) => (fit ? [fit.weights] : []));
  const trimmed = weights.length >= TRIMMED_FROM ? Math.floor(weights.length / 10) : 0;
  const spanOf = (item: number): Interval => {
    const sorted = Float64Array.from(weights, (own) => own[item]).sort();
    return { lowest: sorted[trimmed], highest: sorted[sorted.length - 1 - trimmed] };
  };
  return {
    ...analyzed({ matrix: { judgments, labels, cellOf: () => undefined, labelCellOf: () => undefined }, findings: [] }),
    names: namesOf(labels),
    kept,
    ...(weights.length > 1 && { spans: labels.map((_, item) => spanOf(item)), consensus: consensus(weights) }),
    isTrimmed: trimmed > 0,
    disagreements: disagreements(kept.map((member) => member.judgments)),
  };
}
