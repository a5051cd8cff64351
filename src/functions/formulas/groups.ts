/** The formulas for many respondents. */
import { consensusOf, groupWeights as weightsOfGroup, RULES, memberFitOf } from "../../analysis/group";
import { groupJudgments } from "../../core/group";
import { LwaeError, within } from "../../core/error";
import { METHODS } from "../../core/methods";
import { findTable, matricesOf, exportAsList } from "../../ranges/answers/answers";
import { NAMED_SCALES, readScale } from "../../ranges/answers/scale";
import { chosenPart } from "../../ranges/answers/survey";
import { Grid } from "../../ranges/cells/grid";
import { isOmitted, option, positiveNumber } from "../../ranges/cells/option";
import { readGroup } from "../../ranges/groups/members";
import { readWeights } from "../../ranges/weights";
import { countWords } from "../../ranges/words";
import { column, formula, itemName, matrixCells } from "../support/formula";

/**
 * Turns a survey's export into a plain list, with a row for each answer.
 * @customfunction PAIRS LWAE.PAIRS
 * @param table The export, whole: with its headings and its other columns.
 * @param [scale] "ratio", "left-negative", "left-positive", "17-point", "9-point", a row of ratios for the positions 1, 2, …, or a key of answers and their ratios.
 * @param [part] Where the headings form several sets of items: one set's number, or one of its items.
 */
export function pairs(table: unknown[][], scale?: unknown[][], part?: unknown): unknown[][] {
  return formula(() => exportAsList(table, scale, part));
}

/**
 * Turns survey answers into one matrix for each respondent, stacked downwards.
 * @customfunction SURVEY LWAE.SURVEY
 * @param answers One respondent a row. Headings name the pairs; without them, the order is 1-2, 1-3, … 2-3, …
 * @param [encoding] "ratio" (default), "left-negative" (-3: the left item is 3 times better), "left-positive", "17-point" or "9-point".
 */
export function survey(answers: unknown[][], encoding?: string): unknown[][] {
  return formula(() => {
    const scale = readScale(option("encoding", encoding, NAMED_SCALES));
    const table = findTable(Grid.of(answers), scale);
    return matricesOf(table, chosenPart(table, undefined), scale).flatMap(matrixCells);
  });
}

/**
 * A group's weights, as a column in the order of LWAE.ITEMS.
 * @customfunction GROUPWEIGHTS LWAE.GROUPWEIGHTS
 * @param matrices The members' matrices, or a list such as LWAE.PAIRS gives.
 * @param [rule] "judgments" (default): the weights of LWAE.GROUP. "geometric" or "arithmetic": that mean of the members' weights.
 * @param [maxCR] Members whose consistency ratio exceeds it are left out.
 * @param [method] "lwae" (default), "eigenvector", "geomean" or "average".
 */
export function groupWeights(matrices: unknown[][], rule?: string, maxCR?: number, method?: string): number[][] {
  return formula(() => {
    const settings = {
      rule: option("rule", rule, RULES),
      maxCR: positiveNumber("maxCR", maxCR),
      method: option("method", method, METHODS),
    };
    return column(weightsOfGroup(readGroup(matrices), settings));
  });
}

/**
 * The group's matrix: for each pair, the geometric mean over the members who gave it.
 * @customfunction GROUP LWAE.GROUP
 * @param matrices The members' matrices, or a list such as LWAE.PAIRS gives.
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
 * @param matrices The members' matrices, or a list such as LWAE.PAIRS gives.
 * @param [method] For the weights: "lwae" (default), "eigenvector", "geomean" or "average".
 */
export function members(matrices: unknown[][], method?: string): unknown[][] {
  return formula(() => {
    const chosen = option("method", method, METHODS);
    const { members, labels } = readGroup(matrices);
    const rows = members.map((member) => {
      const fit = memberFitOf(member, chosen);
      return [member.name, ...(fit ? [fit.z, fit.cr, ...fit.weights] : ["", "", ...labels.map(() => "")])];
    });
    return [["Member", "Z", "CR", ...labels.map((_, item) => itemName(labels, item))], ...rows];
  });
}

/**
 * How far the members' weights agree, up to 1 (Goepel's consensus indicator).
 * @customfunction CONSENSUS LWAE.CONSENSUS
 * @param matrices The members' matrices, or a list such as LWAE.PAIRS gives.
 */
export function consensus(matrices: unknown[][]): number {
  return formula(() => consensusOf(readGroup(matrices).members));
}
