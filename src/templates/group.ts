/** A group's live results. For a survey, one PAIRS reads the table, and all else refers to its list. */
import { indices } from "../core/judgments";
import type { Cells, Position } from "../ranges/cells/grid";
import type { Name } from "../ranges/labels";
import { absoluteArea, absoluteCell } from "../workbook/address";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { downwards, hint, spill, title } from "./template";
import { withBlanks } from "../workbook/formulaText";

export interface SurveySpec {
  readonly scale?: string | Cells;
  readonly part?: Name;
  /** As COLUMNS gives them. */
  readonly columns?: Cells;
  /** The list has room for so many. */
  readonly answerRows: number;
  /** Those on which the members disagree most. */
  readonly pairs: readonly (readonly [Name, Name])[];
}

export interface GroupSpec {
  /** The members' range, as a formula names it. */
  readonly source: string;
  readonly survey?: SurveySpec;
  readonly itemCount: number;
  /** Formats and the spread reach this far, so there is room for members to come. */
  readonly memberRows: number;
  readonly maxCR?: number;
  readonly memberWeights?: readonly (readonly [Name, number])[];
}

/** A table that the user may edit, and that a formula refers to. */
interface Input {
  readonly patches: readonly Patch[];
  readonly reference: string;
}

/** Format 1 nests PAIRS in each formula, and has no table of columns. */
const FORMAT = "LWAE group sheet, format 2";
const SPARE_KEY_ROWS = 5;

export function groupWidths(itemCount: number): number[] {
  return [looks.LABEL_WIDTH, ...indices(listColumnFor(itemCount) + 16).map(() => looks.COLUMN_WIDTH)];
}

function listColumnFor(itemCount: number): number {
  return Math.max(itemCount, 3) + 4;
}

/** From the row `top` down: the weights, the group's matrix, the disagreements, and the members, whose table grows. */
export function groupTemplate(
  { source, survey, itemCount: size, memberRows, maxCR, memberWeights }: GroupSpec,
  top = 0,
): Patch[] {
  const [weightsRow, matrixRow, pairsRow] = [top + 5, top + size + 8, top + 2 * size + 11];
  const membersRow = pairsRow + (survey?.pairs.length ? survey.pairs.length + 4 : 0);
  const list = { row: top + 3, column: listColumnFor(size) };

  let column = list.column + (survey ? 5 : 0);
  const input = (caption: string, cells: Cells, spareRows = 0): Input => {
    const area = { row: list.row, column, rowCount: cells.length + spareRows, columnCount: cells[0].length };
    column += area.columnCount + 1;
    const contents = [...(cells as Content[][]), ...spill(null, spareRows, area.columnCount)];
    return {
      patches: [captionOver(caption, area), { ...area, contents, look: looks.INPUT }],
      reference: absoluteArea(area),
    };
  };
  const say = memberWeights && input("Members' weights", memberWeights, memberRows - memberWeights.length);
  const { scale, columns } = survey ?? {};
  const isKey = typeof scale === "object" && scale.length > 0;
  const key = isKey ? input("The key", scale, scale[0].length === 2 ? SPARE_KEY_ROWS : 0) : undefined;
  const roles = columns && input("What each column of the survey holds", columns);
  const reading = [
    // A key may give 0 a meaning.
    key ? withBlanks(source) : source,
    key?.reference ?? text(typeof scale === "string" ? scale : undefined),
    text(survey?.part),
    roles && withBlanks(roles.reference),
  ];

  const members = survey ? `${absoluteCell(list)}#` : source;
  const limit = absoluteCell({ row: top + 2, column: 1 });
  const membersIn = (at: number): string =>
    absoluteArea({ row: membersRow + 1, column: at, rowCount: memberRows, columnCount: 1 });
  const within = `${membersIn(2)},"<="&IF(${limit}>0,${limit},1000000)`;
  const spread = indices(size).map((item) =>
    ["MIN", "MAX"].map((end) => ({ formula: `=${end}IFS(${membersIn(3 + item)},${within})` })),
  );
  const percentages = { format: looks.PERCENT_FORMAT, look: looks.RESULT };
  const names = (row: number): Patch => ({
    row,
    column: 0,
    contents: spill(call("ITEMS", members), size),
    look: looks.ROW_LABEL,
  });

  return [
    title("The group's priorities", top),
    hint(
      top + 1,
      "Members above the CR limit are left out of the weights and their spread. Clear it to count everyone.",
    ),
    hint(top, FORMAT, list.column),
    { row: top + 2, column: 0, contents: downwards(["CR limit", "Consensus of all"]), look: looks.ROW_LABEL },
    { row: top + 2, column: 1, contents: [[maxCR ?? null]], look: looks.TO_FILL_IN },
    { row: top + 3, column: 1, contents: spill(call("CONSENSUS", members), 1), ...percentages },

    { row: weightsRow, column: 0, contents: [["Item"]], look: looks.ROW_LABEL },
    { row: weightsRow, column: 1, contents: [["Weight", "Lowest", "Highest"]], look: looks.COLUMN_LABEL },
    names(weightsRow + 1),
    {
      row: weightsRow + 1,
      column: 1,
      contents: spill(call("GROUPWEIGHTS", members, '"judgments"', limit, "", say?.reference), size),
      ...percentages,
    },
    { row: weightsRow + 1, column: 2, contents: spread, ...percentages },

    { row: matrixRow, column: 0, contents: [["All members"]], look: looks.ROW_LABEL },
    {
      row: matrixRow,
      column: 1,
      contents: spill(`=TRANSPOSE(LWAE.ITEMS(${members}))`, 1, size),
      look: looks.COLUMN_LABEL,
    },
    names(matrixRow + 1),
    {
      row: matrixRow + 1,
      column: 1,
      contents: spill(call("GROUP", members, say?.reference), size, size),
      format: "0.00",
      look: looks.RESULT,
    },

    { row: membersRow, column: 0, contents: spill(call("MEMBERS", members), 1), look: looks.ROW_LABEL },
    { row: membersRow, column: 1, contents: spill(null, 1, size + 2), look: looks.COLUMN_LABEL },
    { row: membersRow + 1, column: 0, contents: spill(null, memberRows), look: { align: "left" } },
    {
      row: membersRow + 1,
      column: 1,
      contents: spill(null, memberRows, 2),
      format: looks.ERROR_FORMAT,
      look: looks.RESULT,
    },
    { row: membersRow + 1, column: 3, contents: spill(null, memberRows, size), ...percentages },

    ...(survey
      ? [...listAt(list, call("PAIRS", ...reading), survey.answerRows), ...disagreementsAt(pairsRow, survey, list)]
      : []),
    ...[say, key, roles].flatMap((one) => one?.patches ?? []),
  ];
}

