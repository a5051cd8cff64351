import { indices } from "../core/judgments";
import type { Rectangle } from "../ranges/cells/grid";
import { absolute, areaAddress, cellAddress } from "../workbook/address";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { HOW_TO_FILL_IN, matrixPatches, matrixRectangle, type MatrixSpec } from "./matrix";
import { downwards, hint, spill, type Template, title } from "./template";

export interface DecisionSpec {
  readonly title?: string;
  readonly criteria: MatrixSpec;
  /** The alternatives under each criterion. */
  readonly children: readonly MatrixSpec[];
}

const SENSITIVITY_COLUMNS = 6;
const RANKING_ROW = 3;

/** A whole sheet: the ranking and its sensitivity on top, then each matrix with its weights. */
export function decisionTemplate({ title: heading = "Decision", criteria, children }: DecisionSpec): Template {
  const [criterionCount, alternativeCount] = [criteria.names.length, children[0].names.length];
  const sensitivityRow = RANKING_ROW + alternativeCount + 4;
  const criteriaRow = sensitivityRow + criterionCount + 4;
  const childRow = (child: number): number => criteriaRow + criterionCount + 2 + child * (alternativeCount + 2);
  const rectangles = [criteria, ...children].map((spec, k) =>
    matrixRectangle(spec, { row: k === 0 ? criteriaRow : childRow(k - 1), column: 0 }),
  );
  const everyMatrix = rectangles.map((rectangle) => absolute(areaAddress(rectangle))).join(",");
  const labelAt = (row: number): string => absolute(cellAddress({ row, column: 0 }));
  // Each name is typed once, so renaming it there renames it everywhere.
  const alternatives = indices(alternativeCount).map((item) => ({ formula: `=${labelAt(childRow(0) + 1 + item)}` }));
  const weightsColumn = Math.max(criterionCount, alternativeCount) + 2;

  const patches = [
    title(heading),
    hint(1, "The ranking follows the matrices below. Until each of them links all its items, it shows #VALUE!."),
    ...ranking(alternatives, everyMatrix),
    hint(sensitivityRow - 2, "The winner stays while a criterion's weight is between Lowest and Highest."),
    ...sensitivity(sensitivityRow, criterionCount, everyMatrix),
    hint(criteriaRow - 2, HOW_TO_FILL_IN),
    ...matrixPatches(criteria, rectangles[0], "Criteria"),
    ...children.flatMap((child, k) =>
      matrixPatches(k === 0 ? child : { ...child, names: alternatives }, rectangles[k + 1], {
        formula: `="By "&${labelAt(criteriaRow + 1 + k)}`,
      }),
    ),
    ...rectangles.flatMap((rectangle) => weightsBeside(rectangle, weightsColumn)),
  ];
  return {
    patches,
    matrix: rectangles[0],
    columnWidths: [looks.LABEL_WIDTH, ...indices(weightsColumn + 1).map(() => looks.COLUMN_WIDTH)],
    chart: {
      title: "Ranking",
      data: { row: RANKING_ROW, column: 0, rowCount: alternativeCount + 1, columnCount: 2 },
      place: {
        row: RANKING_ROW,
        column: SENSITIVITY_COLUMNS + 1,
        rowCount: criteriaRow - RANKING_ROW - 3,
        columnCount: 6,
      },
    },
  };
}

function ranking(alternatives: readonly Content[], everyMatrix: string): Patch[] {
  const scores = { row: RANKING_ROW + 1, column: 1, rowCount: alternatives.length, columnCount: 1 };
  // Rounded, so that scores equal but for the last digits share a rank.
  const rankOf = (item: number): Content => ({
    formula: `=1+SUMPRODUCT(--(ROUND(${absolute(areaAddress(scores))}-${cellAddress({ row: scores.row + item, column: 1 })},9)>0))`,
  });
  return [
    { row: RANKING_ROW, column: 0, contents: downwards(["Alternative", ...alternatives]), look: looks.ROW_LABEL },
    { row: RANKING_ROW, column: 1, contents: [["Score", "Rank"]], look: looks.COLUMN_LABEL },
    {
      ...scores,
      contents: spill(`=LWAE.SCORES(${everyMatrix})`, alternatives.length),
      format: looks.PERCENT_FORMAT,
      look: looks.RESULT,
    },
    { row: scores.row, column: 2, contents: downwards(indices(alternatives.length).map(rankOf)), look: looks.RESULT },
  ];
}

function sensitivity(row: number, criterionCount: number, everyMatrix: string): Patch[] {
  return [
    { row, column: 0, contents: spill(`=LWAE.SENSITIVITY(${everyMatrix})`, criterionCount + 1), look: looks.ROW_LABEL },
    { row, column: 1, contents: spill(null, 1, SENSITIVITY_COLUMNS - 1), look: looks.COLUMN_LABEL },
    {
      row: row + 1,
      column: 1,
      contents: spill(null, criterionCount, 3),
      format: looks.PERCENT_FORMAT,
      look: looks.RESULT,
    },
    { row: row + 1, column: 4, contents: spill(null, criterionCount, 2), look: looks.RESULT },
  ];
}

function weightsBeside(matrix: Rectangle, column: number): Patch[] {
  const { row, rowCount } = matrix;
  const address = absolute(areaAddress(matrix));
  const below = { row: row + 1, look: looks.RESULT };
  return [
    { row, column, contents: [["Weight", "Worst error"]], look: looks.COLUMN_LABEL },
    { ...below, column, contents: spill(`=LWAE.WEIGHTS(${address})`, rowCount - 1), format: looks.PERCENT_FORMAT },
    { ...below, column: column + 1, contents: spill(`=LWAE.Z(${address})`, 1), format: looks.ERROR_FORMAT },
  ];
}
