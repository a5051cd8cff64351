/** The weights of each kind of thing in a workbook, or why it has none. */
import { type BestWorst, inputRatio } from "../core/bestWorst/answers";
import { fit, type Model, MODELS } from "../core/bestWorst/models";
import { attempt, LwaeError, Unfinished } from "../core/error";
import { FUZZY_METHODS, FUZZY_TITLES, type FuzzyMethod } from "../core/fuzzy/methods";
import type { Judgments, Weights } from "../core/judgments";
import { type Method, METHODS, weightsBy } from "../core/methods";
import { answersIn } from "../ranges/answers/answers";
import { groupOf } from "../ranges/answers/group";
import { leftOutOf, unusedAmong } from "../ranges/answers/leftOut";
import { option } from "../ranges/cells/option";
import type { Finding } from "../ranges/findings";
import type { Label } from "../ranges/labels";
import { hasTriples } from "../ranges/read";
import { itemWords } from "../ranges/words";
import type {
  BestWorstThing,
  DecisionThing,
  GroupThing,
  MatrixThing,
  ResultsThing,
  StudyThing,
  Thing,
} from "./contents";
import { extentWeights, type FuzzyMatrix, fuzzyMatrixOf } from "./fuzzyExtents";
import { optimumOf } from "./fuzzyOptimum";
import { linkedJudgments } from "./group";
import { solved } from "./solved";
import { evaluatedBy, type Evaluation } from "./study/evaluation";
import { findingsOf, notesOn } from "./study/results";

export interface Outcome {
  /** In the order of the weights. */
  readonly labels: readonly Label[];
  /** Absent if there is a problem. */
  readonly weights?: Weights;
  /** The method or the model that gave the weights. */
  readonly method?: Method | FuzzyMethod | Model;
  readonly problems: readonly string[];
  /** What was assumed or left out. */
  readonly notes: readonly string[];
  /** Whether all that it lacks is more judgments. */
  readonly isUnfinished?: boolean;
  /** Of a matrix, or of a group as a whole. */
  readonly judgments?: Judgments;
  /** Of a fuzzy matrix, in place of `judgments`. */
  readonly middles?: Judgments;
  readonly memberCount?: number;
  readonly bestWorst?: { readonly xi: number; readonly cr: number };
}

/** Without a `method`, a study or a matrix with results of ours is weighed as its cell says, and anything else by LWAE. */
export function outcomeOf(thing: Thing, method?: Method): Outcome {
  const outcome = attempt(() => {
    if (thing.kind === "group") return ofGroup(thing, method ?? "lwae");
    if (thing.kind === "bestWorst") return ofBestWorst(thing);
    if (thing.kind === "results") return ofResults(thing);
    if (thing.kind === "study") return ofStudy(thing, method);
    return thing.kind === "decision" ? ofDecision(thing, method) : ofMatrix(thing, method);
  });
  if (!(outcome instanceof LwaeError)) return outcome;
  return { labels: thing.labels, problems: [outcome.message], notes: [], isUnfinished: outcome instanceof Unfinished };
}

function ofMatrix({ read, labels, weighing }: MatrixThing, wanted?: Method): Outcome {
  const { matrix, unlinked, findings } = read();
  const [problems, notes] = [messagesOf(findings, "Problem"), messagesOf(findings, "Note")];
  if (!matrix) return { labels, problems, notes, isUnfinished: unlinked !== undefined };
  if (weighing?.kind === "fuzzy") {
    return ofFuzzy(weighing.asFuzzy(), option("method", weighing.setting, FUZZY_METHODS), notes);
  }
  if (hasTriples(matrix)) return { ...ofFuzzy(fuzzyMatrixOf(matrix), "buckley", notes), labels };
  const { judgments } = matrix;
  const method = wanted ?? option("method", weighing?.setting, METHODS);
  return { labels, weights: weightsBy(method, judgments, solved), method, judgments, problems: [], notes };
}

