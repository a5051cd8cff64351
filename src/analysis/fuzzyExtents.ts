/** Buckley's and Chang's weights. They stand apart from the network's, which a decision and an overview can do without. */
import { Unfinished } from "../core/error";
import { buckleyWeights, changWeights, type FuzzyWeights } from "../core/fuzzy/extents";
import { FUZZY_TITLES } from "../core/fuzzy/methods";
import type { FuzzyJudgments, Triple } from "../core/fuzzy/triples";
import { allPairs } from "../core/judgments";
import { triplesOf } from "../ranges/fuzzy/scaled";
import type { Label } from "../ranges/labels";
import type { FuzzyCells } from "../ranges/read";
import { itemWords } from "../ranges/words";

export interface FuzzyMatrix extends FuzzyJudgments {
  readonly labels: readonly Label[];
}

/** Any plain judgments among its triples go by the usual scale. */
export function fuzzyMatrixOf(matrix: FuzzyCells): FuzzyMatrix {
  return { ...triplesOf(matrix), labels: matrix.labels };
}

const METHODS = { buckley: buckleyWeights, chang: changWeights };

export function extentWeights(method: keyof typeof METHODS, { cells, labels }: FuzzyMatrix): FuzzyWeights {
  const missing = allPairs(cells.length).find(({ row, column }) => !cells[row][column]);
  if (!missing) return METHODS[method](cells as Triple[][]);
  const pair = `${itemWords(labels, missing.row)} over ${itemWords(labels, missing.column)}`;
  throw new Unfinished(`${FUZZY_TITLES[method]}'s method needs every pair, and ${pair} has no judgment. Fill it in.`);
}
