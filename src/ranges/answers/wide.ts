/** A respondent a row and a pair a column, or, on a transposed grid, the other way round. */
import { LwaeError } from "../../core/error";
import { allPairs, indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "../labels";
import { countWords } from "../words";
import { holdsWinners, isUnderstood } from "./meaning";
import { type NamedPair, pairsIn } from "./headings";
import { nameColumns, respondentNames } from "./respondents";
import type { Scale } from "./scale";
import { linkedQuestions, type Question, type Response, type Survey } from "./survey";

interface Column extends Question {
  readonly place: number;
  readonly winner?: number;
}

/** Headings stand in one of the first rows. */
const HEADER_ROWS = 8;
/** As many pairs as 60 items have. */
const MOST_HEADINGS = 2000;
const SUMMARY = /^(?:(?:geo(?:metric)?\W?)?mean|average|median|total|sum)\W*$/i;

/** The row that names most pairs. */
export interface Header {
  readonly grid: Grid;
  readonly row: number;
  readonly pairs: readonly NamedPair[];
}

export function findHeader(grid: Grid): Header {
  const places = indices(Math.min(grid.placeCount, MOST_HEADINGS));
  const first = grid.nextFilled(-1);
  let best: Header = { grid, row: first, pairs: [] };
  for (let row = first, tried = 0; tried < HEADER_ROWS && grid.has(row, 0); row = grid.nextFilled(row), tried++) {
    // Fractions are answers, unless they stand first and in the order of headings such as 1:2, 1:3, 2:3.
    const isText = (place: number): boolean =>
      grid.kind(row, place) === Kind.Word || (row === first && typeof grid.content(row, place) === "string");
    const pairs = pairsIn(places.map((place) => (isText(place) ? grid.text(row, place) : "")));
    const areRatios = pairs.every(({ place }) => grid.kind(row, place) !== Kind.Word) && !isInOrder(pairs);
    if (pairs.length > best.pairs.length && !areRatios) best = { grid, row, pairs };
    if (best.pairs.length > 2 && row > best.row + 1) break;
  }
  return best;
}

export function tableUnder({ grid, row: header, pairs }: Header, scale: Scale): Survey {
  if (grid.has(header, MOST_HEADINGS) && grid.firstFilled(header, MOST_HEADINGS) < grid.placeCount) {
    throw new LwaeError(`The table has over ${countWords(MOST_HEADINGS, "heading")}. Select fewer.`);
  }
  const rows = withoutHeaders(
    grid,
    grid.filledLines().filter((row) => row > header),
    pairs,
    scale,
  );
  return tableOf(grid, header, rows, setsOf(withWinners(grid, rows, pairs, scale)));
}

/** With no heading that names a pair, the order is 1-2, 1-3, … 2-3, … */
export function findInOrder(grid: Grid, scale: Scale): Survey {
  const filled = grid.filledLines();
  const all = indices(grid.placeCount);
  const anyPair = all.map((place) => ({ place, left: "", right: "" }));
  const rows = withoutHeaders(grid, filled, anyPair, scale);
  if (rows.length === 0) throw new LwaeError("The range holds no answers. Select one row for each respondent.");
  const header = rows[0] > filled[0] ? filled[0] : undefined;
  const holdsWords = (place: number): boolean =>
    grid.transposed().tally(place, rows).words > 0 &&
    !rows.some((row) => isUnderstood(grid, row, anyPair[place], scale));
  const [named] = nameColumns(grid, header, rows, all);
  const answers = all.filter((place) => !holdsWords(place) && place !== named);
  // Q1, Q2, Q3 are the answers, and an Age beside them is not.
  const family = (place: number): string => (header === undefined ? "" : grid.text(header, place).replace(/\d+/g, "0"));
  const alike = answers.filter((place) => family(place) === family(answers[Math.floor(answers.length / 2)]));
  const places =
    [alike, answers].find(({ length }) => length > 1 && sizeFor(length)) ??
    [all, answers].find(({ length }) => sizeFor(length));
  if (!places) throw wrongCount(answers.length);
  const pairs = allPairs(sizeFor(places.length)!);
  return tableOf(grid, header, rows, [
    pairs.map(({ row, column }, k) => ({ place: places[k], left: row + 1, right: column + 1 })),
  ]);
}

function sizeFor(pairCount: number): number | undefined {
  const size = (1 + Math.sqrt(1 + 8 * pairCount)) / 2;
  return pairCount > 0 && Number.isInteger(size) ? size : undefined;
}

function wrongCount(count: number): LwaeError {
  const size = Math.floor((1 + Math.sqrt(1 + 8 * count)) / 2);
  const [fewer, more] = [size - 1, size].map((k) => (k * (k + 1)) / 2);
  return new LwaeError(
    `The answers have ${countWords(count, "column")}, but ${size} items make ${countWords(fewer, "pair")} and ` +
      `${size + 1} make ${more}. Head each pair's column as in "Cost vs Style", or select those columns alone.`,
  );
}

function isInOrder(pairs: readonly NamedPair[]): boolean {
  const order = allPairs(sizeFor(pairs.length) ?? 0).map(({ row, column }) => `${row + 1} ${column + 1}`);
  return pairs.every(({ left, right }, k) => `${left} ${right}` === order[k]);
}

/** Leading rows of texts that are no answers, and that no respondent gave, are more headers. */
function withoutHeaders(
  grid: Grid,
  rows: readonly number[],
  columns: readonly Column[],
  scale: Scale,
): readonly number[] {
  const places = columns.map(({ place }) => place);
  const isHeader = (row: number, k: number): boolean => {
    const later = new Set(
      rows.slice(k + 1, k + 50).flatMap((other) => places.map((place) => grid.content(other, place))),
    );
    const isOwnText = (column: Column): boolean =>
      !isUnderstood(grid, row, column, scale) && !later.has(grid.content(row, column.place));
    const filled = columns.filter(({ place }) => !grid.isMissing(row, place));
    return k + 1 < rows.length && 2 * filled.length > columns.length && filled.every(isOwnText);
  };
  return rows.slice(
    Math.max(
      0,
      rows.findIndex((row, k) => !isHeader(row, k)),
    ),
  );
}

/** Joins a column of winners to the column of strengths after it. Either of the two may be the one that names the pair. */
function withWinners(
  grid: Grid,
  rows: readonly number[],
  pairs: readonly NamedPair[],
  scale: Scale,
): (NamedPair & Column)[] {
  const at = new Map(pairs.map((pair) => [pair.place, pair]));
  const isTwin = (one: NamedPair, other?: NamedPair): boolean => one.left === other?.left && one.right === other.right;
  const isFree = (place: number): boolean => grid.has(0, place) && !at.has(place);
  const holds = (pair: NamedPair, place: number): boolean =>
    holdsWinners(
      grid,
      rows.map((row) => [row, pair] as const),
      place,
      scale,
    );
  // Winners coded as 1 and 2 would pass for ratios.
  const holdsCodes = ({ place }: NamedPair): boolean =>
    isFree(place + 1) && rows.every((row) => [0, 1, 2].includes(grid.plainNumber(row, place)));
  const areCoded =
    pairs.length > 2 &&
    pairs.every(holdsCodes) &&
    pairs.some(({ place }) => rows.some((row) => grid.number(row, place + 1) > 2));
  return pairs.flatMap((pair) => {
    const { place } = pair;
    if (isTwin(pair, at.get(place - 1))) return [];
    if (isTwin(pair, at.get(place + 1)) || areCoded || (isFree(place + 1) && holds(pair, place))) {
      return [{ ...pair, winner: place, place: place + 1 }];
    }
    const isOwnWinner = isFree(place - 1) && !(at.has(place - 2) && holds(pair, place - 2));
    return [isOwnWinner && holds(pair, place - 1) ? { ...pair, winner: place - 1 } : pair];
  });
}

/** A pattern of its own, items of their own, or the same pairs asked again make another part. */
function setsOf(columns: readonly (NamedPair & Column)[]): Column[][] {
  const asked = new Map<string, number>();
  const rounds = new Map<string, Column[]>();
  for (const column of columns) {
    const pair = [column.pattern, labelKey(column.left), labelKey(column.right)].join("\n");
    asked.set(pair, (asked.get(pair) ?? 0) + 1);
    const round = `${column.pattern} ${asked.get(pair)}`;
    rounds.set(round, [...(rounds.get(round) ?? []), column]);
  }
  const sets = [...rounds.values()].flatMap((round) => linkedQuestions(round).map(({ questions }) => questions));
  return sets.sort((a, b) => a[0].place - b[0].place);
}

function tableOf(grid: Grid, header: number | undefined, given: readonly number[], sets: readonly Column[][]): Survey {
  const used = new Set(sets.flat().flatMap(({ place, winner }) => [place, winner]));
  const others = indices(grid.placeCount).filter((place) => !used.has(place));
  const first = sets[0][0].place;
  const rows = given.filter((row) => !others.some((place) => place < first && SUMMARY.test(grid.text(row, place))));
  const candidates = rows.length > 0 ? nameColumns(grid, header, rows, others) : [];
  const headed = (place: number): boolean => place < first || place !== candidates.at(-1) || place !== others[0];
  const responsesTo = (columns: readonly Column[]): Response[] =>
    rows.flatMap((row, member) =>
      columns.map((question) => {
        const winner = question.winner === undefined ? undefined : grid.position(row, question.winner);
        return { member, question, cell: grid.position(row, question.place), winner };
      }),
    );
  return {
    grid: grid.lineName === "row" ? grid : grid.transposed(),
    members: respondentNames(grid, rows, candidates.filter(headed)),
    parts: sets.map((columns) => ({ items: linkedQuestions(columns)[0].items, responses: () => responsesTo(columns) })),
  };
}
