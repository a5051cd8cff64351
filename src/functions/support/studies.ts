/** Lets the STUDY formulas of a sheet share one reading and one evaluation. The key is the cells, so none goes stale. */
import { Evaluation } from "../../analysis/study/evaluation";
import { once } from "../../core/once";
import { sum } from "../../core/weights";
import { type Cells, MAX_CELLS } from "../../ranges/cells/grid";
import { unwrap } from "../../ranges/cells/value";
import { TABLE_NAMES } from "../../study/model";
import { gridsOf, mapTables, readStudy, soundStudy, type StudyReading, type Tables } from "../../study/tables/read";

export interface SharedStudy {
  readonly reading: StudyReading;
  /** Throws if the tables have a problem. */
  readonly evaluate: () => Evaluation;
}

const MOST_ENTRIES = 4;

/** The most recent last. */
const entries: (SharedStudy & { readonly tables: Tables<Cells>; readonly cellCount: number })[] = [];

export function sharedStudy(ranges: Tables<unknown>): SharedStudy {
  const given = mapTables(ranges, (range): Cells => (Array.isArray(range) ? (range as Cells) : [[range]]));
  const known = entries.find(({ tables }) => TABLE_NAMES.every((name) => areEqual(tables[name], given[name])));
  if (known) return known;
  // A copy, as a caller may change its arrays and call again.
  const tables = mapTables(given, (cells) => cells.map((row) => row.map(unwrap)));
  const reading = readStudy(gridsOf(tables));
  const cellCount = sum(Object.values(tables).flatMap((cells) => sum(cells.map(({ length }) => length))));
  const entry = { tables, cellCount, reading, evaluate: once(() => new Evaluation(soundStudy(reading))) };
  entries.push(entry);
  while (entries.length > MOST_ENTRIES || sum(entries.map((one) => one.cellCount)) > MAX_CELLS) entries.shift();
  return entry;
}

function areEqual(kept: Cells = [], given: Cells = []): boolean {
  return (
    kept.length === given.length &&
    kept.every((row, i) => row.length === given[i].length && row.every((cell, j) => cell === unwrap(given[i][j])))
  );
}
