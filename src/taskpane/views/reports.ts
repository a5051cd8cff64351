/** What a report says of each subject. */
import { type Evaluation, loneMatrix, type Rankable, type Weighing } from "../../analysis/study/evaluation";
import { notesOn } from "../../analysis/study/results";
import { standingOf } from "../../analysis/study/standing";
import { verdictOf } from "../../analysis/study/verdict";
import { fairRatio, USUAL_CR_LIMIT } from "../../core/classical/consistency";
import { sensitivityAt } from "../../core/decisions/sensitivity";
import { type Mode, placesIn } from "../../core/decisions/tree";
import { attempt, LwaeError } from "../../core/error";
import { worstError } from "../../core/fit";
import type { Judgments, Weights } from "../../core/judgments";
import { type Method, METHOD_WORDS } from "../../core/methods";
import { bindingArcs } from "../../core/optimum/bindingArcs";
import type { Solution } from "../../core/solver/solution";
import { heaviestFirst, ranks } from "../../core/weights";
import { finished } from "../../core/work";
import { countWords, nameWords, numberWords } from "../../ranges/words";
import { USUAL } from "../../study/model";
import { ERROR_FORMAT, FRACTION_FORMAT, PERCENT_FORMAT } from "../../templates/looks";
import type { Report, ReportTable } from "../../templates/report";
import { type GroupOutcome, hasTwoRatios, type RankedMember, UNADJUSTED_CR } from "../subjects/groupOutcome";
import { type Analysis, namesOf, type Weighed } from "../subjects/matrix";
import { turnWords } from "./decision/turnWords";
import { figure, isError, percent } from "./format";

type Section = Report["sections"][number];

const MEASURES =
  "The worst error is the largest gap between a judgment and the ratio of its two weights. CR is Saaty's consistency ratio, usually held to 0.10.";
const CITATION =
  "M. Anholcer and J. Fülöp, Deriving Priorities From Inconsistent PCM using the Network Algorithms, arXiv:1510.04315. Calculated with LWAE for Excel.";
const CLASH = "These judgments pull against each other in a circle, and each is off by the worst error.";
const MISSING_PAIRS =
  "Where pairs are missing, Saaty's random index is scaled by the share of independent circles of judgments that remain.";
const FUZZY = "A fuzzy matrix counts by Buckley's weights instead, and its CR is that of its middles.";
const MODE_WORDS: Record<Mode, string> = {
  distributive: "Under each criterion the alternatives' values add up to 1, and a score is their weighted sum.",
  ideal:
    "Under each criterion the best alternative or grade counts as 1. A score is the weighted sum, scaled so that all add up to 1.",
  topsis:
    "By TOPSIS, a score is an alternative's distance from the worst values, as a share of its distances from the worst and from the best.",
};
const STANDINGS = { clear: "Clear.", close: "A close call.", unchecked: "Not fully checked." };
const MOST_TURNS = 30;

export function ofMatrix(analysis: Analysis, weighed: Weighed): Report {
  const { method } = weighed;
  return {
    title: "Priorities",
    sections: [
      ...matrixSections(analysis, method === "lwae" ? undefined : weighed.weights),
      closenessSection(loneMatrix(analysis), { ...USUAL, method }),
      methodSection(method, MISSING_PAIRS),
    ],
  };
}

