/** A template has room for more items than its user needs. An unused slot has no judgment, and no name. */
import { Kind } from "../cells/value";
import { flipped, isNamedInWords, type Square, withItems } from "./square";

/** What stands for the label of a slot: nothing, its number, a dash, or an error. X, 2024 and 1/3 are names. */
const NO_NAME = /^(?:\d{1,3}|[\p{Pd}?]*|#.*|n\/a)$/iu;

export function withoutUnusedSlots(square: Square): Square {
  const hasName = ({ grid, rows, stub }: Square, item: number): boolean =>
    stub !== undefined && (grid.kind(rows[item], stub) === Kind.Word || !NO_NAME.test(grid.text(rows[item], stub)));
  return withItems(square, (item) => hasName(square, item) || hasName(flipped(square), item) || isJudged(square, item));
}

/**
 * A formula takes a numbered or blank line for an item, since its user selected it. But a name of 0 among names in words
 * is what a reference to a blank cell gives.
 */
export function withoutSlotsNamedZero(square: Square): Square {
  const { grid, rows, stub } = square;
  if (stub === undefined || !isNamedInWords(square)) return square;
  return withItems(square, (item) => grid.content(rows[item], stub) !== 0 || isJudged(square, item));
}

export function judgedPartOf(square: Square): Square {
  return withItems(square, (item) => isJudged(square, item));
}

/** Whether any of an item's pairs is filled in. A mirror formula gives #DIV/0! while its pair is blank. */
function isJudged({ grid, rows, columns }: Square, item: number): boolean {
  const isFilled = (row: number, column: number): boolean =>
    !grid.isMissing(row, column) && grid.content(row, column) !== "#DIV/0!";
  return rows.some(
    (row, other) => other !== item && (isFilled(row, columns[item]) || isFilled(rows[item], columns[other])),
  );
}
