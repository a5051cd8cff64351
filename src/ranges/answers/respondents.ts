/** Which rows are respondents, and which column says who they are. */
import { indices } from "../../core/judgments";
import { largest, sum } from "../../core/weights";
import type { Grid } from "../cells/grid";
import { decimalsShown } from "../cells/numberText";
import { Kind } from "../cells/value";
import { labelKey, madeDistinct, type Name } from "../labels";
import { squareOf } from "../layout/square";
import { isOnScale } from "../layout/summaries";
import { namesIn } from "./namesIn";
import { type AnswerColumn, isUnderstood } from "./meaning";
import type { Scale } from "./scale";

/** The likeliest first. */
const HEADINGS = [
  /^(?:your |full |respondent.?|participant.?)?(?:name|nama|nom|nombre)\b|姓名|氏名/i,
  /^(?:respond[ae]nt?|participant|expert|member|who|person|judge|user|stakeholder)(?:.?(?:id|no\.?|number|#))?$/i,
  /^(?:(?:response|submission|record).?)?id$|^case$|^e-?mail/i,
];
const SUMMARY = /^(?:(?:geo(?:metric)?\W?)?mean|average|median|total|sum)\W*$/i;
/** Max is a name too, so these count only under a summary. */
const SPREAD =
  /^(?:s\W?d|st(?:and(?:ard)?|d)?\W*dev\w*|std|var(?:iance)?|min(?:imum)?|max(?:imum)?|mode|count|cv|σ)\W*$/i;
const LOOKS_LIKE_A_DATE = /\d[-/.]\d{1,2}[-/.]\d|\d:\d\d/;

export interface RowRule {
  /** Then a row that is called Total or Mean is a respondent's, unless its numbers bear the name out. */
  readonly takesAnyName?: boolean;
}

/** The rows under the header, but for further headers and for summaries, which are `leftOut`. */
export function respondentRows(
  grid: Grid,
  header: number | undefined,
  columns: readonly AnswerColumn[],
  scale: Scale,
  { takesAnyName }: RowRule = {},
): { rows: number[]; leftOut: number[] } {
  const filled = grid.filledLines().filter((row) => row > (header ?? -1));
  const places = columns.map(({ place }) => place);
  const isHeader = (row: number, k: number): boolean => {
    const later = new Set(
      filled.slice(k + 1, k + 50).flatMap((other) => places.map((place) => grid.content(other, place))),
    );
    // A text that no respondent gave, and that names no winner.
    const isOwnText = (column: AnswerColumn): boolean =>
      !isUnderstood(grid, row, column, scale) &&
      !later.has(grid.content(row, column.place)) &&
      (header === undefined ||
        namesIn(
          grid.text(row, column.place),
          [column.left, column.right].map(String).filter(({ length }) => length > 1),
        ).names.length !== 1);
    const given = columns.filter(({ place }) => !grid.isMissing(row, place));
    return k + 1 < filled.length && 2 * given.length > columns.length && given.every(isOwnText);
  };
  // A title above an unnamed header holds no answer.
  const first =
    header === undefined ? filled.findIndex((row) => 2 * grid.tally(row, places).filled > places.length) : 0;
  let start = first > 0 && isHeader(filled[first], first) ? first : 0;
  while (start < filled.length && isHeader(filled[start], start)) start++;

  const before = indices(Math.min(...places));
  const isNamed = (pattern: RegExp, row: number): boolean =>
    before.some((place) => grid.kind(row, place) === Kind.Word && pattern.test(grid.text(row, place)));
  const body = filled.slice(start);
  const named = new Set(body.filter((row) => isNamed(SUMMARY, row)));
  const others = body.filter((row) => !named.has(row));
  const isSummary = (row: number): boolean => !takesAnyName || sumsUp(grid, row, others, places);
  const unnamed = body.filter((row) => !named.has(row) || !isSummary(row));
  const plain = withoutMeans(grid, unnamed, places);
  const firstSummary = body.find((row, k) => row !== plain[k]) ?? Infinity;
  const rows = plain.filter((row) => row < firstSummary || !isNamed(SPREAD, row));
  const kept = new Set(rows);
  return { rows, leftOut: filled.filter((row, k) => !kept.has(row) && (header !== undefined || k >= start)) };
}

const mean = (numbers: number[]): number => sum(numbers) / numbers.length;
const geometricMean = (numbers: number[]): number => Math.exp(mean(numbers.map(Math.log)));
const median = (numbers: number[]): number =>
  mean(numbers.sort((a, b) => a - b).slice(Math.ceil(numbers.length / 2) - 1, Math.floor(numbers.length / 2) + 1));

/** Whether a line holds one of the `figures` of the others, in all its places and to the digits that it has. */
function sumsUp(
  grid: Grid,
  line: number,
  others: readonly number[],
  places: readonly number[],
  figures = [mean, geometricMean, median, sum],
): boolean {
  const rounding = 10 ** -largest(places.map((place) => decimalsShown(grid.content(line, place)))) / 2 + 1e-9;
  const holds = (figure: (numbers: number[]) => number, place: number): boolean => {
    const numbers = others.flatMap((other) => grid.number(other, place) || []);
    return numbers.length === 0 || Math.abs(grid.number(line, place) - figure(numbers)) <= rounding;
  };
  return others.length > 1 && figures.some((figure) => places.every((place) => holds(figure, place)));
}

/** The last lines may hold the means of those before them, under any name. Nobody would have answered such numbers. */
export function withoutMeans(grid: Grid, lines: readonly number[], places: readonly number[]): number[] {
  const isMean = (line: number, others: readonly number[]): boolean => {
    const isWhole = places.every((place) => Number.isInteger(grid.number(line, place)));
    if (isWhole || isOnScale(squareOf(grid, [], [...places]), line)) return false;
    const isNew = places.some((place) => grid.number(line, place) !== grid.number(others[0], place));
    return isNew && sumsUp(grid, line, others, places, [mean, geometricMean]);
  };
  const first = [3, 2, 1].map((k) => lines.length - k).find((k) => k > 1 && isMean(lines[k], lines.slice(0, k)));
  return lines.filter((line, k) => first === undefined || k < first || !isMean(line, lines.slice(0, first)));
}

/** Of `columns`, those that may: by their heading, and then the first if it holds words. */
export function nameColumns(
  grid: Grid,
  header: number | undefined,
  rows: readonly number[],
  columns: readonly number[],
  { byWords = true } = {},
): number[] {
  const headed =
    header === undefined
      ? []
      : HEADINGS.flatMap((pattern) => columns.filter((column) => pattern.test(grid.text(header, column))));
  const isWord = (column: number): boolean =>
    grid.kind(rows[0], column) === Kind.Word && !LOOKS_LIKE_A_DATE.test(grid.text(rows[0], column));
  return [...headed, ...columns.slice(0, Number(byWords)).filter(isWord)];
}

/** The first that tells all rows apart, or else most. */
export function bestNameColumn(grid: Grid, rows: readonly number[], candidates: readonly number[]): number | undefined {
  const counts = candidates.map(
    (column) => new Set(rows.map((row) => labelKey(grid.label(row, column))).filter(Boolean)).size,
  );
  return candidates.find((_, k) => counts[k] === rows.length) ?? candidates.find((_, k) => 2 * counts[k] > rows.length);
}

/** A name for each row, no two alike: otherwise two people would become one member. */
export function respondentNames(grid: Grid, rows: readonly number[], column?: number): Name[] {
  return madeDistinct(rows.map((row) => (column === undefined ? undefined : grid.label(row, column))));
}
