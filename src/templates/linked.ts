/** The sheet of a decision whose matrices stand elsewhere. One STACK holds the links, and all results refer to it. */
import { indices } from "../core/judgments";
import type { Position } from "../ranges/cells/grid";
import type { Name } from "../ranges/labels";
import { absoluteArea, absoluteCell } from "../workbook/address";
import { withBlanks } from "../workbook/formulaText";
import type { Content, Patch, Writing } from "../workbook/workbook";
import { Inputs, type SurveyReading } from "./inputs";
import * as looks from "./looks";
import { call, captionOver, downwards, hint, resultColumns, spill, spilledTable, title } from "./template";

/** Its title and labels are arguments of STACK, as they are written. */
export interface LinkSpec {
  readonly title: string;
  readonly labels?: string;
  readonly size: number;
  /** A reference, or a part of the survey. */
  readonly matrix: string | { readonly part?: Name };
}

export interface MeasuresSpec {
  /** A formula for a column of the alternatives' names. */
  readonly names: string;
  readonly rowCount: number;
  readonly columns: readonly { readonly criterion: Content; readonly direction: string; readonly formula: string }[];
}

export interface LinkedSpec {
  readonly links: readonly LinkSpec[];
  /** With none, the sheet has the criteria's weights alone. */
  readonly alternativeCount: number;
  readonly criterionCount: number;
  readonly measures?: MeasuresSpec;
  readonly survey?: SurveyReading & { readonly source: string };
}

const FORMAT = "LWAE linked sheet, format 1";
const RESULTS_ROW = 5;
/** Each result may grow, so each has its own columns. */
const COLUMNS = { ranking: 0, tree: 4, pivots: 9, stack: 17 };
const PIVOT_ROWS = 40;

export function linkedSheet({
  links,
  alternativeCount,
  criterionCount,
  measures,
  survey,
}: LinkedSpec): Omit<Writing, "sheet"> {
  const isRanked = alternativeCount > 0;
  const at = (column: number): Position => ({ row: RESULTS_ROW, column });
  const [treeAt, stackAt] = isRanked ? [at(COLUMNS.tree), at(COLUMNS.stack)] : [at(0), at(COLUMNS.tree + 1)];
  const width = 1 + Math.max(...links.map(({ size }) => size));
  const height = links.reduce((rows, { size }) => rows + size + 2, 0);
  const tableAt = at(stackAt.column + width + 1);
  const partsAt = at(tableAt.column + (measures ? measures.columns.length + 2 : 0));
  const { terms, patches: parts } = termsOf(links, partsAt, width, survey);

  const stack = `${absoluteCell(stackAt)}#`;
  const table =
    measures && absoluteArea({ ...tableAt, rowCount: measures.rowCount + 2, columnCount: measures.columns.length + 1 });
  const [method, mode] = [2, 3].map((row) => absoluteCell({ row, column: 1 }));
  const { PERCENT_FORMAT: percent, FRACTION_FORMAT: fraction } = looks;
  const pivotFormats = ["General", "General", "General", fraction, fraction, "0", "General"];
  const ranking = [
    ...setting(3, "Mode", "distributive", "Or ideal, or topsis."),
    ...spilledTable(at(COLUMNS.ranking), call("RANKING", stack, table, mode, method), alternativeCount, [percent, "0"]),
    captionOver("The single steps that would change the winner", at(COLUMNS.pivots)),
    {
      ...at(COLUMNS.pivots),
      contents: spill(call("PIVOTS", stack, table, mode, method, "1"), 1, pivotFormats.length),
      look: looks.COLUMN_LABEL,
    },
    ...resultColumns({ row: RESULTS_ROW + 1, column: COLUMNS.pivots }, PIVOT_ROWS, pivotFormats),
  ];
  const patches = [
    title(isRanked ? "Decision" : "Weights of the criteria"),
    hint(1, "All here is calculated from your own cells. Change the judgments there."),
    hint(0, FORMAT, stackAt.column),
    ...setting(2, "Method", "lwae", "Or eigenvector, geomean or average."),
    ...(isRanked ? ranking : []),
    ...spilledTable(treeAt, call("TREE", stack, table, method), criterionCount, ["General", percent, percent]),
    captionOver("The links: in this formula, each matrix follows the name of what it belongs to", stackAt),
    { ...stackAt, contents: spill(call("STACK", ...terms), height, width), format: fraction, look: looks.CALCULATED },
    ...(measures ? measuresAt(tableAt, measures) : []),
    ...parts,
  ];
  const isOfNames = (column: number): boolean => [0, treeAt.column, stackAt.column].includes(column);
  return {
    patches,
    columnWidths: indices(partsAt.column + width).map((k) => (isOfNames(k) ? looks.LABEL_WIDTH : looks.COLUMN_WIDTH)),
  };
}

function setting(row: number, name: string, value: string, others: string): Patch[] {
  return [
    { row, column: 0, contents: [[name]], look: looks.ROW_LABEL },
    { row, column: 1, contents: [[value]], look: looks.TO_FILL_IN },
    hint(row, others, 2),
  ];
}

/** The arguments of STACK. A survey's part is first worked out in cells, where the pane can follow it. */
function termsOf(
  links: readonly LinkSpec[],
  corner: Position,
  width: number,
  survey: LinkedSpec["survey"],
): { terms: string[]; patches: Patch[] } {
  const inputs = new Inputs({ row: corner.row, column: corner.column + width + 1 });
  const readingOf = survey && inputs.addSurvey(survey.source, survey);
  const patches: Patch[] = [];
  let row = corner.row;
  const terms = links.flatMap(({ title: heading, labels, size, matrix }) => {
    if (typeof matrix === "string") return [heading, ...(labels ? [labels] : []), matrix];
    const answers = call("PAIRS", ...readingOf!(matrix.part)).slice(1);
    const [items, body] = [0, 1].map((k) => ({
      row,
      column: corner.column + k,
      rowCount: size,
      columnCount: k ? size : 1,
    }));
    patches.push(
      captionOver(`The group's judgments${matrix.part === undefined ? "" : ` in part ${matrix.part}`}`, items),
      { ...items, contents: spill(call("ITEMS", answers), size), look: looks.ROW_LABEL },
      { ...body, contents: spill(call("GROUP", answers), size, size), format: "0.00", look: looks.RESULT },
    );
    row += size + 2;
    return [heading, labels ?? absoluteArea(items), absoluteArea(body)];
  });
  return { terms, patches: [...patches, ...inputs.patches] };
}

function measuresAt({ row, column }: Position, { names, rowCount, columns }: MeasuresSpec): Patch[] {
  return [
    captionOver("The measures", { row, column }),
    {
      row,
      column,
      contents: [...downwards(["Alternative", "Better is"]), ...spill(names, rowCount)],
      look: looks.ROW_LABEL,
    },
    { row, column: column + 1, contents: [columns.map(({ criterion }) => criterion)], look: looks.COLUMN_LABEL },
    { row: row + 1, column: column + 1, contents: [columns.map(({ direction }) => direction)], look: looks.TO_FILL_IN },
    ...columns.map(({ formula }, k) => ({
      row: row + 2,
      column: column + 1 + k,
      contents: spill(formula, rowCount),
      look: looks.CALCULATED,
    })),
  ];
}

/** A row or a column of the user's, as a column. */
export function columnFormula(reference: string, isRow: boolean): string {
  return isRow ? `=TRANSPOSE(${withBlanks(reference)})` : `=${withBlanks(reference)}`;
}
