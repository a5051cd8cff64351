/** After an item was added or renamed in the user's own cells, which the answers follow and the outline does not. */
import { areAlike, labelKey, type Name } from "../../ranges/labels";
import { endsOf, type Item, itemsFrom, labelsUnder, lowestIn, type Study } from "../model";
import { Paths } from "../paths";
import type { StaleRow } from "../tables/answers";
import { editAlternatives } from "./alternatives";
import { editChildren } from "./criteria";
import type { Rename } from "./renames";

export interface Stray {
  readonly name: Name;
  /** Nothing for an alternative. */
  readonly parent?: Item;
}

/** The names that the answers have in a set, and the study lacks there. */
export function straysOf(study: Study, stale: readonly StaleRow[]): Stray[] {
  const paths = new Paths(study.goal);
  const strays: Stray[] = [];
  for (const {
    names: [under, ...names],
    answerCount,
  } of stale) {
    const [item] = under === undefined ? [study.goal] : paths.find(under);
    for (const name of item && answerCount > 0 ? names : []) {
      const parent = item.children.length > 0 || study.alternatives.length === 0 ? item : undefined;
      const known = [...labelsUnder(study, item), ...strays.flatMap((one) => (one.parent === parent ? one.name : []))];
      if (name !== undefined && !known.some((label) => areAlike(label, name))) strays.push({ name, parent });
    }
  }
  return strays;
}

/** One at a time, as each edit gives new items. */
export function withStray(study: Study, { name, parent }: Stray): Study {
  return parent ? editChildren(study, parent, { kind: "add", name }) : editAlternatives(study, { kind: "add", name });
}

/** Each name of the stray's set that no question has any more, and that stands nowhere else in the study. */
export function renamesTo(study: Study, { name, parent }: Stray): Rename[] {
  const asked = new Set(
    (parent ? [parent] : lowestIn(study.goal)).flatMap(({ questions }) => questions.flatMap(endsOf)),
  );
  const keys = [...itemsFrom(study.goal), ...study.alternatives].map((one) => labelKey(one.name));
  return (parent?.children ?? study.alternatives)
    .filter((one, k) => !asked.has(k) && keys.filter((key) => key === labelKey(one.name)).length === 1)
    .map((one) => ({ old: one.name!, name }));
}
