/** The lists and the tables of answers on a sheet. */
import { attempt, LwaeError } from "../../core/error";
import { groupedBy } from "../../core/grouped";
import { indices } from "../../core/judgments";
import { blocksOf, continuesBelow } from "../blocks";
import { type Grid, type Position, type Rectangle, spanning } from "../cells/grid";
import { findList, namesCross, namesWords, rowsOf } from "../lists/find";
import { type List, pairsOfList } from "../lists/list";
import { isOnScale } from "../layout/summaries";
import { findMarks } from "./marks";
import type { Proposal } from "./proposals/proposal";
import { proposeNamed } from "./proposals/propose";
import type { Scale } from "./scale";

/** Each has a grid of the cells within its bounds. */
export type FoundTable = { readonly bounds: Rectangle } & (
  { /** One person's, which is read as a matrix is. */ readonly list: List } | { readonly proposal: Proposal }
);

/** A block that holds one of the cells `taken` is something else. */
export function findTables(sheet: Grid, scale: Scale, taken: readonly Position[]): FoundTable[] {
  const takenByRow = groupedBy(taken, ({ row }) => row);
  const isFree = ({ row, column, rowCount, columnCount }: Rectangle): boolean =>
    !indices(rowCount).some((k) =>
      takenByRow.get(row + k)?.some((cell) => cell.column >= column && cell.column < column + columnCount),
    );
  const blocks = blocksOf(sheet).filter(isFree);
  const tables = joined(sheet, blocks).flatMap((bounds) => tableAt(sheet, bounds, scale) ?? []);
  // A list that has a sheet to itself may be spread over it in any way.
  const alone = tables.length < 2 && taken.length === 0 ? findList(sheet) : undefined;
  const own = alone && (tables.length > 0 || isPlainlyJudged(alone)) ? ownList(sheet, alone) : undefined;
  return own && !tables.some((table) => "proposal" in table) ? [own] : tables;
}

/** A blank row or column does not end a table whose rows or columns go on past it. */
function joined(sheet: Grid, blocks: readonly Rectangle[]): Rectangle[] {
  const [byRow, byColumn] = [groupedBy(blocks, ({ row }) => row), groupedBy(blocks, ({ column }) => column)];
  const left = new Set(blocks);
  return blocks.flatMap((block) => {
    if (!left.delete(block) || block.rowCount < 2) return [];
    let bounds = block;
    const first = sheet.window(block);
    const join = (line: Rectangle[], fits: (other: Rectangle) => boolean): void => {
      for (let k = line.indexOf(block) + 1; k < line.length && left.has(line[k]) && fits(line[k]); k++) {
        bounds = spanning([bounds, line[k]]);
        left.delete(line[k]);
      }
    };
    if (!findList(first)) join(byRow.get(block.row)!, ({ rowCount }) => rowCount === block.rowCount);
    // A questionnaire has a block for each respondent, under a title.
    const isQuestionnaire = findMarks(sheet.window(bounds)) !== undefined;
    join(byColumn.get(block.column)!, (other) =>
      isQuestionnaire
        ? other.rowCount === 1 || other.columnCount === bounds.columnCount
        : continuesBelow(sheet, bounds, other),
    );
    return bounds.columnCount > 1 ? [bounds] : [];
  });
}

function tableAt(sheet: Grid, bounds: Rectangle, scale: Scale): FoundTable | undefined {
  const grid = sheet.window(bounds);
  const proposal = attempt(() => proposeNamed(grid, scale));
  if (!proposal || proposal instanceof LwaeError || !proposal.isEvident) return undefined;
  // Whatever else stands beside one person's list is no part of it.
  const used = proposal.columns.filter(({ role }) => role !== "ignored");
  const isPlain = proposal.grid === grid && used.some(({ role }) => role === "left") && !proposal.doubt;
  const columns = {
    ...bounds,
    column: bounds.column + used[0].place,
    columnCount: used.at(-1)!.place + 1 - used[0].place,
  };
  const list =
    isPlain && used.length === 3 + Number(used[0].role === "member") ? findList(sheet.window(columns)) : undefined;
  const own =
    list &&
    used.every(({ place }) => [list.member, list.left, list.right, list.judgment].includes(place - used[0].place));
  return (own ? ownList(sheet, list, columns) : undefined) ?? { bounds, proposal };
}

/** Nothing for a list of several members. `origin` is where its grid starts in the sheet. */
function ownList(sheet: Grid, list: List, origin: Position = { row: 0, column: 0 }): FoundTable | undefined {
  const read = attempt(() => pairsOfList(list));
  if (!(read instanceof LwaeError) && read.members.length > 1) return undefined;
  const { start, member, left, right, judgment } = list;
  const [first, last] = [member ?? left, Math.max(right, judgment)];
  const bounds = spanning([
    { row: origin.row + start, column: origin.column + first },
    { row: origin.row + rowsOf(list).at(-1)!, column: origin.column + last },
  ]);
  const columns = {
    member: member === undefined ? undefined : 0,
    left: left - first,
    right: right - first,
    judgment: judgment - first,
  };
  return { bounds, list: { ...columns, grid: sheet.window(bounds), start: 0 } };
}

/** Two names and a number make many a table. Its items must cross, or its numbers be on Saaty's scale. */
function isPlainlyJudged(list: List): boolean {
  const { grid, judgment } = list;
  const rows = rowsOf(list);
  const isOnSaatysScale = (): boolean => rows.every((row) => isOnScale({ grid, rows: [], columns: [judgment] }, row));
  const isOneAgainstAll = [list.left, list.right].some((column) =>
    rows.every((row) => grid.text(row, column) === grid.text(rows[0], column)),
  );
  if (namesWords(list)) return namesCross(list) || (isOneAgainstAll && isOnSaatysScale());
  // Records are numbered 1, 2, 3, and their codes recur.
  const areNumbered = rows.every((row, k) => grid.number(row, list.left) === grid.number(rows[0], list.left) + k);
  return (
    !areNumbered || rows.length < 4 || new Set(rows.map((row) => grid.number(row, list.right))).size === rows.length
  );
}