export function ofGroup(
  { analysis, kept, consensus, weights, rule, method, maxCR }: GroupOutcome,
  members: readonly RankedMember[],
): Report {
  const counted = new Set(kept.map(({ name }) => name));
  const showsBoth = hasTwoRatios(members);
  const rows = members.map(({ name, fit, fairCR, say }) => [
    nameWords(name, "Member"),
    fit?.z ?? "",
    fairCR ?? "",
    ...(showsBoth ? [fit?.cr ?? ""] : []),
    !counted.has(name) || say === 0 ? "No" : say === undefined ? "Yes" : `Yes, with weight ${numberWords(say)}`,
  ]);
  const summary = [
    `${kept.length.toLocaleString("en-US")} of ${countWords(members.length, "member")} counted${maxCR === undefined ? "" : `, with a CR limit of ${maxCR}`}.`,
    ...(consensus === undefined ? [] : [`Their consensus, by Goepel's indicator, is ${percent(consensus)}.`]),
  ];
  const table = {
    headings: ["Member", "Worst error", "CR", ...(showsBoth ? ["Saaty's CR"] : []), "Counted"],
    formats: [ERROR_FORMAT, ERROR_FORMAT, ...(showsBoth ? [ERROR_FORMAT] : []), "General"],
    rows,
  };
  return {
    title: "The group's priorities",
    sections: [
      ...(analysis ? matrixSections(analysis, rule === "judgments" && method === "lwae" ? undefined : weights) : []),
      { heading: "Members", parts: [summary.join(" "), table, ...(showsBoth ? [UNADJUSTED_CR] : [])] },
      methodSection(
        method,
        `The group's judgment on a pair is the ${members[0].say === undefined ? "" : "weighted "}geometric mean of its members' judgments.`,
        ...(rule === "judgments" ? [] : [`The group's weights, though, are the ${rule} mean of the members' own.`]),
      ),
    ],
  };
}

export function ofDecision(decision: Evaluation): Report {
  const { mode, study, hasAlternatives } = decision;
  const { method } = study.settings;
  const settings = { mode, method };
  const top = decision.solve(settings);
  const [names, scores] = [namesOf(decision.alternatives), decision.scores()];
  const rank = ranks(scores);
  const solved = [...decision.sets.values()].flatMap((set) => {
    const { judgments, fit } = standingOf(set);
    const named = { name: String(set.name ?? "Criteria"), labels: set.labels, isFuzzy: set.item.matrix?.isFuzzy };
    return fit ? [{ ...named, judgments: judgments!, ...fit }] : [];
  });
  const plain = solved.filter(({ isFuzzy }) => !isFuzzy);
  const ranking = {
    headings: [hasAlternatives ? "Alternative" : "Item", "Score", "Rank"],
    formats: [PERCENT_FORMAT, "0"],
    rows: heaviestFirst(scores).map((k) => [names[k], scores[k], rank[k]]),
  };
  const tree = {
    headings: ["Criterion", "Local", "Global"],
    formats: [PERCENT_FORMAT, PERCENT_FORMAT],
    rows: decision
      .weighedLines({ withGrades: false })
      .map(({ item, depth, local, global }) => ["    ".repeat(depth - 1) + String(item.name), local, global]),
  };
  const fit = {
    headings: ["Matrix", "Worst error", "CR", "Unique", "Consistent"],
    formats: [ERROR_FORMAT, ERROR_FORMAT, "General", "General"],
    rows: solved.map(({ name, isFuzzy, solution, cr }) => [
      name,
      isFuzzy ? "Fuzzy" : solution.z,
      cr,
      isFuzzy ? "" : solution.dimension === 0 ? "Yes" : "No",
      cr > USUAL_CR_LIMIT ? "No" : "Yes",
    ]),
  };
  const turns = (hasAlternatives ? placesIn(top).slice(1) : []).map(
    (place) => `${place.branch.name}: ${turnWords(sensitivityAt(top, place, mode), names)}`,
  );
  const [worst] = [...plain].sort((a, b) => b.cr - a.cr);
  const clashing = plain.filter((one) => isError(one.solution.z) && (one === worst || one.cr > USUAL_CR_LIMIT));
  return {
    title: String(study.goal.name ?? "Decision"),
    sections: [
      { heading: "Ranking", parts: [ranking] },
      closenessSection(decision, settings),
      ...(tree.rows.length > 0 ? [{ heading: "Criteria", parts: [tree] }] : []),
      ...(turns.length > 0 ? [{ heading: "As one criterion's weight rises from 0 to 100%", parts: turns }] : []),
      ...membersSections(decision),
      ...(solved.length > 0 ? [{ heading: "How well the judgments fit", parts: [fit] }] : []),
      ...clashing.map(({ name, judgments, labels, solution }) => ({
        heading: `What clashes: ${name}`,
        parts: [CLASH, clashTable(judgments, solution, namesOf(labels))],
      })),
      methodSection(
        method,
        MISSING_PAIRS,
        ...(hasAlternatives ? [MODE_WORDS[mode]] : []),
        ...(plain.length < solved.length ? [FUZZY] : []),
      ),
    ],
  };
}

