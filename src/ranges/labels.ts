/** When two labels name the same thing. */
import { plainText } from "./cells/numberText";

/** An item's label, if it has one. */
export type Label = string | number | undefined;

/** A label that is there. */
export type Name = string | number;

/** Shorter names differ by one letter all the time. */
const SHORTEST_MISSPELT = 4;

/** What is left of a label when case and spaces are ignored. Empty for no label. */
export function labelKey(label: Label): string {
  // Upper case first, so that ß meets SS; then the dot that Turkish İ leaves behind goes.
  return plainText(String(label ?? ""))
    .toUpperCase()
    .toLowerCase()
    .replace(/ |\u0307/gu, "");
}

/** The same for the same labels in any order. */
export function keyOfSet(labels: readonly Label[]): string {
  return labels.map(labelKey).sort().join("\n");
}

export function areAlike(one: Label, other: Label): boolean {
  return one !== undefined && other !== undefined && (one === other || labelKey(one) === labelKey(other));
}

/** The first label that is like an earlier one. */
export function repeatedAmong<One extends Label>(labels: readonly One[]): One | undefined {
  const keys = labels.map(labelKey);
  return labels.find((label, k) => label !== undefined && keys.indexOf(keys[k]) < k);
}

/** A missing label becomes the item's number, and a repeated one gets it: Cost, Cost (2), 3. */
export function madeDistinct(labels: readonly Label[]): Name[] {
  const taken = new Set<string>();
  return labels.map((label, index) => {
    let name = label ?? index + 1;
    while (taken.has(labelKey(name))) name = `${name} (${index + 1})`;
    taken.add(labelKey(name));
    return name;
  });
}

/** Whether one is the other with a letter added, left out or changed, or with two swapped. Site 1 and Site 2, or Plan A and Plan B, are not. */
export function areNearlyAlike(one: Label, other: Label): boolean {
  const [longer, shorter] = [one, other].map(labelKey).sort((a, b) => b.length - a.length);
  if (longer.length < SHORTEST_MISSPELT || longer.length > shorter.length + 1) return false;
  const stemOf = (label: Label): string => labelKey(String(label).replace(/\d|[\s_]\p{L}$/gu, ""));
  if (stemOf(one) === stemOf(other)) return false;
  let at = 0;
  while (longer[at] === shorter[at]) at++;
  if (longer.length > shorter.length) return longer.slice(at + 1) === shorter.slice(at);
  const isSwap = longer[at] === shorter[at + 1] && longer[at + 1] === shorter[at];
  const rest = at + (isSwap ? 2 : 1);
  return longer.slice(rest) === shorter.slice(rest);
}

/** Numbers names by their first appearance. Those that are alike get one number. */
export class Numbering<One extends Label = Name> {
  readonly names: One[] = [];
  private readonly byName = new Map<One, number>();
  private readonly byKey = new Map<string, number>();

  indexOf(name: One): number {
    let index = this.byName.get(name);
    if (index !== undefined) return index;
    const key = labelKey(name);
    index = this.byKey.get(key) ?? this.names.push(name) - 1;
    this.byKey.set(key, index);
    this.byName.set(name, index);
    return index;
  }
}
