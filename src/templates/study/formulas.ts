/** A study's live results, as formulas. Each spills its names with its numbers, and none holds a size. */
import { TABLE_NAMES, type TableName } from "../../study/model";
import { STUDY_FORMAT } from "../../study/tables/mark";
import { TABLE_WORDS } from "../../study/tables/table";
import { absoluteArea, absoluteCell, referenceTo, sheetPrefix, widened } from "../../workbook/address";
import { withBlanks } from "../../workbook/formulaText";
import type { Area } from "../../workbook/workbook";

export interface StudyRanges extends Record<TableName, Area> {
  /** Whether the answers are what the formula in their first cell spills. */
  readonly isCollected?: boolean;
  /** The user's ranges that the table's columns mirror. */
  readonly measured?: readonly (Area | undefined)[];
}
export type StudyResultKind = "status" | "ranking" | "tree" | "fit" | "members";

/** What stands in place of every result while there is something just past a table's range. */
export const STUDY_OUTGROWN = "A table has outgrown its range. Select this cell and choose Analyze.";

/** How many rows and columns past each range are watched. Remarks may stand beside the tables that cannot widen. */
const WATCHED: Record<TableName, readonly [number, number]> = {
  outline: [100, 0],
  answers: [100, 10],
  table: [100, 10],
  settings: [0, 0],
  memberWeights: [100, 0],
};

/** With more, a formula might be too long for Excel. */
const MOST_ADDRESSED_COLUMNS = 30;

export function watchedArea(name: TableName, range: Area): Area {
  return widened(range, 0, ...WATCHED[name]);
}

/** The kind and the format that a formula of ours is marked with. */
export function studyMarkIn(formula: string): { kind: StudyResultKind; format: number } | undefined {
  const [, kind, format] = /N\("LWAE study (\w+), format (\d+)"\)/.exec(formula) ?? [];
  return kind ? { kind: kind as StudyResultKind, format: Number(format) } : undefined;
}

/** For a cell on the sheet `home`. */
export function studyFormula(kind: StudyResultKind, ranges: StudyRanges, home: string): string {
  const prefixOf = ({ sheet }: Area): string => (sheet === home ? "" : sheetPrefix(sheet));
  const reference = (area: Area): string => prefixOf(area) + absoluteArea(area);
  const isSpill = (name: TableName): boolean => name === "answers" && ranges.isCollected === true;
  const given = (name: TableName): string =>
    isSpill(name) ? `${prefixOf(ranges[name])}${absoluteCell(ranges[name])}#` : withBlanks(reference(ranges[name]));
  const tables = TABLE_NAMES.map((name) => [name, ranges[name]] as const);
  const tests = tables
    .filter(([name]) => WATCHED[name][0] > 0 && !isSpill(name))
    .map(([name, range]) => `COUNTA(${reference(watchedArea(name, range))})>COUNTA(${reference(range)})`);
  const result = `"${kind === "status" ? "check" : kind}"`;
  const call = `LWAE.STUDY(${[given("outline"), given("answers"), given("table"), result, given("settings"), given("memberWeights")].join()})`;

  // The check counts rows and columns within a table, and a reader wants the cell's address.
  const message = tables.reduce((words, [name, range]) => {
    const [corner, table] = [prefixOf(range) + absoluteCell(range), `" of ${TABLE_WORDS[name]}"`];
    // On a sheet, "the table" would be taken for the one in view.
    const onSheet = name === "table" ? '" of the alternatives"' : table;
    const address = `ADDRESS(ROW(${corner})+down-1,COLUMN(${corner})+across-1,4)&${onSheet}`;
    const place = name === "table" && ranges.measured ? ownAddress(ranges.measured, address) : address;
    return `SUBSTITUTE(${words},"row "&down&", column "&across&${table},IFERROR(${place},"a lost range"))`;
  }, "INDEX(found,2,4)");
  const more = 'IF(ROWS(found)>2," Choose Analyze for more.","")';
  const [shown, ifRefused] = {
    status: [
      `IF(INDEX(found,2,1)="OK","",LET(down,INDEX(found,2,2),across,INDEX(found,2,3),${message})&${more})`,
      "The study cannot be read. Select this cell and choose Analyze.",
    ],
    ranking: ['HSTACK(found,REPT("|",IFERROR(50*CHOOSECOLS(found,2)+0.5,0)))', "No ranking yet"],
    tree: ["found", "No weights yet"],
    // The members' own rows would run to thousands. The pane has them.
    fit: ['CHOOSECOLS(FILTER(found,(CHOOSECOLS(found,2)="")+(SEQUENCE(ROWS(found))=1)),1,3,4,5)', "No fit yet"],
    members: ['IF(ROWS(found)>2,found,"With a second member")', "No winners yet"],
  }[kind];
  // Only a refusal is put in words. #NAME?, where the add-in is missing, shows as it is.
  return (
    `=LET(found,${call},IF(OR(N("LWAE study ${kind}, format ${STUDY_FORMAT}"),${tests.join()}),"${STUDY_OUTGROWN}",` +
    `IF(IFERROR(ERROR.TYPE(INDEX(found,1,1)),0)=3,"${ifRefused}",${shown})))`
  );
}

/** The address of the user's cell behind the table's row `down` and column `across`. */
function ownAddress(columns: readonly (Area | undefined)[], otherwise: string): string {
  if (columns.length > MOST_ADDRESSED_COLUMNS) return '"your own table"';
  const addresses = columns.map((area) => {
    if (!area) return otherwise;
    const [row, column] = ["ROW", "COLUMN"].map((line) => `MIN(${line}(${referenceTo(area)}))`);
    const place = area.columnCount > 1 ? `${row},${column}+down-1` : `${row}+down-1,${column}`;
    return `ADDRESS(${place},4)&" of your own table"`;
  });
  return `CHOOSE(across,${addresses.join()})`;
}
