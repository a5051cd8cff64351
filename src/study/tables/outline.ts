/** The outline: rows of an item and what it is under, in any order, as a tree. */
import { groupedBy } from "../../core/grouped";
import { type Label, labelKey, type Name } from "../../ranges/labels";
import { countWords, listWords, quoted } from "../../ranges/words";
import type { Column, Item, Question } from "../model";
import { lastPieceOf, Paths } from "../paths";
import { HEADERS, type Table } from "./table";

/** An item while the tables are being read. */
export interface Draft extends Item {
  readonly name: Name;
  readonly children: Draft[];
  readonly questions: Question[];
  readonly row: number;
  readonly under: Label;
  weight?: number;
  better?: Item["better"];
  column?: Column;
}

export interface Outline {
  readonly goal: Draft;
  readonly paths: Paths<Draft>;
}

export const MOST_SETS = 500;
const MOST_ITEMS = 20_000;

/** Nothing if the rows form no tree. */
export function readOutline(table: Table): Outline | undefined {
  const places = HEADERS.outline.map((heading) => table.placeOf(heading));
  const [itemAt, underAt, weightAt, betterAt] = places;
  if (itemAt === undefined || underAt === undefined) {
    return void table.problem(undefined, () => "The outline must start with the header Item, Under. Select it too.");
  }
  if (table.body.length > MOST_ITEMS) {
    return void table.problem(undefined, () => `An outline takes at most ${countWords(MOST_ITEMS, "item")}.`);
  }
  table.noteOtherColumns(places, "is none of Item, Under, Weight and Better, and was passed over.");
  const drafts = table.body.flatMap((row): Draft[] => {
    const [name, under] = [table.nameAt(row, itemAt), table.nameAt(row, underAt)];
    if (name !== undefined) return [{ name, under, row, children: [], questions: [] }];
    if (places.some((place) => place !== undefined && table.isFilled(row, place))) {
      table.problem({ row, column: itemAt }, (place) => `The item at ${place} has no name. Name it, or clear its row.`);
    }
    return [];
  });
  const outline = treeOf(drafts, table, underAt);
  if (!outline) return undefined;
  for (const draft of drafts) {
    draft.better = directionAt(table, draft.row, betterAt);
    requireOwnNames(draft, table, itemAt);
    if (weightAt !== undefined) readWeights(draft.children, table, weightAt);
  }
  return outline;
}

/** From the goal down, since an item's path is known only once its parent is placed. */
function treeOf(drafts: readonly Draft[], table: Table, column: number): Outline | undefined {
  const [goal, second] = drafts.filter(({ under }) => under === undefined);
  if (!goal) return void table.problem(undefined, () => "The outline has no goal. Give it one row with no Under.");
  if (second) {
    const both = listWords([goal, second].map(({ name }) => quoted(String(name))));
    return void table.problem(
      { row: second.row, column },
      (place) => `Both ${both} have no Under (${place}), and only the goal may. Say what one of them is under.`,
    );
  }
  const families = groupedBy(drafts, ({ under }) => labelKey(under));
  families.delete("");
  const waiting = groupedBy([...families.keys()], lastPieceOf);
  const [paths, parents] = [new Paths(goal), new Set<Draft>()];
  for (const placed = [goal]; placed.length > 0 && parents.size <= MOST_SETS;) {
    const parent = placed.shift()!;
    const keys = (waiting.get(lastPieceOf(labelKey(parent.name))) ?? []).filter(
      (key) => families.has(key) && paths.startOf(key, parent),
    );
    for (const child of keys.flatMap((key) => families.get(key)!).sort((a, b) => a.row - b.row)) {
      paths.add(child, parent);
      parent.children.push(child);
      placed.push(child);
      parents.add(parent);
    }
    for (const key of keys) families.delete(key);
  }
  if (parents.size > MOST_SETS) return void table.problem(undefined, () => `A study takes at most ${MOST_SETS} sets.`);

  const unplaced = [...families.values()].map(([first]) => first);
  const vague = [...parents].flatMap((parent) =>
    parent.children.filter(({ under }) => paths.find(under).some((item) => item !== parent)),
  );
  for (const { row, under } of vague) {
    table.problem({ row, column }, (place) => ambiguityWords(under, place, paths));
  }
  const names = new Set(drafts.map(({ name }) => labelKey(name)));
  const unknown = unplaced.filter(({ under }) => !names.has(labelKey(under)));
  for (const { row, name, under } of unknown.length > 0 ? unknown : unplaced) {
    const [item, parent] = [name, under].map((one) => quoted(String(one)));
    table.problem({ row, column }, (place) =>
      unknown.length > 0
        ? `${item} is under ${parent} (${place}), which the outline lacks. Correct the name, or add that item.`
        : `${item} is under ${parent} (${place}), and that leads in a circle, never to the goal. Correct one Under.`,
    );
  }
  return unplaced.length + vague.length > 0 ? undefined : { goal, paths };
}

export function ambiguityWords(text: Label, place: string, paths: Paths<Draft>): string {
  const examples = paths
    .find(text)
    .slice(0, 2)
    .map((item) => `"${String(paths.nameOf(item)).slice(-48)}"`);
  return `${quoted(String(text))} (${place}) names several items. Say which, as in ${examples.join(" or ")}.`;
}

function requireOwnNames({ name: parent, children }: Draft, table: Table, column: number): void {
  for (const [, twin] of groupedBy(children, ({ name }) => labelKey(name)).values()) {
    if (!twin) continue;
    const [name, under] = [twin.name, parent].map((one) => quoted(String(one)));
    table.problem({ row: twin.row, column }, (place) => `${name} (${place}) is under ${under} twice. Keep one.`);
  }
}

function directionAt(table: Table, row: number, column: number | undefined): Item["better"] {
  const key = labelKey(table.nameAt(row, column));
  if (key === "max" || key === "min") return key;
  if (column === undefined || key === "") return undefined;
  table.problem({ row, column }, (place) => `Better is ${table.quote(row, column)} (${place}). Give max or min.`);
  return undefined;
}

function readWeights(siblings: readonly Draft[], table: Table, column: number): void {
  if (!siblings.some(({ row }) => table.isFilled(row, column))) return;
  for (const sibling of siblings) {
    const { row, name } = sibling;
    const weight = table.numberAt(row, column);
    if (table.isDoubtfulZero(row, column)) {
      table.refuseDoubtfulZero(row, column);
    } else if (weight === undefined || weight >= 0) {
      sibling.weight = weight;
    } else {
      table.problem(
        { row, column },
        (place) =>
          `The weight of ${quoted(String(name))} (${place}) is ${table.quote(row, column)}. Give a number from 0 up.`,
      );
    }
  }
}
