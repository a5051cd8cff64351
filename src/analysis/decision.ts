/** A decision's solved tree. The formulas, the pane and `analyze` take all their figures from it. */
import { type Branch, type Mode, type Place, placesIn } from "../core/decisions/tree";
import { attempt, LwaeError, Unfinished, within } from "../core/error";
import { indices, type Judgments } from "../core/judgments";
import { type Method, weightsBy } from "../core/methods";
import { largest } from "../core/weights";
import { align } from "../ranges/alignment";
import type { Criterion, Outline } from "../ranges/decision/outline";
import type { Titled } from "../ranges/decision/parents";
import type { Label } from "../ranges/labels";
import { hasTriples, type Matrix } from "../ranges/read";
import { shortened } from "../ranges/words";
import { extentWeights, fuzzyMatrixOf } from "./fuzzyExtents";
import { solved } from "./solved";

export interface Settings {
  readonly mode: Mode;
  readonly method: Method;
}

export const USUAL: Settings = { mode: "distributive", method: "lwae" };

export interface Solved extends Branch {
  readonly children: readonly Solved[];
  readonly criterion: Criterion;
  /** The items of its matrix. */
  readonly labels: readonly Label[];
  /** Why a lowest criterion has no values. The criteria's weights hold all the same. */
  readonly problem?: LwaeError;
}

/** What can be ranked: a decision, or a lone matrix, whose items are its alternatives. */
export interface Rankable {
  readonly alternatives: readonly Label[];
  /** Throws if any part has no weights. */
  readonly solve: (settings: Settings) => Solved;
}

export function decisionOf(outline: Outline): Rankable {
  const solve = (settings: Settings): Solved => {
    const top = solvedCriteria(outline, settings);
    const problem = placesIn(top).find(({ branch }) => branch.problem)?.branch.problem;
    if (problem) throw problem;
    return top;
  };
  return { alternatives: outline.alternatives, solve };
}

export function loneMatrix({ judgments, labels }: Pick<Matrix, "judgments" | "labels">): Rankable {
  const criterion = { label: undefined, children: [] };
  return {
    alternatives: labels,
    solve: ({ method }) => ({ ...branchOf(judgments, method), children: [], criterion, labels }),
  };
}

/** The criteria, depth first. It needs nothing of the alternatives. */
export function criteriaOf(outline: Outline, settings: Settings): Place<Solved>[] {
  return placesIn(solvedCriteria(outline, settings)).slice(1);
}

function solvedCriteria(outline: Outline, settings: Settings, criterion = outline.top): Solved {
  const own = { criterion, labels: criterion.matrix?.labels ?? [] };
  if (criterion.children.length > 0) {
    const branch = weighed(criterion.matrix!, settings.method);
    return { ...own, ...branch, children: criterion.children.map((child) => solvedCriteria(outline, settings, child)) };
  }
  const values = attempt(() =>
    within(`Under ${shortened(String(criterion.label))}`, () => valuesUnder(criterion, outline, settings)),
  );
  return { ...own, ...(values instanceof LwaeError ? { weights: [], problem: values } : values), children: [] };
}

function valuesUnder(
  { matrix, column }: Criterion,
  { table, alternatives }: Outline,
  { mode, method }: Settings,
): Omit<Branch, "children"> {
  if (table && column !== undefined) {
    if (!table.gradesIn(column)) {
      const { values, isLessBetter } = table.measures(column, { asRatios: mode !== "topsis" });
      return { weights: values, isLessBetter };
    }
    if (!matrix) {
      throw new LwaeError(
        "Its column holds words, and no matrix has them as its items. Add one that compares the grades.",
      );
    }
    const grades = weighed(matrix, method).weights;
    return { weights: table.grades(column, matrix.keys).map((grade) => grades[grade]), ideal: largest(grades) };
  }
  if (!matrix) {
    throw new LwaeError(
      "It has no matrix of the alternatives, and no column in a table. Add one, with its name as the title.",
    );
  }
  const branch = weighed(matrix, method);
  const source = table ? "the table" : "the first matrix of alternatives";
  const order = within(`In ${matrix.words}`, () => align(matrix.labels, alternatives, source));
  return { weights: order.map((item) => branch.weights[item]), matrix: branch.matrix && { ...branch.matrix, order } };
}

/** A fuzzy matrix gives weights alone. With no judgments to move, leads and pivots hold it fixed. */
function weighed({ read, words }: Titled, method: Method): Omit<Branch, "children"> {
  const { matrix, unlinked, findings } = read();
  if (!matrix) throw new (unlinked ? Unfinished : LwaeError)(`In ${words}: ${findings[0].message}`);
  if (!hasTriples(matrix)) return branchOf(matrix.judgments, method);
  return { weights: within(`In ${words}`, () => extentWeights("buckley", fuzzyMatrixOf(matrix))).weights };
}

function branchOf(judgments: Judgments, method: Method): Omit<Branch, "children"> {
  return { weights: weightsBy(method, judgments, solved), matrix: { judgments, order: indices(judgments.size) } };
}
