/** How a study's tables look on the sheets that the pane writes, and how much room they get. */
import { indices } from "../../core/judgments";
import { lastCellOf, type Position, type Rectangle } from "../../ranges/cells/grid";
import type { TableName } from "../../study/model";
import { HEADERS } from "../../study/tables/table";
import type { WrittenTable } from "../../study/tables/write";
import { widened } from "../../workbook/address";
import type { Area, Look, Patch } from "../../workbook/workbook";
import * as looks from "../looks";
import { spill } from "../template";
import { watchedArea } from "./formulas";

/** Spare rows and columns. */
const ROOM: Record<TableName, readonly [number, number]> = {
  outline: [60, 0],
  answers: [200, 12],
  table: [60, 12],
  settings: [2, 0],
  memberWeights: [60, 0],
};

/** The first columns hold names, and the rest what is to be filled in. */
const NAME_COLUMNS: Record<TableName, number> = { outline: 2, answers: 3, table: 1, settings: 1, memberWeights: 1 };

/** A table's range, from what it fills. */
export function withRoom<Filled extends Rectangle>(name: TableName, filled: Filled): Filled {
  const [rows, columns] = ROOM[name];
  const columnCount = Math.max(filled.columnCount, HEADERS[name].length) + columns;
  return { ...filled, rowCount: filled.rowCount + rows, columnCount };
}

/** For the room around what a table fills. */
export function roomPatches(name: TableName, filled: Area): Patch[] {
  const range = withRoom(name, filled);
  // A sheet in the playground ends where its cells do, and what is watched must lie on it.
  const end = { ...lastCellOf(watchedArea(name, range)), contents: [[null]] };
  if (name !== "answers") return [end];
  // Under this format, a typed 1/3 is no date.
  const fractions = (row: number, column: number, rowCount: number): Patch => ({
    row: range.row + row,
    column: range.column + column,
    contents: spill(null, rowCount, range.columnCount - column),
    format: looks.FRACTION_FORMAT,
  });
  const beside = filled.rowCount > 1 ? [fractions(1, filled.columnCount, filled.rowCount - 1)] : [];
  return [...beside, fractions(filled.rowCount, NAME_COLUMNS.answers, range.rowCount - filled.rowCount), end];
}

/** For a table that formulas spill, which may come to have `spare` more rows and columns. */
export function calculatedLooks(name: TableName, filled: Area, spare: number): Patch[] {
  const { row, rowCount, columnCount } = filled;
  const [names, entries] = [NAME_COLUMNS[name], columnCount - NAME_COLUMNS[name] + (spare && ROOM[name][1])];
  return [
    { row, column: 0, contents: spill(null, 1, names), look: looks.ROW_LABEL },
    { row, column: names, contents: spill(null, 1, entries), look: looks.NAME_ON_TOP },
    {
      row: row + 1,
      column: names,
      contents: spill(null, rowCount, entries),
      look: looks.CALCULATED,
      format: spare ? looks.FRACTION_FORMAT : undefined,
    },
    // A sheet in the playground ends where its cells do, and the spill must fit.
    { ...lastCellOf(widened(watchedArea(name, withRoom(name, filled)), 0, 0, spare)), contents: [[null]] },
  ];
}

/** Where a table's header, rows and columns are, counted from its `corner`. */
export interface Placement {
  readonly corner: Position;
  readonly header: number;
  readonly rows: readonly number[];
  readonly places: readonly number[];
}

export function tableLooks(name: TableName, table: WrittenTable, { corner, header, rows, places }: Placement): Patch[] {
  const [names, entries] = [places.slice(0, NAME_COLUMNS[name]), places.slice(NAME_COLUMNS[name])];
  const block = (lines: readonly number[], columns: readonly number[], look: Look, format?: string): Patch[] =>
    runsOf(lines).flatMap(([row, rowCount]) =>
      runsOf(columns).map(([column, columnCount]) => ({
        row: corner.row + row,
        column: corner.column + column,
        contents: spill(null, rowCount, columnCount),
        look,
        format,
      })),
    );
  const asksPair = (_: number, k: number): boolean => name === "answers" && table.rows[k].cells[2] !== undefined;
  const others = rows.filter((row, k) => !asksPair(row, k));
  return [
    ...block([header], names, looks.ROW_LABEL),
    ...block([header], entries, looks.NAME_ON_TOP),
    ...block(rows, names, { align: "left" }),
    ...block(rows.filter(asksPair), entries, looks.TO_FILL_IN, looks.FRACTION_FORMAT),
    ...block(
      others,
      entries,
      name === "outline" ? looks.RESULT : looks.TO_FILL_IN,
      name === "answers" ? "General" : undefined,
    ),
  ];
}

export function widthOfNames(names: readonly unknown[]): number {
  return looks.widthFor([...new Set(names.map(String))], looks.LABEL_WIDTH);
}

export function widthsFor({ columns, rows }: WrittenTable, name: TableName): number[] {
  const own = columns.map(({ heading }, k) =>
    k < NAME_COLUMNS[name]
      ? widthOfNames(rows.map(({ cells }) => cells[k] ?? ""))
      : looks.headingWidthFor(String(heading)),
  );
  return [...own, ...indices(ROOM[name][1]).map(() => looks.COLUMN_WIDTH)];
}

/** 4, 5, 6, 9 → [4, 3], [9, 1] */
function runsOf(numbers: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const number of numbers.filter((one) => one >= 0).sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === number) last[1]++;
    else runs.push([number, 1]);
  }
  return runs;
}
