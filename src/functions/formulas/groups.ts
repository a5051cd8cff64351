/** The formulas for many respondents. */
import { consistency } from "../../core/classical/consistency";
import { consensus as consensusOf, groupJudgments } from "../../core/decisions/group";
import { LwaeError, within } from "../../core/error";
import { METHODS, weightsBy } from "../../core/methods";
import { solve } from "../../core/solver/solve";
import { isOmitted, option } from "../../ranges/cells/option";
import { readGroup } from "../../ranges/groups/members";
import { ENCODINGS, readSurvey } from "../../ranges/groups/survey";
import { readWeights } from "../../ranges/weights";
import { countWords } from "../../ranges/words";
import { formula, itemName, matrixCells } from "../support/formula";

/**
 * Turns survey answers into one matrix for each respondent, stacked downwards.
 * @customfunction SURVEY LWAE.SURVEY
 * @param answers One respondent a row, with the pairs in the order 1-2, 1-3, … 2-3, …
 * @param [encoding] "ratio" (default), "left-negative" (-3: the left item is 3 times better) or "left-positive".
 */
export function survey(answers: unknown[][], encoding?: string): unknown[][] {
  return formula(() => readSurvey(answers, option("encoding", encoding, ENCODINGS)).flatMap(matrixCells));
}

/**
 * The group's matrix: for each pair, the geometric mean over the members who gave it.
 * @customfunction GROUP LWAE.GROUP
 * @param matrices The members' matrices, one under another.
 * @param [memberWeights] A row or column with each member's say. All count alike by default.
 */
export function group(matrices: unknown[][], memberWeights?: unknown[][]): unknown[][] {
  return formula(() => {
    const { members } = readGroup(matrices);
    const say = isOmitted(memberWeights)
      ? undefined
      : within("In memberWeights", () => readWeights(memberWeights, { zeroAllowed: true }).weights);
    if (say && say.length !== members.length) {
      throw new LwaeError(
        `In memberWeights: there are ${countWords(say.length, "weight")} for ${countWords(members.length, "member")}. Give one for each.`,
      );
    }
    return matrixCells(
      groupJudgments(
        members.map(({ judgments }) => judgments),
        say,
      ),
    );
  });
}

/**
 * A table of each member's least worst error, consistency ratio and weights.
 * @customfunction MEMBERS LWAE.MEMBERS
 * @param matrices The members' matrices, one under another.
 * @param [method] For the weights: "lwae" (default), "eigenvector" or "geomean".
 */
export function members(matrices: unknown[][], method?: string): unknown[][] {
  return formula(() => {
    const chosen = option("method", method, METHODS);
    const { members, labels } = readGroup(matrices);
    const rows = members.map(({ name, judgments, isLinked }) =>
      within(`Member ${name}`, () => {
        if (!isLinked) return [name, "", "", ...labels.map(() => "")];
        const solution = solve(judgments);
        return [name, solution.z, consistency(judgments), ...weightsBy(chosen, judgments, () => solution)];
      }),
    );
    return [["Member", "Z", "CR", ...labels.map((_, item) => itemName(labels, item))], ...rows];
  });
}

/**
 * How far the members' weights agree, up to 1 (Goepel's consensus indicator).
 * @customfunction CONSENSUS LWAE.CONSENSUS
 * @param matrices The members' matrices, one under another.
 */
export function consensus(matrices: unknown[][]): number {
  return formula(() =>
    consensusOf(
      readGroup(matrices)
        .members.filter(({ isLinked }) => isLinked)
        .map(({ judgments }) => solve(judgments).weights),
    ),
  );
}
