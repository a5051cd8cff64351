/** A fuzzy matrix, and Buckley's and Chang's weights. They stand apart from the network's, which a decision can do without. */
import { Unfinished } from "../core/error";
import { buckleyWeights, changWeights, type FuzzyWeights } from "../core/fuzzy/extents";
import { FUZZY_TITLES } from "../core/fuzzy/methods";
import { type FuzzyJudgments, groupTriples, type Triple } from "../core/fuzzy/triples";
import { allPairs } from "../core/judgments";
import type { Cells, PlaceWords } from "../ranges/cells/grid";
import { readFuzzyMembers } from "../ranges/fuzzy/members";
import type { FuzzyScale } from "../ranges/fuzzy/scale";
import { triplesOf } from "../ranges/fuzzy/scaled";
import type { Label } from "../ranges/labels";
import type { FuzzyCells } from "../ranges/read";
import { itemWords } from "../ranges/words";

export interface FuzzyMatrix extends FuzzyJudgments {
  readonly labels: readonly Label[];
}

/** Any plain judgments among its triples go by the scale, which is the usual one by default. */
export function fuzzyMatrixOf(matrix: FuzzyCells, scale?: FuzzyScale): FuzzyMatrix {
  return { ...triplesOf(matrix, scale), labels: matrix.labels };
}

/** As FUZZY reads a range: one matrix, or the members' combined. */
export function readFuzzyMatrix(
  cells: Cells,
  scale: FuzzyScale,
  placeWords?: PlaceWords,
): FuzzyMatrix & { readonly memberCount: number } {
  const { members, labels } = readFuzzyMembers(cells, scale, placeWords);
  return { ...groupTriples(members), labels, memberCount: members.length };
}

const METHODS = { buckley: buckleyWeights, chang: changWeights };

export function extentWeights(method: keyof typeof METHODS, { cells, labels }: FuzzyMatrix): FuzzyWeights {
  const missing = allPairs(cells.length).find(({ row, column }) => !cells[row][column]);
  if (!missing) return METHODS[method](cells as Triple[][]);
  const pair = `${itemWords(labels, missing.row)} over ${itemWords(labels, missing.column)}`;
  throw new Unfinished(`${FUZZY_TITLES[method]}'s method needs every pair, and ${pair} has no judgment. Fill it in.`);
}
