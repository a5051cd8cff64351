/** A study's tables on a sheet, known by their headers. */
import { indices } from "../../core/judgments";
import { type Grid, overlap, type Rectangle } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { labelKey } from "../../ranges/labels";
import { TABLE_NAMES, type TableName } from "../model";
import { markOn, type StudyMark } from "./mark";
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
const MOST_TABLES = 100;

/** `others` are what else the sheet holds. No table runs into them. */
export function findStudyTables(grid: Grid, others: readonly Rectangle[] = []): FoundStudyTable[] {
  const starts: { name: TableName | "result"; bounds: Rectangle }[] = [];
  for (let row = 0; row < grid.lineCount; row++) {
    for (let column = 0; column < grid.placeCount; column++) {
      const name = headerAt(grid, row, column);
      if (name) starts.push({ name, bounds: { row, column, rowCount: 1, columnCount: 1 } });
    }
  }
  const headers = starts.filter((start): start is FoundStudyTable => start.name !== "result").slice(0, MOST_TABLES);
  const mark = markOn(grid);
  if (mark) return headers.slice(0, 1).map((header) => ({ ...header, mark, bounds: ownExtent(grid, header) }));
  return headers.map((header) => {
    const below = others.filter(({ row }) => row > header.bounds.row);
    const obstacles = [...below, ...starts.flatMap((start) => (start === header ? [] : start.bounds))];
    return { ...header, bounds: extentFrom(grid, header, obstacles, { spansGaps: true }) };
  });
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

/** A sheet of ours has one table, and the rest is its room. Only the settings share theirs, with the results. */
function ownExtent(grid: Grid, header: FoundStudyTable): Rectangle {
  const { row, column } = header.bounds;
  if (header.name === "settings") return extentFrom(grid, header, [], { spansGaps: false });
  return { row, column, rowCount: grid.lineCount - row, columnCount: grid.placeCount - column };
}

/** As far right as its headings go, and down past blank rows as long as what follows is more of its rows. */
function extentFrom(
  grid: Grid,
  { name, bounds }: FoundStudyTable,
  obstacles: readonly Rectangle[],
  { spansGaps }: { spansGaps: boolean },
): Rectangle {
  const { row, column } = bounds;
  const isFree = (part: Rectangle): boolean => !obstacles.some((obstacle) => overlap(obstacle, part));
  const isOpenEnded = name === "answers" || name === "table";
  const known = new Set<string>(HEADERS[name].map(labelKey));
  let last = column;
  for (let next; (next = grid.firstFilled(row, last + 1)) < grid.placeCount; last = next) {
    const belongs =
      isOpenEnded || known.has(labelKey(grid.label(row, next))) || (name === "outline" && next === last + 1);
    if (!belongs || !isFree({ ...bounds, column: next })) break;
  }
  const filledIn = (line: number, end = last): number =>
    indices(end + 1 - column).filter((k) => grid.kind(line, column + k) !== Kind.Blank).length;
  // A lone text after a gap is a caption or a remark, unless the table has nothing but names.
  const isMore = (line: number): boolean => spansGaps && filledIn(line) >= Math.min(2, last + 1 - column);
  const isCaption = (line: number): boolean =>
    !isFree({ ...bounds, row: line + 1, rowCount: 2 }) && filledIn(line) === 1;
  let bottom = row;
  for (
    let line = row + 1;
    line < grid.lineCount && isFree({ ...bounds, row: line, columnCount: last + 1 - column });
    line++
  ) {
    if (filledIn(line) === 0) continue;
    if (line > bottom + 1 && (!isMore(line) || isCaption(line))) continue;
    bottom = line;
  }
  const rows = indices(bottom - row).map((k) => row + 1 + k);
  // Answers whose column has no name must be refused, and not overlooked.
  const isUnnamed = (place: number): boolean =>
    grid.has(row, place) &&
    grid.kind(row, place) === Kind.Blank &&
    rows.some((line) => grid.kind(line, place) === Kind.Number);
  while (name === "answers" && isUnnamed(last + 1)) last++;
  return { row, column, rowCount: bottom + 1 - row, columnCount: last + 1 - column };
}
