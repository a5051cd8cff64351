/** The results that the pane once wrote for a matrix: finding them, and telling whether they still fit. */
import { contains, overlap, spanning } from "../../ranges/cells/grid";
import { areaIn, cellCount, clipped, isSameArea, widened } from "../../workbook/address";
import { type Mark, markIn, OUTGROWN } from "../../workbook/resultsMark";
import type { Area, Block, Workbook } from "../../workbook/workbook";
import { rangesOf } from "./arguments";
import { type OldResults, oldResultsAt } from "./oldResults";
import { callsOnRange } from "./stated";
import { MOST_MATRIX_CELLS, type RangeTarget } from "./target";

export interface SheetResults extends Mark {
  /** The cell of the formula that gives the weights. */
  readonly formula: Area;
  /** The matrix as that formula takes it, and for best and worst the second vector. Absent once they are deleted. */
  readonly ranges: readonly Area[];
  /** Whether the sheet says that something stands just past the range. */
  readonly isOutgrown: boolean;
  readonly old?: OldResults;
}

export interface MarkedFormula {
  readonly formula: string;
  readonly cell: Area;
  readonly ranges: readonly Area[];
}

/** How far under and beside a matrix its results are looked for. */
const REACH = 60;
/** Of results beside a matrix, from the weights to the method. */
const WIDTH_BESIDE = 11;
/** Insert results takes a sheet of this name where there is no room. */
const OWN_SHEET = /^Results(?: \d+)?$/;

/** `cell` is the formula of the weights, or in format 1 the heading Item. */
export async function resultsAt(
  workbook: Workbook,
  cell: Area | undefined,
  matrix: Area,
): Promise<SheetResults | undefined> {
  if (!cell) return undefined;
  const { formulas, values } = await workbook.read(cell);
  const formula = formulas[0][0] ?? "";
  const mark = markIn(formula);
  if (!mark) return values[0][0] === "Item" ? oldResultsAt(workbook, cell, matrix) : undefined;
  return { ...mark, formula: cell, ranges: rangesIn(formula, cell), isOutgrown: values[0][0] === OUTGROWN };
}

/** A matrix with results of ours is what their formula takes, so that pane and sheet read the same cells. */
export async function withResults(workbook: Workbook, target: RangeTarget): Promise<RangeTarget> {
  const { kind, area, reach, others } = target;
  if (kind !== "matrix" && kind !== "bestWorst") return target;
  const analyzed = others?.formula;
  const isMarked = analyzed && markIn((await workbook.formulaBehind(analyzed))?.formula ?? "");
  const { marked, headings } = await searchAround(workbook, area);
  const isOwn = ({ ranges: [range] }: Pick<MarkedFormula, "ranges">): boolean =>
    reach === "exact" && kind === "matrix" ? isSameArea(range, area) : overlap(range, area);
  const table = marked.filter(isTable).find(isOwn);
  if (table && (isMarked || !analyzed)) return targetOf(table);
  for (const cell of headings) {
    const results = await oldResultsAt(workbook, cell, area);
    if (!results || !isOwn(results)) continue;
    if (analyzed && !results.old!.cells.some((own) => isSameArea(own, analyzed))) continue;
    // The matrix may have outgrown what those formulas take.
    return { ...target, reach: kind === "matrix" ? undefined : reach, others: { ...others, results: cell } };
  }
  return target;
}

/** The matrix whose range holds the cell, or whose results it stands among. That is stated, and needs no finder. */
export async function statedAt(workbook: Workbook, cell: Area): Promise<RangeTarget | undefined> {
  const left = Math.min(cell.column, REACH);
  const { formulas, area } = await formulasNear(workbook, { ...cell, column: cell.column - left }, left + 1);
  const isAround = ({ formula, cell: own, ranges }: MarkedFormula): boolean =>
    contains(markIn(formula)!.isOurs ? spanning([...ranges, own]) : { ...own, columnCount: WIDTH_BESIDE }, cell);
  const table = markedAmong(formulas, area).filter(isTable).find(isAround);
  return table && targetOf(table);
}

/** The formulas of ours that take a matrix, and the cells that may head results of format 1. */
export async function searchAround(
  workbook: Workbook,
  matrix: Area,
): Promise<{ marked: MarkedFormula[]; headings: Area[] }> {
  const ownSheets = (await workbook.sheets()).filter(({ name }) => OWN_SHEET.test(name) && name !== matrix.sheet);
  const [marked, headings]: [MarkedFormula[], Area[]] = [[], []];
  for (const near of [
    matrix,
    ...ownSheets.map(({ name }) => ({ sheet: name, row: 0, column: 0, rowCount: 1, columnCount: 1 })),
  ]) {
    const { area, formulas, values } = await formulasNear(workbook, near);
    marked.push(
      ...markedAmong(formulas, area).filter(
        ({ ranges: [range] }) => range.sheet === matrix.sheet && overlap(range, matrix),
      ),
    );
    formulas.forEach((line, row) =>
      line.forEach((formula, column) => {
        if (formula === null && values[row][column] === "Item") headings.push(areaIn(area, { row, column }));
      }),
    );
  }
  return { marked, headings };
}

function isTable({ formula }: MarkedFormula): boolean {
  return formula.includes(OUTGROWN);
}

function targetOf({ formula, cell, ranges: [area, othersToWorst] }: MarkedFormula): RangeTarget {
  const kind = markIn(formula)!.kind === "bestWorst" ? "bestWorst" : "matrix";
  return { kind, area, reach: "exact", others: { results: cell, othersToWorst } };
}

async function formulasNear(
  workbook: Workbook,
  near: Area,
  columnsAfter = REACH,
): Promise<Pick<Block, "formulas" | "values"> & { area: Area }> {
  const area = clipped(widened(near, 4, REACH, columnsAfter), await workbook.usedArea(near.sheet));
  return area && cellCount(near) <= MOST_MATRIX_CELLS
    ? { area, ...(await workbook.read(area)) }
    : { area: near, formulas: [], values: [] };
}

function markedAmong(formulas: Block["formulas"], area: Area): MarkedFormula[] {
  return formulas.flatMap((line, row) =>
    line.flatMap((formula, column) => {
      if (!formula || !markIn(formula)) return [];
      const cell = areaIn(area, { row, column });
      const ranges = rangesIn(formula, cell);
      return ranges.length > 0 ? [{ formula, cell, ranges }] : [];
    }),
  );
}

function rangesIn(formula: string, { sheet }: Area): Area[] {
  return rangesOf(callsOnRange(formula).at(-1), sheet);
}
