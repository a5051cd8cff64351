import { areaAddress } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";
import { type RangeSnapshot, sourcesOf } from "../subjects/snapshot";

/**
 * Of a range that is cut and pasted onto another sheet, Excel reports the new place on the old sheet. It shows in that
 * most of the range's values have not come along.
 */
export async function hasLeftItsSheet(workbook: Workbook, { area, values }: Excerpt, now: Area): Promise<boolean> {
  const isSameSize = area.rowCount === now.rowCount && area.columnCount === now.columnCount;
  if (!isSameSize || areaAddress(area) === areaAddress(now)) return false;
  const found = (await workbook.values(now)).flat();
  const areKept = values.flat().flatMap((value, k) => (value === "" ? [] : [value === found[k]]));
  return 2 * areKept.filter(Boolean).length < areKept.length;
}

/** Whether the other sheets that a snapshot was read from still have their names. */
export async function hasItsSheets(workbook: Workbook, snapshot: RangeSnapshot): Promise<boolean> {
  const others = sourcesOf(snapshot).filter(({ area }) => area.sheet !== snapshot.area.sheet);
  const names = others.length > 0 ? (await workbook.sheets()).map(({ name }) => name) : [];
  return others.every(({ area }) => names.includes(area.sheet));
}
