/** Labels for the matrices whose own are missing or repeated. Each is marked as a guess. */
import { areAlike, keyOfSet, type Label, labelKey, madeDistinct } from "../../ranges/labels";
import { hasOwnLabels } from "../../study/matrices/parents";
import type { Choices, Link } from "./links";
import type { Measures } from "./measures";

/** From the other matrices of its size but for the top, or from a table with as many alternatives. */
export function borrowLabels(links: readonly Link[], tables: readonly Measures[], choices: Choices): void {
  const lenders = [
    ...links.filter((link) => link.parent !== "top" && hasOwnLabels(link)),
    ...tables.flatMap(({ names, namedCount }) =>
      namedCount > 0 ? { labels: names.values.flat() as Label[], labelled: undefined } : [],
    ),
  ].filter(hasOwnLabels);
  const countOf = ({ labels }: Pick<Link, "labels">): number =>
    lenders.filter((other) => keyOfSet(other.labels) === keyOfSet(labels)).length;
  const common = lenders.map((lender) => ({ ...lender, count: countOf(lender) })).sort((a, b) => b.count - a.count);
  for (const link of links) {
    if (link.parent === "top" || link.piece.part || choices.labels[link.piece.place] !== undefined) continue;
    const fitting = common.filter(({ labels }) => labels.length === link.labels.length);
    if (hasOwnLabels(link)) {
      const labels = countOf(link) === 1 && fitting[0].count > 1 ? mended(link.labels, fitting[0].labels) : undefined;
      if (labels) Object.assign(link, { labels, labelled: undefined, hasGuessedLabels: true });
      continue;
    }
    const known = new Set(link.labels.map(labelKey).filter(Boolean));
    const lender = fitting.find(
      ({ labels }) => known.size < 2 || labels.some((label, k) => areAlike(label, link.labels[k])),
    );
    if (lender) Object.assign(link, { labels: lender.labels, labelled: lender.labelled, hasGuessedLabels: true });
  }
}

/** Among three or more, one label that differs from the others' is taken for a slip. */
function mended(labels: readonly Label[], wanted: readonly Label[]): Label[] | undefined {
  const lacking = wanted.filter((one) => !labels.some((label) => areAlike(label, one)));
  if (lacking.length !== 1 || labels.length < 3) return undefined;
  return labels.map((label) => (wanted.some((one) => areAlike(label, one)) ? label : lacking[0]));
}

/** Where none could be borrowed: "Alternative 1", "Alternative 2" for the noun "Alternative". */
export function makeUpLabels(link: Link, noun: string): void {
  if (hasOwnLabels(link)) return;
  const labels = madeDistinct(link.labels.map((label, item) => label ?? `${noun} ${item + 1}`));
  Object.assign(link, { labels, labelled: undefined, hasGuessedLabels: true });
}