function membersSections(decision: Evaluation): Section[] {
  const { members, settings } = decision.study;
  if (members.length < 2) return [];
  const polls = [...decision.sets.values()].flatMap(({ poll }) => poll ?? []);
  const table = {
    headings: ["Member", "Weight", "Sets counted"],
    formats: ["General", "0"],
    rows: members.map((member) => [
      String(member.name),
      member.weight,
      polls.filter((poll) => poll.counts(member)).length,
    ]),
  };
  const rule =
    settings.rule === "judgments"
      ? "The group's judgment on a pair is the weighted geometric mean of its members' judgments."
      : `The group's weights are the weighted ${settings.rule} mean of its members' own. The fit below is that of their combined judgments.`;
  const limit =
    settings.maxCR === undefined ? [] : [`A member counts in a set only with a CR of ${settings.maxCR} or less there.`];
  return [{ heading: "Members", parts: [[rule, ...limit].join(" "), table, ...notesOn(decision)] }];
}

/** `others` are weights to show in place of LWAE's. */
function matrixSections({ names, judgments, solution, optimalSet }: Analysis, others?: Weights): Section[] {
  const { z, dimension } = solution;
  const [weights, bounds] = others ? [others] : [solution.weights, optimalSet.bounds()];
  const cr = attempt(() => fairRatio(judgments));
  const headings = ["Weight", ...(bounds ? ["Lowest", "Highest"] : [])];
  const table = {
    headings: ["Item", ...headings],
    formats: headings.map(() => PERCENT_FORMAT),
    rows: heaviestFirst(weights).map((item) => [
      names[item],
      weights[item],
      ...(bounds ? [bounds[item].lowest, bounds[item].highest] : []),
    ]),
  };
  const ofOptimum = [
    isError(z)
      ? `No judgment is off by more than ${figure(z)}, and no weights do better.`
      : "The weights fit every judgment exactly.",
    dimension === 0 ? "They are the only such weights." : "Other weights, between Lowest and Highest, do as well.",
  ];
  const fit = [
    ...(others
      ? [
          `No judgment is off by more than ${figure(worstError(judgments, others))}. LWAE's weights have the least worst error, ${figure(z)}, and any clashes below are theirs.`,
        ]
      : ofOptimum),
    ...(cr instanceof LwaeError
      ? []
      : [`CR is ${cr.toFixed(3)}, ${cr > USUAL_CR_LIMIT ? "above" : "within"} the usual limit.`]),
  ];
  return [
    { heading: "Weights", parts: [table] },
    { heading: "How well they fit", parts: [fit.join(" ")] },
    ...(isError(z) ? [{ heading: "What clashes", parts: [CLASH, clashTable(judgments, solution, names)] }] : []),
  ];
}

function closenessSection(decision: Rankable, settings: Weighing): Section {
  const { standing, sentence, turns } = finished(verdictOf(decision, settings));
  const more = turns.length > MOST_TURNS ? [`And ${turns.length - MOST_TURNS} more.`] : [];
  return {
    heading: "How close it is",
    parts: [`${STANDINGS[standing]} ${sentence}`, ...turns.slice(0, MOST_TURNS).map(({ words }) => words), ...more],
  };
}

function clashTable(judgments: Judgments, solution: Solution, names: readonly string[]): ReportTable {
  const rows = bindingArcs(judgments, solution).map(({ row, column, judgment, fitted }) => [
    `${names[row]} over ${names[column]}`,
    judgment,
    fitted,
  ]);
  return { headings: ["Judgment", "Given", "Fitted"], formats: [FRACTION_FORMAT, "0.00"], rows };
}

function methodSection(method: Method, ...more: string[]): Section {
  const weights =
    method === "lwae"
      ? "The weights are those whose worst error is least."
      : `The weights are by ${METHOD_WORDS[method]}.`;
  return {
    heading: "Method",
    parts: [["Items were compared in pairs.", weights, MEASURES, ...more].join(" "), CITATION],
  };
}
