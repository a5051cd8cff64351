/** A study's tables on a sheet, known by their headers. */
import { contains, type Grid, type Position, type Rectangle } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { labelKey } from "../../ranges/labels";
import { TABLE_NAMES, type TableName } from "../model";
import { extentAmong, type Header, ownExtent } from "./extent";
import { HEADER_ROW, markOn, type StudyMark } from "./mark";
import { HEADERS } from "./table";

export interface FoundStudyTable {
  readonly name: TableName;
  /** From its header on. */
  readonly bounds: Rectangle;
  /** On a sheet that the pane wrote. */
  readonly mark?: StudyMark;
}

/** The headings by which each is known. */
const TELLING = { ...HEADERS, outline: HEADERS.outline.slice(0, 2) };
/** How the results of STUDY and of RANKING start. Some start as an outline or a table does. */
const RESULTS = [
  ...["item,score,rank", "item,under,local", "under,member,pairs", "member,winner,without", "kind,row,column"],
  "alternative,score,rank",
];
const FIRST_HEADINGS = new Set([...Object.values(HEADERS).map(([first]) => labelKey(first)), "kind"]);
/** On one sheet. Each is measured against all others. */
const MOST_TABLES = 1000;

/** `matrices` are those on the sheet. */
export function findStudyTables(grid: Grid, matrices: readonly Rectangle[] = []): FoundStudyTable[] {
  const starts: (Position & { name: TableName | "result" })[] = [];
  for (let row = 0; row < grid.lineCount && starts.length < MOST_TABLES; row++) {
    for (let column = 0; column < grid.placeCount; column++) {
      const name = headerAt(grid, row, column);
      if (name) starts.push({ name, row, column });
    }
  }
  const headers = starts.filter((start): start is Header => start.name !== "result");
  const mark = markOn(grid);
  if (mark) {
    // Answers whose formula is refused have no header.
    const corner = {
      name: "answers",
      row: Math.min(mark.row + HEADER_ROW, grid.lineCount - 1),
      column: mark.column,
    } as const;
    const own = mark.role === "sources" ? undefined : (headers.at(0) ?? (mark.role && corner));
    return own ? [{ name: own.name, mark, bounds: ownExtent(grid, own) }] : [];
  }
  const others = [...matrices, ...starts.map((start) => columnFrom(grid, start))];
  const tables: FoundStudyTable[] = [];
  for (const header of headers) {
    if (tables.some(({ bounds }) => contains(bounds, header))) continue;
    tables.push({ name: header.name, bounds: extentAmong(grid, header, others) });
  }
  return tables;
}

/** A table starts after a blank cell, so a member who is called Alternative starts none. */
function headerAt(grid: Grid, row: number, column: number): TableName | "result" | undefined {
  if (grid.kind(row, column) !== Kind.Word || (column > 0 && grid.kind(row, column - 1) !== Kind.Blank)) {
    return undefined;
  }
  const first = grid.text(row, column).toLowerCase();
  if (!FIRST_HEADINGS.has(first)) return undefined;
  const headings: string[] = [];
  for (let place = column; place < grid.placeCount && headings.length < 3; place = grid.firstFilled(row, place + 1)) {
    headings.push(labelKey(grid.label(row, place)));
  }
  if (RESULTS.includes(headings.join())) return "result";
  return TABLE_NAMES.find((name) => TELLING[name].every((heading, k) => labelKey(heading) === headings[k]));
}

/** The filled cells from one down, as the first column of whatever starts there. */
function columnFrom(grid: Grid, { row, column }: Position): Rectangle {
  let rowCount = 1;
  while (grid.has(row + rowCount, column) && grid.kind(row + rowCount, column) !== Kind.Blank) rowCount++;
  return { row, column, rowCount, columnCount: 1 };
}
