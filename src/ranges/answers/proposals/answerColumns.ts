/** Which of a list's columns hold its answers, where others hold seconds, certainties or codes. */
import { isDate } from "../../cells/dates";
import type { Grid } from "../../cells/grid";
import { Kind } from "../../cells/value";
import { countCalculated } from "../../layout/summaries";
import { SAMPLE } from "../../lists/find";
import { reciprocalOfWhole } from "../../pairs/agreement";
import { listWords, quoted } from "../../words";
import { namesIn } from "../namesIn";
import { holdsWinners, isUnderstood } from "../meaning";
import { withoutMeans } from "../respondents";
import type { ColumnRole } from "../roles";
import type { Scale } from "../scale";
import type { Question } from "../survey";

export interface Rows {
  readonly grid: Grid;
  readonly header?: number;
  readonly rows: readonly number[];
  readonly questionAt: (row: number) => Question;
}

interface Answers {
  readonly columns: ColumnRole[];
  readonly look: Look;
  readonly doubt?: string;
}

/**
 * What a column's cells look like.
 * - sided: they say which item wins, by a name, a sign or a fraction such as 1/3. Little but judgments does.
 * - small: numbers on a scale, which a certainty or a code is too.
 * - other: any numbers, such as seconds.
 */
type Look = "sided" | "small" | "other";

/** The most that an answer is, on any usual scale. */
export const LARGEST_ANSWER = 17;
const ANSWER_HEADING = /^(?:judge?ments?|answers?|values?|scores?|ratios?|comparisons?|preferences?)$/i;

/** With `isByColumn`, no column names the members, and so each column of answers may be one. */
export function answerColumns(
  table: Rows,
  places: readonly number[],
  scale: Scale,
  { isByColumn = false },
): Answers | undefined {
  const { grid, header, questionAt } = table;
  const rows = table.rows.slice(0, SAMPLE);
  const sample = { ...table, rows };
  const headingOf = (place: number): string => (header === undefined ? "" : grid.text(header, place));
  const named = (some: readonly number[]): string =>
    listWords(
      some.slice(0, 2).map((place) => `column ${place + 1}${headingOf(place) && ` (${quoted(headingOf(place))})`}`),
    );
  const understood = places.filter((place) =>
    rows.some((row) => isUnderstood(grid, row, { ...questionAt(row), place }, scale)),
  );
  const winner = places.find((place) => holdsWinners(grid, rows, questionAt, place, scale));
  const strength = winner === undefined ? undefined : places.find((place) => place > winner);
  if (winner !== undefined && strength !== undefined) {
    const rivals = understood.filter((place) => place > strength && lookOf(sample, place) !== "other");
    const isOdd = rivals.length > 0 && lookOf(sample, strength) === "other";
    const columns: ColumnRole[] = [
      { place: winner, role: "winner" },
      { place: strength, role: "strength" },
    ];
    return {
      columns,
      look: lookOf(sample, winner),
      doubt: isOdd ? `Either of ${named([strength, ...rivals])} may hold the strengths.` : undefined,
    };
  }

  const candidates = understood.length > 0 ? understood : places.slice(0, 1);
  if (candidates.length === 0) return undefined;
  const looks = candidates.map((place) => lookOf(sample, place));
  const withLook = (look: Look): number[] => candidates.filter((_, k) => looks[k] === look);
  const [sided, small, other] = [withLook("sided"), withLook("small"), withLook("other")];
  const chosen = (some: readonly number[], doubt?: string): Answers => ({
    columns: some.map((place) => ({ place, role: "answer" })),
    look: some.some((place) => sided.includes(place)) ? "sided" : looks[candidates.indexOf(some[0])],
    doubt,
  });
  if (candidates.length === 1) return chosen(candidates);
  const headed = candidates.filter((place) => ANSWER_HEADING.test(headingOf(place)));
  const isMostly = (place: number, test: (number: number) => boolean): boolean =>
    2 * rows.filter((row) => test(grid.number(row, place))).length > rows.length;
  const isCode = (place: number): boolean => rows.every((row) => [-1, 0, 1, 2].includes(grid.number(row, place)));
  const tooLarge = other.filter((place) => isMostly(place, (number) => number > LARGEST_ANSWER));

  if (isByColumn && headed.length !== 1) {
    const odd = [...tooLarge, ...(sided.length === 0 ? candidates.filter(isCode) : [])];
    const isMixed = odd.length > 0 && odd.length < candidates.length;
    return chosen(
      withoutMeans(grid.transposed(), candidates, rows),
      isMixed ? `Each column may be a respondent's, but ${named(odd.slice(0, 1))} is unlike the others.` : undefined,
    );
  }
  // A column of 1s and 2s may say who wins, and then the numbers beside it are only strengths.
  const isWhole = (place: number): boolean =>
    sided.includes(place) || !candidates.some((one) => one !== place && isCode(one));
  const plausible = candidates.filter((place) => !tooLarge.includes(place));
  const best = [sided, headed, plausible].find((some) => some.length === 1 && isWhole(some[0]));
  if (best) return chosen(best);
  const rivals = [...new Set([...sided, ...headed, ...small, ...other])];
  return chosen(rivals.slice(0, 1), `Either of ${named(rivals)} may hold the judgments.`);
}

export function lookOf({ grid, rows, questionAt }: Rows, place: number): Look {
  const given = rows.filter((row) => !grid.isMissing(row, place));
  const numbers = given.map((row) => grid.number(row, place));
  const namesWinner = (row: number): boolean => {
    const { left, right } = questionAt(row);
    const column = { left, right, place };
    return (
      grid.kind(row, place) === Kind.Word &&
      (namesIn(grid.text(row, place), [left, right].map(String)).names.length > 0 ||
        isUnderstood(grid, row, column, {}))
    );
  };
  const isFraction = (row: number, k: number): boolean =>
    numbers[k] > 0 && numbers[k] < 1 && reciprocalOfWhole(numbers[k], grid.content(row, place)) !== undefined;
  const isOnScale = (row: number, k: number): boolean =>
    isFraction(row, k) || (Number.isInteger(numbers[k]) && Math.abs(numbers[k]) <= LARGEST_ANSWER);
  if (2 * given.filter(namesWinner).length > given.length) return "sided";
  const isTyped = (row: number, k: number): boolean =>
    Math.abs(numbers[k]) <= LARGEST_ANSWER &&
    numbers[k] !== 0 &&
    (isOnScale(row, k) || !countCalculated({ grid, rows: [], columns: [place] }, row));
  if (
    2 * given.filter(isTyped).length <= given.length ||
    numbers.some((number) => number > LARGEST_ANSWER && !isDate(number))
  ) {
    return "other";
  }
  const isSided = given.every(isTyped) && (given.some(isFraction) || numbers.some((number) => number < -1));
  return isSided ? "sided" : "small";
}
