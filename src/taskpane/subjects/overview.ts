/** What a range or the whole workbook holds. */
import type { Thing } from "../../analysis/contents";
import { search, type Searched } from "../../analysis/searched";
import { cellCount } from "../../workbook/address";
import { isSameExcerpt } from "../../workbook/excerpt";
import type { Area, Tab, Workbook } from "../../workbook/workbook";
import { later } from "./later";
import type { Stated } from "./stated";
import { MOST_CELLS, readExcerpt } from "./target";

export interface OverviewSnapshot extends Searched {
  readonly kind: "overview";
  readonly stated: Stated;
}

export interface SearchedTab extends Tab {
  readonly searched?: Searched;
  /** Of a sheet that is too large, only the start is searched, if there is room for any of it. */
  readonly isWhole: boolean;
}

export interface WorkbookSnapshot {
  readonly kind: "workbook";
  readonly sheets: readonly SearchedTab[];
  /** Of all sheets, and what they hold together. */
  readonly things: readonly Thing[];
}

/** All sheets together. */
const MOST_WORKBOOK_CELLS = 2 * MOST_CELLS;
const START_CELLS = 50_000;
/** Of a sheet that is too large to read, this many columns are looked at. */
const WINDOW_COLUMNS = 200;

export function searchedIn({ sheets }: Pick<WorkbookSnapshot, "sheets">): Searched[] {
  return sheets.flatMap(({ searched }) => searched ?? []);
}

interface Before {
  /** A sheet that has just been searched. */
  readonly known?: Searched;
  readonly earlier?: WorkbookSnapshot;
  /** The ids of the sheets that may differ from `earlier`. Without them, any may. */
  readonly changed?: ReadonlySet<string>;
}

/** `earlier` itself comes back if nothing differs. */
export async function loadWorkbook(workbook: Workbook, { known, earlier, changed }: Before): Promise<WorkbookSnapshot> {
  const sheets: SearchedTab[] = [];
  let room = MOST_WORKBOOK_CELLS;
  const searchAgain = async (tab: Tab, before?: Searched): Promise<SearchedTab> => {
    const used = await workbook.usedArea(tab.name);
    const isWhole = cellCount(used) <= Math.min(room, MOST_CELLS);
    if (!isWhole && room < START_CELLS) return { ...tab, isWhole };
    const excerpt = await readExcerpt(workbook, isWhole ? used : windowAround(used, used, START_CELLS), known);
    return {
      ...tab,
      isWhole,
      searched: [before, known].find((one) => one && isSameExcerpt(one, excerpt)) ?? search(excerpt),
    };
  };
  for (const tab of await workbook.sheets()) {
    const before = earlier?.sheets.find(({ id, name }) => id === tab.id && name === tab.name);
    const sheet =
      before && changed?.has(tab.id) === false ? { ...before, ...tab } : await searchAgain(tab, before?.searched);
    room -= sheet.searched ? cellCount(sheet.searched.area) : 0;
    sheets.push(sheet);
  }
  const isSame = ({ name, isHidden, searched }: SearchedTab, k: number): boolean => {
    const before = earlier!.sheets[k];
    return name === before.name && isHidden === before.isHidden && searched === before.searched;
  };
  if (earlier?.sheets.length === sheets.length && sheets.every(isSame)) return earlier;
  return { kind: "workbook", sheets, things: (await later()).combined(searchedIn({ sheets })) };
}

/** The part of a sheet's `used` area that is nearest to a cell. */
export function windowAround(cell: Area, used: Area, mostCells: number): Area {
  const columnCount = Math.min(used.columnCount, WINDOW_COLUMNS);
  const rowCount = Math.min(used.rowCount, Math.floor(mostCells / columnCount));
  const start = (at: number, first: number, count: number, total: number): number =>
    Math.max(first, Math.min(at - Math.floor(count / 2), first + total - count));
  const [row, column] = [
    start(cell.row, used.row, rowCount, used.rowCount),
    start(cell.column, used.column, columnCount, used.columnCount),
  ];
  return { sheet: cell.sheet, row, column, rowCount, columnCount };
}
