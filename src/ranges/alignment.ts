import { LwaeError } from "../core/error";
import { indices } from "../core/judgments";
import { type Label, labelKey } from "./labels";
import { countWords, quoted } from "./words";

export function isLabelled(labels: readonly Label[]): boolean {
  return labels.some((label) => label !== undefined);
}

/**
 * For each item of `wanted`, its index among `given`: by label if both have labels, otherwise by position.
 * `source` says in a refusal where the wanted ones come from.
 */
export function align(given: readonly Label[], wanted: readonly Label[], source: string): number[] {
  if (given.length !== wanted.length) {
    const counts = `It has ${countWords(given.length, "item")}, but ${source} has ${wanted.length}`;
    throw new LwaeError(`${counts}. Give both the same items.`);
  }
  const inOrder = indices(given.length);
  if (!isLabelled(given) || !isLabelled(wanted) || given.every((label, item) => label === wanted[item])) return inOrder;
  const unused: (string | null)[] = given.map(labelKey);
  return wanted.map((label) => {
    const index = unused.indexOf(labelKey(label));
    if (index < 0) {
      const missing = label === undefined ? "an unlabelled item" : `the label ${quoted(String(label))}`;
      throw new LwaeError(`It lacks ${missing}, which ${source} has. Give both the same labels.`);
    }
    unused[index] = null;
    return index;
  });
}
