/** From a matrix as it was read to fuzzy judgments: triples count as typed, and plain judgments go by a scale. */
import { LwaeError } from "../../core/error";
import { completed, type FuzzyJudgments, type Triple } from "../../core/fuzzy/triples";
import { allPairs, indices, judgmentAt, type Judgments, MISSING } from "../../core/judgments";
import { reciprocalOfWhole, ROUNDED } from "../pairs/agreement";
import { offTheScale, unmirrored } from "./remarks";
import { FUZZY_SCALES, type FuzzyScale, tripleFor } from "./scale";
import type { TripleCells } from "./tripleCells";

/** Item `order[k]` comes in place k. A plain 1 on the diagonal is exact by any scale. */
export function triplesOf(
  { judgments, triples }: { readonly judgments: Judgments; readonly triples: TripleCells },
  scale: FuzzyScale = FUZZY_SCALES.usual,
  order: readonly number[] = indices(judgments.size),
): FuzzyJudgments {
  const byScale = (item: number, other: number): Triple | undefined => {
    const [entry, judgment] = [triples.entry(item, other), judgmentAt(judgments, item, other)];
    if (item === other || !entry.isFilled || judgment === MISSING) return undefined;
    const triple = tripleFor(judgment, scale);
    if (triple) return triple;
    const whole = judgment < 0.5 ? reciprocalOfWhole(judgment, entry.content) : undefined;
    throw new LwaeError(offTheScale(entry.subject, judgment, whole && tripleFor(whole, scale) && whole).message);
  };
  const fuzzy = completed(
    judgments.size,
    (i, j) => triples.tripleAt(order[i], order[j]) ?? byScale(order[i], order[j]),
  );
  // A scale may move a middle away from the judgment that was checked against its mirror.
  for (const { row, column } of allPairs(judgments.size)) {
    const [above, below] = [fuzzy.cells[row][column], fuzzy.cells[column][row]];
    if (above && below && Math.abs(above[1] * below[1] - 1) > ROUNDED + 1e-9) {
      throw new LwaeError(unmirrored(triples.entry(order[row], order[column]).subject, above, below).message);
    }
  }
  return fuzzy;
}
