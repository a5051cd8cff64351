/** The subject that an LWAE formula is about. */
import { contains } from "../../ranges/cells/grid";
import { areaIn, cellCount, clipped, parseAddress, SHEET_COLUMNS, widened } from "../../workbook/address";
import { callsIn, constantIn, referenceIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import { type Argument, type Arguments, forEachArgument, type RangeTarget } from "./target";

/** Cells that are as good as selected, to see what they hold, or what they are a part of. */
interface Pointer {
  readonly area: Area;
  readonly wanted?: RangeTarget["kind"];
}

interface Signature {
  readonly kind: RangeTarget["kind"];
  /** After the first. */
  readonly parameters?: readonly (Argument | undefined)[];
}

/** What each formula's first range is, where it is no matrix. */
const SIGNATURES: Record<string, Signature | undefined> = {
  FIND: { kind: "overview" },
  BWM: { kind: "bestWorst", parameters: ["othersToWorst"] },
  TREE: { kind: "decision", parameters: ["table"] },
  RANKING: { kind: "decision", parameters: ["table"] },
  LEADS: { kind: "decision", parameters: ["table"] },
  PAIRS: { kind: "survey", parameters: ["scale", "part", "columns"] },
  COLUMNS: { kind: "survey", parameters: ["scale"] },
  SURVEY: { kind: "survey", parameters: ["scale"] },
  GROUP: { kind: "group", parameters: ["memberWeights"] },
  GROUPWEIGHTS: { kind: "group", parameters: [undefined, "maxCR", undefined, "memberWeights"] },
  MEMBERS: { kind: "group" },
  CONSENSUS: { kind: "group" },
};
/** Formulas on the results of formulas are followed this far. */
const MOST_HOPS = 5;
/** Up to this many cells, the cursor's own sheet is searched whole for formulas. */
const MOST_SEARCHED_CELLS = 10_000;
/** Of any other sheet, only this: Insert results writes its weights here. */
const TOP_CORNER = { row: 0, column: 0, rowCount: 20, columnCount: 20 };
/** Those that say how cells are read, the ones that say most first. */
const TELLING_CALLS = [/LWAE\.GROUPWEIGHTS\(/i, /LWAE\.(?:PAIRS|SURVEY|BWM)\(/i];

/** The first range that it names, as it takes it. The arguments of the calls around that one come along. */
export async function namedBy(
  workbook: Workbook,
  formula: string,
  home: string,
  hops = 0,
): Promise<RangeTarget | Pointer | undefined> {
  const written: Arguments<string> = {};
  for (const {
    name,
    parameters: [first, ...rest],
  } of callsIn(formula)) {
    const { kind, parameters = [] } = SIGNATURES[name] ?? { kind: "matrix" };
    parameters.forEach((parameter, k) => parameter && (written[parameter] = rest.at(k)));
    if (name === "SURVEY") written.scale ||= '"ratio"';
    const area = await areaNamed(workbook, first, home);
    if (!area) continue;
    // Their matrices stand in arguments of their own.
    if (name === "SCORES" || name === "SENSITIVITY") {
      return { area: areaIn(area, { row: 0, column: 0 }), wanted: "decision" };
    }

    const isSpill = referenceIn(first)!.isSpill;
    const source = isSpill && hops < MOST_HOPS ? await workbook.formulaBehind(area) : undefined;
    const inner = source && (await namedBy(workbook, source.formula, area.sheet, hops + 1));
    if (inner ? !("kind" in inner) : isSpill || name === "ITEMS") return inner ?? { area };
    const target = (inner as RangeTarget | undefined) ?? { kind, area, reach: "exact" };
    return {
      ...target,
      others: { ...(await forEachArgument(written, (text) => areaNamed(workbook, text, home))), ...target.others },
      constants: {
        ...(await forEachArgument(written, (text) => Promise.resolve(constantOf(text)))),
        ...target.constants,
      },
    };
  }
  return undefined;
}

/** The survey or the vectors that a formula on any sheet reads, if the cell is in them or next to them. */
export async function namedNear(workbook: Workbook, cell: Area, used: Area): Promise<RangeTarget | undefined> {
  const isNear = (area?: Area): boolean => area?.sheet === cell.sheet && contains(widened(area, 1), cell);
  // From the last sheet, so that the latest reading counts.
  for (const { name: sheet } of (await workbook.sheets()).reverse()) {
    const isSmall = sheet === cell.sheet && cellCount(used) <= MOST_SEARCHED_CELLS;
    const formulas = (await workbook.read(isSmall ? used : { sheet, ...TOP_CORNER })).formulas.flat();
    for (const formula of TELLING_CALLS.flatMap((call) => formulas.filter((text) => call.test(text ?? "")))) {
      const named = await namedBy(workbook, formula!, sheet);
      if (!named || !("kind" in named) || !["survey", "bestWorst"].includes(named.kind)) continue;
      if (isNear(named.area) || isNear(named.others?.othersToWorst)) return named;
    }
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

/** Nothing for anything that would have to be calculated. */
function constantOf(parameter: string): string | number | (string | number)[][] | undefined {
  const cells = constantIn(parameter);
  return cells?.length === 1 && cells[0].length === 1 ? cells[0][0] : cells;
}
