/** Writes a new study's sheets, and gives the formulas of one of ours their ranges anew. */
import { LwaeError } from "../../core/error";
import { type Study, TABLE_NAMES } from "../../study/model";
import { HEADERS } from "../../study/tables/table";
import { mapTables, type Tables } from "../../study/tables/read";
import { studyFormula, studyMarkIn, type StudyRanges } from "../../templates/study/formulas";
import { studySheetName, studySheets } from "../../templates/study/sheets";
import { roomPatches, withRoom } from "../../templates/study/tables";
import { areaIn, cellCount } from "../../workbook/address";
import type { Area, Workbook, Writing } from "../../workbook/workbook";
import { formulasIn } from "../subjects/formula";
import { FORMULAS_CORNER, markOfSheet, STUDY_CALL, type StudySnapshot } from "../subjects/study";
import { MOST_CELLS, WORKBOOK } from "../subjects/target";
import type { Pane } from "./pane";
import { noticeAfter } from "./written";

/** `studyOf` may refuse. The pane then follows the new study. */
export function writeStudy({ workbook, store, follower }: Pane, studyOf: () => Study, done?: string): Promise<void> {
  return store.write("study", async () => {
    const { writings, ranges, formula } = studySheets(studyOf(), await freeNumber(workbook));
    if (Object.values(ranges).some((range) => cellCount(range) > MOST_CELLS)) {
      throw new LwaeError("That is more questions and members than the pane can follow. Take fewer.");
    }
    await workbook.write(...writings);
    await workbook.select(areaIn(ranges.answers, { row: 1, column: HEADERS.answers.length }));
    await follower.follow([WORKBOOK, { kind: "study", area: ranges.answers, reach: "workbook", others: { formula } }]);
    const results = writings.find(({ sheet }) => sheet === formula.sheet)!;
    store.update({ form: undefined, notice: await noticeAfter(workbook, results, done) });
  });
}

/** After a table has outgrown its range. The snapshot then has the tables as their headers show them. */
export function extendRanges({ workbook, store, follower }: Pane): Promise<void> {
  return store.write("ranges", async () => {
    const snapshot = await follower.reload();
    if (snapshot?.kind !== "study" || !snapshot.formula?.isOurs || snapshot.formula.isFollowed) return;
    const found = mapTables(snapshot.tables, ({ area }) => area);
    await workbook.write(...(await renewedFormulas(workbook, snapshot, found)));
    const after = await follower.reload();
    if (after?.kind !== "study" || !after.formula?.isFollowed) return;
    store.update({ notice: { intent: "success", text: "The results take in all of each table again." } });
  });
}

/** `grown` has what some tables now fill. The others keep their ranges. */
export async function renewedFormulas(
  workbook: Workbook,
  { tables, formula }: StudySnapshot,
  grown: Tables<Area>,
): Promise<Writing[]> {
  const ranges = {
    ...mapTables(tables, ({ area }) => area),
    ...mapTables(grown, (area, name) => withRoom(name, area)),
  };
  if (!TABLE_NAMES.every((name) => ranges[name])) {
    throw new LwaeError("A table of the study is gone. Choose Copy into a study, which writes all of it anew.");
  }
  const rooms = mapTables(grown, (area, name) => ({ sheet: area.sheet, patches: roomPatches(name, area) }));
  const { sheet } = formula!.cell;
  const patches = (await formulasIn(workbook, { sheet, ...FORMULAS_CORNER }, [STUDY_CALL])).flatMap(
    ({ formula: text, cell }) => {
      const mark = studyMarkIn(text);
      return mark
        ? [{ ...cell, contents: [[{ formula: studyFormula(mark.kind, ranges as StudyRanges, sheet) }]] }]
        : [];
    },
  );
  return [...Object.values(rooms), { sheet, patches }];
}

/** The first that no sheet has in its mark or its name. */
async function freeNumber(workbook: Workbook): Promise<number> {
  const [names, marked] = [new Set<string>(), new Set<number | undefined>()];
  for (const { name: sheet } of await workbook.sheets()) {
    names.add(sheet.toLowerCase());
    marked.add((await markOfSheet(workbook, sheet))?.number);
  }
  let number = 1;
  const isTaken = (): boolean =>
    marked.has(number) || TABLE_NAMES.some((name) => names.has(studySheetName(name, number).toLowerCase()));
  while (isTaken()) number++;
  return number;
}
