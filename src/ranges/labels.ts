/** When two labels name the same thing. */
import { plainText } from "./cells/numberText";

/** An item's label, if it has one. */
export type Label = string | number | undefined;

/** What is left of a label when case and spaces are ignored. Empty for no label. */
export function labelKey(label: Label): string {
  // Upper case first, so that ß meets SS; then the dot that Turkish İ leaves behind goes.
  return plainText(String(label ?? ""))
    .toUpperCase()
    .toLowerCase()
    .replace(/ |\u0307/gu, "");
}

export function areAlike(one: Label, other: Label): boolean {
  return one !== undefined && other !== undefined && (one === other || labelKey(one) === labelKey(other));
}

/** The first label that is like an earlier one. */
export function repeatedAmong<One extends Label>(labels: readonly One[]): One | undefined {
  const keys = labels.map(labelKey);
  return labels.find((label, k) => label !== undefined && keys.indexOf(keys[k]) < k);
}
