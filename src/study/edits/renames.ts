import { labelKey, type Name } from "../../ranges/labels";
import { endsOf, itemsFrom, labelsUnder, setsIn, type Study, wayOf } from "../model";
import type { StaleRow } from "../tables/answers";

export interface Rename {
  readonly old: Name;
  readonly name: Name;
}

/** Each name that only the answers have, with each that they should have and lack. The user says which two are one. */
export function likelyRenames(study: Study, stale: readonly StaleRow[]): Rename[] {
  const mentioned = itemsFrom(study.goal).flatMap((item) => {
    const labels = labelsUnder(study, item);
    return item.questions.flatMap((question) => [item.name, ...endsOf(question).map((k) => labels[k])]);
  });
  const keys = new Set([...new Set([...mentioned, ...stale.flatMap(({ names }) => names)])].map(labelKey));
  const wanted = setsIn(study).flatMap((item) => {
    const labels = labelsUnder(study, item);
    return labels.length > 1 && ["pairs", "points"].includes(wayOf(item)) ? [...labels, item.name] : [];
  });
  const lacking = [...new Set(wanted)].filter((name) => !keys.has(labelKey(name))) as Name[];
  const unknown = new Set(stale.flatMap((row) => row.unknown ?? []));
  return [...unknown].flatMap((old) => lacking.map((name) => ({ old, name })));
}
