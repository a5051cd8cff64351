/** What Analyze takes, from the selection. */
import { Grid } from "../../ranges/cells/grid";
import { findList } from "../../ranges/list";
import { cellCount, clipped, contains, widened } from "../../workbook/address";
import { type Excerpt, regionAround } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";
import { holdsDecision } from "./decision";
import { targetOf } from "./formula";
import { holdsAnswers } from "./group";
import { overviewOf } from "./overview";
import { MOST_CELLS, readExcerpt, type Target } from "./subject";

export interface Choice {
  /** The subject last, after the larger one to go back to. Empty if there is nothing to analyze. */
  readonly trail: readonly Target[];
  readonly known?: Excerpt;
}

/** On a sheet that is too large to read, this many columns around the cell are looked at. */
const WINDOW_COLUMNS = 200;
/** Up to this many cells, a sheet is searched for a formula that says what a table is. */
const MOST_SEARCHED_CELLS = 10_000;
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
  // The matrices of SCORES stand in arguments of their own, so its sheet is tried as a decision first.
  const isScores = /LWAE\.(?:SCORES|SENSITIVITY)\(/i.test(source?.formula ?? "");
  const chosen = source?.isOwn && !isScores ? await byFormula() : undefined;
  if (chosen) return chosen;

  const isWhole = cellCount(used) <= MOST_CELLS;
  const known = await readExcerpt(workbook, isWhole ? used : windowAround(selection, used));
  const region = await readExcerpt(workbook, clipped(regionAround(known, selection), known.area) ?? selection, known);
  const overview = overviewOf(known);
  const kind = holdsDecision(known, overview.sightings) ? "decision" : "overview";
  const sheet: Target = { kind, area: known.area, reach: isWhole ? "sheet" : "exact" };
  const around = overview.entries.find(({ area }) => contains(area, selection));
  if (kind === "decision" && !around && (isScores || !source?.formula.includes("LWAE."))) {
    return { trail: [sheet], known };
  }
  const vectors = around ? undefined : await ofFormulaOn(workbook, known.area, selection, /LWAE\.BWM\(/i);
  if (vectors) return vectors;
  // Answers may mirror each other by chance, but hardly so well that they read as a matrix with labels.
  const table = around && "solution" in around.figures && around.names.length > 3 ? undefined : tableIn(region);
  if (table && !source?.formula) {
    return (
      (table.reading && (await ofFormulaOn(workbook, known.area, selection, /LWAE\.(?:PAIRS|SURVEY)\(/i))) ?? {
        trail: [table],
        known,
      }
    );
  }
  if (around) {
    return { trail: [...(overview.entries.length > 1 ? [sheet] : []), { kind: "matrix", area: around.area }], known };
  }
  const spilled = source ? await byFormula() : undefined;
  if (spilled) return spilled;

  const inRegion = overview.entries.some(({ area }) => clipped(area, region.area)) ? undefined : subjectIn(region);
  return { trail: inRegion ? [inRegion] : overview.entries.length > 0 ? [sheet] : [], known };
}

/** A range that the user selected is taken for a matrix even if it is none, so that the pane says why. */
function within(known: Excerpt): Choice {
  const hasNumbers = known.values.flat().filter((value) => /\p{N}/u.test(String(value))).length > 1;
  const target = subjectIn(known) ?? (hasNumbers ? { kind: "matrix", area: known.area, reach: "exact" } : undefined);
  return { trail: target ? [target] : [], known };
}

function subjectIn(excerpt: Excerpt): Target | undefined {
  if (holdsDecision(excerpt)) return { kind: "decision", area: excerpt.area, reach: "exact" };
  const table = tableIn(excerpt);
  if (table) return table;
  const { entries, couldBeGroup } = overviewOf(excerpt);
  if (entries.length > 1) return { kind: couldBeGroup ? "group" : "overview", area: excerpt.area, reach: "exact" };
  return entries.length === 1 ? { kind: "matrix", area: entries[0].area } : undefined;
}

/** One person's list is a matrix. Any other list or table of answers is a group. */
function tableIn({ area, values }: Excerpt): Target | undefined {
  const grid = Grid.of(values);
  const list = findList(grid);
  const isPlain = list && list.member === undefined && values[0].length === 3;
  if (isPlain) return { kind: "matrix", area };
  return holdsAnswers(grid) ? { kind: "group", area, reading: {} } : undefined;
}

/** A formula on the result of another stands for that one's subject. */
async function ofFormula(workbook: Workbook, formula: string, home: string, hops: number): Promise<Choice | undefined> {
  const named = hops < MOST_HOPS ? await targetOf(workbook, formula, home) : undefined;
  if (!named) return undefined;
  return "kind" in named ? { trail: [named] } : choose(workbook, named, hops + 1);
}

/** The subject of such a formula on the sheet, if the cell is in one of its ranges or next to it. */
async function ofFormulaOn(workbook: Workbook, sheet: Area, cell: Area, call: RegExp): Promise<Choice | undefined> {
  const { formulas = [] } = cellCount(sheet) <= MOST_SEARCHED_CELLS ? await workbook.read(sheet) : {};
  const isNear = (area?: Area): boolean => area?.sheet === cell.sheet && contains(widened(area, 1), cell);
  for (const formula of formulas.flat().filter((text) => call.test(text ?? ""))) {
    const chosen = await ofFormula(workbook, formula!, sheet.sheet, 0);
    if (chosen?.trail.some(({ area, second }) => isNear(area) || isNear(second))) return chosen;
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
