/** A decision of any depth, in numbers, and the one way to score it. */
import type { Judgments, Weights } from "../judgments";
import { largest, scaled, sum } from "../weights";

export const MODES = ["distributive", "ideal", "topsis"] as const;
export type Mode = (typeof MODES)[number];

export interface Branch {
  /** Of the children. A branch with none is a lowest criterion, and these are the alternatives' values under it. */
  readonly weights: Weights;
  readonly children: readonly Branch[];
  /** What counts as 1 in the ideal mode, where that is not the best alternative: the best grade. */
  readonly ideal?: number;
  /** For measured numbers. */
  readonly isLessBetter?: boolean;
  /** Where the weights come from a matrix. Measured numbers and grades are fixed, and have none. */
  readonly matrix?: {
    readonly judgments: Judgments;
    /** For each weight, its item in the matrix. */
    readonly order: readonly number[];
  };
}

/** For each lowest criterion, depth first, the alternatives' values on the mode's own scale. More is better. */
export type Columns = readonly Weights[];

export function columnsOf({ weights, children, ideal, isLessBetter }: Branch, mode: Mode): Columns {
  if (children.length > 0) return children.flatMap((child) => columnsOf(child, mode));
  const merits = isLessBetter ? weights.map((value) => (mode === "topsis" ? -value : 1 / value)) : weights;
  // Against the largest first, so that no sum overflows.
  const most = largest(merits.map(Math.abs)) || 1;
  const values = merits.map((merit) => merit / most);
  const unit = {
    distributive: () => sum(values),
    ideal: () => (ideal ?? most) / most,
    topsis: () => Math.sqrt(sum(values.map((value) => value * value))) || 1,
  }[mode]();
  return [values.map((value) => value / unit)];
}

/** The lowest criteria's shares of a branch, depth first. */
export function sharesOf({ weights, children }: Branch): number[] {
  return children.length === 0
    ? [1]
    : children.flatMap((child, k) => sharesOf(child).map((share) => share * weights[k]));
}

export function weightedSums(columns: Columns, shares: Weights): number[] {
  const sums = columns[0].map(() => 0);
  columns.forEach((column, k) => column.forEach((value, alternative) => (sums[alternative] += shares[k] * value)));
  return sums;
}

/** They add up to 1, but for TOPSIS, whose score is the share of the way from the worst point to the best. */
export function scoresBy(columns: Columns, shares: Weights, mode: Mode): number[] {
  if (mode !== "topsis") return scaled(weightedSums(columns, shares));
  const squares = shares.map((share) => share * share);
  const distancesTo = (pointOf: (column: Weights) => number): number[] => {
    const gaps = columns.map((column) => {
      const point = pointOf(column);
      return column.map((value) => (value - point) ** 2);
    });
    return weightedSums(gaps, squares).map(Math.sqrt);
  };
  const [toBest, toWorst] = [distancesTo(largest), distancesTo((column) => -largest(column.map((value) => -value)))];
  // Where all are alike but for rounding, the best point is the worst.
  return toWorst.map((distance, k) => (distance + toBest[k] > 1e-14 ? distance / (distance + toBest[k]) : 0.5));
}

export function scoresOf(top: Branch, mode: Mode = "distributive"): number[] {
  return scoresBy(columnsOf(top, mode), sharesOf(top), mode);
}

/** A branch in its tree. */
export interface Place<Kind extends Branch = Branch> {
  readonly branch: Kind;
  readonly parent?: Kind;
  /** Its share of its parent, and of the whole. */
  readonly local: number;
  readonly global: number;
  /** Its lowest criteria are these among the tree's. */
  readonly from: number;
  readonly to: number;
}

/** The top, and then its criteria depth first. */
export function placesIn<Kind extends Branch & { readonly children: readonly Kind[] }>(top: Kind): Place<Kind>[] {
  let lowestCount = 0;
  const visit = (branch: Kind, local: number, global: number, parent?: Kind): Place<Kind>[] => {
    const from = lowestCount;
    const children: readonly Kind[] = branch.children;
    const under = children.flatMap((child, k) => visit(child, branch.weights[k], global * branch.weights[k], branch));
    if (children.length === 0) lowestCount++;
    return [{ branch, parent, local, global, from, to: lowestCount }, ...under];
  };
  return visit(top, 1, 1);
}

/** A list for all lowest criteria, with other entries for those of one place. */
export function replacedAt<Entry>({ from, to }: Place, all: readonly Entry[], own: readonly Entry[]): Entry[] {
  return [...all.slice(0, from), ...own, ...all.slice(to)];
}
