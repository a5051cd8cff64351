/** The one reader behind every formula and the pane: cells to values, the block to a layout, cells to pairs. */
import { LwaeError } from "../core/error";
import { type Judgments, MAX_ITEMS } from "../core/judgments";
import { type Cells, Grid, widthOf } from "./cells/grid";
import { Kind } from "./cells/value";
import { readCleanMatrix } from "./cleanMatrix";
import { type Finding, Findings } from "./findings";
import { bareLayout, findLayout, type Layout } from "./layout/layout";
import { MAX_CELLS, tooManyCells } from "./layout/remarks";
import { type PairOptions, PairReader } from "./pairs/pairs";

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
export function inspectRange(cells: Cells, options: PairOptions = {}, mostFindings = MOST_FINDINGS): Reading {
  const cellCount = cells.length * widthOf(cells);
  if (cellCount > MAX_CELLS) return { findings: [{ kind: "Problem", ...tooManyCells(cellCount) }] };

  const grid = Grid.of(cells, options.placeWords);
  const asItStands = couldStandAsItIs(grid)
    ? readAs(bareLayout(grid.lineCount), grid, new Findings(mostFindings), options)
    : undefined;
  if (asItStands?.matrix) return asItStands;

  const findings = new Findings(mostFindings);
  const layout = findLayout(grid, findings);
  const found = layout ? readAs(layout, grid, findings, options) : { findings: findings.list() };
  // Blank lines around a matrix are margins; inside a square with a blank diagonal they are items yet to be compared.
  return asItStands?.unlinked && !found.matrix && !found.unlinked && grid.filledLines().length > 0 ? asItStands : found;
}

/** The matrix in a range, or a refusal that names its first problem. */
export function readMatrix(cells: Cells, options: PairOptions & { unlinkedAllowed?: boolean } = {}): Matrix {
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
  for (let item = 0; item < size; item++)
    if (grid.kind(0, item) === Kind.Word || grid.kind(item, 0) === Kind.Word) return false;
  return true;
}

function readAs(layout: Layout, grid: Grid, findings: Findings, options: PairOptions): Reading {
  const reader = new PairReader(grid, layout, findings, options);
  const matrix = { ...layout, judgments: reader.judgments };
  reader.readPairs();
  const pairsAreSound = findings.problemCount === 0;
  reader.checkLinks();
  if (findings.problemCount === 0) return { matrix, findings: findings.list() };
  return { unlinked: pairsAreSound ? matrix : undefined, findings: findings.list() };
}
