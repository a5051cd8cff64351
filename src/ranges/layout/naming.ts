/** Names a square from what stands around it. */
import { isDate, isYear } from "../cells/dates";
import { Kind } from "../cells/value";
import { judgedPartOf } from "./slots";
import { type Claims, flipped, isNamedAlike, isNamedInWords, labelOf, type Square } from "./square";

/** Labels may stand this many lines away, behind a numbering, a rule or raw values. */
const REACH = 3;
/** Judgments that are off by more than this factor would not be an item's. */
const FAIR_ERROR = 2;

/** Words are better labels than numbers, and the same words on both sides are the best. */
export function named(square: Square, claims: Claims): Square {
  if (square.isWide || isNamedInWords(square)) return square;
  const { grid, rows, columns, stub } = square;
  // A template names only the slots that are in use.
  const judged = judgedPartOf(square);
  const inUse = judged.rows.length > 1 && judged.rows[0] === rows[0] ? judged : square;
  const [headers, stubs] = [wordLines(inUse, claims), wordLines(flipped(inUse), claims)];
  const choices = headers.flatMap((header) => stubs.map((stub) => ({ ...square, header, stub })));
  const twins = choices.find((choice) => isNamedAlike(choice, rows[0], columns[0]));
  const result = twins ?? { ...square, header: headers[0] ?? square.header, stub: stubs[0] ?? stub };

  const [top, left, right] = [rows[0] - 1, columns[0] - 1, Math.max(...columns) + 1];
  if (isNumbering(result, top)) result.header ??= top;
  if (isNumbering(flipped(result), left)) result.stub ??= left;
  const onTheRight = result.header === undefined && result.stub === undefined && holdsNames(flipped(square), right);
  return onTheRight && grid.number(rows[1], columns[0]) > 0 ? { ...result, stub: right } : result;
}

/** The rows of words above the square, nearest first. */
function wordLines(square: Square, claims: Claims): number[] {
  const { grid, rows, columns, header } = square;
  const lines: number[] = [];
  for (let row = header ?? rows[0], step = 0; step < REACH; step++) {
    row = grid.nextFilled(row, -1);
    if (row < 0 || claims.has(grid, row, columns[0])) break;
    if (holdsNames(square, row)) lines.push(row);
  }
  return lines;
}

function holdsNames({ grid, columns }: Square, row: number): boolean {
  if (!grid.has(row, 0)) return false;
  const { words, numbers } = grid.tally(row, columns);
  if (words <= numbers || 2 * words < columns.length) return false;
  const labels = new Set(columns.map((column) => grid.label(row, column)));
  return 2 * (labels.size - Number(labels.has(undefined))) > columns.length;
}

/** Years, or an even series. 1, 2, 3 could also be the judgments of an item whose column the selection missed. */
export function isNumbering(square: Square, row: number): boolean {
  const { grid, rows, columns, header, stub } = square;
  if (!grid.has(row, 0) || grid.number(row, columns[0]) === grid.number(row, columns[1])) return false;
  if ([Kind.Mark, Kind.Word].includes(grid.kind(row, columns[0]))) return false;
  // Sums and weights may follow, under words.
  const items = columns.filter((column, item) => item < 2 || grid.kind(row, column) !== Kind.Word);
  const numbers = items.map((column) => grid.number(row, column));
  const [first, second] = numbers;
  if (new Set(numbers).size < numbers.length || !numbers.every(Number.isInteger) || isDate(first)) return false;
  if (numbers.every(isYear)) return true;
  if (second < first || numbers.some((number, k) => number !== first + k * (second - first))) return false;
  if (first !== 1 || second !== 2) return (first >= 10 || (first === 0 && second === 1)) && numbers.length > 2;
  if (stub !== undefined) return header === undefined || labelOf(square, row) === undefined;
  const misfits = (line: number, item: number): boolean =>
    columns.some((column, other) => {
      const error = (grid.number(line, column) * numbers[item]) / numbers[other];
      return error > FAIR_ERROR || (error > 0 && error < 1 / FAIR_ERROR);
    });
  return rows.length > 2 && rows.some(misfits);
}

/** Whether a row's label is like the items' labels, and is no title or remark such as "Source: our survey". */
export function couldBeLabel(square: Square, row: number): boolean {
  const textOf = (line: number): string => String(labelOf(square, line) ?? "");
  const isShort = square.rows.some(
    (other) => other !== row && textOf(row).length <= Math.max(16, textOf(other).length + 8),
  );
  return isShort && !/^[\p{Pd}_]*$|^[*†※(#]|[:=：]|[.!。]$/u.test(textOf(row));
}
