/** The library. Whatever is exported here is a promise to its users, so it is little, and plain data. */
import type { SheetGrid } from "./analysis/contents";
import { entryOf, type WorkbookEntry } from "./analysis/entries";
import { figuresOf } from "./analysis/figures";
import { groupWeights, memberFitOf, weighted } from "./analysis/group";
import { type LinkOptions, type LinkResult, linkResult } from "./analysis/linking/plain";
import { readAnswerTable } from "./analysis/sources/survey";
import { statedIn } from "./analysis/stated";
import { evaluatedBy } from "./analysis/study/evaluation";
import { type StudyResult, studyResult } from "./analysis/study/plain";
import { contentsOf } from "./analysis/workbookContents";
import { type Mode, MODES } from "./core/decisions/tree";
import { LwaeError, within } from "./core/error";
import { type Rule, RULES } from "./core/group";
import { judgmentAt, tabulate } from "./core/judgments";
import { METHODS } from "./core/methods";
import { bindingArcs } from "./core/optimum/bindingArcs";
import { OptimalSet } from "./core/optimum/bounds";
import { PAPER_ALGORITHMS, solveAsInPaper } from "./core/paper/uniqueOptimum";
import { groupsAt } from "./core/solver/solution";
import { solve as solveFast } from "./core/solver/solve";
import { propose } from "./ranges/answers/proposals/propose";
import { exportAsList } from "./ranges/answers/read";
import { tableOf } from "./ranges/answers/roles";
import { readScale } from "./ranges/answers/scale";
import { Grid } from "./ranges/cells/grid";
import { isOmitted, option, positiveNumber } from "./ranges/cells/option";
import { readGroup } from "./ranges/groups/members";
import { findMatrices } from "./ranges/sightings";
import { inspectRange, type Matrix, readMatrix } from "./ranges/read";
import { readMatrices, withAlternatives } from "./study/matrices/read";
import { gridsOf, mapTables, readStudy } from "./study/tables/read";
import { cellAddress } from "./workbook/address";

export { type LinkOptions, type LinkResult, LwaeError, type StudyResult, type WorkbookEntry };

/** Rows of cell values, in any form that the formulas read. */
export type Cells = readonly (readonly unknown[])[];

export interface SolveOptions {
  /** "fast" by default. The paper's own "cycles" and "bisection" give the same result, for up to 100 items. */
  readonly algorithm?: "fast" | "cycles" | "bisection";
}

/** Items are numbered from 0, in the order of the rows. */
export interface Result {
  /** The least worst error. */
  z: number;
  /** They add up to 1. */
  weights: number[];
  labels: (string | number | null)[];
  /** Of the set of weights whose worst error is z. The optimum is unique where it is 0. */
  dimension: number;
  /** The error of each level, starting with z. */
  levels: number[];
  /** The items whose ratios z fixes. */
  groups: number[][];
  /** Each cell whose error is z > 0, with the arc that it binds. */
  arcs: { from: number; to: number; row: number; column: number; judgment: number; fitted: number }[];
}

export interface Reading {
  /** The full matrix, with null for a missing pair; or null itself if there is a problem. */
  judgments: (number | null)[][] | null;
  labels: (string | number | null)[];
  /** Problems first. Cells are places in the input, from 0. */
  findings: { kind: "Problem" | "Note"; message: string; cells: { row: number; column: number }[] }[];
}

export interface Found {
  /** The matrix with its labels, from 0. */
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
  title: string | null;
  labels: Result["labels"];
  /** These three are null if there is a problem. */
  weights: number[] | null;
  z: number | null;
  cr: number | null;
  problem: string | null;
}

export interface Sheet {
  readonly name: string;
  /** From A1 on. */
  readonly cells: Cells;
}

export interface AnalyzeOptions {
  /** For tables of answers, as in LWAE.PAIRS. */
  readonly scale?: string | Cells;
  /** By default "lwae", or for a study, or a matrix whose results the pane wrote, the method in their cell. */
  readonly method?: "lwae" | "eigenvector" | "geomean" | "average";
}

export interface GroupOptions {
  /** As in LWAE.GROUPWEIGHTS. */
  readonly rule?: Rule;
  readonly maxCR?: number;
  readonly memberWeights?: Cells;
  readonly method?: AnalyzeOptions["method"];
}

export interface GroupResult {
  labels: Result["labels"];
  weights: number[];
  /** The figures are null for a member whose answers do not link all items. */
  members: { name: string | number; weights: number[] | null; z: number | null; cr: number | null }[];
}

