/** What a report says of a study, or of a decision of matrices. */
import { solved } from "../../../analysis/solved";
import { type Evaluation } from "../../../analysis/study/evaluation";
import { agreementsOf, countedMembers, winnersOf } from "../../../analysis/study/members";
import { notesOn } from "../../../analysis/study/results";
import { standingOf } from "../../../analysis/study/standing";
import { USUAL_CR_LIMIT } from "../../../core/classical/consistency";
import { sensitivityAt } from "../../../core/decisions/sensitivity";
import { type Mode, placesIn } from "../../../core/decisions/tree";
import { attempt, LwaeError } from "../../../core/error";
import { worstError } from "../../../core/fit";
import { groupedBy } from "../../../core/grouped";
import type { Weights } from "../../../core/judgments";
import { weightsBy } from "../../../core/methods";
import { heaviestFirst, ranks } from "../../../core/weights";
import { finished } from "../../../core/work";
import { listWords } from "../../../ranges/words";
import { isGraded, wayOf } from "../../../study/model";
import { ERROR_FORMAT, PERCENT_FORMAT } from "../../../templates/looks";
import type { Report } from "../../../templates/report";
import { namesOf } from "../../subjects/matrix";
import { turnWords } from "../decision/turnWords";
import { isError } from "../format";
import { CLASH, clashTable, closenessSection, methodSection, MISSING_PAIRS, PAIRS, type Section } from "./sections";

const OF_OTHER_WEIGHTS =
  "The worst error is that of the weights in this report. LWAE's weights have the least possible one, and any clashes below are theirs.";
const WAY_WORDS = {
  points: "Points were given",
  fixed: "Weights were fixed",
  measures: "Measured numbers count",
  grades: "Grades were given",
};
const FUZZY = "A fuzzy matrix counts by Buckley's weights instead, and its CR is that of its middles.";
const MODE_WORDS: Record<Mode, string> = {
  distributive: "Under each criterion the alternatives' values add up to 1, and a score is their weighted sum.",
  ideal:
    "Under each criterion the best alternative or grade counts as 1. A score is the weighted sum, scaled so that all add up to 1.",
  topsis:
    "By TOPSIS, a score is an alternative's distance from the worst values, as a share of its distances from the worst and from the best.",
};
const OWN_WINNERS =
  "A member's winner takes their own answers where these are complete enough, and the group's elsewhere.";
const MOST_NAMED = 20;

export function ofDecision(decision: Evaluation): Report {
  const { mode, study, hasAlternatives } = decision;
  const { method } = study.settings;
  const settings = { mode, method };
  const top = decision.solve(settings);
  const [names, scores] = [namesOf(decision.alternatives), decision.scores()];
  const rank = ranks(scores);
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
  const turns = (hasAlternatives ? placesIn(top).slice(1) : []).map(
    (place) => `${place.branch.name}: ${turnWords(sensitivityAt(top, place, mode), names)}`,
  );
  return {
    title: String(study.goal.name ?? "Decision"),
    sections: [
      { heading: "Ranking", parts: [ranking] },
      closenessSection(decision, settings),
      // Without alternatives, a tree of one level repeats the ranking.
      ...(tree.rows.length > (hasAlternatives ? 0 : names.length) ? [{ heading: "Criteria", parts: [tree] }] : []),
      ...(turns.length > 0 ? [{ heading: "As one criterion's global weight rises from 0 to 100%", parts: turns }] : []),
      ...membersSections(decision),
      ...fitSections(decision),
      methodSection(
        method,
        waysOf(decision),
        MISSING_PAIRS,
        ...(hasAlternatives ? [MODE_WORDS[mode]] : []),
        ...([...decision.sets.keys()].some(({ matrix }) => matrix?.isFuzzy) ? [FUZZY] : []),
      ),
    ],
  };
}

