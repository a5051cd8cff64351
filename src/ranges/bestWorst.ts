/** The two vectors of the best–worst method, for one respondent or a row for each. */
import type { BestWorst } from "../core/bestWorst/answers";
import { LwaeError, within } from "../core/error";
import { indices } from "../core/judgments";
import { align, isLabelled } from "./alignment";
import type { Grid } from "./cells/grid";
import { Kind } from "./cells/value";
import { type Label, repeatedAmong } from "./labels";
import { countWords, itemWords, quoted } from "./words";

const MOST_ITEMS = 100;
/** Far past any scale in use, and short of the numbers that dates are. */
const MOST_TIMES = 1000;
const MOST_ANSWERS = 100_000;

/** A respondent on each line, whichever way the range lies. */
interface Vectors {
  readonly grid: Grid;
  readonly lines: readonly number[];
  readonly places: readonly number[];
  readonly labels: readonly Label[];
  readonly names: readonly Label[];
}

export interface Respondents {
  readonly labels: readonly Label[];
  readonly respondents: readonly BestWorst[];
  /** Whether the range has a row for each, even if only one is filled in. */
  readonly isTable: boolean;
}

export function readBestWorst(bestToOthers: Grid, othersToWorst: Grid): Respondents {
  const first = within("In bestToOthers", () => vectorsOf(bestToOthers));
  const second = within("In othersToWorst", () => vectorsOf(othersToWorst));
  const order = within("In othersToWorst", () => align(second.labels, first.labels, "bestToOthers"));
  if (first.lines.length !== second.lines.length) {
    const counts = `${countWords(first.lines.length, "respondent")}, but othersToWorst has ${second.lines.length}`;
    throw new LwaeError(`bestToOthers has ${counts}. Give both the same rows.`);
  }
  const isTable = first.lines.length > 1;
  const people = within("In othersToWorst", () =>
    align(isTable ? second.names : first.names, first.names, "bestToOthers"),
  );
  const labels = isLabelled(first.labels) ? first.labels : second.labels;
  const aligned = { ...second, places: order.map((item) => second.places[item]) };
  const isBlank = ({ grid, lines, places }: Vectors, k: number): boolean => grid.tally(lines[k], places).filled === 0;
  // Rows left for respondents to come.
  let count = first.lines.length;
  while (count > 1 && isBlank(first, count - 1) && isBlank(second, people[count - 1])) count--;
  const respondents = indices(count).map((k) => {
    const read = (): BestWorst =>
      withExtremes(
        within("In bestToOthers", () => answersOf(first, k, labels)),
        within("In othersToWorst", () => answersOf(aligned, people[k], labels)),
        labels,
      );
    return isTable ? within(`Respondent ${first.names[k] ?? k + 1}`, read) : read();
  });
  return { labels, respondents, isTable };
}

function vectorsOf(given: Grid): Vectors {
  const hasLabels = (side: Grid): boolean => {
    const places = indices(side.placeCount).slice(Number(side.placeCount > 1));
    return side.lineCount > 1 && side.tally(0, places).numbers === 0 && side.tally(0, places).words > 0;
  };
  const [top, left] = [given, given.transposed()].map((side) => Number(hasLabels(side)));
  const [grid, header, stub] = given.placeCount - left === 1 ? [given.transposed(), left, top] : [given, top, left];
  const [lines, places] = [indices(grid.lineCount).slice(header), indices(grid.placeCount).slice(stub)];
  if (places.length < 2 || places.length > MOST_ITEMS || lines.length * places.length > MOST_ANSWERS) {
    const size = `${countWords(places.length, "item")} and ${countWords(lines.length, "respondent")}`;
    throw new LwaeError(
      `It has ${size}. Give 2 to ${MOST_ITEMS} items, and ${countWords(MOST_ANSWERS, "answer")} at most.`,
    );
  }
  const labels = places.map((place) => (header ? grid.label(0, place) : undefined));
  const twice = repeatedAmong(labels);
  if (twice !== undefined) throw new LwaeError(`${quoted(String(twice))} is there twice. Give each item its own name.`);
  return { grid, lines, places, labels, names: lines.map((line) => (stub ? grid.label(line, 0) : undefined)) };
}

function answersOf({ grid, lines, places }: Vectors, respondent: number, labels: readonly Label[]): number[] {
  const line = lines[respondent];
  return places.map((place, item) => {
    const [times, text] = [grid.number(line, place), grid.text(line, place)];
    if (grid.kind(line, place) === Kind.Number && times >= 1 && times <= MOST_TIMES) return times;
    const entry = `${itemWords(labels, item)} (${grid.placeWords(grid.position(line, place))})`;
    throw new LwaeError(
      `${entry} is ${text === "" ? "blank" : quoted(text)}. Give a number from 1 to ${MOST_TIMES}, usually up to 9.`,
    );
  });
}

/** Of several items with a 1, the one that the other vector sets furthest out. */
function withExtremes(bestToOthers: number[], othersToWorst: number[], labels: readonly Label[]): BestWorst {
  const candidates = (own: number[], other: number[]): number[] =>
    indices(own.length)
      .filter((item) => own[item] === 1)
      .sort((a, b) => other[b] - other[a]);
  const [bests, worsts] = [candidates(bestToOthers, othersToWorst), candidates(othersToWorst, bestToOthers)];
  if (bests.length === 0) throw new LwaeError("bestToOthers has no 1. Give the best item a 1 there.");
  if (worsts.length === 0) throw new LwaeError("othersToWorst has no 1. Give the worst item a 1 there.");
  for (const best of bests) {
    const worst = worsts.find((item) => item !== best);
    if (worst !== undefined) return { bestToOthers, othersToWorst, best, worst };
  }
  throw new LwaeError(
    `${itemWords(labels, bests[0])} alone has a 1 in both vectors, so it is the best item and the worst. Mend one of them.`,
  );
}
