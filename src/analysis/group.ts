/** What the formulas and the pane both work out for a group. */
import { consistency } from "../core/classical/consistency";
import { consensus, groupJudgments, meanWeights, type Rule } from "../core/group";
import { LwaeError, within } from "../core/error";
import { mainAndIslands } from "../core/graph";
import type { Judgments, Weights } from "../core/judgments";
import { type Method, weightsBy } from "../core/methods";
import { solve } from "../core/solver/solve";
import type { Cells } from "../ranges/cells/grid";
import { isOmitted } from "../ranges/cells/option";
import type { Group, Member } from "../ranges/groups/members";
import { readMemberWeights } from "../ranges/groups/memberWeights";
import type { Label } from "../ranges/labels";
import { itemWords, listWords, numberWords, shortened } from "../ranges/words";

export interface GroupSettings {
  readonly rule: Rule;
  readonly maxCR?: number;
  readonly method: Method;
}

export interface MemberFit {
  readonly z: number;
  readonly cr: number;
  readonly weights: Weights;
}

/** Nothing for a member whose answers do not link all items. */
export function memberFitOf(member: Member, method: Method = "lwae"): MemberFit | undefined {
  if (!member.isLinked) return undefined;
  return ofMember(member, (judgments) => {
    const solution = solve(judgments);
    return { z: solution.z, cr: consistency(judgments), weights: weightsBy(method, judgments, () => solution) };
  });
}

export function groupWeights({ members, labels }: Group, { rule, maxCR, method }: GroupSettings): Weights {
  const kept = maxCR === undefined ? members : withinLimit(members, maxCR, (member) => ofMember(member, consistency));
  if (rule === "judgments") return weightsBy(method, linkedJudgments(kept, labels), solve);
  return meanWeights(weightsOfEach(kept, method), rule, sayOf(finished(kept)));
}

/** `memberWeights` is the argument of GROUP. */
export function weighted(group: Group, memberWeights?: Cells | null): Group {
  if (isOmitted(memberWeights)) return group;
  const names = group.members.map(({ name }) => name);
  const say = within("In memberWeights", () => readMemberWeights(memberWeights, names));
  return { ...group, members: group.members.map((member, k) => ({ ...member, say: say[k] })) };
}

export function judgmentsOfGroup(members: readonly Member[]): Judgments {
  return groupJudgments(
    members.map(({ judgments }) => judgments),
    sayOf(members),
  );
}

function sayOf(members: readonly Member[]): Weights {
  const weights = members.map(({ say = 1 }) => say);
  if (weights.some(Boolean)) return weights;
  throw new LwaeError("All members who count have a weight of 0. Raise one, or the CR limit.");
}

/** An unfinished member has no CR, and so is left out. */
function withinLimit<One extends Member>(members: readonly One[], maxCR: number, crOf: (member: One) => number): One[] {
  const linked = finished(members).map((member) => ({ member, cr: crOf(member) }));
  const kept = linked.filter(({ cr }) => cr <= maxCR).map(({ member }) => member);
  if (kept.length > 0) return kept;
  const least = linked.reduce((lowest, { cr }) => Math.min(lowest, cr), Infinity);
  throw new LwaeError(`No member has a CR of ${maxCR} or less; the lowest is ${numberWords(least)}. Raise the limit.`);
}

/** The group's matrix, refused if even all members together leave an item unlinked. */
export function linkedJudgments(members: readonly Member[], labels: readonly Label[]): Judgments {
  const group = judgmentsOfGroup(members);
  const [, island] = mainAndIslands(group);
  if (!island) return group;
  throw new LwaeError(
    `No member's answers link ${listWords(island.map((item) => itemWords(labels, item)))} to the other items. Add a comparison.`,
  );
}

export function consensusOf(members: readonly Member[]): number {
  return consensus(weightsOfEach(members, "lwae"));
}

function weightsOfEach(members: readonly Member[], method: Method): Weights[] {
  return finished(members).map((member) => ofMember(member, (judgments) => weightsBy(method, judgments, solve)));
}

function finished<One extends Member>(members: readonly One[]): One[] {
  const linked = members.filter(({ isLinked }) => isLinked);
  if (linked.length > 0) return linked;
  throw new LwaeError(
    'No member has answers that link all items. Only the rule "judgments", with no CR limit, works without.',
  );
}

function ofMember<Result>({ name, judgments }: Member, calculate: (judgments: Judgments) => Result): Result {
  return within(`Member ${shortened(String(name))}`, () => calculate(judgments));
}
