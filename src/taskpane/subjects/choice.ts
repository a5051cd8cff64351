/** What Analyze takes, from the selection. */
import { Grid } from "../../ranges/cells/grid";
import { findList } from "../../ranges/list";
import { findMatrices } from "../../ranges/overview";
import { cellCount, clipped, contains, parseAddress, partOf } from "../../workbook/address";
import { type Excerpt, regionAround } from "../../workbook/excerpt";
import { callsIn, referenceIn } from "../../workbook/formulaText";
import type { Area, Workbook } from "../../workbook/workbook";
import { MOST_CELLS, readExcerpt, type Target } from "./subject";

export interface Choice {
  /** The subject last, after the larger one to go back to. Empty if there is nothing to analyse. */
  readonly trail: readonly Target[];
  readonly known?: Excerpt;
}

/** On a sheet that is too large to read, this many columns around the cell are looked at. */
const WINDOW_COLUMNS = 200;
/** Formulas on the results of formulas are followed this far. */
const MOST_HOPS = 5;

export async function choose(workbook: Workbook, selection: Area, hops = 0): Promise<Choice> {
  const used = await workbook.usedArea(selection.sheet);
  if (cellCount(selection) > 1) {
    // Whole columns are as good as their used part. A smaller selection keeps its blank lines, which may be items.
    const area = cellCount(selection) > 10_000 ? clipped(selection, used) : selection;
    return area ? within(await readExcerpt(workbook, area)) : { trail: [] };
  }
  const source = await workbook.formulaBehind(selection);
  const byFormula = (): Promise<Choice | undefined> =>
    ofFormula(workbook, source?.formula ?? "", selection.sheet, hops);
  const chosen = source?.isOwn ? await byFormula() : undefined;
  if (chosen) return chosen;

  const isWhole = cellCount(used) <= MOST_CELLS;
  const known = await readExcerpt(workbook, isWhole ? used : windowAround(selection, used));
  const areas = findMatrices(Grid.of(known.values)).map(({ bounds }) => partOf(known.area, bounds));
  const overview: Target = { kind: "overview", area: known.area, reach: isWhole ? "sheet" : "exact" };
  const around = areas.find((area) => contains(area, selection));
  if (around) return { trail: [...(areas.length > 1 ? [overview] : []), { kind: "matrix", area: around }], known };
  const spilled = source && !source.isOwn ? await byFormula() : undefined;
  if (spilled) return spilled;

  const region = regionAround(known, selection);
  const inRegion = areas.some((area) => clipped(area, region))
    ? undefined
    : subjectIn(await readExcerpt(workbook, region, known));
  return { trail: inRegion ? [inRegion] : areas.length > 0 ? [overview] : [], known };
}

/** A range that the user selected is taken for a matrix even if it is none, so that the pane says why. */
function within(known: Excerpt): Choice {
  const hasNumbers = known.values.flat().filter((value) => /\p{N}/u.test(String(value))).length > 1;
  const target = subjectIn(known) ?? (hasNumbers ? { kind: "matrix", area: known.area, reach: "exact" } : undefined);
  return { trail: target ? [target] : [], known };
}

function subjectIn({ area, values }: Excerpt): Target | undefined {
  const grid = Grid.of(values);
  if (findList(grid)) return { kind: "matrix", area };
  const sightings = findMatrices(grid);
  if (sightings.length > 1) return { kind: "overview", area, reach: "exact" };
  return sightings.length === 1 ? { kind: "matrix", area: partOf(area, sightings[0].bounds) } : undefined;
}

/** The first range that an LWAE formula names. */
async function ofFormula(workbook: Workbook, formula: string, home: string, hops: number): Promise<Choice | undefined> {
  for (const { name, parameters } of hops < MOST_HOPS ? callsIn(formula) : []) {
    const reference = referenceIn(parameters[0] ?? "");
    if (!reference) continue;
    const sheet = reference.sheet ?? home;
    const rectangle = parseAddress(reference.target);
    const named = rectangle ? { sheet, ...rectangle } : await workbook.resolve(reference.target, sheet);
    if (named && reference.isSpill) return choose(workbook, named, hops + 1);
    const area = named && (cellCount(named) > 10_000 ? clipped(named, await workbook.usedArea(named.sheet)) : named);
    if (area) return { trail: [{ kind: name === "FIND" ? "overview" : "matrix", area, reach: "exact" }] };
  }
  return undefined;
}

function windowAround(cell: Area, used: Area): Area {
  const columnCount = Math.min(used.columnCount, WINDOW_COLUMNS);
  const rowCount = Math.min(used.rowCount, Math.floor(MOST_CELLS / columnCount));
  const start = (at: number, first: number, count: number, total: number): number =>
    Math.max(first, Math.min(at - Math.floor(count / 2), first + total - count));
  const [row, column] = [
    start(cell.row, used.row, rowCount, used.rowCount),
    start(cell.column, used.column, columnCount, used.columnCount),
  ];
  return { sheet: cell.sheet, row, column, rowCount, columnCount };
}
