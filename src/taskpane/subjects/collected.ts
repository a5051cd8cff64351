/** A study's answers that ANSWERS or GATHER collects. The pane reads what the formula names, so that it can name those cells. */
import type { AnswerTable } from "../../analysis/sources/answerTable";
import { gather, Outgrown } from "../../analysis/sources/gather";
import { readAnswerTable } from "../../analysis/sources/survey";
import { collectedTable, gatheredAnswers, gatheredRange, type StudyTable } from "../../analysis/sources/tables";
import { attempt, LwaeError, within } from "../../core/error";
import { readLinks } from "../../study/tables/links";
import { SOURCE_OUTGROWN } from "../../study/tables/mark";
import { areaIn, placeOf } from "../../workbook/address";
import { type Excerpt, gridOf } from "../../workbook/excerpt";
import { type Call, callsIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import { areaNamed } from "./arguments";
import { readArguments } from "./ranges";

export interface Collected {
  /** The surveys and the matrices, as the answers' origins count them. */
  readonly ranges: readonly Excerpt[];
  /** The rest is absent while the study is not written. */
  readonly formula?: WrittenFormula;
  /** The arguments of ANSWERS. */
  readonly survey?: Record<"table" | "scale" | "columns", Excerpt>;
  readonly links?: Excerpt;
  /** The formulas at the head of a table that mirrors the user's own. */
  readonly measures?: readonly (WrittenFormula | undefined)[];
}

export interface WrittenFormula {
  readonly cell: Area;
  readonly text: string;
  /** The user's ranges in it, and how each is written. */
  readonly references: readonly { readonly text: string; readonly area: Area }[];
}

const REFERENCE_WITH_BLANKS = /ISBLANK\(((?:'(?:[^']|'')*'|[^')])+)\)/;

function collectorIn(text: string): Call | undefined {
  return callsIn(text).find(({ name }) => name === "ANSWERS" || name === "GATHER");
}

/** Nothing if the formula `text` in `cell` collects no answers, or its ranges cannot be followed. */
export async function loadCollected(workbook: Workbook, text: string, cell: Area): Promise<Collected | undefined> {
  const call = collectorIn(text);
  if (!call) return undefined;
  const [links, ...sources] = call.name === "GATHER" ? call.parameters : ["", text];
  const asking = sources.map(collectorIn);
  const [inner, ...more] = asking.filter((one) => one !== undefined);
  if (more.length > 0 || inner?.name === "GATHER") return undefined;
  const [table = "", scale = "", columns = ""] = inner?.parameters ?? [];
  const written = sources.map((source, k) => (asking[k] ? table : source));
  const excerpts = await readArguments(workbook, [links, scale, columns, ...written], cell);
  if (!excerpts) return undefined;
  const ranges = excerpts.slice(3);
  const references = written.map((own, k) => ({
    text: REFERENCE_WITH_BLANKS.exec(own)?.[1] ?? own,
    area: ranges[k].area,
  }));
  return {
    ranges,
    formula: { cell, text, references },
    links: links ? excerpts[0] : undefined,
    survey: inner && { table: ranges[asking.indexOf(inner)], scale: excerpts[1], columns: excerpts[2] },
  };
}

/** What the formula spills from `corner`, without waiting for it. `shown` is what that cell holds. */
export function answersOf(
  { ranges, survey, links }: Collected,
  corner?: Area,
  shown?: unknown,
): StudyTable | LwaeError {
  const ofSurvey = ({ table, scale, columns }: NonNullable<Collected["survey"]>): AnswerTable =>
    within(`In ${placeOf(table.area)}`, () => {
      if (shown === SOURCE_OUTGROWN) {
        throw new Outgrown("The survey has come to fill its range, and may go on past it.");
      }
      return readAnswerTable(gridOf(table), scale.values, columns.values.length > 0 ? columns.values : undefined);
    });
  return attempt(() => {
    const answers = links
      ? gather(
          within(`In ${placeOf(links.area)}`, () => readLinks(links.values)),
          ranges.map((range) => (range === survey?.table ? gatheredAnswers(ofSurvey(survey)) : gatheredRange(range))),
        )
      : ofSurvey(survey!);
    const table = collectedTable(
      answers,
      ranges.map(({ area }) => area),
    );
    return {
      ...table,
      area: corner && { ...corner, rowCount: table.values.length, columnCount: table.values[0].length },
    };
  });
}

/** For each column of a study's table. Nothing where the table is typed. */
export async function measuresOver(workbook: Workbook, table: Area): Promise<Collected["measures"]> {
  const [texts] = (await workbook.read({ ...table, rowCount: 1 })).formulas;
  const formulas: (WrittenFormula | undefined)[] = [];
  for (const [column, text] of texts.entries()) {
    const reference = REFERENCE_WITH_BLANKS.exec(text ?? "")?.[1];
    const area = await areaNamed(workbook, reference, table.sheet);
    formulas.push(
      area && { cell: areaIn(table, { row: 0, column }), text: text!, references: [{ text: reference!, area }] },
    );
  }
  return formulas.some(Boolean) ? formulas.slice(0, formulas.findLastIndex(Boolean) + 1) : undefined;
}
