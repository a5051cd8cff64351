/** A study in the pane: in the ranges that its formula names, or else in the tables that its headers show. */
import type { StudyThing } from "../../analysis/contents";
import { readPlaced } from "../../analysis/study/found";
import { attempt, LwaeError } from "../../core/error";
import { Grid } from "../../ranges/cells/grid";
import { TABLE_NAMES } from "../../study/model";
import { MARK_ROWS, markOn, requireKnownFormat, STUDY_FORMAT, type StudyMark } from "../../study/tables/mark";
import { mapTables, type StudyReading, type Tables } from "../../study/tables/read";
import { STUDY_OUTGROWN, studyMarkIn } from "../../templates/study/formulas";
import { areasOverlap } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import { callsIn, constantIn, referenceIn } from "../../workbook/formulaText";
import type { Area, Values, Workbook } from "../../workbook/workbook";
import { areaNamed, argumentsOf } from "./arguments";
import { formulasIn } from "./formula";
import { loadWorkbook, type Searched, type WorkbookSnapshot } from "./overview";
import { NOTHING_STATED, type Stated } from "./stated";
import { type RangeTarget, readExcerpt } from "./target";

/** A table that is a constant of the formula has no area. */
export interface StudyTable {
  readonly area?: Area;
  readonly values: Values;
}

/** Its own area is that of its answers. */
export interface StudySnapshot extends Excerpt {
  readonly kind: "study";
  readonly tables: Tables<StudyTable>;
  readonly reading: StudyReading | LwaeError;
  /** Whether the pane wrote its sheets. */
  readonly isOurs: boolean;
  readonly formula?: StudyFormula;
  readonly stated: Stated;
  /** Where the tables were found by their headers. */
  readonly whole?: WorkbookSnapshot;
  /** All that it was made from, to tell whether anything has changed. */
  readonly inputs: string;
}

interface StudyFormula {
  readonly cell: Area;
  /** Whether the pane wrote it, and so may write it again. */
  readonly isOurs: boolean;
  /** Whether its ranges are the snapshot's. They are not if one is deleted, calculated or outgrown. */
  readonly isFollowed: boolean;
}

