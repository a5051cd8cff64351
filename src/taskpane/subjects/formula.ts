/** The subject that an LWAE formula is about. */
import { clipped, parseAddress, SHEET_COLUMNS } from "../../workbook/address";
import { callsIn, constantIn, referenceIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import type { SurveyOptions } from "./group";
import type { Target } from "./subject";

/** What each formula's first range is, where it is no matrix. */
const KINDS: Record<string, Target["kind"] | undefined> = {
  FIND: "overview",
  BWM: "bestWorst",
  TREE: "decision",
  RANKING: "decision",
  LEADS: "decision",
  ...Object.fromEntries(
    ["PAIRS", "SURVEY", "GROUP", "GROUPWEIGHTS", "MEMBERS", "CONSENSUS"].map((name) => [name, "group"]),
  ),
};

/** The first range that it names, as it takes it. An area alone is as good as selected, to see what it holds. */
export async function targetOf(workbook: Workbook, formula: string, home: string): Promise<Target | Area | undefined> {
  for (const { name, parameters } of callsIn(formula)) {
    const area = await areaNamed(workbook, parameters[0], home);
    if (!area) continue;
    if (name === "ITEMS" || referenceIn(parameters[0])?.isSpill) return area;
    const target = { kind: KINDS[name] ?? "matrix", area, reach: "exact" } as const;
    if (target.kind === "decision" || target.kind === "bestWorst") {
      return { ...target, second: await areaNamed(workbook, parameters[1], home) };
    }
    if (name !== "PAIRS" && name !== "SURVEY") return target;
    const [scale, part] = [await valueOf(workbook, parameters[1], home), await valueOf(workbook, parameters[2], home)];
    return { ...target, reading: { scale: scale ?? (name === "SURVEY" ? "ratio" : undefined), part } as SurveyOptions };
  }
  return undefined;
}

async function areaNamed(workbook: Workbook, parameter: string | undefined, home: string): Promise<Area | undefined> {
  const reference = referenceIn(parameter ?? "");
  if (!reference) return undefined;
  const sheet = reference.sheet ?? home;
  const rectangle = parseAddress(reference.target);
  const named = rectangle ? { sheet, ...rectangle } : await workbook.resolve(reference.target, sheet);
  return named && Math.max(named.rowCount, named.columnCount) >= SHEET_COLUMNS
    ? clipped(named, await workbook.usedArea(named.sheet))
    : named;
}

/** A constant, or what a range holds. Nothing for anything that would have to be calculated. */
async function valueOf(workbook: Workbook, parameter: string | undefined, home: string): Promise<unknown> {
  const area = await areaNamed(workbook, parameter, home);
  const cells = area ? await workbook.values(area) : constantIn(parameter ?? "");
  const value = cells?.length === 1 && cells[0].length === 1 ? cells[0][0] : cells;
  return typeof value === "string" ? value.toLowerCase() || undefined : value;
}
