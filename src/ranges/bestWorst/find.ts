/**
 * The two vectors of the best–worst method on a sheet. Each is a line of numbers beside a line of names, with a caption:
 *
 *     Best to Others  Cost  Style  Range       Item   Cost over it  It over Range
 *     Cost            1     2      8           Cost   1             8
 */
import { groupedBy } from "../../core/grouped";
import { indices } from "../../core/judgments";
import { type Grid, type Rectangle, spanning } from "../cells/grid";
import { Kind } from "../cells/value";
import { areAlike, keyOfSet, repeatedAmong } from "../labels";
import { MOST_ITEMS } from "./vectors";

export interface FoundVectors {
  /** Best to others, and others to worst, as BWM takes them. */
  readonly vectors: readonly [Rectangle, Rectangle];
  /** Each with its caption. */
  readonly parts: readonly [Rectangle, Rectangle];
  /** Whether only their order says which is which. */
  readonly isByOrder: boolean;
  /** Whether they hold nothing but 1s, as an empty template does. */
  readonly isUnfilled: boolean;
}

type End = "best" | "worst";

interface Vector {
  /** As its caption says. Without one, the caption names the item that has the 1. */
  readonly end?: End;
  readonly items: string;
  readonly isUnfilled: boolean;
  readonly cells: Rectangle;
  readonly bounds: Rectangle;
}

/** Names at these places, and their numbers in the line `line`. */
interface Stretch {
  readonly grid: Grid;
  readonly names: number;
  readonly line: number;
  readonly places: readonly number[];
}

const ENDS: Record<End, RegExp> = {
  best: /\bbest\W+(?:to|over|vs)\b|^best$|\bover it$/i,
  worst: /\b(?:to|over|vs)\W+(?:the )?worst\b|^worst$|^it over\b/i,
};
const OTHER_END = { best: "worst", worst: "best" };
const LARGEST_USUAL = 9;

export function findVectors(grid: Grid): FoundVectors[] {
  const vectors = [grid, grid.transposed()].flatMap(vectorsIn);
  vectors.sort(({ cells: a }, { cells: b }) => a.row - b.row || a.column - b.column);
  // The last first, so that each leaves its list from the end.
  const waiting = groupedBy([...vectors].reverse(), ({ end, items }) => `${end} ${items}`);
  const found: FoundVectors[] = [];
  for (const one of vectors) {
    const own = waiting.get(`${one.end} ${one.items}`)!;
    if (own.at(-1) !== one) continue;
    own.pop();
    const partners = waiting.get(`${one.end && OTHER_END[one.end]} ${one.items}`) ?? [];
    const nearest = nearestTo(one, partners);
    if (nearest < 0 || (!one.end && !isRowThenColumn(one, partners[nearest]))) continue;
    const [other] = partners.splice(nearest, 1);
    const [best, worst] = one.end === "worst" ? [other, one] : [one, other];
    found.push({
      vectors: [best.cells, worst.cells],
      parts: [best.bounds, worst.bounds],
      isByOrder: !one.end,
      isUnfilled: one.isUnfilled && other.isUnfilled,
    });
  }
  return found;
}

/** Another respondent's may stand beside them. `others` come last first. */
function nearestTo({ cells }: Vector, others: readonly Vector[]): number {
  let [nearest, least] = [-1, Infinity];
  for (let k = others.length - 1; k >= 0 && others[k].cells.row - cells.row < least; k--) {
    const distance = others[k].cells.row - cells.row + 2 * Math.abs(others[k].cells.column - cells.column);
    if (distance < least) [nearest, least] = [k, distance];
  }
  return nearest;
}

/** As in Rezaei's workbook, in whatever language. */
function isRowThenColumn({ cells: one }: Vector, { cells: other }: Vector): boolean {
  return one.rowCount === 2 && other.columnCount === 2;
}

/** The names may serve two vectors, one after the other. */
function vectorsIn(grid: Grid): Vector[] {
  const vectors: Vector[] = [];
  for (let names = 0; names < grid.lineCount - 1; names++) {
    for (let start = 0, end = 0; start < grid.placeCount; start = ++end) {
      end = endOfNames(grid, names, start);
      if (end - start < 2 || end - start > MOST_ITEMS) continue;
      // An empty template has no name under its caption.
      const first = endNamedBy([grid.text(names, start)]) ? start + 1 : start;
      const places = indices(end - first).map((k) => first + k);
      if (first === 0 || places.length < 2) continue;
      for (const line of [names + 1, names + 2]) {
        const vector = grid.has(line, 0) && vectorOf({ grid, names, line, places });
        if (vector) vectors.push(vector);
      }
    }
  }
  return vectors;
}

/** Names are words that have no word under them. */
function endOfNames(grid: Grid, line: number, place: number): number {
  while (place < grid.placeCount && grid.kind(line, place) === Kind.Word && grid.kind(line + 1, place) !== Kind.Word) {
    place++;
  }
  return place;
}

function vectorOf(stretch: Stretch): Vector | undefined {
  const { grid, names, line, places } = stretch;
  const isNext = line === names + 1;
  const captionOf = (at: number): string => grid.text(at, places[0] - 1);
  const end = endNamedBy([captionOf(line), ...(isNext ? [captionOf(names)] : [])]);
  if (!end && !(isNext && isNamedAfterItsOne(stretch))) return undefined;
  // A best and a worst value of each criterion are no judgments.
  if (/^(?:best|worst)$/i.test(captionOf(line)) && !holdsVector(stretch, line)) return undefined;
  const labels = places.map((place) => grid.label(names, place));
  if (repeatedAmong(labels) !== undefined) return undefined;

  // In rows, further respondents may follow.
  let last = line;
  while (isNext && grid.lineName === "row" && holdsVector(stretch, last + 1) && !endNamedBy([captionOf(last + 1)])) {
    last++;
  }
  const corner = grid.position(last, places.at(-1)!);
  return {
    end,
    isUnfilled: places.every((place) => grid.isMissing(line, place) || grid.number(line, place) === 1),
    items: keyOfSet(labels),
    cells: spanning([grid.position(isNext ? names : line, places[0]), corner]),
    bounds: spanning([grid.position(names, places[0] - 1), corner]),
  };
}

function endNamedBy(captions: readonly string[]): End | undefined {
  for (const caption of captions) {
    const isBest = ENDS.best.test(caption);
    if (isBest !== ENDS.worst.test(caption)) return isBest ? "best" : "worst";
  }
  return undefined;
}

/** Not so the first row of a matrix, under which more numbers follow. */
function isNamedAfterItsOne(stretch: Stretch): boolean {
  const { grid, names, line, places } = stretch;
  if (grid.has(line + 1, 0) && grid.tally(line + 1, places).filled > 0) return false;
  if (places.length < 3 || !holdsVector(stretch, line)) return false;
  const ones = places.filter((place) => grid.number(line, place) === 1).map((place) => grid.text(names, place));
  return ones.some((name) => areAlike(name, grid.label(line, places[0] - 1)));
}

function holdsVector({ grid, places }: Stretch, line: number): boolean {
  const numbers = grid.has(line, 0) ? places.map((place) => grid.number(line, place)) : [];
  return (
    numbers.includes(1) && numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= LARGEST_USUAL)
  );
}