/** Where the formulas of a study are looked for on each sheet. */
export const FORMULAS_CORNER = { row: 0, column: 0, rowCount: 60, columnCount: 30 };
export const STUDY_CALL = /LWAE\.STUDY\(/i;

const LOST = new LwaeError(
  "The study's tables cannot be found. It needs an outline headed Item, Under, and answers headed Under, Left, Right.",
);

export async function loadStudy(
  workbook: Workbook,
  { area, others }: RangeTarget,
  { earlier, changed }: { earlier?: StudySnapshot; changed?: ReadonlySet<string> },
): Promise<StudySnapshot> {
  const cell = others?.formula;
  const block = cell && (await workbook.read(cell));
  const text = block?.formulas[0][0] ?? (cell && (await workbook.formulaBehind(cell))?.formula) ?? "";
  const mark = studyMarkIn(text);
  const isOutgrown = block?.values[0][0] === STUDY_OUTGROWN;
  const named = cell && !isOutgrown ? await tablesNamedIn(workbook, text, cell.sheet) : undefined;
  const formula =
    cell && STUDY_CALL.test(text) ? { cell, isOurs: mark !== undefined, isFollowed: named !== undefined } : undefined;

  const whole = named ? undefined : await loadWorkbook(workbook, { earlier: earlier?.whole, changed });
  const thing = whole && studyOver(whole, area);
  const tables =
    named ?? mapTables(thing?.tables ?? {}, (table) => ({ area: table.area, values: table.cells() as Values }));
  const marks = named ? await marksOver(workbook, named) : [thing?.tables.answers?.mark];
  const format = [mark, ...marks].find((one) => one && one.format !== STUDY_FORMAT)?.format ?? STUDY_FORMAT;
  const inputs = JSON.stringify([tables, formula, format]);
  if (earlier?.inputs === inputs && earlier.whole === whole) return earlier;
  const reading = attempt(() => {
    requireKnownFormat(format);
    return named ? readPlaced(named) : (thing?.reading ?? LOST);
  });
  return {
    kind: "study",
    area: tables.answers?.area ?? area,
    values: tables.answers?.values ?? [],
    tables,
    reading,
    isOurs: marks.every(Boolean),
    formula,
    stated: NOTHING_STATED,
    whole,
    inputs,
  };
}

async function marksOver(workbook: Workbook, tables: Tables<StudyTable>): Promise<(StudyMark | undefined)[]> {
  const marks: (StudyMark | undefined)[] = [];
  for (const { area } of Object.values(tables)) {
    marks.push(area && (await markOfSheet(workbook, area.sheet)));
  }
  return marks;
}

export async function markOfSheet(workbook: Workbook, sheet: string): Promise<StudyMark | undefined> {
  return markOn(Grid.of(await workbook.values({ sheet, row: 0, column: 0, rowCount: MARK_ROWS, columnCount: 5 })));
}

/** The study that has a table at a cell, or whose sheet the cell is on. */
export async function studyAt(workbook: Workbook, cell: Area, known?: Searched): Promise<RangeTarget | undefined> {
  const { things } = await loadWorkbook(workbook, { known });
  const study = things.find(
    (thing): thing is StudyThing =>
      thing.kind === "study" &&
      Object.values(thing.tables).some(
        ({ area, mark }) => area.sheet === cell.sheet && (mark ?? areasOverlap(area, cell)),
      ),
  );
  return study && withStudyFormula(workbook, { kind: "study", area: study.area, reach: "workbook" });
}

/** The sheet is the truth: where a formula reads the study's answers, the pane reads what that formula does. */
export async function withStudyFormula(workbook: Workbook, target: RangeTarget): Promise<RangeTarget> {
  for (const { name: sheet } of await workbook.sheets()) {
    for (const { formula, cell } of await formulasIn(workbook, { sheet, ...FORMULAS_CORNER }, [STUDY_CALL])) {
      const answers = await areaNamed(workbook, argumentsIn(formula).answers, sheet);
      if (answers && areasOverlap(answers, target.area)) return { ...target, others: { formula: cell } };
    }
  }
  return target;
}

function argumentsIn(formula: string): Partial<Record<string, string>> {
  const call = callsIn(formula).find(({ name }) => name === "STUDY");
  return call ? { ...argumentsOf(call), outline: call.parameters[0] } : {};
}

/** Nothing if a table would have to be calculated, or its range is deleted. */
async function tablesNamedIn(
  workbook: Workbook,
  formula: string,
  home: string,
): Promise<Tables<StudyTable> | undefined> {
  const [written, tables]: [Tables<string>, Tables<StudyTable>] = [argumentsIn(formula), {}];
  for (const name of TABLE_NAMES) {
    const text = written[name];
    if (!text || text === '""') continue;
    const area = referenceIn(text)?.isSpill ? undefined : await areaNamed(workbook, text, home);
    const table = area
      ? await readExcerpt(workbook, area).catch(ifSheetIsGone(workbook, area))
      : { values: constantIn(text) };
    if (!table?.values) return undefined;
    tables[name] = table as StudyTable;
  }
  return tables.outline && tables.answers ? tables : undefined;
}

/** The playground leaves the name of a deleted sheet in a formula. */
function ifSheetIsGone(workbook: Workbook, { sheet }: Area): (error: unknown) => Promise<undefined> {
  return async (error) => {
    if ((await workbook.sheets()).some(({ name }) => name === sheet)) throw error;
  };
}

/** The one whose answers are in the area, or else the only one. */
function studyOver({ things }: WorkbookSnapshot, area: Area): StudyThing | undefined {
  const studies = things.filter((thing) => thing.kind === "study");
  return studies.find((study) => areasOverlap(study.area, area)) ?? (studies.length === 1 ? studies[0] : undefined);
}
