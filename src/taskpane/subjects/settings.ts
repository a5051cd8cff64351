/** The mode and the method that a decision's formula states. */
import type { Settings } from "../../analysis/decision";
import { MODES } from "../../core/decisions/tree";
import { attempt, LwaeError } from "../../core/error";
import { METHODS } from "../../core/methods";
import { option } from "../../ranges/cells/option";
import { areaIn } from "../../workbook/address";
import { callsIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import { areaNamed, constantOf } from "./arguments";

/** Empty without a formula. */
export interface Stated extends Partial<Settings> {
  /** Why the formula's own are not known. */
  readonly doubt?: string;
}

/** The places of the mode and of the method among the arguments. */
const PLACES: Record<string, readonly [number | undefined, number] | undefined> = {
  RANKING: [2, 3],
  PIVOTS: [2, 3],
  TREE: [undefined, 2],
};

export async function statedBy(workbook: Workbook, cell?: Area): Promise<Stated> {
  const call = cell && callsIn((await workbook.formulaBehind(cell))?.formula ?? "").find(({ name }) => PLACES[name]);
  if (!call) return {};
  const given: unknown[] = [];
  for (const place of PLACES[call.name]!) {
    const text = call.parameters[place ?? -1] ?? "";
    const area = await areaNamed(workbook, text, cell.sheet);
    const value = area ? (await workbook.values(areaIn(area, { row: 0, column: 0 })))[0][0] : constantOf(text);
    if (value === undefined && text !== "") {
      return { doubt: "The formula calculates its mode or method, so choose them here." };
    }
    given.push(value);
  }
  const settings = attempt(() => ({
    mode: option("mode", given[0], MODES),
    method: option("method", given[1], METHODS),
  }));
  return settings instanceof LwaeError ? { doubt: settings.message } : settings;
}
