/** Where the labels stand. */
import { isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { areTwins } from "./twins";

export interface LabelLines {
  /** The row of the columns' labels. */
  readonly header?: number;
  /** The column of the rows' labels. */
  readonly stub?: number;
}

// Labels are looked for near the top left only, which keeps the search in proportion to the cells.
export const MOST_TITLE_ROWS = 30;
const MOST_LEADING_COLUMNS = 4;

/** `rows` and `columns` are those that hold anything. */
export function findLabels(grid: Grid, rows: readonly number[], columns: readonly number[]): LabelLines {
  const leadingRows = rowsThroughTitles(grid, rows, columns);
  const twins = findTwins(grid, leadingRows, rows, columns);
  if (twins) return twins;

  const wordStub = findWordStub(grid, rows, columns);
  const wordHeader = findWordHeader(grid, leadingRows, rows, after(wordStub, columns));
  const header = wordHeader ?? findNumberLabels(grid, rows, columns, wordStub);
  return { header, stub: wordStub ?? findNumberLabels(grid.transposed(), columns, rows, header) };
}

export function after(line: number | undefined, lines: readonly number[]): readonly number[] {
  return line === undefined ? lines : lines.filter((other) => other > line);
}

/** The rows up to and with the first that is mostly numbers. */
function rowsThroughTitles(grid: Grid, rows: readonly number[], columns: readonly number[]): readonly number[] {
  const leading = rows.slice(0, MOST_TITLE_ROWS);
  const end = leading.findIndex((row) => {
    const { numbers, words } = grid.tally(row, columns);
    return numbers > Math.max(words, 1);
  });
  return end < 0 ? leading : leading.slice(0, end + 1);
}

/** A row and a column with the same labels. Of several such, the pair nearest the judgments. */
function findTwins(
  grid: Grid,
  leadingRows: readonly number[],
  rows: readonly number[],
  columns: readonly number[],
): LabelLines | undefined {
  const byColumn = grid.transposed();
  let twins: LabelLines | undefined;
  for (const header of leadingRows) {
    // Between the labels and the judgments, only a numbering can follow.
    const numbers = twins
      ? after(twins.stub, columns)
          .map((column) => grid.number(header, column))
          .filter(Boolean)
      : [];
    if (numbers.length > 0 && !countsUp(numbers)) break;
    const below = after(header, rows);
    for (const stub of columns.slice(0, MOST_LEADING_COLUMNS)) {
      if (areTwins(grid, header, stub, below, after(stub, columns))) twins = { header, stub };
      if (holdsJudgments(byColumn, stub, below)) break;
    }
    if (numbers.length > 0) break;
  }
  return twins;
}

/** Whether a line is mostly numbers, and not a numbering. */
function holdsJudgments(grid: Grid, line: number, places: readonly number[]): boolean {
  const { words, numbers } = grid.tally(line, places);
  return numbers > words && !countsUp(places.map((place) => grid.number(line, place)).filter(Boolean));
}

/** The last of the leading columns that hold words beside most rows of numbers. A column of 1, 2, 3… may come first. */
function findWordStub(grid: Grid, rows: readonly number[], columns: readonly number[]): number | undefined {
  const byColumn = grid.transposed();
  const numberRows = rows.filter((row) => grid.tally(row, columns).numbers > 0);
  let stub: number | undefined;
  for (const column of columns.slice(0, MOST_LEADING_COLUMNS)) {
    const { words, numbers, filled } = byColumn.tally(column, numberRows);
    const hasNumbersBeyond = (): boolean =>
      after(column, columns).some((next) => byColumn.tally(next, rows).numbers > 0);
    if (words > numbers && 2 * filled > numberRows.length && hasNumbersBeyond()) stub = column;
    else if (stub !== undefined || holdsJudgments(byColumn, column, numberRows)) break;
  }
  return stub;
}

/** The last of the leading rows that hold words above most columns of numbers. */
function findWordHeader(
  grid: Grid,
  leadingRows: readonly number[],
  rows: readonly number[],
  columns: readonly number[],
): number | undefined {
  const byColumn = grid.transposed();
  const numberColumns = columns.filter((column) => byColumn.tally(column, rows).numbers > 0);
  let header: number | undefined;
  for (const row of leadingRows) {
    const { words, numbers } = grid.tally(row, columns);
    if (numbers > 0 && header !== undefined && grid.tally(header, columns).words > words) break;
    if (words > 2 * numbers && 2 * grid.tally(row, numberColumns).filled > numberColumns.length) header = row;
  }
  return header;
}

/** The first line of numbers, if it holds years, or a series such as 1, 2, 3 that are not an item's judgments. */
function findNumberLabels(
  grid: Grid,
  lines: readonly number[],
  places: readonly number[],
  labelPlace: number | undefined,
): number | undefined {
  const bodyPlaces = after(labelPlace, places);
  const first = lines.find((line) => grid.tally(line, bodyPlaces).numbers > 1);
  if (first === undefined) return undefined;
  const labelled = bodyPlaces.filter((place) => grid.number(first, place) !== 0);
  const labels = labelled.map((place) => grid.number(first, place));
  if (labels.every(isYear) && new Set(labels).size === labels.length) return first;
  if (!countsUp(labels) && !isSeriesOfCodes(labels)) return undefined;

  const body = after(first, lines);
  // An item's row may have gaps, and a header has none.
  const isGap = (place: number): boolean => place < labelled[labelled.length - 1] && !labelled.includes(place);
  if (bodyPlaces.some(isGap)) return undefined;
  const ownDiagonal = [first, ...body]
    .slice(0, labelled.length)
    .every((line, k) => grid.number(line, labelled[k]) === 1);
  const diagonalBelow = body
    .slice(0, labelled.length)
    .every((line, k) => [0, 1].includes(grid.number(line, labelled[k])));
  if (!diagonalBelow || body.length < labelled.length - 1) return undefined;
  if (labelPlace !== undefined && grid.kind(first, labelPlace) === Kind.Blank) return first;
  const mayBeItem = ownDiagonal || body.length < labelled.length || fitsAsItem(grid, body, labelled, labels);
  return mayBeItem ? undefined : first;
}

/** Whether the numbers would make sense as the judgments of an item whose own diagonal cell the selection missed. */
function fitsAsItem(
  grid: Grid,
  lines: readonly number[],
  places: readonly number[],
  judgments: readonly number[],
): boolean {
  const FAIR_ERROR = 2;
  if (places.length < 3) return true;
  return places.every((place, other) =>
    places.every((_, item) => {
      const error = (grid.number(lines[item], place) * judgments[item]) / judgments[other];
      return error === 0 || (error <= FAIR_ERROR && error >= 1 / FAIR_ERROR);
    }),
  );
}

function countsUp(numbers: readonly number[]): boolean {
  return numbers.length > 1 && numbers.every((number, index) => number === index + 1);
}

/** Such as 10, 20, 30 or 101, 102, 103: even steps, beyond the usual scale of judgments. */
function isSeriesOfCodes(numbers: readonly number[]): boolean {
  const [first, second] = numbers;
  const isEven = numbers.every(
    (number, index) => Number.isInteger(number) && number === first + index * (second - first),
  );
  return isEven && numbers.length > 2 && first >= 10 && second > first && !isDate(first);
}

function isYear(number: number): boolean {
  return Number.isInteger(number) && number >= 1900 && number <= 2100;
}