export interface DecisionOptions {
  /** As in LWAE.RANKING. */
  readonly table?: Cells;
  readonly mode?: Mode;
}

export interface DecisionResult {
  alternatives: Result["labels"];
  /** In the order of `alternatives`. They add up to 1. */
  scores: number[];
  /** Depth first. */
  criteria: { label: string | number; parent: string | number | null; local: number; global: number }[];
}

export interface StudyOptions {
  /** As in LWAE.STUDY. */
  readonly table?: Cells;
  readonly settings?: Cells;
  readonly memberWeights?: Cells;
}

/**
 * The weights whose worst error is least.
 * @throws {LwaeError} if the cells are no matrix of judgments, or an option is unknown.
 */
export function solve(cells: Cells, options: SolveOptions = {}): Result {
  requireKnown(options, ["algorithm"]);
  const algorithm = option("algorithm", options.algorithm, ["fast", ...PAPER_ALGORITHMS]);
  const matrix = readMatrix(checked(cells));
  const solution =
    algorithm === "fast" ? solveFast(matrix.judgments) : solveAsInPaper(matrix.judgments, algorithm).solution;
  return {
    z: solution.z,
    weights: [...solution.weights],
    labels: labelsOf(matrix),
    dimension: solution.dimension,
    levels: solution.levels.map(({ z }) => z),
    groups: groupsAt(solution, 0),
    arcs: bindingArcs(matrix.judgments, solution),
  };
}

/**
 * Each weight's lowest and highest value among all weights that add up to 1 and reach the least worst error.
 * @throws {LwaeError} if the cells are no matrix of judgments.
 */
export function bounds(cells: Cells): { lowest: number; highest: number }[] {
  const { judgments } = readMatrix(checked(cells));
  return new OptimalSet(judgments, solveFast(judgments)).bounds();
}

/**
 * How the cells are understood, with every problem and note.
 * @throws {LwaeError} only if `cells` is no array of rows.
 */
export function read(cells: Cells): Reading {
  const { matrix, findings } = inspectRange(checked(cells));
  return {
    judgments: matrix
      ? tabulate(matrix.judgments.size, (row, column) => judgmentAt(matrix.judgments, row, column) || null)
      : null,
    labels: matrix ? labelsOf(matrix) : [],
    findings: findings.map(({ kind, message, cells }) => ({ kind, message, cells: [...cells] })),
  };
}

/** Every matrix among the cells, by row and then by column. */
export function find(cells: Cells): Found[] {
  return findMatrices(statedIn(Grid.of(checked(cells))).rest).map((sighting) => {
    const figures = figuresOf(sighting.readAsPlain());
    const found = { ...sighting.bounds, title: sighting.title ?? null, labels: labelsOf(sighting) };
    if ("problem" in figures) return { ...found, weights: null, z: null, cr: null, problem: figures.problem };
    return { ...found, weights: [...figures.solution.weights], z: figures.solution.z, cr: figures.cr, problem: null };
  });
}

/**
 * Everything that a workbook holds, sheet by sheet: matrices, groups, best–worst vectors, decisions and studies.
 * @throws {LwaeError} only for an invalid argument. A faulty thing is an entry with problems.
 */
export function analyze(sheets: readonly Sheet[], options: AnalyzeOptions = {}): WorkbookEntry[] {
  requireKnown(options, ["scale", "method"]);
  const scale = readScale(options.scale);
  const method = isOmitted(options.method) ? undefined : option("method", options.method, METHODS);
  const grids = checkedSheets(sheets).map(({ name, cells }): SheetGrid => ({
    name,
    grid: within(`Sheet ${name}`, () => Grid.of(cells, cellAddress)),
    areaOf: (rectangle) => ({ sheet: name, ...rectangle }),
  }));
  return contentsOf(grids, scale).map((thing) => entryOf(thing, method));
}

/** How each column of a survey would be read, as LWAE.COLUMNS gives it. */
export function columns(cells: Cells, scale?: string | Cells): (string | number)[][] {
  return tableOf(propose(Grid.of(checked(cells)), readScale(scale)).columns);
}

/**
 * A survey's export as a list for `group`, with the arguments of LWAE.PAIRS.
 * @throws {LwaeError} if an answer cannot be read.
 */
export function pairs(cells: Cells, scale?: string | Cells, part?: string | number, columns?: Cells): unknown[][] {
  return exportAsList(checked(cells), scale, part, columns && checked(columns));
}

