/** Where the labels stand. */
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "./side";

export interface LabelLines {
  /** The row of the columns' labels. */
  readonly header?: number;
  /** The column of the rows' labels. */
  readonly stub?: number;
}

// Labels are looked for near the top left only, which keeps the search in proportion to the cells.
const MOST_TITLE_ROWS = 30;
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

/** A row and a column that hold the same labels: the surest sign. Of several, the pair nearest the judgments. */
function findTwins(
  grid: Grid,
  leadingRows: readonly number[],
  rows: readonly number[],
  columns: readonly number[],
): LabelLines | undefined {
  const corners = leadingRows.flatMap((header) =>
    columns.slice(0, MOST_LEADING_COLUMNS).map((stub) => ({ header, stub })),
  );
  return corners.reverse().find(({ header, stub }) => {
    if (grid.number(header, stub) !== 0) return false;
    const across = after(stub, columns);
    const top = namesAlong(grid, header, across);
    const left = namesAlong(grid.transposed(), stub, after(header, rows));
    const leftKeys = new Set(left.map(({ key }) => key));
    const shared = top.filter(({ key }) => leftKeys.has(key));
    if (shared.length < 2 || new Set(shared.map(({ key }) => key)).size < shared.length) return false;
    if (2 * shared.filter(({ kind }) => kind === Kind.Word).length >= shared.length) {
      return 2 * shared.length > Math.min(top.length, left.length);
    }
    // Judgments mirror each other, so numbers that stand alike on both sides are labels.
    const numbersIn = (names: Name[]): number => names.filter(({ number }) => number !== 0).length;
    const alike =
      shared.every(({ key }, k) => key === left[k].key) || shared.every(({ number }) => Number.isInteger(number));
    const complete = numbersIn(shared) === Math.min(numbersIn(top), numbersIn(left));
    return alike && complete && numbersIn(shared) > 0 && shared.length > across.length - top.length;
  });
}

interface Name {
  readonly key: string;
  readonly kind: Kind;
  readonly number: number;
}

function namesAlong(grid: Grid, line: number, places: readonly number[]): Name[] {
  return places
    .filter((place) => grid.kind(line, place) !== Kind.Blank)
    .map((place) => ({
      key: labelKey(grid.text(line, place)),
      kind: grid.kind(line, place),
      number: grid.number(line, place),
    }));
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
    else if (stub !== undefined) break;
    else if (numbers > 0 && !countsUp(numberRows.map((row) => grid.number(row, column)).filter(Boolean))) break;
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

/** The first line of numbers, if it holds years, or 1, 2, 3… that are not an item's judgments. */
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
  if (!countsUp(labels)) return undefined;

  const body = after(first, lines);
  const ownDiagonal = [first, ...body]
    .slice(0, labelled.length)
    .every((line, k) => grid.number(line, labelled[k]) === 1);
  const diagonalBelow = body
    .slice(0, labelled.length)
    .every((line, k) => [0, 1].includes(grid.number(line, labelled[k])));
  if (!diagonalBelow || body.length < labelled.length - 1) return undefined;
  if (labelPlace !== undefined && grid.kind(first, labelPlace) === Kind.Blank) return first;
  const mayBeItem = ownDiagonal || body.length < labelled.length || fitsAsItem(grid, body, labelled);
  return mayBeItem ? undefined : first;
}

/** Whether 1, 2, 3… would make sense as the judgments of an item whose own diagonal cell the selection missed. */
function fitsAsItem(grid: Grid, lines: readonly number[], places: readonly number[]): boolean {
  const FAIR_ERROR = 2;
  if (places.length < 3) return true;
  return places.every((place, other) =>
    places.every((_, item) => {
      const error = (grid.number(lines[item], place) * (item + 1)) / (other + 1);
      return error === 0 || (error <= FAIR_ERROR && error >= 1 / FAIR_ERROR);
    }),
  );
}

function countsUp(numbers: readonly number[]): boolean {
  return numbers.length > 1 && numbers.every((number, index) => number === index + 1);
}

function isYear(number: number): boolean {
  return Number.isInteger(number) && number >= 1900 && number <= 2100;
}