function fitSections({ sets, study: { settings } }: Evaluation): Section[] {
  const fits = [...sets.values()].flatMap((set) => {
    const { judgments, fit } = standingOf(set);
    if (!judgments || !fit) return [];
    const { name = "Criteria", labels, item, poll, values } = set;
    const isFuzzy = item.matrix?.isFuzzy;
    const isOptimum = isFuzzy === true || (settings.method === "lwae" && poll?.weighsJudgments !== false);
    // The values of a matrix's set are in the order of the alternatives, which need not be its own.
    const error = isOptimum
      ? fit.solution.z
      : worstError(judgments, poll ? (values as Weights) : weightsBy(settings.method, judgments, solved));
    return [{ name: String(name), labels, isFuzzy, isOptimum, judgments, error, ...fit }];
  });
  if (fits.length === 0) return [];
  const areOptima = fits.every(({ isOptimum }) => isOptimum);
  const table = {
    headings: ["Matrix", "Worst error", "CR", areOptima ? "Unique" : "Least error", "Consistent"],
    formats: [ERROR_FORMAT, ERROR_FORMAT, areOptima ? "General" : ERROR_FORMAT, "General"],
    rows: fits.map(({ name, isFuzzy, error, solution, cr }) => [
      name,
      isFuzzy ? "Fuzzy" : error,
      cr,
      isFuzzy ? "" : !areOptima ? solution.z : solution.dimension === 0 ? "Yes" : "No",
      cr > USUAL_CR_LIMIT ? "No" : "Yes",
    ]),
  };
  const plain = fits.filter(({ isFuzzy }) => !isFuzzy);
  const [worst] = [...plain].sort((a, b) => b.cr - a.cr);
  const clashing = plain.filter((one) => isError(one.solution.z) && (one === worst || one.cr > USUAL_CR_LIMIT));
  return [
    { heading: "How well the judgments fit", parts: areOptima ? [table] : [table, OF_OTHER_WEIGHTS] },
    ...clashing.map(({ name, judgments, labels, solution }) => ({
      heading: `What clashes: ${name}`,
      parts: [CLASH, clashTable(judgments, solution, namesOf(labels))],
    })),
  ];
}

/** "Items were compared in pairs. Points were given under Quality." */
function waysOf({ sets }: Evaluation): string {
  const ways = [...sets.values()].flatMap(({ item, name, labels }) => [
    ...(labels.length > 1 ? [{ way: wayOf(item), name }] : []),
    ...(isGraded(item) ? [{ way: "grades" as const, name }] : []),
  ]);
  const sentences = [...groupedBy(ways, ({ way }) => way)].map(([way, own]) =>
    way === "pairs"
      ? PAIRS
      : `${WAY_WORDS[way]} under ${listWords(
          own.map(({ name }) => String(name)),
          own.length,
        )}.`,
  );
  return sentences.join(" ");
}

function membersSections(decision: Evaluation): Section[] {
  const { members, settings } = decision.study;
  if (members.length < 2) return [];
  const polls = [...decision.sets.values()].flatMap(({ poll }) => poll ?? []);
  const winners = attempt(() => finished(winnersOf(decision, countedMembers(decision))));
  const votes = [...groupedBy(winners instanceof LwaeError ? [] : winners, ({ own }) => own)].flatMap(
    ([winner, own]) =>
      winner === undefined
        ? []
        : `${winner} wins for ${listWords(
            own.map(({ member }) => String(member.name)),
            MOST_NAMED,
          )}.`,
  );
  const lone = polls.length === 1 && polls[0].judgments() ? polls[0] : undefined;
  const table = {
    headings: ["Member", "Weight", "Sets counted", ...(lone ? ["Least error", "CR"] : [])],
    formats: ["General", "0", ...(lone ? [ERROR_FORMAT, ERROR_FORMAT] : [])],
    rows: members.map((member) => [
      String(member.name),
      member.weight,
      polls.filter((poll) => poll.counts(member)).length,
      ...(lone ? [lone.ballotOf(member)?.z ?? "", lone.ballotOf(member)?.cr ?? ""] : []),
    ]),
  };
  const rows = finished(agreementsOf(decision)).flatMap(({ set, wholeCount, consensus }) =>
    consensus === undefined ? [] : [[String(set.name), wholeCount, Math.max(0, consensus)]],
  );
  const agreement = { headings: ["Under", "Members", "Consensus"], formats: ["0", PERCENT_FORMAT], rows };
  const rule =
    settings.rule === "judgments"
      ? "The group's judgment on a pair is the weighted geometric mean of its members' judgments."
      : `The group's weights are the weighted ${settings.rule} mean of its members' own. The fit below is that of their combined judgments.`;
  const limit =
    settings.maxCR === undefined
      ? []
      : [
          `A member counts in a set only with a CR of ${settings.maxCR} or less there.${settings.limitsPlainCR ? " That is Saaty's CR, with no allowance for missing pairs." : ""}`,
        ];
  return [
    {
      heading: "Members",
      parts: [
        [rule, ...limit].join(" "),
        table,
        ...(votes.length > 0 ? [OWN_WINNERS, ...votes] : []),
        ...notesOn(decision),
        ...(rows.length > 0 ? ["Consensus is Goepel's indicator, over the members who count.", agreement] : []),
      ],
    },
  ];
}
