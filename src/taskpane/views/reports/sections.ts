/** What the reports of all subjects share. */
import { type Rankable, type Weighing } from "../../../analysis/study/evaluation";
import { verdictOf } from "../../../analysis/study/verdict";
import type { Judgments } from "../../../core/judgments";
import { type Method, METHOD_WORDS } from "../../../core/methods";
import { bindingArcs } from "../../../core/optimum/bindingArcs";
import type { Solution } from "../../../core/solver/solution";
import { finished } from "../../../core/work";
import { judgmentWords } from "../../../ranges/words";
import { ERROR_FORMAT, FRACTION_FORMAT } from "../../../templates/looks";
import type { Report, ReportTable } from "../../../templates/report";

export type Section = Report["sections"][number];

const MEASURES =
  "The worst error is the largest gap between a judgment and the ratio of its two weights. CR is Saaty's consistency ratio, usually held to 0.10.";
const CITATION =
  "M. Anholcer and J. Fülöp, Deriving Priorities From Inconsistent PCM using the Network Algorithms, arXiv:1510.04315. Calculated with LWAE for Excel.";
export const CLASH = "These judgments pull against each other in a circle, and each is off by the worst error.";
export const MISSING_PAIRS =
  "Where pairs are missing, Saaty's random index is scaled by the share of independent circles of judgments that remain.";
export const PAIRS = "Items were compared in pairs.";
const STANDINGS = { clear: "Clear.", close: "A close call.", unchecked: "Not fully checked." };
const MOST_TURNS = 30;

export function closenessSection(decision: Rankable, settings: Weighing): Section {
  const { standing, sentence, turns } = finished(verdictOf(decision, settings));
  const more = turns.length > MOST_TURNS ? [`And ${turns.length - MOST_TURNS} more.`] : [];
  return {
    heading: "How close it is",
    parts: [`${STANDINGS[standing]} ${sentence}`, ...turns.slice(0, MOST_TURNS).map(({ words }) => words), ...more],
  };
}

export function clashTable(judgments: Judgments, solution: Solution, names: readonly string[]): ReportTable {
  const arcs = bindingArcs(judgments, solution);
  const rows = arcs.map(({ row, column, judgment, fitted }) => [
    `${names[row]} over ${names[column]}`,
    judgment,
    fitted,
  ]);
  // A group's judgments are roots, such as 3.162…, which are no fractions and would not fit their column.
  const hasDecimals = arcs.some(({ judgment }) => judgmentWords(judgment).includes("."));
  return {
    headings: ["Judgment", "Given", "Fitted"],
    formats: [hasDecimals ? ERROR_FORMAT : FRACTION_FORMAT, "0.00"],
    rows,
  };
}

export function methodSection(method: Method, ways: string, ...more: string[]): Section {
  const weights =
    method === "lwae"
      ? "The weights are those whose worst error is least."
      : `The weights are by ${METHOD_WORDS[method]}.`;
  return {
    heading: "Method",
    parts: [[ways, weights, MEASURES, ...more].join(" "), CITATION],
  };
}
