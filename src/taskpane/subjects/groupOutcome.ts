/** What the pane and its report say of a group. */
import { linkedJudgments, type MemberFit, memberFitOf, withinLimit } from "../../analysis/group";
import { consensus, type Disagreement, disagreements } from "../../core/group";
import type { Interval } from "../../core/optimum/bounds";
import type { Group, Member } from "../../ranges/groups/members";
import { type Analyzed, analyzed, namesOf } from "./matrix";

export interface RankedMember extends Member {
  readonly fit?: MemberFit;
}

export interface GroupOutcome extends Analyzed {
  readonly names: readonly string[];
  readonly kept: readonly Member[];
  /** Of the members' weights. */
  readonly spans?: readonly Interval[];
  readonly isTrimmed: boolean;
  readonly consensus?: number;
  readonly disagreements: readonly Disagreement[];
}

/** From here on, the lowest and highest tenth are left out of the spread, which would otherwise span nearly everything. */
const TRIMMED_FROM = 20;

export function ranked({ members }: Group): RankedMember[] {
  return members.map((member) => ({ ...member, fit: memberFitOf(member) }));
}

export function groupOutcomeOf(
  members: readonly RankedMember[],
  labels: Group["labels"],
  maxCR?: number,
): GroupOutcome {
  const kept: readonly RankedMember[] =
    maxCR === undefined ? members : withinLimit(members, maxCR, ({ fit }) => fit!.cr);
  const judgments = linkedJudgments(kept, labels);
  const weights = kept.flatMap(({ fit }) => (fit ? [fit.weights] : []));
  const trimmed = weights.length >= TRIMMED_FROM ? Math.floor(weights.length / 10) : 0;
  const spanOf = (item: number): Interval => {
    const sorted = Float64Array.from(weights, (own) => own[item]).sort();
    return { lowest: sorted[trimmed], highest: sorted[sorted.length - 1 - trimmed] };
  };
  return {
    ...analyzed({ matrix: { judgments, labels, cellOf: () => undefined, labelCellOf: () => undefined }, findings: [] }),
    names: namesOf(labels),
    kept,
    ...(weights.length > 1 && { spans: labels.map((_, item) => spanOf(item)), consensus: consensus(weights) }),
    isTrimmed: trimmed > 0,
    disagreements: disagreements(kept.map((member) => member.judgments)),
  };
}
