/** One respondent a row, the pairs in the order 1-2, 1-3, … 2-3, … */
import { LwaeError } from "../../core/error";
import {
  allPairs,
  blankJudgments,
  indices,
  isInRange,
  type Judgments,
  MAX_JUDGMENT,
  type Pair,
  setJudgment,
} from "../../core/judgments";
import { isDate } from "../cells/dates";
import { type Cells, Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { countWords, quoted } from "../words";
import { requireFewEnough } from "./limit";

export const ENCODINGS = ["ratio", "left-negative", "left-positive"] as const;
type Encoding = (typeof ENCODINGS)[number];

/** Blank rows, a header and a leading column of names are passed over. A gap is a missing pair. */
export function readSurvey(cells: Cells, encoding: Encoding): Judgments[] {
  const grid = Grid.of(cells);
  const filled = grid.filledLines();
  const allColumns = indices(grid.placeCount);
  const columns = startsWithNames(grid, filled) ? allColumns.slice(1) : allColumns;
  const size = itemCount(columns.length);
  const pairs = allPairs(size);
  const firstAnswers = filled.findIndex((row) => !isHeader(grid, row, columns, pairs));
  if (firstAnswers < 0) throw new LwaeError("The range holds no answers. Select one row for each respondent.");
  const rows = filled.slice(firstAnswers);
  requireFewEnough(rows.length, "respondent", size);

  return rows.map((row, respondent) => {
    const judgments = blankJudgments(size);
    pairs.forEach((pair, index) => {
      const column = columns[index];
      if (grid.isMissing(row, column)) return;
      const answer = grid.number(row, column);
      const fault = faultOf(grid.kind(row, column), answer, encoding);
      if (fault) {
        const place = `pair ${pair.row + 1}-${pair.column + 1} (${grid.placeWords({ row, column })})`;
        throw new LwaeError(`Respondent ${respondent + 1}, ${place}: ${quoted(grid.text(row, column))} ${fault}`);
      }
      const favoursLeft = encoding === "ratio" || (encoding === "left-positive") === answer > 0;
      if (favoursLeft) setJudgment(judgments, pair.row, pair.column, Math.abs(answer));
      else setJudgment(judgments, pair.column, pair.row, Math.abs(answer));
    });
    return judgments;
  });
}

function faultOf(kind: Kind, answer: number, encoding: Encoding): string | undefined {
  if (kind === Kind.Ambiguous) return "could have a decimal comma or thousands. Type it as a number.";
  if (kind !== Kind.Number) return "is not a number. Type a number, or leave the cell blank.";
  if (isDate(answer)) {
    return "looks like a date, which Excel makes of a typed fraction. Type it as a formula, such as =1/3.";
  }
  if (encoding === "ratio" && answer < 0) {
    return 'is negative. For signed answers, give the encoding "left-negative" or "left-positive".';
  }
  if (encoding !== "ratio" && Math.abs(answer) < 1) {
    return 'lies between -1 and 1, as no signed answer does. For ratios, give the encoding "ratio".';
  }
  return isInRange(Math.abs(answer))
    ? undefined
    : `is past the limit of ${MAX_JUDGMENT.toLocaleString("en-US")} times. Type a milder judgment.`;
}

function itemCount(pairCount: number): number {
  const size = Math.floor((1 + Math.sqrt(1 + 8 * pairCount)) / 2);
  const pairsOf = (items: number): number => (items * (items - 1)) / 2;
  if (pairCount > 0 && pairsOf(size) === pairCount) return size;
  throw new LwaeError(
    `The answers have ${countWords(pairCount, "column")}, but ${size} items make ${countWords(pairsOf(size), "pair")} ` +
      `and ${size + 1} make ${pairsOf(size + 1)}. Select one column for each pair, and nothing else.`,
  );
}

function startsWithNames(grid: Grid, rows: readonly number[]): boolean {
  const { words, numbers } = grid.transposed().tally(0, rows);
  const hasAllPairs = Number.isInteger(Math.sqrt(1 + 8 * grid.placeCount));
  return !hasAllPairs && numbers === 0 && words > 0;
}

function isHeader(grid: Grid, row: number, columns: readonly number[], pairs: readonly Pair[]): boolean {
  const { words, numbers } = grid.tally(row, columns);
  // Headings such as 1:2 or 1/2 would pass for ratios.
  const namesPair = ({ row: left, column: right }: Pair, index: number): boolean =>
    grid.text(row, columns[index]).replace(/\s*[:/]\s*/, " ") === `${left + 1} ${right + 1}`;
  return (numbers === 0 && 2 * words > columns.length) || (pairs.length > 1 && pairs.every(namesPair));
}
