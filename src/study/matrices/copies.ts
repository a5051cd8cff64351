/** People fill in a triangle, and then copy it whole to calculate with. */
import { attempt, LwaeError } from "../../core/error";
import { once } from "../../core/once";
import { labelKey } from "../../ranges/labels";
import { areEqual } from "../../ranges/sightings";
import { claimsOf, type Titled } from "./parents";

/** A copy has another's items and judgments, or their fuzzy form, and names the same parent or none. */
export function withoutCopies(all: readonly Titled[]): { matrices: Titled[]; notes: string[] } {
  const names = new Map(all.flatMap(({ labels }) => labels.map((label) => [labelKey(label), label] as const)));
  const claims = new Map(all.map((matrix) => [matrix, once(() => attempt(() => claimsOf([matrix], names)))]));
  const parentOf = (matrix: Titled): string | undefined => {
    const claim = claims.get(matrix)!();
    return claim instanceof LwaeError ? undefined : claim[0]?.key;
  };
  const repeats = (copy: Titled, original: Titled): boolean =>
    copy.keys.length === original.keys.length &&
    copy.keys.every((key, item) => key === original.keys[item]) &&
    (copy.isFuzzy === original.isFuzzy ? areEqual(copy, original) : copy.isFuzzy) &&
    [undefined, parentOf(original)].includes(parentOf(copy));

  const kept = new Set(all);
  const notes: string[] = [];
  // From the end, so that the first of several stays.
  for (const copy of [...all].reverse()) {
    const original = all.find((other) => other !== copy && kept.has(other) && repeats(copy, other));
    if (!original) continue;
    kept.delete(copy);
    const kind = copy.isFuzzy === original.isFuzzy ? "a copy" : "the fuzzy form";
    notes.unshift(`As ${kind} of ${original.words}, ${copy.words} was passed over.`);
  }
  return { matrices: [...kept], notes };
}
