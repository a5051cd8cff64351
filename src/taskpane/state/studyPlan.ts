/** What an edit of a study writes into its tables, and what takes it back. Nothing is written here. */
import { readPlaced } from "../../analysis/study/found";
import { LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import { type Position, spanning } from "../../ranges/cells/grid";
import { type Study, TABLE_NAMES, type TableName } from "../../study/model";
import type { StudyReading, Tables } from "../../study/tables/read";
import { rewrite, type Source } from "../../study/tables/rewrite";
import { TABLE_WORDS } from "../../study/tables/table";
import { tablesOf, type WrittenTable } from "../../study/tables/write";
import { tableLooks } from "../../templates/study/tables";
import { addressIn } from "../../workbook/address";
import type { Area, Block, Content, Patch, Values } from "../../workbook/workbook";
import type { StudySnapshot } from "../subjects/study";
import { contentOf, isArithmetic } from "./edits";

export interface TableOnSheet extends Pick<Block, "values" | "formulas"> {
  readonly area: Area;
  /** Whether the sheet has nothing to its left or right, which would part from rows that move. */
  readonly standsAlone: boolean;
}

export interface TablePlan {
  readonly name: TableName;
  /** All that the table then fills, which may be more than its range. */
  readonly filled: Area;
  readonly patches: readonly Patch[];
  readonly undoing: readonly Patch[];
}

export interface StudyChange {
  readonly study: Study;
  /** Of the answers. */
  readonly clearedRows?: readonly number[];
}

/** For the tables that change. It is refused if the tables would then have a problem that they have not now. */
export function planChange(
  { tables, isOurs }: StudySnapshot,
  reading: StudyReading,
  { study, clearedRows = [] }: StudyChange,
  onSheets: Tables<TableOnSheet>,
): TablePlan[] {
  const [before, after] = [reading.study!, study].map((one) => tablesOf(one, reading));
  const cleared = clearedRows.map((origin) => ({ origin, cells: [] }));
  before.answers = { ...before.answers, rows: [...before.answers.rows, ...cleared] };
  const future = { ...tables };
  const plans = TABLE_NAMES.flatMap((name): TablePlan[] => {
    const table = onSheets[name];
    if (!table) {
      if (JSON.stringify(before[name]) === JSON.stringify(after[name])) return [];
      throw new LwaeError(
        `This study has no cells for ${TABLE_WORDS[name]}. Choose Copy into a study, which has all tables.`,
      );
    }
    const header = reading.frames[name]!.header;
    const mayMove =
      table.standsAlone && table.formulas.every((line) => line.every((formula) => !isCalculated(formula)));
    const { sources, rows, places } = rewrite({ values: table.values, header, mayMove }, before[name], after[name]);
    future[name] = { area: table.area, values: sources.map((line) => line.map((source) => valueFrom(table, source))) };
    const [patches, undoing] = changesOf(table, sources);
    if (patches.length === 0) return [];
    const isReshaped = isOurs && header !== undefined && shapeOf(before[name]) !== shapeOf(after[name]);
    const looks = isReshaped ? tableLooks(name, after[name], { corner: table.area, header, rows, places }) : [];
    const oldLooks = isReshaped
      ? tableLooks(name, before[name], { corner: table.area, header, ...originsOf(before[name]) })
      : [];
    const filled = { ...table.area, rowCount: sources.length, columnCount: sources[0].length };
    return [{ name, filled, patches: [...looks, ...patches], undoing: [...oldLooks, ...undoing] }];
  });
  const problemsIn = ({ findings }: StudyReading): StudyReading["findings"] =>
    findings.filter(({ kind }) => kind === "Problem");
  const problems = problemsIn(readPlaced(future));
  if (problems.length > problemsIn(reading).length) {
    throw new LwaeError(`Nothing was changed, as the study would then have this problem: ${problems[0].message}`);
  }
  return plans;
}

function isCalculated(formula: string | null): boolean {
  return formula !== null && !isArithmetic(formula);
}

function valueFrom({ values }: TableOnSheet, source: Source): Values[0][0] {
  return ("value" in source ? source.value : values[source.row]?.[source.column]) ?? "";
}

function shapeOf({ rows, columns }: WrittenTable): string {
  return JSON.stringify([rows, columns].map((lines) => lines.map(({ origin }) => origin)));
}

function originsOf({ rows, columns }: WrittenTable): { rows: number[]; places: number[] } {
  return { rows: rows.flatMap(({ origin }) => origin ?? []), places: columns.flatMap(({ origin }) => origin ?? []) };
}

/** The patch that makes the change, and the one that takes it back. Neither touches a cell that stays as it is. */
export function changesOf(table: TableOnSheet, sources: readonly (readonly Source[])[]): [Patch[], Patch[]] {
  const { area, formulas } = table;
  const formulaAt = ({ row, column }: Position): string | null => formulas[row]?.[column] ?? null;
  const contentFrom = (source: Source): Content =>
    contentOf({ value: valueFrom(table, source), formula: "value" in source ? null : formulaAt(source) });
  const changed = new Map<string, Position & { readonly now: Content; readonly was: Content }>();
  sources.forEach((line, row) =>
    line.forEach((source, column) => {
      const cell = { row, column };
      if (!("value" in source) && source.row === row && source.column === column) return;
      const [was, now] = [contentFrom(cell), contentFrom(source)];
      if (JSON.stringify(was) === JSON.stringify(now)) return;
      if (formulaAt(cell) === "" || (isCalculated(formulaAt(cell)) && now !== "")) {
        throw new LwaeError(
          `${area.sheet}!${addressIn(area, cell)} is calculated, so nothing was changed. Make the change at its source.`,
        );
      }
      changed.set([row, column].join(), { ...cell, was, now });
    }),
  );
  if (changed.size === 0) return [[], []];
  const span = spanning([...changed.values()]);
  const patchOf = (which: "now" | "was"): Patch[] => [
    {
      row: area.row + span.row,
      column: area.column + span.column,
      contents: indices(span.rowCount).map((i) =>
        indices(span.columnCount).map((j) => changed.get([span.row + i, span.column + j].join())?.[which] ?? null),
      ),
    },
  ];
  return [patchOf("now"), patchOf("was")];
}
