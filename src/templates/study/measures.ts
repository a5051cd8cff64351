/** The formulas that mirror the user's table of measures, and the edits of their text. */
import { LwaeError } from "../../core/error";
import type { Name } from "../../ranges/labels";
import type { MeasureSource } from "../../study/sources";
import { HEADERS } from "../../study/tables/table";
import { referenceTo } from "../../workbook/address";
import { textConstant, withBlanks } from "../../workbook/formulaText";
import type { Content } from "../../workbook/workbook";
import { LONGEST_FORMULA, watched } from "./sources";

/** What a formula has, and what it is to have instead. */
export type Swap = readonly [string, string];

const LONGEST_TEXT = 255;
const [FIRST_MEANING, LAST_LEFT_OUT] = ["IFS(", ',"",own)'];

/** One for each column. A column's criterion goes by the heading that stands over it now, so columns may change places. */
export function measureFormulas(measures: MeasureSource): Content[] {
  const { columns, isTransposed, leftOut = [] } = measures;
  const ranges = columns.map(({ area }) => withBlanks(referenceTo(area)));
  const [names, ...others] = isTransposed ? ranges.map((range) => `TRANSPOSE(${range})`) : ranges;
  const heads = columns.flatMap(({ head }) => head ?? []);
  const meanings = heads.map(({ text, criterion }) => meaningOf(text, criterion)).join("");
  const columnOf = (own: string, heading: string): string =>
    `LET(own,${own},lines,${names},IF(SEQUENCE(ROWS(own))=1,${heading},IF(0${leftOut.map(leftOutTerm).join("")}${LAST_LEFT_OUT}))`;
  const formulas = [
    watched(columnOf(names, `"${HEADERS.table[0]}"`), columns[0].area, measures),
    ...others.map((own, k) => {
      const cell = referenceTo(heads[k].cell);
      const heading = `LET(head,LEFT(${cell},${LONGEST_TEXT}),${FIRST_MEANING}${meanings}TRUE,head))`;
      // A column that the user has deleted is blank.
      return `IF(ISREF(${cell}),${columnOf(own, heading)},"")`;
    }),
  ];
  if (formulas.some(({ length }) => length >= LONGEST_FORMULA)) {
    throw new LwaeError("The table's headings are too many or too long for a formula of Excel's. Shorten them.");
  }
  return formulas.map((formula) => ({ formula: `=${formula}` }));
}

export function renamingCriterion(old: Name, name: Name): Swap {
  return [`",${constant(old)},`, `",${constant(name)},`];
}

export function givingHeading(text: string, criterion: Name): Swap {
  return [`),${FIRST_MEANING}`, `),${FIRST_MEANING}${meaningOf(text, criterion)}`];
}

export function leavingOut(name: Name): Swap {
  return [LAST_LEFT_OUT, leftOutTerm(name) + LAST_LEFT_OUT];
}

function meaningOf(text: string, criterion: Name): string {
  return `head=${textConstant(text.slice(0, LONGEST_TEXT))},${constant(criterion)},`;
}

function leftOutTerm(name: Name): string {
  return `+(LEFT(lines,${LONGEST_TEXT})=${textConstant(String(name).slice(0, LONGEST_TEXT))})`;
}

function constant(name: Name): string {
  if (String(name).length <= LONGEST_TEXT) return textConstant(name);
  throw new LwaeError(`A name has over ${LONGEST_TEXT} characters, too many for a formula. Shorten it.`);
}
