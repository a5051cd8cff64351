/** A new study's sheets. Each table that can grow has a sheet to itself, so no edit of one can cut into another. */
import { indices } from "../../core/judgments";
import { itemsFrom, rankedIn, setsIn, type Study, TABLE_NAMES, type TableName } from "../../study/model";
import type { Sources } from "../../study/sources";
import { HEADER_ROW, markWords } from "../../study/tables/mark";
import { SETTING_CHOICES, SETTING_NAMES } from "../../study/tables/settings";
import { cellsOf, tablesOf, type WrittenTable } from "../../study/tables/write";
import { absoluteCell, sheetPrefix } from "../../workbook/address";
import type { Area, Content, Patch, Writing } from "../../workbook/workbook";
import * as looks from "../looks";
import { downwards, hint, resultColumns, spill } from "../template";
import { studyFormula, type StudyRanges, type StudyResultKind } from "./formulas";
import { measureFormulas } from "./measures";
import { SOURCE_WIDTHS, sourcesOn } from "./sources";
import { calculatedLooks, roomPatches, tableLooks, widthOfNames, widthsFor, withRoom } from "./tables";

export interface StudySheets {
  /** In the order in which they can be written: a formula needs the sheets that it names. */
  readonly writings: readonly Writing[];
  readonly ranges: StudyRanges;
  /** The cell of the ranking's formula. */
  readonly formula: Area;
}

/** In the order of their tabs. */
export const STUDY_SHEETS = {
  outline: "Outline",
  table: "Alternatives",
  answers: "Answers",
  memberWeights: "Members",
  settings: "Results",
  sources: "Sources",
};

const HELP: Record<TableName, string> = {
  outline:
    "The goal and its criteria. Weight fixes a criterion's weight. Better says whether more (max) or less (min) of a number is better.",
  table: "A row for each alternative. A criterion's column holds its numbers or its grades.",
  answers:
    "How many times does Left outweigh Right? Type 3, or 1/3 for the reverse. Where there is no Right, give Left points from 0 up, all members on one scale.",
  memberWeights: "How much each member's answers count. A member is a column of the answers.",
  settings:
    "These results follow the other sheets. Select any cell and choose Analyze to see why, or to change the study.",
};
const SOURCE_HELP = {
  answers: "These answers are calculated from your own cells. Change them there.",
  table: "This table is calculated from your own. Change it there.",
  memberWeights:
    "How much each member's answers count. One who is not listed counts 1. A number stands for a respondent's turn in the survey, and shifts with the rows.",
  sources: "How the answers are read from your own cells. Edit these tables, or choose Analyze and then Source.",
};
const SETTING_HELP = [
  "How weights come from pairs",
  "How alternatives are scored",
  "How members are combined",
  "A CR above this leaves a member out",
];

const STATUS = { row: 2, column: 0 };
const RESULTS_ROW = 11;
/** Each result's first column, its caption, how many of its columns hold names, and the formats of the others. */
const RESULTS = {
  ranking: [0, "Ranking", 1, [looks.PERCENT_FORMAT, "0"]],
  tree: [5, "Weights: within the parent, and of the whole", 2, [looks.PERCENT_FORMAT, looks.PERCENT_FORMAT]],
  fit: [10, "Fit: Z is the least worst error", 1, ["0", looks.ERROR_FORMAT, looks.ERROR_FORMAT]],
  members: [15, "Each member's own winner, and the winner without them", 3, []],
} as const;
const BARS_COLUMN = 3;
const SPARE_RESULT_ROWS = 200;
/** For answers that a formula collects. */
const SPARE_COLLECTED = 250;
const CHARTED_LATECOMERS = 2;
const MOST_CHARTED = 15;

export function studySheetName(name: keyof typeof STUDY_SHEETS, number: number): string {
  return number === 1 ? STUDY_SHEETS[name] : `${STUDY_SHEETS[name]} ${number}`;
}

/** `number` tells the study from the workbook's others. With `sources`, it is live on the user's own cells. */
export function studySheets(study: Study, number: number, sources?: Sources): StudySheets {
  const tables = tablesOf(study);
  const sheetOf = (name: keyof typeof STUDY_SHEETS): string => studySheetName(name, number);
  const { measures } = sources ?? {};
  const filledBy = (name: TableName): Area => {
    const { rows, columns } = tables[name];
    const mirrored = name === "table" && measures?.columns[0].area;
    const rowCount = mirrored ? Math.max(mirrored.rowCount, mirrored.columnCount) : rows.length + 1;
    return { sheet: sheetOf(name), row: HEADER_ROW, column: 0, rowCount, columnCount: columns.length };
  };
  const ranges = {
    ...Object.fromEntries(TABLE_NAMES.map((name) => [name, withRoom(name, filledBy(name))])),
    isCollected: sources !== undefined,
    measured: measures?.columns.map(({ area }) => area),
  } as StudyRanges;
  const reading = sources && sourcesOn(sheetOf("sources"), sources);
  const formulas: Partial<Record<TableName, Content[]>> = {
    answers: reading && [{ formula: reading.formula }],
    table: measures && measureFormulas(measures),
  };
  const isNumbered = sources?.survey && study.members.some(({ name }, k) => name === k + 1);
  const patchesOf = (name: TableName): Patch[] => [
    hint(0, markWords(number, name === "answers" && sources ? "collected" : undefined)),
    hint(
      1,
      formulas[name] || (name === "memberWeights" && isNumbered)
        ? SOURCE_HELP[name as keyof typeof SOURCE_HELP]
        : HELP[name],
    ),
    ...tablePatches(name, tables[name], filledBy(name), formulas[name] !== undefined),
  ];
  const inputs = ["outline", "table", "answers", "memberWeights"] as const;
  const status = `=IFERROR(${sheetPrefix(sheetOf("settings"))}${absoluteCell(STATUS)}&"","")`;
  return {
    ranges,
    formula: { sheet: sheetOf("settings"), row: RESULTS_ROW, column: 0, rowCount: 1, columnCount: 1 },
    writings: [
      ...inputs.map((name) => ({
        sheet: sheetOf(name),
        patches: patchesOf(name),
        columnWidths: widthsFor(tables[name], name),
      })),
      resultsSheet(study, ranges, patchesOf("settings")),
      ...(reading
        ? [
            {
              sheet: sheetOf("sources"),
              patches: [hint(0, markWords(number, "sources")), hint(1, SOURCE_HELP.sources), ...reading.patches],
              columnWidths: SOURCE_WIDTHS,
            },
          ]
        : []),
      ...inputs.map((name) => ({
        sheet: sheetOf(name),
        patches: [
          { ...STATUS, contents: spill(status, 1), look: looks.STATUS },
          ...(formulas[name] ? [{ row: HEADER_ROW, column: 0, contents: [formulas[name]] }] : []),
        ],
      })),
    ],
  };
}