function ofFuzzy(matrix: FuzzyMatrix, method: FuzzyMethod, notes: readonly string[]): Outcome {
  const { labels, middles } = matrix;
  const { weights } = method === "lwae" ? optimumOf(matrix) : extentWeights(method, matrix);
  const source = `The weights are ${FUZZY_TITLES[method]}'s, and CR is that of the middles.`;
  return { labels, weights, method, middles, problems: [], notes: [source, ...notes] };
}

function ofGroup({ reading, scale }: GroupThing, method: Method): Outcome {
  if (reading instanceof LwaeError) throw reading;
  const { survey, part } = reading;
  const answers = answersIn(survey, part, scale);
  const group = groupOf(survey, answers);
  const { members, labels } = group;
  const judgments = linkedJudgments(members, labels);
  const weights = weightsBy(method, judgments, solved);
  return {
    labels,
    weights,
    method,
    judgments,
    memberCount: members.length,
    problems: [],
    notes: leftOutOf(survey, part, unusedAmong(survey, part, answers), group),
  };
}

function ofBestWorst({ reading, respondent, labels, isByOrder, weighing }: BestWorstThing): Outcome {
  if (reading instanceof LwaeError) throw reading;
  const answers = reading.respondents[respondent];
  const method = option("model", weighing?.setting, MODELS);
  const { weights, xi } = fit(answers, method);
  const notes = isByOrder
    ? ["The row was taken for the best against the others, and the column for the others against the worst."]
    : [];
  const bestWorst = { xi, cr: inputRatio(answers) };
  return { labels, weights, method, bestWorst, problems: [], notes: [...notes, ...notesOnEnds(answers, labels)] };
}

/** Where several items have a 1, it matters which is the end, and the sheet may have named another. */
function notesOnEnds({ bestToOthers, othersToWorst, best, worst }: BestWorst, labels: readonly Label[]): string[] {
  const ends = [
    { word: "best", end: best, own: bestToOthers, other: othersToWorst },
    { word: "worst", end: worst, own: othersToWorst, other: bestToOthers },
  ];
  return ends
    .filter(({ end, own, other }) => own.some((times, item) => times === 1 && other[item] !== other[end]))
    .map(
      ({ word, end }) =>
        `Several items have a 1 as the ${word} does. ${itemWords(labels, end)} was taken for the ${word}, as it lies furthest from the other end.`,
    );
}

function ofResults({ labels, weights }: ResultsThing): Outcome {
  if (!weights) throw new LwaeError("Its formulas give no result. Choose Analyze on them to see why.");
  return { labels, weights, problems: [], notes: ["These are the figures that the sheet shows, by its own settings."] };
}

function ofDecision({ study }: DecisionThing, method?: Method): Outcome {
  if (study instanceof LwaeError) throw study;
  const evaluation = evaluatedBy(study, { method });
  return rankingOf(evaluation, [...study.notes, ...notesOn(evaluation)]);
}

function ofStudy({ reading, labels }: StudyThing, method?: Method): Outcome {
  if (reading instanceof LwaeError) throw reading;
  const problems = messagesOf(reading.findings, "Problem");
  if (problems.length > 0) return { labels, problems, notes: messagesOf(reading.findings, "Note") };
  const evaluation = evaluatedBy(reading.study!, { method });
  const { mode, study } = evaluation;
  const notes = messagesOf(
    findingsOf(reading, () => evaluation),
    "Note",
  );
  const scoring = mode === "distributive" ? [] : [`Scored in the mode ${mode}.`];
  return { ...rankingOf(evaluation, [...scoring, ...notes]), memberCount: study.members.length };
}

function rankingOf(evaluation: Evaluation, notes: string[]): Outcome {
  const { alternatives, study } = evaluation;
  return { labels: alternatives, weights: evaluation.scores(), method: study.settings.method, problems: [], notes };
}

function messagesOf(findings: readonly Finding[], kind: Finding["kind"]): string[] {
  return findings.flatMap((finding) => (finding.kind === kind ? [finding.message] : []));
}
