/** Which column says who answered. */
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "../labels";
import type { Name } from "./survey";

/** The likeliest first. */
const HEADINGS = [
  /^(?:your |full |respondent.?|participant.?)?(?:name|nama|nom|nombre)\b|姓名|氏名/i,
  /^(?:respond[ae]nt?|participant|expert|member|who|person|judge|user|stakeholder)(?:.?(?:id|no\.?|number|#))?$/i,
  /^(?:(?:response|submission|record).?)?id$|^e-?mail/i,
];
const LOOKS_LIKE_A_DATE = /\d[-/.]\d{1,2}[-/.]\d|\d:\d\d/;

/** Of `columns`, those that may: by their heading, and then the first if it holds words. */
export function nameColumns(
  grid: Grid,
  header: number | undefined,
  rows: readonly number[],
  columns: readonly number[],
): number[] {
  const headed =
    header === undefined
      ? []
      : HEADINGS.flatMap((pattern) => columns.filter((column) => pattern.test(grid.text(header, column))));
  const isWord = (column: number): boolean =>
    grid.kind(rows[0], column) === Kind.Word && !LOOKS_LIKE_A_DATE.test(grid.text(rows[0], column));
  return [...headed, ...columns.slice(0, 1).filter(isWord)];
}

/** A name for each row, no two alike: otherwise two people would become one member. */
export function respondentNames(grid: Grid, rows: readonly number[], candidates: readonly number[]): Name[] {
  const distinctIn = (column: number): number =>
    new Set(rows.map((row) => labelKey(grid.label(row, column))).filter(Boolean)).size;
  const counts = candidates.map(distinctIn);
  const column =
    candidates[
      counts.includes(rows.length) ? counts.indexOf(rows.length) : counts.findIndex((count) => 2 * count > rows.length)
    ];
  const taken = new Set<string>();
  return rows.map((row, index) => {
    let name = (column === undefined ? undefined : grid.label(row, column)) ?? index + 1;
    while (taken.has(labelKey(name))) name = `${name} (${index + 1})`;
    taken.add(labelKey(name));
    return name;
  });
}
