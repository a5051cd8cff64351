/** The cells that a STACK formula names. The formula is read anew each time, so the links live there and nowhere else. */
import { LwaeError } from "../../core/error";
import { sum } from "../../core/weights";
import { spanning } from "../../ranges/cells/grid";
import { type Layer, layersOf, stacked } from "../../ranges/stack";
import { addressIn, areaIn, cellAddress, cellCount } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import { callsIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import { termsOf } from "./arguments";
import { readExcerpt } from "./target";

/** Each call to Excel takes time, so a sheet's ranges are read as one if that adds no more cells than this. */
const MOST_CELLS_BETWEEN = 20_000;

/** An excerpt for each argument. A constant has the formula's cell as its area. */
export async function readStack(workbook: Workbook, at: Area): Promise<Excerpt[]> {
  const cell = areaIn(at, { row: 0, column: 0 });
  const call = callsIn((await workbook.formulaBehind(cell))?.formula ?? "").find(({ name }) => name === "STACK");
  const terms = call && (await termsOf(workbook, call.parameters, cell.sheet));
  if (!terms) {
    throw new LwaeError(
      `${cell.sheet}!${cellAddress(cell)} no longer has an LWAE.STACK of ranges that are all there. Mend it, or choose Analyze.`,
    );
  }
  const areas = terms.filter((term): term is Area => "sheet" in term);
  const wholes = new Map<string, Excerpt>();
  for (const sheet of new Set(areas.map((area) => area.sheet))) {
    const own = areas.filter((area) => area.sheet === sheet);
    const whole = { sheet, ...spanning(own) };
    if (cellCount(whole) - sum(own.map(cellCount)) <= MOST_CELLS_BETWEEN) {
      wholes.set(sheet, await readExcerpt(workbook, whole));
    }
  }
  const excerpts: Excerpt[] = [];
  for (const term of terms) {
    excerpts.push(
      "sheet" in term ? await readExcerpt(workbook, term, wholes.get(term.sheet)) : { area: cell, values: term },
    );
  }
  return excerpts;
}

export function layersIn(excerpts: readonly Excerpt[]): Layer[] {
  return layersOf(excerpts.map(({ area, values }) => ({ cells: values, placeWords: (cell) => addressIn(area, cell) })));
}

/** What the STACK in an area's first cell spills, without waiting for it. */
export async function stackAt(workbook: Workbook, at: Area): Promise<Excerpt> {
  const values = stacked(layersIn(await readStack(workbook, at)));
  return { area: { ...at, rowCount: values.length, columnCount: values[0].length }, values };
}
