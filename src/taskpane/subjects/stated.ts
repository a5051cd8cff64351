/** What a formula says besides its range: its method, its mode and the like. It is read anew after each edit. */
import { cellCount } from "../../workbook/address";
import { type Call, callsIn } from "../../workbook/formulaText";
import type { Area, Values, Workbook } from "../../workbook/workbook";
import { areaNamed, argumentsOf, constantOf } from "./arguments";
import { type Arguments, readExcerpt } from "./target";

export interface Stated {
  /** The calls from the outermost to the one that takes the range, as in WEIGHTS(MATRIX(range)). */
  readonly names: readonly string[];
  /** A constant, a cell's value or a range's, and "" for an argument that is omitted. */
  readonly values: Arguments<string | number | boolean | Values>;
  /** The arguments that are a typed cell, which the pane may write. */
  readonly cells: Arguments<Area>;
  /** The arguments that are calculated within the formula, which the pane cannot know. */
  readonly calculated: readonly string[];
}

export const NOTHING_STATED: Stated = { names: [], values: {}, cells: {}, calculated: [] };

/** The arguments that choose the weights that a view shows. */
const SETTINGS = ["method", "mode", "model", "rule", "maxCR", "scale", "conflicts", "count", "steps"];
/** These change the figures too, and the views read them as ranges. */
const TABLES = ["table", "part", "columns", "encoding", "memberWeights"];

export async function statedBy(workbook: Workbook, cell?: Area): Promise<Stated> {
  const calls = callsOnRange((cell && (await workbook.formulaBehind(cell))?.formula) ?? "");
  const values: Stated["values"] = {};
  const cells: Stated["cells"] = {};
  const calculated: string[] = [];
  for (const call of calls) {
    for (const [name, text] of Object.entries(argumentsOf(call)) as [string, string][]) {
      if (!SETTINGS.includes(name) && !TABLES.includes(name)) continue;
      const area = await areaNamed(workbook, text, cell!.sheet);
      const constant = text && constantOf(text);
      if (!area && constant === undefined) calculated.push(name);
      // The scale of a survey is not that of the FUZZY or the WEIGHTS around it.
      if (TABLES.includes(name) || call.name === "PAIRS" || call.name === "ANSWERS") continue;
      const block = area && cellCount(area) === 1 ? await workbook.read(area) : undefined;
      values[name] = block?.values[0][0] ?? (area ? (await readExcerpt(workbook, area)).values : constant);
      cells[name] = block?.formulas[0][0] === null ? area : undefined;
    }
  }
  return { names: calls.map(({ name }) => name), values, cells, calculated };
}

/** The first call, and those nested in its first argument. */
export function callsOnRange(formula: string): Call[] {
  const [call] = callsIn(formula);
  return call ? [call, ...callsOnRange(call.parameters[0] ?? "")] : [];
}
