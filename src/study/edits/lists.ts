/** Adding, renaming, moving and removing are the same for criteria, alternatives and members. */
import { LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import { Kind, parseCell } from "../../ranges/cells/value";
import { areAlike, type Label, labelKey, type Name } from "../../ranges/labels";
import { quoted } from "../../ranges/words";
import type { Order } from "./questions";

export type ListEdit =
  | { readonly kind: "add"; readonly name: Name }
  | { readonly kind: "rename"; readonly index: number; readonly name: Name }
  | { readonly kind: "move"; readonly index: number; readonly to: number }
  | { readonly kind: "remove"; readonly index: number };

const LONGEST_NAME = 200;

/** `fresh` is what a new entry has besides its name. */
export function editedList<One extends { readonly name: Label }>(
  list: readonly One[],
  edit: ListEdit,
  fresh: Omit<One, "name">,
): { list: One[]; order: Order } {
  if ("name" in edit) {
    const others = list.filter((_, k) => edit.kind === "add" || k !== edit.index);
    requireFreeName(edit.name, others);
  }
  const order: (number | undefined)[] = indices(list.length);
  if (edit.kind === "add") order.push(undefined);
  if (edit.kind === "move" || edit.kind === "remove") order.splice(edit.index, 1);
  if (edit.kind === "move") order.splice(edit.to, 0, edit.index);
  const entryFor = (k?: number): One => {
    const isNamed = "name" in edit && k === (edit.kind === "add" ? undefined : edit.index);
    return isNamed ? ({ ...(k === undefined ? fresh : list[k]), name: edit.name } as One) : list[k!];
  };
  return { list: order.map(entryFor), order };
}

export function inNewOrder<Entry>(entries: readonly Entry[], order: Order): (Entry | undefined)[] {
  return order.map((k) => (k === undefined ? undefined : entries[k]));
}

export function faultInName(name: Name): string | undefined {
  const text = String(name);
  if (labelKey(text) === "") return "Type a name.";
  if (text.length > LONGEST_NAME) return `${quoted(text)} is longer than ${LONGEST_NAME} characters. Shorten it.`;
  return parseCell(text).kind === Kind.Error
    ? `${quoted(text)} would be taken for an error. Choose another name.`
    : undefined;
}

export function requireFreeName(name: Name, others: readonly { readonly name: Label }[]): void {
  const isTaken = others.some((other) => areAlike(other.name, name));
  const fault = faultInName(name) ?? (isTaken && `${quoted(String(name))} is there already. Give each its own name.`);
  if (fault) throw new LwaeError(fault);
}
