/** The two usual fuzzy methods. Both start from each row's share of the whole, its extent, and need every pair. */
import type { Weights } from "../judgments";
import { scaled, sum } from "../weights";
import { exceeds, meanOf, sumOf, type Triple } from "./triples";

type Rows = readonly (readonly Triple[])[];

export interface FuzzyWeights {
  readonly weights: Weights;
  /** Each item's spread. */
  readonly triples: readonly Triple[];
}

/** Buckley (1985): geometric means, and the centre of each extent. */
export function buckleyWeights(rows: Rows): FuzzyWeights {
  const triples = extentsOf(rows.map(meanOf));
  return { triples, weights: scaled(triples.map(sum)) };
}

/** Chang (1996): sums, and how far each extent reaches into the others. */
export function changWeights(rows: Rows): FuzzyWeights {
  const triples = extentsOf(rows.map(sumOf));
  return { triples, weights: scaled(triples.map((own) => Math.min(...triples.map((other) => reach(own, other))))) };
}

function extentsOf(totals: readonly Triple[]): Triple[] {
  const [lows, middles, highs] = sumOf(totals);
  return totals.map(([low, middle, high]) => [low / highs, middle / middles, high / lows]);
}

/** Chang's V(one ≥ other): the height at which the two triangles cross. */
function reach([, middle, high]: Triple, [otherLow, otherMiddle]: Triple): number {
  if (!exceeds(otherMiddle, middle)) return 1;
  if (!exceeds(high, otherLow)) return 0;
  return (high - otherLow) / (high - middle + otherMiddle - otherLow);
}
