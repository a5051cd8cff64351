/** The sheets that the playground opens with. Apart from the paper's matrix, all judgments are made up. */
import { groupedBy } from "../core/grouped";
import { itemCountFor } from "../core/judgments";
import type { Book, Cell, Sheet } from "../files/book";
import { withoutSigns } from "../files/formulas/spelling";
import { judgedBy } from "../study/edits/criteria";
import { questionsFor } from "../study/edits/questions";
import { type Item, type Question, USUAL } from "../study/model";
import { studySheets } from "../templates/study/sheets";
import { extentOf } from "../templates/template";
import { cellAddress } from "../workbook/address";
import { EXAMPLE } from "../templates/example";
import * as looks from "../templates/looks";
import { matrixSheet } from "../templates/sheet";
import { call, downwards, hint, spill, type Template, title } from "../templates/template";
import type { Patch } from "../workbook/workbook";

interface Sample extends Pick<Template, "patches" | "columnWidths"> {
  readonly name: string;
}

const paper = matrixSheet({ ...EXAMPLE, title: "Car" }, { row: 1, column: 0 });
export const FIRST_MATRIX = { sheet: "Example", ...paper.matrix };

const holiday = matrixSheet(
  {
    kind: "plain",
    title: "Holiday",
    names: ["Price", "Weather", "Things to do", "Travel time", "Food"],
    judgments: [[2, 1 / 2, 5, 3], [1 / 3, 2, 4], [6, 4], [2]],
  },
  { row: 1, column: 0 },
);

const criterion = (name: string, rest: Partial<Item>): Item => ({ name, children: [], questions: [], ...rest });
/** In the order 1-2, 1-3, 2-3. */
const pairs = (...judgments: number[]): Question[] =>
  questionsFor("pairs", itemCountFor(judgments.length)!).map((question, k) => ({
    ...question,
    answers: [judgments[k]],
  }));

const flat = studySheets(
  {
    goal: criterion("Choose a flat", {
      questions: pairs(2, 3, 2),
      children: [
        criterion("Cost", {
          questions: pairs(4),
          children: [
            criterion("Rent", { better: "min", column: { entries: [1200, 950, 700] } }),
            { ...judgedBy(criterion("Heating", {}), "grades", 3), column: { entries: ["Poor", "Excellent", "Good"] } },
          ],
        }),
        criterion("Commute", { questions: pairs(2, 7, 4) }),
        criterion("Space", { questions: pairs(1 / 3, 1 / 5, 1 / 2) }),
      ],
    }),
    alternatives: ["Old town", "Riverside", "Suburb"].map((name) => ({ name })),
    members: [{ name: "Me", weight: 1 }],
    settings: USUAL,
  },
  1,
);
/** A later writing adds to its sheet. */
const flatSheets = [...groupedBy(flat.writings, ({ sheet }) => sheet)].map(([name, writings]) => ({
  name,
  patches: writings.flatMap(({ patches }) => patches),
  columnWidths: writings[0].columnWidths!,
}));

function survey(): Patch[] {
  const items = ["Pay", "Hours", "Growth", "Team"];
  const headings = items.flatMap((item, k) => items.slice(k + 1).map((other) => `${item} vs ${other}`));
  const answers = [
    [-3, -2, -4, 2, 1, -2],
    [-2, 2, -3, 4, -2, -5],
    [2, -3, -2, -5, -3, 2],
    [-5, -3, null, 2, 3, 1],
    [-2, 1, -2, 3, 2, -3],
    [-4, -2, -6, 3, -2, -3],
  ];
  const list = call("PAIRS", "$A$4:$G$13", '"left-negative"').slice(1);
  return [
    title("What matters in a job? A survey of six"),
    hint(
      1,
      "-3: the left item matters 3 times as much. 3: the right one does. An answer may be left out, and a row added.",
    ),
    {
      row: 3,
      column: 0,
      contents: downwards(["Respondent", ...answers.map((_, k) => `R0${k + 1}`)]),
      look: looks.ROW_LABEL,
    },
    { row: 3, column: 1, contents: [headings], look: looks.COLUMN_LABEL },
    { row: 4, column: 1, contents: answers, look: looks.TO_FILL_IN },
    { row: 14, column: 0, contents: [["Item", "Weight"]], look: looks.ROW_LABEL },
    { row: 15, column: 0, contents: [[{ formula: call("ITEMS", list) }]] },
    {
      row: 15,
      column: 1,
      contents: spill(call("GROUPWEIGHTS", list), items.length),
      format: looks.PERCENT_FORMAT,
      look: looks.RESULT,
    },
    hint(20, "The group's matrix"),
    {
      row: 21,
      column: 0,
      contents: spill(call("GROUP", list), items.length, items.length),
      format: "0.00",
      look: looks.RESULT,
    },
  ];
}

const SHEETS: readonly Sample[] = [
  { name: "Example", ...paper, patches: [title("The example of Anholcer and Fülöp"), ...paper.patches] },
  { name: "Holiday", ...holiday, patches: [title("What matters in a holiday?"), ...holiday.patches] },
  { name: "Survey", patches: survey(), columnWidths: [looks.LABEL_WIDTH, ...Array<number>(6).fill(140)] },
  ...flatSheets,
];

/** As a workbook to start from, since writing each sheet would make Univer calculate and draw each time. */
export const SAMPLES: Book = { sheets: SHEETS.map(sheetOf), names: [] };

function sheetOf({ name, patches, columnWidths }: Sample): Sheet {
  const cells = new Map<string, Cell>();
  for (const { row, column, contents, format, look } of patches) {
    contents.forEach((line, i) =>
      line.forEach((content, j) => {
        const place = { row: row + i, column: column + j };
        const earlier = cells.get(cellAddress(place));
        const held =
          content === null || content === ""
            ? {}
            : typeof content === "object"
              ? { formula: withoutSigns(content.formula).slice(1) }
              : { value: content };
        cells.set(cellAddress(place), {
          ...earlier,
          ...place,
          ...held,
          format: format ?? earlier?.format,
          look: { ...earlier?.look, ...look },
        });
      }),
    );
  }
  const validations = patches.flatMap((patch) =>
    patch.validation ? [{ ...extentOf([patch]), ...patch.validation }] : [],
  );
  const heights = Object.fromEntries(patches.flatMap(({ row, height }) => (height ? [[row, height]] : [])));
  return { name, cells: [...cells.values()], widths: { ...columnWidths }, heights, merges: [], validations };
}
