/** Each member beside the group: their own winner, what the group would say without them, and how far they agree. */
import { attempt, LwaeError } from "../../core/error";
import { consensus, type Disagreement, disagreements } from "../../core/group";
import type { Weights } from "../../core/judgments";
import type { Interval } from "../../core/optimum/bounds";
import { heaviestFirst } from "../../core/weights";
import type { Work } from "../../core/work";
import type { Label } from "../../ranges/labels";
import { keyOf, lowestIn, type Member } from "../../study/model";
import { questionsOf } from "./ballot";
import type { Evaluation } from "./evaluation";
import { asValues, isOfPairs, type WeighedSet } from "./sets";

/** Members times the values that each one's scores take: a few seconds. */
const MOST_WORK = 5e7;

export interface MemberWinners {
  readonly member: Member;
  readonly own: Label;
  /** The group's winner without this member. Nothing if some set rests on them. */
  readonly without: Label;
}

export function winnersOf(evaluation: Evaluation, members: readonly Member[]): Work<MemberWinners[]> {
  const winnerBy = (scores?: Weights): Label => scores && evaluation.alternatives[heaviestFirst(scores)[0]];
  return forEachMember(evaluation, members, (member) => ({
    member,
    own: winnerBy(ownScores(evaluation, member)),
    without: winnerBy(scoresWithout(evaluation, member)),
  }));
}

/** By the member's own answers in each set that they complete or link, and by the group's elsewhere. */
function ownScores(evaluation: Evaluation, member: Member): Weights | undefined {
  const { study } = evaluation;
  return scoresWith(evaluation, ({ item, poll }) => {
    const ballot = poll?.ballotOf(member);
    if (!ballot?.isWhole) return undefined;
    // The average of the columns needs every pair, and points that are all 0 give no weights.
    const own = attempt(() => asValues(ballot.valuesBy(study.settings.method), item, study));
    return own instanceof LwaeError ? undefined : own;
  });
}

/** Nothing if some set rests on this member. */
export function scoresWithout(evaluation: Evaluation, member: Member): Weights | undefined {
  return scoresWith(evaluation, ({ item, poll }) =>
    poll?.counts(member) ? asValues(poll.values(member), item, evaluation.study) : undefined,
  );
}

function scoresWith(evaluation: Evaluation, valuesOf: (set: WeighedSet) => Weights | undefined): Weights | undefined {
  const scores = attempt(() => evaluation.scores(valuesOf));
  return scores instanceof LwaeError || scores.some(Number.isNaN) ? undefined : scores;
}

export function* forEachMember<Result>(
  { study, alternatives, hasAlternatives }: Evaluation,
  members: readonly Member[],
  calculate: (member: Member) => Result,
): Work<Result[]> {
  if (members.length * alternatives.length * (hasAlternatives ? lowestIn(study.goal).length : 1) > MOST_WORK) {
    throw new LwaeError("There are too many members and alternatives to rank them for each member. Take fewer.");
  }
  const results: Result[] = [];
  for (const member of members) {
    results.push(calculate(member));
    yield;
  }
  return results;
}

/** Those who count in some set. */
export function countedMembers({ study, sets }: Evaluation): Member[] {
  const polls = [...sets.values()].flatMap(({ poll }) => poll ?? []);
  return study.members.filter((member) => polls.some((poll) => poll.counts(member)));
}

/** How many questions a set asks of each member. A pair that stands in two rows is one. */
export function askedCount({ item, poll }: WeighedSet): number {
  return poll ? new Set(questionsOf(item).map(keyOf)).size : 0;
}

/** The answers that are asked of the members with a say, and how many of them are still open. */
export function progressOf({ study, sets }: Evaluation): { asked: number; open: number } {
  const memberCount = study.members.filter(({ weight }) => weight > 0).length;
  let [asked, given] = [0, 0];
  for (const set of sets.values()) {
    asked += askedCount(set) * memberCount;
    for (const { member, answerCount } of set.poll?.ballots ?? []) given += member.weight > 0 ? answerCount : 0;
  }
  return { asked, open: asked - given };
}

export interface Agreement {
  readonly set: WeighedSet;
  /** Goepel's indicator, where at least two members have weights of their own. */
  readonly consensus?: number;
  /** How many of those who count have weights of their own. */
  readonly wholeCount: number;
  /** Of those weights, by the study's method. */
  readonly spans?: readonly Interval[];
  readonly disagreements: readonly Disagreement[];
}

/** From here on, the lowest and highest tenth are left out of a span, which would otherwise cover nearly everything. */
export const TRIMMED_FROM = 20;

function spansOf(weights: readonly Weights[]): Interval[] {
  const trimmed = weights.length >= TRIMMED_FROM ? Math.floor(weights.length / 10) : 0;
  return weights[0].map((_, item) => {
    const sorted = Float64Array.from(weights, (own) => own[item]).sort();
    return { lowest: sorted[trimmed], highest: sorted[sorted.length - 1 - trimmed] };
  });
}

/** For each set of pairs, over exactly the members who count in it. */
export function* agreementsOf({ sets, study }: Evaluation): Work<Agreement[]> {
  const agreements: Agreement[] = [];
  for (const set of sets.values()) {
    const counted = isOfPairs(set) ? set.poll!.counted : [];
    if (counted.length < 2) continue;
    const whole = counted.filter(({ isWhole }) => isWhole);
    const weights = attempt(() => whole.map((ballot) => ballot.valuesBy("lwae")));
    const { method } = study.settings;
    const own = method === "lwae" ? weights : attempt(() => whole.map((ballot) => ballot.valuesBy(method)));
    agreements.push({
      set,
      spans: own instanceof LwaeError || own.length < 2 ? undefined : spansOf(own),
      wholeCount: whole.length,
      consensus: weights instanceof LwaeError || weights.length < 2 ? undefined : consensus(weights),
      disagreements: disagreements(counted.map(({ judgments }) => judgments!)),
    });
    yield;
  }
  return agreements;
}
