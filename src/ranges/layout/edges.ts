/** Checks a square's edge: sums and weights are no items, and a line that could be one is never dropped. */
import { isDate } from "../cells/dates";
import { Kind } from "../cells/value";
import type { Remark } from "../findings";
import { couldBeLabel, isNumbering } from "./naming";
import { outOfOrder, unpaired } from "./remarks";
import { judgedPartOf } from "./slots";
import {
  type Claims,
  diagonalAt,
  diagonalOf,
  flipped,
  hasTwinLabels,
  isNamedAlike,
  labelOf,
  type Square,
  squareOf,
  withItems,
} from "./square";
import { headingOf, holdsMeans, holdsRanks, holdsShares, holdsSums, isOnScale, isSummary, isUnlike } from "./summaries";
import { isTriangle, countPairs, countPairsWith } from "./pairCounts";

/** The square up to its last item. */
export function withoutFigures(square: Square): Square {
  const { length: size } = square.rows;
  let kept = square;
  for (let last = size - 1; last > 1 && endsInFigures(kept); last--) kept = withItems(kept, (item) => item < last);
  return kept;
}

/** The columns of sums, products, roots, weights and ranks on its right. */
export function figuresBeside(square: Square): Square {
  const { grid, rows } = square;
  const columns: number[] = [];
  for (let column = Math.max(...square.columns) + 1; grid.has(rows[0], column); column++) {
    if (grid.number(rows[0], column) === 0 || !isSummary(flipped(square), column)) break;
    columns.push(column);
  }
  return squareOf(grid, rows, columns);
}

/** What is said of a line at the square's edge that could be an item, and has no partner. */
export function strayAt(square: Square, claims: Claims): Remark | undefined {
  if (square.isWide) return rowOutOfOrder(square) ?? strayOf(square, claims) ?? strayTripleOf(flipped(square), claims);
  return strayOf(square, claims) ?? strayOf(flipped(square), claims);
}

/** Sums and weights with a total of 1 continue the diagonal. For consistent judgments they even mirror each other. */
export function endsInFigures(square: Square): boolean {
  const { grid, rows, columns } = square;
  const [row, column] = [rows[rows.length - 1], columns[columns.length - 1]];
  const breaksDiagonal = diagonalAt(grid, row, column) !== diagonalOf(square);
  const isTwin = isNamedAlike(square, row, column);
  const rest = { ...square, rows: rows.slice(0, -1), columns: columns.slice(0, -1) };
  // An item may be called Total, but then its mirrors agree.
  if (isTwin && diagonalAt(grid, row, column) === "one") {
    return (
      headingOf(square, row) === "calculated" &&
      countPairsWith(rest, row, column).agreeing < rest.rows.length &&
      holdsSums(rest, row)
    );
  }
  const sides = [[rest, row, column] as const, [flipped(rest), column, row] as const];
  const lines = sides.filter(([side, line]) => side.grid.tally(line, side.columns).numbers > 0);
  if (lines.length === 0) return diagonalAt(grid, row, column) === "other";
  if (lines.some((line) => couldBeItem(...line))) return false;

  // An item's judgments can add up by chance, so something else must set the lines apart.
  const pairs = countPairsWith(rest, row, column);
  if (pairs.balance < 0 || breaksDiagonal) return true;
  // Mirrors that agree prove an item. But a sum such as 6.17 mirrors its weight 0.16 too, as far as rounding shows.
  const isWhole = ([side, line]: (typeof sides)[number]): boolean =>
    side.columns.map((at) => side.grid.number(line, at)).every((number) => number < 1 || Number.isInteger(number));
  const isMirrored = (sides.every(isWhole) ? pairs.agreeing : pairs.exact) === rest.rows.length;
  const addsUp = !isTwin && lines.every(([side, line]) => isSummary(side, line));
  if (sides.some(([side, line]) => isUnnamed(side, line) || headingOf(side, line) === "calculated")) {
    return addsUp || !isMirrored;
  }
  if (!addsUp) return false;
  const isHeaded = lines.some(([side, line]) => headingOf(side, line) && holdsShares(side, line));
  // An item would have its figure in the next column too.
  const lacksFigure =
    grid.has(row, column + 1) &&
    grid.isMissing(row, column + 1) &&
    rest.rows.every((at) => grid.number(at, column + 1) > 0);
  const isSetOff = isHeaded || lacksFigure || hasTwinLabels(square);
  if (!isTriangle(rest)) return isSetOff || !isMirrored;
  return pairs.mirrored > 0 || lines.some(([side, line]) => (isSetOff ? !isOnScale(side, line) : isUnlike(side, line)));
}

/** The first row in or next to the square that could be an item, and has no column. */
function strayOf(square: Square, claims: Claims): Remark | undefined {
  const { grid, rows, columns, header, stub } = square;
  const [first, last, right] = [Math.min(...rows), Math.max(...rows), Math.max(...columns) + 1];
  const isTaken = (row: number): boolean =>
    grid.has(row, 0) &&
    claims.has(grid, row, columns[0]) &&
    columns.every((at) => claims.has(grid, row, at) || grid.isMissing(row, at));
  // A row right under another matrix is checked there. Past a spacer, only the range's very last row is suspect.
  const before = header !== undefined && grid.nextFilled(header) === grid.nextFilled(first, -1) ? header : first - 1;
  const start = header === undefined && isTaken(first - 2) ? first : Math.max(0, before);
  const next = grid.nextFilled(last);
  const endsRange = !grid.has(next, right) && !grid.has(grid.nextFilled(next), 0);
  const end = endsRange && stub !== undefined && grid.lineName === "row" ? next : last + 1;
  for (let row = start; row <= end && row < grid.lineCount; row++) {
    if (rows.includes(row) || row === header || isTaken(row) || (stub !== undefined && claims.has(grid, row, stub))) {
      continue;
    }
    const isTitle = row > last && isTaken(grid.nextFilled(row)) && grid.tally(row, columns).numbers === 0;
    if (!isTitle && couldBeItem(square, row, row > last ? right : -1)) return unpaired(square, row);
  }
  return undefined;
}

