import type { Scale } from "../ranges/answers/scale";
import { areaIn } from "../workbook/address";
import { type Excerpt, gridOf } from "../workbook/excerpt";
import { contentsOn, type SheetContents, type SheetGrid } from "./contents";

/** A part of a sheet, and what it holds. */
export interface Searched extends Excerpt, SheetContents {}

export function search(excerpt: Excerpt, scale?: Scale): Searched {
  const { area } = excerpt;
  const sheet: SheetGrid = { name: area.sheet, grid: gridOf(excerpt), areaOf: (rectangle) => areaIn(area, rectangle) };
  return { ...excerpt, ...contentsOn(sheet, scale) };
}
