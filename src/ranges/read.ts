/** The one reader behind every formula and the pane: cells to values, the block to a layout, cells to pairs. */
import { LwaeError } from "../core/error";
import { type Judgments, MAX_ITEMS } from "../core/judgments";
import { type Cells, Grid, type PlaceWords, widthOf } from "./cells/grid";
import { Kind } from "./cells/value";
import { readCleanMatrix } from "./cleanMatrix";
import { type Finding, Findings } from "./findings";
import { bareLayout, findLayout, type Layout } from "./layout/layout";
import { MAX_CELLS, tooManyCells } from "./layout/remarks";
import { type ConflictRule, PairReader } from "./pairs/pairs";

export interface ReadOptions {
  readonly conflicts?: ConflictRule;
  /** Each cell's number format, where it is known. */
  readonly formats?: readonly (readonly string[])[];
  readonly placeWords?: PlaceWords;
}

export interface Matrix extends Layout {
  readonly judgments: Judgments;
}

export interface Reading {
  /** Absent if there is a problem. */
  readonly matrix?: Matrix;
  /** What was read, if the only problem is that some items are not linked yet. */
  readonly unlinked?: Matrix;
  readonly findings: readonly Finding[];
}

/** Keeps a list of findings well inside the 5 MB that Excel on the web lets a formula return. */
const MOST_FINDINGS = 5000;

/** Reads a range, and lists its problems and notes. */
export function inspectRange(cells: Cells, options: ReadOptions = {}, mostFindings = MOST_FINDINGS): Reading {
  const cellCount = cells.length * widthOf(cells);
  if (cellCount > MAX_CELLS) return { findings: [{ kind: "Problem", ...tooManyCells(cellCount) }] };

  const grid = Grid.of(cells, options.placeWords);
  const asItStands = couldStandAsItIs(grid)
    ? readAs(bareLayout(grid.lineCount), grid, new Findings(mostFindings), options)
    : undefined;
  if (asItStands?.matrix) return asItStands;

  const findings = new Findings(mostFindings);
  const layout = findLayout(grid, findings);
  const found: Reading = layout ? readAs(layout, grid, findings, options) : { findings: findings.list() };
  return asItStands?.unlinked && blankLinesAreItems(grid, found.matrix ?? found.unlinked) ? asItStands : found;
}

/** The matrix in a range, or a refusal that names its first problem. */
export function readMatrix(cells: Cells, options: ReadOptions & { unlinkedAllowed?: boolean } = {}): Matrix {
  const judgments = readCleanMatrix(cells);
  if (judgments) return { judgments, ...bareLayout(judgments.size) };
  const { matrix, unlinked, findings } = inspectRange(cells, options, 1);
  const accepted = options.unlinkedAllowed ? (matrix ?? unlinked) : matrix;
  if (!accepted) throw new LwaeError(findings[0].message);
  return accepted;
}

export function gridWithinLimit(cells: Cells): Grid {
  const cellCount = cells.length * widthOf(cells);
  if (cellCount > MAX_CELLS) throw new LwaeError(tooManyCells(cellCount).message);
  return Grid.of(cells);
}

function couldStandAsItIs(grid: Grid): boolean {
  const size = grid.lineCount;
  if (size !== grid.placeCount || size > MAX_ITEMS || size === 0) return false;
  if (size === 1) return grid.kind(0, 0) !== Kind.Blank;
  for (let item = 0; item < size; item++) {
    if (grid.kind(0, item) === Kind.Word || grid.kind(item, 0) === Kind.Word) return false;
  }
  return true;
}

/**
 * For a square that would be a matrix as it stands, if only its blank lines were linked. They are margins if the
 * matrix `found` within shows its edges by a diagonal, lies off the square's own, or has blank lines all around.
 */
function blankLinesAreItems(grid: Grid, found: Layout | undefined): boolean {
  if (!found) return grid.filledLines().length > 0;
  const { rows, columns } = found;
  const touchesEdge = rows[0] === 0 || rows[rows.length - 1] === grid.lineCount - 1;
  return touchesEdge && rows.every((row, item) => row === columns[item] && grid.isMissing(row, row));
}

function readAs(layout: Layout, grid: Grid, findings: Findings, options: ReadOptions): Reading {
  const reader = new PairReader({ grid, layout, formats: options.formats }, findings, options.conflicts);
  const matrix = { ...layout, judgments: reader.judgments };
  reader.readPairs();
  const pairsAreSound = findings.problemCount === 0;
  reader.checkLinks();
  if (findings.problemCount === 0) return { matrix, findings: findings.list() };
  return { unlinked: pairsAreSound ? matrix : undefined, findings: findings.list() };
}
