import { allPairs, blankJudgments, indices, type Judgments, MISSING, setJudgment, type Weights } from "../judgments";
import { sum } from "../weights";

export interface Member {
  readonly judgments: Judgments;
  /** Whether the answers link all items. If not, the member has no weights, but the answers still count in the group's matrix. */
  readonly isLinked: boolean;
}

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

/** Goepel's indicator: 1 where all members have the same weights, near 0 where each favours another item extremely. */
export function consensus(memberWeights: readonly Weights[]): number {
  const size = memberWeights[0].length;
  if (size === 1) return 1;
  const mean = (values: number[]): number => sum(values) / values.length;
  const meanWeights = indices(size).map((item) => mean(memberWeights.map((weights) => weights[item])));
  const betaEntropy = Math.max(0, entropy(meanWeights) - mean(memberWeights.map(entropy)));
  const mostExtreme = indices(size).map((item) => (item === 0 ? 9 : 1) / (size + 8));
  const floor = Math.exp(entropy(mostExtreme)) / size;
  return (Math.exp(-betaEntropy) - floor) / (1 - floor);
}

function entropy(shares: Weights): number {
  return -sum(shares.map((share) => share * Math.log(share)));
}
