/** What makes a study live on the user's own cells: the formulas that collect them, and the tables that these read by. */
import { LwaeError } from "../../core/error";
import type { Cells } from "../../ranges/cells/grid";
import type { MeasureSource, Sources, SurveySource } from "../../study/sources";
import { linkCells } from "../../study/tables/links";
import { HEADER_ROW, SOURCE_OUTGROWN } from "../../study/tables/mark";
import { referenceTo } from "../../workbook/address";
import { textConstant, withBlanks } from "../../workbook/formulaText";
import type { Area, Content, Patch } from "../../workbook/workbook";
import * as looks from "../looks";
import { call, captionOver, spill } from "../template";

const [LONGEST_FORMULA, MOST_ARGUMENTS, LONGEST_TEXT] = [8192, 255, 255];
const [SPARE_ROWS, KEY_ROWS, SPARE_LABELS] = [5, 200, 4];

export const SOURCE_WIDTHS = [90, 320, 150, 150, 150, 150];

/** The tables stand one under another, the key last, as it may grow most. `formula` gives the answers. */
export function sourcesOn(sheet: string, { survey, matrices, links }: Sources): { patches: Patch[]; formula: string } {
  const patches: Patch[] = [];
  let row = HEADER_ROW;
  const add = (caption: string, contents: Content[][], rowCount: number, columnCount: number): string => {
    const area = { sheet, row, column: 0, rowCount, columnCount };
    patches.push(captionOver(caption, area), {
      ...area,
      contents: spill(null, rowCount, columnCount),
      look: looks.INPUT,
    });
    if (contents.length > 0) patches.push({ ...area, contents });
    row += rowCount + 2;
    return withBlanks(referenceTo(area));
  };
  const addTable = (caption: string, contents: Content[][], spareColumns = 0): string => {
    const header = { row, column: 0, contents: [contents[0]], look: looks.ROW_LABEL };
    const reference = add(caption, contents, contents.length + SPARE_ROWS, contents[0].length + spareColumns);
    patches.push(header);
    return reference;
  };
  const linked =
    links &&
    addTable(
      "What each range in the formula of the answers holds. A blank Under is the goal.",
      linkCells(links),
      SPARE_LABELS,
    );
  const asked =
    survey &&
    call(
      "ANSWERS",
      // A key may give 0 a meaning.
      withBlanks(referenceTo(survey.area)),
      ...[
        addTable("What each column of the survey holds. A blank Part is the goal.", columnContents(survey), 0),
        add(
          "The scale: its name, or a key of answers and what they mean.",
          scaleContents(survey.scale),
          Math.max(KEY_ROWS, survey.scale.length),
          2,
        ),
      ].reverse(),
    );
  const ranges = [...(asked ? [asked.slice(1)] : []), ...matrices.map(referenceTo)];
  const collected = (linked ? call("GATHER", linked, ...ranges) : asked!).slice(1);
  const formula = `=${survey ? watched(collected, survey.area, survey) : collected}`;
  if (ranges.length >= MOST_ARGUMENTS || formula.length > LONGEST_FORMULA) {
    throw new LwaeError("That is more matrices than one formula of Excel's can name. Leave some out.");
  }
  return { patches, formula };
}

/** Each column's number is a formula, so that it follows the column when another is inserted or deleted. */
export function columnContents({
  area,
  isTransposed,
  columns: [header, ...rows],
}: Omit<SurveySource, "scale">): Content[][] {
  const numberOf = (count: number): Content => ({
    formula: isTransposed
      ? `=ROWS(${referenceTo({ ...area, rowCount: count, columnCount: 2 })})`
      : `=COLUMNS(${referenceTo({ ...area, rowCount: 2, columnCount: count })})`,
  });
  return [header, ...rows.map(([number, ...rest]) => [numberOf(number as number), ...rest])] as Content[][];
}

/** In two columns. A row of ratios becomes a key of the positions 1, 2, … */
export function scaleContents(scale: Cells): Content[][] {
  const isRatios = scale.flat().length > 2 && scale[0].length !== 2;
  return (
    isRatios ? scale.flat().map((ratio, k) => [k + 1, ratio]) : scale.map(([answer, meaning = ""]) => [answer, meaning])
  ) as Content[][];
}

/** A formula for each column of the study's table, with its heading. */
export function measureFormulas(measures: MeasureSource): Content[] {
  const { columns, isTransposed, leftOut = [] } = measures;
  const upright = (reference: string): string => (isTransposed ? `TRANSPOSE(${reference})` : reference);
  const constant = (name: string | number): string => {
    if (String(name).length <= LONGEST_TEXT) return textConstant(name);
    throw new LwaeError(`A name has over ${LONGEST_TEXT} characters, too many for a formula. Shorten it.`);
  };
  const [names, ...others] = columns.map(({ area }) => upright(withBlanks(referenceTo(area))));
  const isLeftOut = leftOut.map((name) => `(${names}=${constant(name)})`).join("+");
  return [names, ...others].map((own, k) => {
    const column = `LET(own,${own},IF(SEQUENCE(ROWS(own))=1,${constant(columns[k].heading)},${isLeftOut ? `IF(${isLeftOut},"",own)` : "own"}))`;
    return { formula: `=${k === 0 ? watched(column, columns[0].area, measures) : column}` };
  });
}

function watched(result: string, area: Area, { isWatched, isTransposed }: SurveySource | MeasureSource): string {
  const range = referenceTo(area);
  const lastLine = isTransposed ? `INDEX(${range},0,COLUMNS(${range}))` : `INDEX(${range},ROWS(${range}),0)`;
  return isWatched ? `IF(COUNTA(${lastLine})>0,"${SOURCE_OUTGROWN}",${result})` : result;
}
