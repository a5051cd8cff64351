/** Which of the matrices' sets of items is that of the alternatives. A set goes by its `keyOfSet`. */
import { areAlike, keyOfSet, type Label, labelKey } from "../../ranges/labels";
import type { Link } from "./links";
import type { Measures } from "./measures";

/** The set that most matrices share, or else one that a table of measures lists. */
export function alternativesAmong(links: readonly Link[], tables: readonly Measures[]): string | undefined {
  const grades = tables.flatMap(({ columns }) => columns.filter(({ direction }) => direction === "grades"));
  const areGrades = ({ labels }: Link): boolean =>
    grades.some(({ values }) => values.flat().every((grade) => labels.some((label) => areAlike(label, String(grade)))));
  const usable = links.filter((link) => link.parent !== "top" && !link.basis && !areGrades(link));
  // Several members' matrices of one criterion share their items too.
  const bySet = usable.filter(
    ({ parent }, k) => parent === "nothing" || usable.findIndex((one) => one.parent === parent) === k,
  );
  const top = links.find(({ parent }) => parent === "top");
  const listed = tables.flatMap(({ names, namedCount }) =>
    namedCount > 0 ? keyOfSet(names.values.flat().map(String)) : [],
  );
  const lone = usable.slice(top ? 0 : 1).map(({ labels }) => keyOfSet(labels));
  const set = commonestSet(bySet) ?? lone.find((one) => listed.includes(one));
  // C1, C2, … may number the items of every matrix, however many it has.
  const coded = top ? usable.filter(({ labels }) => liesMostlyIn(labels, keyOfSet(top.labels))) : [];
  const areCodes =
    coded.some(({ labels }) => keyOfSet(labels) === set) && coded.some(({ labels }) => keyOfSet(labels) !== set);
  return areCodes ? undefined : set;
}

export function liesMostlyIn(labels: readonly Label[], set: string): boolean {
  const keys = set.split("\n");
  return (
    2 * labels.filter((label) => label !== undefined && keys.includes(labelKey(label))).length >
    Math.max(2, labels.length)
  );
}

/** Nothing if no two have the same items. */
export function commonestSet(links: readonly Link[]): string | undefined {
  const counts = new Map<string, number>();
  for (const set of links.map(({ labels }) => keyOfSet(labels))) counts.set(set, (counts.get(set) ?? 0) + 1);
  return [...counts].filter(([, count]) => count > 1).sort((a, b) => b[1] - a[1])[0]?.[0];
}
