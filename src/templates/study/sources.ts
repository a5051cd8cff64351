/** What makes a study live on the user's own cells: the formulas that collect them, and the tables that these read by. */
import { LwaeError } from "../../core/error";
import type { Cells } from "../../ranges/cells/grid";
import type { MeasureSource, Sources, SurveySource } from "../../study/sources";
import { INSTEAD_COLUMN, linkCells, MOVED } from "../../study/tables/links";
import { HEADER_ROW, SOURCE_OUTGROWN } from "../../study/tables/mark";
import { referenceTo } from "../../workbook/address";
import { textConstant, withBlanks } from "../../workbook/formulaText";
import type { Area, Content, Patch } from "../../workbook/workbook";
import * as looks from "../looks";
import { call, captionOver, spill } from "../template";

export const LONGEST_FORMULA = 8192;
const MOST_ARGUMENTS = 255;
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
      linkCells(links).map((line, k) =>
        line.map((cell, at) => {
          const link = links[k - 1];
          const isWatched = link?.isAtEdge && at === INSTEAD_COLUMN;
          return isWatched ? atEdge(String(cell), matrices[link.range - Number(survey !== undefined)]) : cell;
        }),
      ),
      SPARE_LABELS,
    );
  const answersCall = (source: SurveySource): string => {
    const columns = addTable("What each column of the survey holds. A blank Part is the goal.", columnContents(source));
    const caption = "The scale: its name, or a key of answers and what they mean.";
    const scale = add(caption, scaleContents(source.scale), Math.max(KEY_ROWS, source.scale.length), 2);
    // A key may give 0 a meaning.
    return call("ANSWERS", withBlanks(referenceTo(source.area)), scale, columns);
  };
  const asked = survey && answersCall(survey);
  const ranges = [...(asked ? [asked.slice(1)] : []), ...matrices.map(referenceTo)];
  const collected = (linked ? call("GATHER", linked, ...ranges) : asked!).slice(1);
  const formula = `=${survey ? watched(collected, survey.area, survey) : collected}`;
  if (ranges.length >= MOST_ARGUMENTS || formula.length > LONGEST_FORMULA) {
    throw new LwaeError("That is more matrices than one formula of Excel's can name. Leave some out.");
  }
  return { patches, formula };
}

/** No range can take in what is inserted before a sheet's first line. So this `instead` gives way once the range has moved. */
export function atEdge(instead: string, range: Area): Content {
  const [row, column] = ["ROW", "COLUMN"].map((line) => `MIN(${line}(${referenceTo(range)}))`);
  return { formula: `=IF(${row}+${column}>${range.row + range.column + 2},"${MOVED}",${textConstant(instead)})` };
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

export function watched(result: string, area: Area, { isWatched, isTransposed }: SurveySource | MeasureSource): string {
  const range = referenceTo(area);
  const lastLine = isTransposed ? `INDEX(${range},0,COLUMNS(${range}))` : `INDEX(${range},ROWS(${range}),0)`;
  // COUNTA counts the error of a range that is deleted.
  return isWatched ? `IF(ISREF(${range})*COUNTA(${lastLine})>0,"${SOURCE_OUTGROWN}",${result})` : result;
}
