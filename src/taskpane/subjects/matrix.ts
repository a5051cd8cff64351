import { type WeightsBeside, weightsBeside } from "../../analysis/weightsBeside";
import { attempt, LwaeError } from "../../core/error";
import { OptimalSet } from "../../core/optimum/bounds";
import type { Solution } from "../../core/solver/solution";
import { solve } from "../../core/solver/solve";
import { Grid } from "../../ranges/cells/grid";
import type { Finding } from "../../ranges/findings";
import { findMatrices } from "../../ranges/sightings";
import { inspectRange, type Matrix, type Reading, type ReadOptions } from "../../ranges/read";
import type { Label } from "../../ranges/labels";
import { countWords } from "../../ranges/words";
import { addressIn, areaAddress, cellCount, contains, areaIn, widened } from "../../workbook/address";
import { type Excerpt, isSameExcerpt } from "../../workbook/excerpt";
import type { Area, Block, Workbook } from "../../workbook/workbook";
import type { Target } from "./subject";

export interface Analysis extends Matrix {
  /** Each item's label, or "Item 3". */
  readonly names: readonly string[];
  readonly solution: Solution;
  readonly optimalSet: OptimalSet;
}

export interface Analyzed {
  readonly findings: readonly Finding[];
  /** Present if all cells could be read, even while some items are not linked. */
  readonly matrix?: Matrix;
  readonly analysis?: Analysis;
}

export interface MatrixSnapshot extends Excerpt, Analyzed {
  readonly kind: "matrix";
  readonly block: Block;
  /** The area with the cells to its right and just below it. */
  readonly around: Excerpt;
  readonly beside?: WeightsBeside;
}

/** About 300 items, or a list of 30,000 judgments. Each edit solves them again. */
const MOST_MATRIX_CELLS = 100_000;
/** More would not be read in a pane. */
const MOST_FINDINGS = 100;
/** Room for sums, means and weights, beyond that for a normalised copy. */
const COLUMNS_BESIDE = 10;

export async function loadMatrix(
  workbook: Workbook,
  { area, reach }: Target,
  earlier?: MatrixSnapshot,
): Promise<MatrixSnapshot> {
  if (cellCount(area) > MOST_MATRIX_CELLS) {
    throw new LwaeError(
      `${areaAddress(area)} has ${countWords(cellCount(area), "cell")}, and the pane takes a matrix of ` +
        `${MOST_MATRIX_CELLS.toLocaleString("en-US")} at most. For one of up to 1,000 items, use the formulas.`,
    );
  }
  const wider = widened(area, 0, 2, Math.min(area.columnCount, 30) + COLUMNS_BESIDE);
  const around = { area: wider, values: await workbook.values(wider) };
  const sightings = findMatrices(Grid.of(around.values));
  const own = sightings.find(({ start }) => contains({ ...area, row: 0, column: 0 }, start));
  const grown = own && areaIn(area, own.bounds);
  // An item that is added at the edge joins the matrix.
  if (!reach && grown && grown.rowCount > area.rowCount && grown.columnCount > area.columnCount) {
    return loadMatrix(workbook, { kind: "matrix", area: grown });
  }
  const block = await workbook.read(area);
  if (earlier && isSameExcerpt(earlier.around, around) && JSON.stringify(earlier.block) === JSON.stringify(block)) {
    return earlier;
  }

  const options = { ...optionsFor(area, block), mostFindings: MOST_FINDINGS };
  const whole = inspectRange(block.values, options);
  // Unused slots between the items are no items either.
  const withoutSlots =
    whole.unlinked && !reach ? findMatrices(Grid.of(block.values, options.placeWords))[0]?.read(options) : undefined;
  const result = analyzed(withoutSlots?.matrix ? withoutSlots : whole);
  const end = Math.min(
    wider.columnCount,
    ...sightings.filter((other) => other !== own).map(({ bounds }) => bounds.column || Infinity),
  );
  const beside = result.analysis && weightsBeside(result.analysis, around.values, end);
  return { kind: "matrix", area, values: block.values, block, around, beside, ...result };
}

/** Its messages name cells by their addresses. */
export function gridOf({ area, values }: Excerpt): Grid {
  return Grid.of(values, optionsFor(area).placeWords);
}

export function optionsFor(area: Area, block?: Block): ReadOptions {
  return { shown: block, placeWords: (cell) => addressIn(area, cell) };
}

export function analyzed({ matrix, unlinked, findings }: Reading): Analyzed {
  if (!matrix) return { findings, matrix: unlinked };
  const analysis = attempt(() => {
    const solution = solve(matrix.judgments);
    return {
      ...matrix,
      names: namesOf(matrix.labels),
      solution,
      optimalSet: new OptimalSet(matrix.judgments, solution),
    };
  });
  if (!(analysis instanceof LwaeError)) return { findings, matrix, analysis };
  return { findings: [{ kind: "Problem", message: analysis.message, cells: [] }, ...findings] };
}

/** Past the limit, the last entry of a list only counts the rest. */
export function findingCountWords(findings: readonly Finding[], noun: string): string {
  return findings.length > MOST_FINDINGS
    ? `Over ${countWords(MOST_FINDINGS, noun)}`
    : countWords(findings.length, noun);
}

export function namesOf(labels: readonly Label[]): string[] {
  return labels.map((label, item) => String(label ?? `Item ${item + 1}`));
}
