import { extentWeights, type FuzzyMatrix, fuzzyMatrixOf, readFuzzyMatrix } from "../../../analysis/fuzzyExtents";
import { optimumOf } from "../../../analysis/fuzzyOptimum";
import { attempt, LwaeError } from "../../../core/error";
import type { FuzzyWeights } from "../../../core/fuzzy/extents";
import { FUZZY_METHODS, type FuzzyMethod } from "../../../core/fuzzy/methods";
import type { FuzzyOptimum } from "../../../core/fuzzy/network";
import type { Cells } from "../../../ranges/cells/grid";
import { readFuzzyScale } from "../../../ranges/fuzzy/scale";
import { hasTriples, type Matrix } from "../../../ranges/read";
import { addressIn } from "../../../workbook/address";
import type { Area } from "../../../workbook/workbook";

/** Each method's result, or why it has none. One that fails spoils no other. */
export interface FuzzyResults {
  readonly buckley: FuzzyWeights | LwaeError;
  readonly chang: FuzzyWeights | LwaeError;
  readonly lwae: FuzzyOptimum | LwaeError;
}

/** One matrix, or a group's. The list that PAIRS makes of a survey is in no area. */
export interface FuzzySource {
  readonly values: Cells;
  readonly area?: Area;
}

/** As FUZZY reads it. `cells` is the one matrix of the source, if that is read already. */
export function fuzzyMatrixIn({ area, values }: FuzzySource, cells: Matrix | undefined, scale: unknown): FuzzyMatrix {
  if (hasTriples(cells)) return fuzzyMatrixOf(cells, readFuzzyScale(scale));
  return readFuzzyMatrix(values, readFuzzyScale(scale), area && ((cell) => addressIn(area, cell)));
}

export function resultsOf(matrix: FuzzyMatrix): FuzzyResults {
  return {
    buckley: attempt(() => extentWeights("buckley", matrix)),
    chang: attempt(() => extentWeights("chang", matrix)),
    lwae: attempt(() => optimumOf(matrix)),
  };
}

export function solvedAmong(results: FuzzyResults): (FuzzyWeights & { readonly method: FuzzyMethod })[] {
  return FUZZY_METHODS.flatMap((method) => {
    const result = results[method];
    return result instanceof LwaeError ? [] : [{ ...result, method }];
  });
}
