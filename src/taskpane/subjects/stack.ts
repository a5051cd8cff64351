/** The cells that a STACK formula names. The formula is read anew each time, so the links live there and nowhere else. */
import { LwaeError } from "../../core/error";
import { type Layer, layersOf, stacked } from "../../ranges/stack";
import { addressIn, areaIn, placeOf } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import { callsIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import { readArguments } from "./ranges";

/** An excerpt for each argument. A constant has the formula's cell as its area. */
export async function readStack(workbook: Workbook, at: Area): Promise<Excerpt[]> {
  const cell = areaIn(at, { row: 0, column: 0 });
  const call = callsIn((await workbook.formulaBehind(cell))?.formula ?? "").find(({ name }) => name === "STACK");
  const excerpts = call && (await readArguments(workbook, call.parameters, cell));
  if (excerpts) return excerpts;
  throw new LwaeError(
    `${placeOf(cell)} no longer has an LWAE.STACK of ranges that are all there. Mend it, or choose Analyze.`,
  );
}

export function layersIn(excerpts: readonly Excerpt[]): Layer[] {
  return layersOf(excerpts.map(({ area, values }) => ({ cells: values, placeWords: (cell) => addressIn(area, cell) })));
}

/** What the STACK in an area's first cell spills, without waiting for it. */
export async function stackAt(workbook: Workbook, at: Area): Promise<Excerpt> {
  const values = stacked(layersIn(await readStack(workbook, at)));
  return { area: { ...at, rowCount: values.length, columnCount: values[0].length }, values };
}