/** Three columns to an item go by position, so a row whose label heads other columns would be misread or lost. */
function rowOutOfOrder(square: Square): Remark | undefined {
  const { grid, rows, columns, header, stub } = square;
  if (header === undefined || stub === undefined) return undefined;
  const headed = [...columns];
  for (let at = columns.at(-1)! + 3; grid.has(header, at) && labelOf(flipped(square), at) !== undefined; at += 3) {
    headed.push(at);
  }
  const next = rows.at(-1)! + 1;
  const row = [...rows, ...(grid.has(next, stub) ? [next] : [])].find(
    (one, item) =>
      item < headed.length &&
      grid.kind(one, stub) === Kind.Word &&
      !isNamedAlike(square, one, headed[item]) &&
      headed.some((middle) => isNamedAlike(square, one, middle)),
  );
  return row === undefined ? undefined : outOfOrder(square, row);
}

/** The same as `strayOf` for the three columns on either side of a wide square, which comes flipped. */
function strayTripleOf(square: Square, claims: Claims): Remark | undefined {
  const { grid, rows, columns } = square;
  const [before, after] = [rows[0] - 3, rows.at(-1)! + 3];
  // The selection may end within them.
  const stray = [before, after, after - 1].find((line) => {
    const isCut = line === after - 1;
    if (!grid.has(line, 0) || (isCut && grid.has(after, 0)) || claims.has(grid, line, columns[0])) return false;
    const touches = grid.tally(line === before ? before + 1 : after - 1, columns).numbers > 0;
    const hasNumbers = grid.tally(line, columns).numbers > 0;
    return touches && hasNumbers && couldBeItem(square, line, line === before ? -1 : columns.at(-1)! + 1);
  });
  return stray === undefined ? undefined : unpaired(square, stray === after ? after - 1 : stray);
}

/** `column` is where the row's partner would stand. If that is outside the range, the selection may have missed it. */
function couldBeItem(square: Square, row: number, column: number): boolean {
  const { grid, rows, columns, header, stub } = square;
  const { numbers, words, filled } = grid.tally(row, columns);
  const [heading, isCut] = [headingOf(square, row), !grid.has(row, column)];
  const isApart = heading !== undefined || isUnnamed(square, row);
  if (heading === "calculated") return numbers === columns.length && isOnScale(square, row) && !isSummary(square, row);
  // A triangle has a row that is a label alone. With no labels at all, words may be judgments put in words.
  if (filled === 0) return row > (header ?? rows[0]) && couldBeLabel(square, row) && isTriangle(square);
  const mayBeWords = (header ?? stub) === undefined && row > rows[0] && words > 0 && isTriangle(square);
  if (numbers === 0) return !heading && 2 * filled > columns.length && (words === 0 || mayBeWords);
  if (numbers === 1 || 2 * numbers < columns.length) {
    // A caption with its figure, such as a date, is no item.
    const touches = rows.includes(row - 1) || rows.includes(row + 1);
    if (!touches || columns.some((at) => isDate(grid.number(row, at)))) return false;
    const judged = judgedPartOf(square);
    if (judged.rows.length > 1 && holdsSums(judged, row) && !isOnScale(judged, row)) return false;
    const isFull = 2 * countPairs(square).mirrored === rows.length * (rows.length - 1);
    return (
      words < numbers && !isUnnamed(square, row) && (isFull ? isCut && isOnScale(square, row) : !isUnlike(square, row))
    );
  }
  if (row < rows[0] && isNumbering(square, row)) return false;
  if (!isOnScale(square, row)) return !isSummary(square, row) && !isUnlike(square, row);
  // Values on the scale are figures only if they add up exactly, and for shares only with a further sign.
  if (holdsMeans(square, row)) return false;
  // No selection has missed a partner that is in it, or one past the end of the sheet.
  const mayBeMissed = isCut && (column < 0 || !grid.isSheet);
  if (holdsSums(square, row)) {
    return !isApart && columns.length < 3 && (mayBeMissed || grid.number(row, columns[0]) !== 2);
  }
  const leadsToFigures = isCut
    ? stub === undefined && !isOnScale(square, row + 1)
    : grid.number(row, column) === 1 || (grid.isMissing(row, column) && holdsSums(flipped(square), column));
  // But a triangle's last row may never have been typed.
  const standsAlone =
    !mayBeMissed &&
    (isCut || (grid.isMissing(row, column) && countPairsWith(square, row, column).mirrored === 0)) &&
    ((stub === undefined && columns.length > 2) || !isTriangle(square));
  return (
    !holdsRanks(square, row) &&
    !((isApart || standsAlone || (leadsToFigures && (!isCut || columns.length > 2))) && holdsShares(square, row))
  );
}

function isUnnamed(square: Square, row: number): boolean {
  return square.stub !== undefined && labelOf(square, row) === undefined;
}
