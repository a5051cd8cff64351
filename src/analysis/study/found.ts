/** The studies of a workbook: each table of answers, with the other tables that go with it. */
import { attempt, LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import { Grid } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { labelKey } from "../../ranges/labels";
import { TABLE_NAMES, type TableName } from "../../study/model";
import { requireKnownFormat } from "../../study/tables/mark";
import { mapTables, readStudy, type StudyReading, type Tables } from "../../study/tables/read";
import { TABLE_WORDS } from "../../study/tables/table";
import { placeOf } from "../../workbook/address";
import { cellOfTable, type StudyTable } from "../sources/tables";
import type { PlacedTable } from "./placed";

export interface FoundStudy {
  readonly tables: Tables<PlacedTable>;
  readonly reading: StudyReading | LwaeError;
}

/** More would not be read. */
const MOST_FINDINGS = 100;

export function studiesAmong(all: readonly PlacedTable[]): FoundStudy[] {
  return all.flatMap((answers) => {
    if (answers.name !== "answers") return [];
    const near = all.filter(({ mark }) => mark?.number === answers.mark?.number);
    if (!near.some(({ name }) => name === "outline")) return [];
    const tables: Tables<PlacedTable> = { answers };
    const reading = attempt(() => {
      for (const name of TABLE_NAMES) tables[name] ??= likeliest(name, near, tables);
      for (const table of Object.values(tables)) if (table?.mark) requireKnownFormat(table.mark.format);
      return readStudy(
        mapTables(tables, ({ cells, placeWords }) => Grid.of(cells(), placeWords)),
        MOST_FINDINGS,
      );
    });
    return [{ tables: mapTables(tables, (table) => table), reading }];
  });
}

/** Its messages name cells by their sheets and addresses. */
export function readPlaced(tables: Tables<StudyTable>): StudyReading {
  const grids = mapTables(tables, (table, name) =>
    Grid.of(table.values, (cell) => {
      const area = cellOfTable(table, cell);
      return area ? placeOf(area) : `${TABLE_WORDS[name]} in the formula`;
    }),
  );
  return readStudy(grids, MOST_FINDINGS);
}

/** The one that shares most names with the tables so far, and of equals the one on the sheet of the answers. */
function likeliest(name: TableName, near: readonly PlacedTable[], found: Tables<PlacedTable>): PlacedTable | undefined {
  const candidates = near.filter((table) => table.name === name);
  const { area, mark } = found.answers!;
  if (candidates.length === 0 || (candidates.length === 1 && (mark || name !== "table"))) return candidates.at(0);
  const names = new Set([found.answers, name === "table" ? found.outline : undefined].flatMap(namesIn));
  const [first, second] = candidates
    .map((table) => ({ table, shared: namesIn(table).filter((key) => names.has(key)).length }))
    // Any table may start with "Alternative".
    .filter(({ shared }) => shared > 0 || name !== "table")
    .map(({ table, shared }) => ({ table, merit: 2 * shared + Number(table.area.sheet === area.sheet) }))
    .sort((a, b) => b.merit - a.merit);
  if (!second || first.merit > second.merit) return first?.table;
  const [one, other] = [first, second].map(({ table }) => placeOf(table.area));
  throw new LwaeError(
    `Both ${one} and ${other} could be ${TABLE_WORDS[name]}. Name one in LWAE.STUDY, or change a header.`,
  );
}

const known = new WeakMap<PlacedTable, string[]>();

function namesIn(table?: PlacedTable): string[] {
  if (!table) return [];
  if (!known.has(table)) {
    const grid = Grid.of(table.cells());
    const words = indices(grid.lineCount).flatMap((row) =>
      indices(grid.placeCount)
        .filter((k) => grid.kind(row, k) === Kind.Word || (k < 3 && row > 0))
        .map((k) => grid.label(row, k)),
    );
    known.set(table, [...new Set([...new Set(words)].map(labelKey))].filter(Boolean));
  }
  return known.get(table)!;
}
