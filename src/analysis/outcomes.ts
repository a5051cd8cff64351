/** The weights of each kind of thing in a workbook, or why it has none. */
import { type BestWorst, inputRatio } from "../core/bestWorst/answers";
import { fit } from "../core/bestWorst/models";
import { scoresOf } from "../core/decisions/tree";
import { attempt, LwaeError, Unfinished } from "../core/error";
import type { Judgments, Weights } from "../core/judgments";
import { type Method, weightsBy } from "../core/methods";
import { answersIn } from "../ranges/answers/answers";
import { groupOf } from "../ranges/answers/group";
import { leftOutOf, unusedAmong } from "../ranges/answers/leftOut";
import type { Finding } from "../ranges/findings";
import type { Label } from "../ranges/labels";
import { hasTriples } from "../ranges/read";
import { itemWords } from "../ranges/words";
import type { BestWorstThing, DecisionThing, GroupThing, MatrixThing, Thing } from "./contents";
import { decisionOf, USUAL } from "./decision";
import { extentWeights, fuzzyMatrixOf } from "./fuzzyExtents";
import { linkedJudgments } from "./group";
import { solved } from "./solved";

export interface Outcome {
  /** In the order of the weights. */
  readonly labels: readonly Label[];
  /** Absent if there is a problem. */
  readonly weights?: Weights;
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

export function outcomeOf(thing: Thing, method: Method = "lwae"): Outcome {
  const outcome = attempt(() => {
    if (thing.kind === "group") return ofGroup(thing, method);
    if (thing.kind === "bestWorst") return ofBestWorst(thing);
    return thing.kind === "decision" ? ofDecision(thing, method) : ofMatrix(thing, method);
  });
  if (!(outcome instanceof LwaeError)) return outcome;
  return { labels: thing.labels, problems: [outcome.message], notes: [], isUnfinished: outcome instanceof Unfinished };
}

function ofMatrix({ read, labels }: MatrixThing, method: Method): Outcome {
  const { matrix, unlinked, findings } = read();
  const messagesOf = (wanted: Finding["kind"]): string[] =>
    findings.flatMap(({ kind, message }) => (kind === wanted ? [message] : []));
  if (hasTriples(matrix)) {
    const fuzzy = fuzzyMatrixOf(matrix);
    const notes = ["The weights are Buckley's, and CR is that of the middles.", ...messagesOf("Note")];
    return { labels, weights: extentWeights("buckley", fuzzy).weights, middles: fuzzy.middles, problems: [], notes };
  }
  return {
    labels,
    weights: matrix && weightsBy(method, matrix.judgments, solved),
    judgments: matrix?.judgments,
    problems: messagesOf("Problem"),
    notes: messagesOf("Note"),
    isUnfinished: unlinked !== undefined,
  };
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
    judgments,
    memberCount: members.length,
    problems: [],
    notes: leftOutOf(survey, part, unusedAmong(survey, part, answers), group),
  };
}

function ofBestWorst({ reading, respondent, labels, isByOrder }: BestWorstThing): Outcome {
  if (reading instanceof LwaeError) throw reading;
  const answers = reading.respondents[respondent];
  const { weights, xi } = fit(answers, "linear");
  const notes = isByOrder
    ? ["The row was taken for the best against the others, and the column for the others against the worst."]
    : [];
  const bestWorst = { xi, cr: inputRatio(answers) };
  return { labels, weights, bestWorst, problems: [], notes: [...notes, ...notesOnEnds(answers, labels)] };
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

function ofDecision({ outline, labels }: DecisionThing, method: Method): Outcome {
  if (outline instanceof LwaeError) throw outline;
  return {
    labels,
    weights: scoresOf(decisionOf(outline).solve({ ...USUAL, method })),
    problems: [],
    notes: outline.notes,
  };
}
