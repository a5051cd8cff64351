import {
  allPairs,
  blankJudgments,
  indices,
  judgmentAt,
  type Judgments,
  MISSING,
  type Pair,
  setJudgment,
  type Weights,
} from "./judgments";
import { scaled, sum } from "./weights";

/** The weighted geometric mean of the members' judgments, each pair over those who gave it. */
export function groupJudgments(members: readonly Judgments[], memberWeights?: Weights): Judgments {
  const { size } = members[0];
  const logSums = new Float64Array(size * size);
  const voices = new Float64Array(size * size);
  members.forEach(({ values }, member) => {
    const weight = memberWeights?.[member] ?? 1;
    values.forEach((judgment, cell) => {
      if (judgment === MISSING) return;
      logSums[cell] += weight * Math.log(judgment);
      voices[cell] += weight;
    });
  });
  const group = blankJudgments(size);
  for (const { row, column } of allPairs(size)) {
    const cell = row * size + column;
    if (voices[cell] > 0) setJudgment(group, row, column, Math.exp(logSums[cell] / voices[cell]));
  }
  return group;
}

const MEANS = ["geometric", "arithmetic"] as const;
/** A group's weights are those of its combined judgments, or a mean of its members' weights. */
export const RULES = ["judgments", ...MEANS] as const;
export type Rule = (typeof RULES)[number];

export function meanWeights(
  members: readonly Weights[],
  mean: (typeof MEANS)[number],
  memberWeights?: Weights,
): Weights {
  const shares = scaled(memberWeights ?? members.map(() => 1));
  const meanOf = (term: (weights: Weights) => number): number =>
    sum(members.map((weights, k) => shares[k] * term(weights)));
  const ofItem = (item: number): number =>
    mean === "arithmetic" ? meanOf((weights) => weights[item]) : Math.exp(meanOf((weights) => Math.log(weights[item])));
  return scaled(indices(members[0].length).map(ofItem));
}

export interface Disagreement extends Pair {
  /** The factor by which a member's judgment typically differs from the group's: the geometric standard deviation. */
  readonly spread: number;
  readonly forRow: number;
  readonly forColumn: number;
}

/** The pairs on which members differ at all, the widest spread first. */
export function disagreements(members: readonly Judgments[]): Disagreement[] {
  return allPairs(members[0].size)
    .map((pair) => {
      const logs = members
        .map((judgments) => Math.log(judgmentAt(judgments, pair.row, pair.column)))
        .filter(Number.isFinite);
      const mean = sum(logs) / logs.length;
      const spread = Math.exp(Math.sqrt(sum(logs.map((log) => (log - mean) ** 2)) / logs.length));
      return {
        ...pair,
        spread,
        forRow: logs.filter((log) => log > 0).length,
        forColumn: logs.filter((log) => log < 0).length,
      };
    })
    .filter(({ spread }) => spread > 1 + 1e-9)
    .sort((a, b) => b.spread - a.spread);
}

/** Goepel's indicator: 1 where all members have the same weights, near 0 where each favours another item extremely. */
export function consensus(memberWeights: readonly Weights[]): number {
  const size = memberWeights[0].length;
  if (size === 1) return 1;
  const mean = (values: number[]): number => sum(values) / values.length;
  const betaEntropy = Math.max(0, entropy(meanWeights(memberWeights, "arithmetic")) - mean(memberWeights.map(entropy)));
  const mostExtreme = indices(size).map((item) => (item === 0 ? 9 : 1) / (size + 8));
  const floor = Math.exp(entropy(mostExtreme)) / size;
  return (Math.exp(-betaEntropy) - floor) / (1 - floor);
}

function entropy(shares: Weights): number {
  return -sum(shares.map((share) => share * Math.log(share)));
}
