/** The table: a row for each alternative, and a column of measures or grades for some items. */
import { type Label, labelKey } from "../../ranges/labels";
import { quoted } from "../../ranges/words";
import { summaryAmong } from "../matrices/summaryRows";
import type { Alternative } from "../model";
import { ambiguityWords, type Draft, type Outline } from "./outline";
import type { Table } from "./table";

/** It gives the outline's items their columns. */
export function readAlternatives(table: Table, outline: Outline): Alternative[] {
  const [stub, ...others] = table.places;
  const headed = new Map<Draft, number>();
  for (const column of others) {
    const item = itemOver(column, table, outline);
    if (item && headed.has(item)) {
      const heading = { row: table.rows[0], column };
      table.problem(heading, (place) => `${quoted(String(item.name))} heads a second column (${place}). Keep one.`);
    } else if (item) {
      headed.set(item, column);
    }
  }
  const used = new Set([stub, ...headed.values()]);
  for (const column of others.filter((place) => !used.has(place))) {
    const graded = ownerOfGrades(table, column, outline);
    if (!graded || headed.has(graded)) continue;
    used.add(column);
    const name = quoted(String(outline.paths.nameOf(graded)));
    table.note(
      { row: table.rows[0], column },
      (place) => `The column at ${place} was passed over. If it holds the grades of ${name}, head it with that name.`,
    );
  }
  table.noteOtherColumns([...used], "names no item of the outline, and was passed over.");

  const seen = new Set<string>();
  const alternatives = table.body.flatMap((row) => {
    const [name, cell] = [table.nameAt(row, stub), { row, column: stub }];
    if (name === undefined && [...headed.values()].some((column) => table.isFilled(row, column))) {
      table.problem(cell, (place) => `The alternative at ${place} has no name. Name it, or clear its row.`);
    } else if (seen.has(labelKey(name))) {
      table.problem(cell, (place) => `${table.quote(row, stub)} (${place}) is there twice. Give each its own name.`);
    } else if (name !== undefined) {
      seen.add(labelKey(name));
      return [{ name, row }];
    }
    return [];
  });
  const rows = alternatives.map(({ row }) => row);
  const summary = summaryAmong({ grid: table.grid, rows, stub, places: [...headed.values()] });
  if (summary !== undefined) {
    table.note(
      { row: summary, column: stub },
      (place) =>
        `${table.quote(summary, stub)} (${place}) looks like sums, means or weights, but counts as an alternative.`,
    );
  }
  for (const [item, place] of headed) {
    const fault = faultInColumn(item, outline, headed);
    if (fault) table.problem({ row: table.rows[0], column: place }, fault);
    item.column = { place, entries: alternatives.map(({ row }) => entryAt(table, row, place, item, outline)) };
  }
  return alternatives;
}

function itemOver(column: number, table: Table, { paths }: Outline): Draft | undefined {
  const heading = table.nameAt(table.rows[0], column);
  const items = heading === undefined ? [] : paths.find(heading);
  if (items.length > 1) table.problem({ row: table.rows[0], column }, (place) => ambiguityWords(heading, place, paths));
  return items.length === 1 ? items[0] : undefined;
}

/** The item whose children are all that a column holds. */
function ownerOfGrades(table: Table, column: number, { paths }: Outline): Draft | undefined {
  const entries = table.body.filter((row) => table.isFilled(row, column));
  const parents = entries.map((row) => paths.find(table.grid.label(row, column)).map((item) => paths.parentOf(item)));
  return parents.at(0)?.find((parent) => parents.every((own) => own.includes(parent)));
}

function faultInColumn(
  { name, children }: Draft,
  { paths }: Outline,
  headed: ReadonlyMap<Draft, number>,
): ((place: string) => string) | undefined {
  const noGrade = children.find((child) => child.children.length > 0 || headed.has(child));
  if (!noGrade) return undefined;
  const [own, child] = [name, paths.nameOf(noGrade)].map((one) => quoted(String(one)));
  return (place) =>
    `${own} has a column (${place}), so its children are grades. But ${child} has children or a column itself. Remove one.`;
}

/** A grade by its own name, or a number. Anything else stays as it is typed, for the evaluation to refuse. */
function entryAt(table: Table, row: number, place: number, item: Draft, { paths }: Outline): Label {
  if (item.children.length > 0) {
    const name = table.nameAt(row, place);
    return paths.find(name).find((grade) => paths.parentOf(grade) === item)?.name ?? name;
  }
  if (table.isDoubtfulZero(row, place)) table.refuseDoubtfulZero(row, place);
  const number = table.numberAt(row, place);
  return Number.isNaN(number) ? table.grid.text(row, place) : number;
}
