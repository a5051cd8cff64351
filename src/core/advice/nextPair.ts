import { laplacianSolver } from "../classical/geometricMean";
import { linkedSets } from "../graph";
import { allPairs, indices, judgmentAt, type Judgments, MISSING, type Pair } from "../judgments";
import { membership } from "../solver/solution";

/**
 * The missing pairs, least determined first. Pairs that nothing links come first, between the items compared least.
 * Then the measure is the variance that the other judgments leave in the pair's ratio: its effective resistance.
 */
export function pairsToAsk(judgments: Judgments): Pair[] {
  const items = indices(judgments.size);
  const isMissing = (row: number, column: number): boolean => judgmentAt(judgments, row, column) === MISSING;
  const missing = allPairs(judgments.size).filter(({ row, column }) => isMissing(row, column));
  if (missing.length === 0) return [];

  const sets = linkedSets(judgments);
  let doubt: (pair: Pair) => number;
  if (sets.length > 1) {
    const setOf = membership(sets);
    const gaps = items.map((row) => items.filter((column) => isMissing(row, column)).length);
    doubt = ({ row, column }) => (setOf[row] === setOf[column] ? 0 : gaps[row] + gaps[column]);
  } else {
    const solveFor = laplacianSolver(judgments);
    const inverse = items.map((item) => solveFor(items.map((other) => Number(other === item))));
    // Rounded, so that pairs alike by symmetry keep their reading order.
    doubt = ({ row, column }) =>
      Math.round(1e9 * (inverse[row][row] + inverse[column][column] - 2 * inverse[row][column]));
  }
  return missing.sort((a, b) => doubt(b) - doubt(a));
}
