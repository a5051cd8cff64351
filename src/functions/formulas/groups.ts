/** The formulas for many respondents. */
import {
  consensusOf,
  groupWeights as weightsOfGroup,
  judgmentsOfGroup,
  memberFitOf,
  weighted,
} from "../../analysis/group";
import { RULES } from "../../core/group";
import { METHODS } from "../../core/methods";
import { answersIn } from "../../ranges/answers/answers";
import { matricesOf } from "../../ranges/answers/group";
import { propose } from "../../ranges/answers/proposals/propose";
import { exportAsList, readSurvey } from "../../ranges/answers/read";
import { tableOf } from "../../ranges/answers/roles";
import { NAMED_SCALES, readScale } from "../../ranges/answers/scale";
import { chosenPart } from "../../ranges/answers/survey";
import { Grid } from "../../ranges/cells/grid";
import { option, positiveNumber } from "../../ranges/cells/option";
import { readGroup } from "../../ranges/groups/members";
import { column, formula, itemName, matrixCells } from "../support/formula";

/**
 * A table of how each column of a survey would be read, to correct and to give to LWAE.PAIRS.
 * @customfunction COLUMNS LWAE.COLUMNS
 * @param table The export, whole: with its headings and its other columns.
 * @param [scale] As for LWAE.PAIRS. A key helps to tell winners from strengths.
 */
export function columns(table: unknown[][], scale?: unknown[][]): unknown[][] {
  return formula(() => tableOf(propose(Grid.of(table), readScale(scale)).columns));
}

/**
 * Turns a survey's export into a plain list, with a row for each answer.
 * @customfunction PAIRS LWAE.PAIRS
 * @param table The export, whole: with its headings and its other columns.
 * @param [scale] "ratio", "left-negative", "left-positive", "17-point", "9-point", a row of ratios for the positions 1, 2, …, or a key of answers and their ratios.
 * @param [part] Where the headings form several sets of items: one set's number, its name, or one of its items.
 * @param [columns] What each column holds, in a table like that of LWAE.COLUMNS. Then nothing is guessed.
 */
export function pairs(table: unknown[][], scale?: unknown[][], part?: unknown, columns?: unknown[][]): unknown[][] {
  return formula(() => exportAsList(table, scale, part, columns));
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
    const read = readSurvey(Grid.of(answers), scale);
    const part = chosenPart(read, undefined);
    return matricesOf(read, answersIn(read, part, scale), part.items).flatMap(matrixCells);
  });
}

/**
 * A group's weights, as a column in the order of LWAE.ITEMS.
 * @customfunction GROUPWEIGHTS LWAE.GROUPWEIGHTS
 * @param matrices The members' matrices, or a list such as LWAE.PAIRS gives.
 * @param [rule] "judgments" (default): the weights of LWAE.GROUP. "geometric" or "arithmetic": that mean of the members' weights.
 * @param [maxCR] Members whose consistency ratio exceeds it are left out.
 * @param [method] "lwae" (default), "eigenvector", "geomean" or "average".
 * @param [memberWeights] Each member's say: beside their names, or in their order. All count alike by default.
 */
export function groupWeights(
  matrices: unknown[][],
  rule?: string,
  maxCR?: number,
  method?: string,
  memberWeights?: unknown[][],
): number[][] {
  return formula(() => {
    const settings = {
      rule: option("rule", rule, RULES),
      maxCR: positiveNumber("maxCR", maxCR),
      method: option("method", method, METHODS),
    };
    return column(weightsOfGroup(weighted(readGroup(matrices), memberWeights), settings));
  });
}

/**
 * The group's matrix: for each pair, the geometric mean over the members who gave it.
 * @customfunction GROUP LWAE.GROUP
 * @param matrices The members' matrices, or a list such as LWAE.PAIRS gives.
 * @param [memberWeights] Each member's say: beside their names, or in their order. All count alike by default.
 */
export function group(matrices: unknown[][], memberWeights?: unknown[][]): unknown[][] {
  return formula(() => matrixCells(judgmentsOfGroup(weighted(readGroup(matrices), memberWeights).members)));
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
