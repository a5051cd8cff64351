/** A new study's sheets. Each table that can grow has a sheet to itself, so no edit of one can cut into another. */
import { indices } from "../../core/judgments";
import { itemsFrom, rankedIn, setsIn, type Study, TABLE_NAMES, type TableName } from "../../study/model";
import { markWords } from "../../study/tables/mark";
import { SETTING_CHOICES, SETTING_NAMES } from "../../study/tables/settings";
import { cellsOf, tablesOf, type WrittenTable } from "../../study/tables/write";
import { absoluteCell, sheetPrefix } from "../../workbook/address";
import type { Area, Patch, Writing } from "../../workbook/workbook";
import * as looks from "../looks";
import { downwards, hint, resultColumns, spill } from "../template";
import { studyFormula, type StudyRanges, type StudyResultKind } from "./formulas";
import { roomPatches, tableLooks, widthOfNames, widthsFor, withRoom } from "./tables";

export interface StudySheets {
  /** In the order in which they can be written: a formula needs the sheets that it names. */
  readonly writings: readonly Writing[];
  readonly ranges: StudyRanges;
  /** The cell of the ranking's formula. */
  readonly formula: Area;
}

/** In the order of their tabs. */
const STUDY_SHEETS: Record<TableName, string> = {
  outline: "Outline",
  table: "Alternatives",
  answers: "Answers",
  memberWeights: "Members",
  settings: "Results",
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
const SETTING_HELP = [
  "How weights come from pairs",
  "How alternatives are scored",
  "How members are combined",
  "A CR above this leaves a member out",
];

const STATUS = { row: 2, column: 0 };
const HEADER_ROW = 3;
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
const CHARTED_LATECOMERS = 2;
const MOST_CHARTED = 15;

export function studySheetName(name: TableName, number: number): string {
  return number === 1 ? STUDY_SHEETS[name] : `${STUDY_SHEETS[name]} ${number}`;
}

/** `number` tells the study from the workbook's others. */
export function studySheets(study: Study, number: number): StudySheets {
  const tables = tablesOf(study);
  const rangeOf = (name: TableName): Area => {
    const { rows, columns } = tables[name];
    const sheet = studySheetName(name, number);
    return withRoom(name, {
      sheet,
      row: HEADER_ROW,
      column: 0,
      rowCount: rows.length + 1,
      columnCount: columns.length,
    });
  };
  const ranges = Object.fromEntries(TABLE_NAMES.map((name) => [name, rangeOf(name)])) as StudyRanges;
  const results = ranges.settings.sheet;
  const inputs = (Object.keys(STUDY_SHEETS) as TableName[]).filter((name) => name !== "settings");
  const patchesOf = (name: TableName): Patch[] => [
    hint(0, markWords(number)),
    hint(1, HELP[name]),
    ...tablePatches(name, tables[name], ranges[name]),
  ];
  const status = `=IFERROR(${sheetPrefix(results)}${absoluteCell(STATUS)}&"","")`;
  return {
    ranges,
    formula: { sheet: results, row: RESULTS_ROW, column: 0, rowCount: 1, columnCount: 1 },
    writings: [
      ...inputs.map((name) => ({
        sheet: ranges[name].sheet,
        patches: patchesOf(name),
        columnWidths: widthsFor(tables[name], name),
      })),
      resultsSheet(study, ranges, patchesOf("settings")),
      ...inputs.map((name) => ({
        sheet: ranges[name].sheet,
        patches: [{ ...STATUS, contents: spill(status, 1), look: looks.STATUS }],
      })),
    ],
  };
}

function tablePatches(name: TableName, table: WrittenTable, range: Area): Patch[] {
  const [rows, places] = [table.rows.map((_, k) => k + 1), indices(table.columns.length)];
  return [
    ...roomPatches(name, { ...range, rowCount: rows.length + 1, columnCount: places.length }),
    ...tableLooks(name, table, { corner: range, header: 0, rows, places }),
    { row: range.row, column: 0, contents: cellsOf(table).map((cells) => cells.map((cell) => cell ?? null)) },
  ];
}

function resultsSheet(study: Study, ranges: StudyRanges, settings: readonly Patch[]): Writing {
  const { sheet } = ranges.settings;
  const items = itemsFrom(study.goal);
  const ranked = rankedIn(study);
  const rowCount = SPARE_RESULT_ROWS + Math.max(ranked.length, items.length, setsIn(study).length);
  const formula = (kind: StudyResultKind): string => studyFormula(kind, ranges, sheet);
  const choices = SETTING_NAMES.flatMap((name, k): Patch[] => {
    if (name === "maxCR") return [];
    const validation = {
      choices: SETTING_CHOICES[name],
      message: `Choose one of: ${SETTING_CHOICES[name].join(", ")}.`,
    };
    return [{ row: HEADER_ROW + 1 + k, column: 1, contents: [[null]], validation }];
  });
  const spills = Object.entries(RESULTS).flatMap(([kind, [column, caption, nameCount, formats]]): Patch[] => [
    { row: RESULTS_ROW - 1, column, contents: [[caption]], look: looks.RESULT_HEADING },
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
  const [itemWidth, memberWidth] = [items, study.members].map((named) => widthOfNames(named.map(({ name }) => name)));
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