/** A table that `isCalculated` gets its looks alone. */
function tablePatches(name: TableName, table: WrittenTable, filled: Area, isCalculated: boolean): Patch[] {
  if (isCalculated) return calculatedLooks(name, filled, name === "answers" ? SPARE_COLLECTED : 0);
  const [rows, places] = [table.rows.map((_, k) => k + 1), indices(table.columns.length)];
  return [
    ...roomPatches(name, filled),
    ...tableLooks(name, table, { corner: filled, header: 0, rows, places }),
    { ...filled, contents: cellsOf(table).map((cells) => cells.map((cell) => cell ?? null)) },
  ];
}

function resultsSheet(study: Study, ranges: StudyRanges, settings: readonly Patch[]): Writing {
  const { sheet } = ranges.settings;
  const items = itemsFrom(study.goal);
  const ranked = rankedIn(study);
  const rowCount =
    SPARE_RESULT_ROWS + Math.max(ranked.length, items.length, setsIn(study).length, study.members.length);
  const formula = (kind: StudyResultKind): string => studyFormula(kind, ranges, sheet);
  const tree = `${absoluteCell({ row: RESULTS_ROW, column: RESULTS.tree[0] })}#`;
  // The first row of the tree stands under the goal.
  const named = (caption: string): Content => ({ formula: `="${caption}"&IFERROR(": "&INDEX(${tree},2,2),"")` });
  const choices = SETTING_NAMES.flatMap((name, k): Patch[] => {
    if (name === "maxCR") return [];
    const validation = {
      choices: SETTING_CHOICES[name],
      message: `Choose one of: ${SETTING_CHOICES[name].join(", ")}.`,
    };
    return [{ row: HEADER_ROW + 1 + k, column: 1, contents: [[null]], validation }];
  });
  const spills = Object.entries(RESULTS).flatMap(([kind, [column, caption, nameCount, formats]]): Patch[] => [
    {
      row: RESULTS_ROW - 1,
      column,
      contents: [[kind === "ranking" ? named(caption) : caption]],
      look: looks.RESULT_HEADING,
    },
    { row: RESULTS_ROW, column, contents: spill(formula(kind as StudyResultKind), 1, nameCount), look: { bold: true } },
    ...formats.map((_, k) => ({
      row: RESULTS_ROW,
      column: column + nameCount + k,
      contents: [[null]],
      look: { bold: true, ...looks.RESULT },
    })),
    ...resultColumns({ row: RESULTS_ROW + 1, column: column + nameCount }, rowCount, formats),
  ]);
  const rankedWidth = widthOfNames(ranked);
  const [itemWidth, memberWidth] = [items, study.members].map((all) => widthOfNames(all.map(({ name }) => name)));
  const [gap, figure] = [24, 72];
  const charted = {
    row: RESULTS_ROW + 1,
    rowCount: Math.min(MOST_CHARTED, ranked.length + CHARTED_LATECOMERS),
    columnCount: 1,
  };
  return {
    sheet,
    columnWidths: [
      ...[rankedWidth, looks.COLUMN_WIDTH, figure, 230, gap],
      ...[itemWidth, itemWidth, figure, figure, gap],
      ...[itemWidth, figure, figure, figure, gap],
      ...[memberWidth, rankedWidth, rankedWidth],
    ],
    patches: [
      ...settings,
      ...choices,
      { row: HEADER_ROW + 1, column: 2, contents: downwards(SETTING_HELP), look: looks.HINT },
      { ...STATUS, contents: spill(formula("status"), 1), look: looks.STATUS },
      ...spills,
      { row: RESULTS_ROW + 1, column: BARS_COLUMN, contents: spill(null, rowCount), look: looks.BARS },
    ],
    chart: {
      title: "The leaders",
      labels: { ...charted, column: 0 },
      values: { ...charted, column: 1 },
      place: { row: HEADER_ROW, column: RESULTS.tree[0], rowCount: RESULTS_ROW - HEADER_ROW - 1, columnCount: 7 },
    },
  };
}