function listAt(list: Position, formula: string, answerRows: number): Patch[] {
  return [
    captionOver("The answers, as they were read", list),
    { ...list, contents: spill(formula, 1, 4), look: looks.ROW_LABEL },
    // The playground's sheets end where their cells do, and the list must fit.
    { row: list.row + answerRows, column: list.column, contents: [[null]], look: looks.RESULT },
  ];
}

/** Votes and the geometric standard deviation, over the list's rows that have the pair either way round. */
function disagreementsAt(row: number, { pairs, answerRows }: SurveySpec, list: Position): Patch[] {
  if (pairs.length === 0) return [];
  const [lefts, rights, judgments] = [1, 2, 3].map((offset) =>
    absoluteArea({ row: list.row + 1, column: list.column + offset, rowCount: answerRows, columnCount: 1 }),
  );
  const figures = pairs.map((_, k) => {
    const [first, second] = [0, 1].map((column) => absoluteCell({ row: row + 2 + k, column }));
    const sign = `((${lefts}=${first})*(${rights}=${second})-(${lefts}=${second})*(${rights}=${first}))`;
    const [log, count] = [`${sign}*LN(${judgments}+(${judgments}=0))`, `SUMPRODUCT(ABS(${sign}))`];
    const variance = `SUMPRODUCT((${log})^2)/${count}-(SUMPRODUCT(${log})/${count})^2`;
    return [`=SUMPRODUCT(1*(${log}>0))`, `=SUMPRODUCT(1*(${log}<0))`, `=EXP(SQRT(MAX(0,${variance})))`].map(
      (formula) => ({ formula }),
    );
  });
  return [
    hint(row, "Where members disagreed most when this was written. The figures follow the answers."),
    { row: row + 1, column: 0, contents: [["First", "Second"]], look: looks.ROW_LABEL },
    { row: row + 1, column: 2, contents: [["For the first", "For the second", "Spread"]], look: looks.COLUMN_LABEL },
    { row: row + 2, column: 0, contents: pairs, look: looks.ROW_LABEL },
    { row: row + 2, column: 2, contents: figures.map((line) => line.slice(0, 2)), look: looks.RESULT },
    { row: row + 2, column: 4, contents: figures.map((line) => line.slice(2)), format: '0.00"×"', look: looks.RESULT },
  ];
}

function captionOver(words: string, { row, column }: Position): Patch {
  return hint(row - 1, words, column);
}

function call(name: string, ...parameters: (string | undefined)[]): string {
  return `=LWAE.${name}(${parameters.join().replace(/,+$/, "")})`;
}

function text(value?: Name): string {
  return typeof value === "string" ? `"${value.replace(/"/g, '""')}"` : String(value ?? "");
}
