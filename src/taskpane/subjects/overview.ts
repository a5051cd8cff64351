/** What a range or the whole workbook holds. */
import { contentsOf, type Thing } from "../../analysis/contents";
import { areaIn, cellCount } from "../../workbook/address";
import { type Excerpt, gridOf, isSameExcerpt } from "../../workbook/excerpt";
import type { Tab, Workbook } from "../../workbook/workbook";
import { MOST_CELLS, readExcerpt } from "./target";

export interface Searched extends Excerpt {
  readonly things: readonly Thing[];
}

export interface OverviewSnapshot extends Searched {
  readonly kind: "overview";
}

export interface WorkbookSnapshot {
  readonly kind: "workbook";
  /** One that is too large is not searched. */
  readonly sheets: readonly (Tab & { readonly searched?: Searched })[];
}

/** All sheets together. */
const MOST_WORKBOOK_CELLS = 2 * MOST_CELLS;

export function search(excerpt: Excerpt): Searched {
  const things = contentsOf([{ grid: gridOf(excerpt), areaOf: (rectangle) => areaIn(excerpt.area, rectangle) }]);
  return { ...excerpt, things };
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
  const sheets: WorkbookSnapshot["sheets"][number][] = [];
  let room = MOST_WORKBOOK_CELLS;
  const searchAgain = async (name: string, before?: Searched): Promise<Searched | undefined> => {
    const used = await workbook.usedArea(name);
    if (cellCount(used) > Math.min(room, MOST_CELLS)) return undefined;
    const excerpt = await readExcerpt(workbook, used, known);
    return [before, known].find((one) => one && isSameExcerpt(one, excerpt)) ?? search(excerpt);
  };
  for (const tab of await workbook.sheets()) {
    const before = earlier?.sheets.find(({ id, name }) => id === tab.id && name === tab.name)?.searched;
    const searched = before && changed?.has(tab.id) === false ? before : await searchAgain(tab.name, before);
    room -= searched ? cellCount(searched.area) : 0;
    sheets.push({ ...tab, searched });
  }
  const isSame = ({ name, isHidden, searched }: (typeof sheets)[number], k: number): boolean => {
    const before = earlier!.sheets[k];
    return name === before.name && isHidden === before.isHidden && searched === before.searched;
  };
  return earlier?.sheets.length === sheets.length && sheets.every(isSame) ? earlier : { kind: "workbook", sheets };
}