/**
 * A survey's export, with all its parts, as the answers of `study`. It has the arguments of LWAE.ANSWERS.
 * @throws {LwaeError} if an answer cannot be read.
 */
export function answers(cells: Cells, scale?: string | Cells, columns?: Cells): (string | number)[][] {
  return readAnswerTable(Grid.of(checked(cells)), scale, columns && checked(columns)).cells();
}

/**
 * The tables of `study` for the matrices on some sheets, or for a survey's parts, linked as the pane proposes.
 * @throws {LwaeError} if they form no tree, or one cannot be read.
 */
export function link(sheets: readonly Sheet[], options: LinkOptions = {}): LinkResult {
  requireKnown(options, ["scale", "better"]);
  return linkResult(checkedSheets(sheets), options);
}

/**
 * The weights of a group and of each member, from their matrices or a list.
 * @throws {LwaeError} if a member cannot be read.
 */
export function group(cells: Cells, options: GroupOptions = {}): GroupResult {
  requireKnown(options, ["rule", "maxCR", "memberWeights", "method"]);
  const { rule, maxCR, memberWeights } = options;
  const all = weighted(readGroup(checked(cells)), memberWeights && checked(memberWeights));
  const settings = {
    rule: option("rule", rule, RULES),
    maxCR: positiveNumber("maxCR", maxCR),
    method: option("method", options.method, METHODS),
  };
  const members = all.members.map((member) => {
    const { weights, z = null, cr = null } = memberFitOf(member, settings.method) ?? {};
    return { name: member.name, weights: weights ? [...weights] : null, z, cr };
  });
  return { labels: labelsOf(all), weights: [...groupWeights(all, settings)], members };
}

/**
 * The scores and the criteria's weights of a decision, from all its matrices.
 * @throws {LwaeError} if they form no tree, or one cannot be read.
 */
export function decision(cells: Cells, options: DecisionOptions = {}): DecisionResult {
  requireKnown(options, ["table", "mode"]);
  const { table, mode } = options;
  const matrices = withAlternatives(readMatrices(Grid.of(checked(cells)), table && Grid.of(checked(table))));
  const evaluation = evaluatedBy(matrices, { mode: option("mode", mode, MODES) });
  return {
    alternatives: labelsOf({ labels: evaluation.alternatives }),
    scores: evaluation.scores(),
    criteria: evaluation
      .weighedLines({ withGrades: false })
      .map(({ item, parent, local, global }) => ({ label: item.name!, parent: parent.name ?? null, local, global })),
  };
}

/**
 * The results of a study, from the tables of LWAE.STUDY.
 * @throws {LwaeError} if a table cannot be read, or a set has no weights yet.
 */
export function study(outline: Cells, answers: Cells, options: StudyOptions = {}): StudyResult {
  requireKnown(options, ["table", "settings", "memberWeights"]);
  const tables = { ...mapTables(options, checked), outline: checked(outline), answers: checked(answers) };
  return studyResult(readStudy(gridsOf(tables)));
}

function labelsOf({ labels }: Pick<Matrix, "labels">): Result["labels"] {
  return labels.map((label) => label ?? null);
}

/** A misspelt option would otherwise change nothing, in silence. */
function requireKnown(options: unknown, keys: readonly string[]): void {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  const unknown = isObject ? Object.keys(options).find((key) => !keys.includes(key)) : undefined;
  if (isObject && unknown === undefined) return;
  const cause = isObject ? `The option "${unknown}" is unknown` : "The options are no object";
  throw new LwaeError(`${cause}. Give an object with no key but ${keys.join(", ")}.`);
}

function checkedSheets(sheets: readonly Sheet[]): Sheet[] {
  const isList = (given: unknown): boolean => Array.isArray(given);
  const isSheet = (sheet: unknown): boolean => typeof (sheet as Sheet | null)?.name === "string";
  if (!isList(sheets) || !sheets.every(isSheet)) {
    throw new LwaeError('The sheets must be an array such as [{ name: "Sheet1", cells }].');
  }
  return sheets.map(({ name, cells }) => ({ name, cells: within(`Sheet ${name}`, () => checked(cells)) }));
}

function checked(cells: unknown): Cells {
  const example = "such as [[1, 3], [1 / 3, 1]]";
  if (!Array.isArray(cells)) throw new LwaeError(`The cells must be an array of rows, ${example}.`);
  const faulty = cells.findIndex((row) => !Array.isArray(row));
  if (faulty >= 0) {
    throw new LwaeError(`Row ${faulty + 1} is no array. The cells must be an array of rows, ${example}.`);
  }
  return cells as Cells;
}
