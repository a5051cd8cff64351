/** The reading of a survey, as a table: what each of its columns holds. COLUMNS writes it, and PAIRS takes it. */
import { LwaeError, within } from "../../core/error";
import { indices } from "../../core/judgments";
import { type Cells, Grid } from "../cells/grid";
import { option } from "../cells/option";
import { areAlike, type Label, labelKey } from "../labels";
import { countWords, quoted, quotedApart } from "../words";

export const ROLES = ["ignored", "member", "answer", "winner", "strength", "left", "right", "part"] as const;
export type Role = (typeof ROLES)[number];

export const COLUMNS_HEADER = ["Column", "Heading", "Role", "Left", "Right", "Part"];

export interface ColumnRole {
  /** From 0. */
  readonly place: number;
  readonly heading?: Label;
  readonly role: Role;
  /** With a respondent in each row: the pair that the column asks about, and the part that the pair belongs to. */
  readonly left?: Label;
  readonly right?: Label;
  readonly part?: Label;
}

/** A table with the roles of its columns. With a respondent in each column, `grid` is transposed. */
export interface Form {
  readonly grid: Grid;
  readonly columns: readonly ColumnRole[];
}

/** Headings stand in one of the first rows. */
export const HEADER_ROWS = 30;

export function asksPair(role: Role): role is "answer" | "winner" | "strength" {
  return role === "answer" || role === "winner" || role === "strength";
}

/** Every column with its heading. Those that `used` lacks are ignored. */
export function formOf(grid: Grid, header: number | undefined, used: readonly ColumnRole[]): Form {
  const byPlace = new Map(used.map((column) => [column.place, column]));
  const columns = indices(grid.placeCount).map((place) => ({
    ...(byPlace.get(place) ?? { place, role: "ignored" as const }),
    heading: header === undefined ? undefined : grid.label(header, place),
  }));
  return { grid, columns };
}

export function tableOf(columns: readonly ColumnRole[]): (string | number)[][] {
  const rows = columns.map(({ place, heading = "", role, left = "", right = "", part = "" }) => [
    place + 1,
    heading,
    role,
    left,
    right,
    part,
  ]);
  return [[...COLUMNS_HEADER], ...rows];
}

/** A table like that of COLUMNS, with or without its header. */
export function readRoles(cells: Cells): ColumnRole[] {
  const columns = listedRoles(cells);
  const seen = new Set<number>();
  for (const { place } of columns) {
    if (seen.has(place)) {
      throw new LwaeError(
        `Column ${place + 1} is listed twice. Give it one role, or remove the row of one that was deleted.`,
      );
    }
    seen.add(place);
  }
  return columns;
}

export function listedRoles(cells: Cells): ColumnRole[] {
  const grid = Grid.of(cells);
  const rows = grid.filledLines();
  const hasHeader = rows.length > 0 && indices(grid.placeCount).some((at) => areAlike(grid.label(rows[0], at), "Role"));
  const places = COLUMNS_HEADER.map((name, k) =>
    hasHeader ? indices(grid.placeCount).find((at) => areAlike(grid.label(rows[0], at), name)) : k,
  );
  return rows.slice(Number(hasHeader)).map((row) => {
    const [column, heading, role, left, right, part] = places.map((at = -1) =>
      grid.has(row, at) ? grid.label(row, at) : undefined,
    );
    const place = Number(column) - 1;
    if (!Number.isInteger(place) || place < 0) {
      throw new LwaeError(
        `Row ${row + 1} has ${quoted(String(column ?? ""))} for its Column. Give the column's number, from 1.`,
      );
    }
    return {
      place,
      heading,
      role: within(`Column ${place + 1}`, () => option("role", role, ROLES)),
      left,
      right,
      part,
    };
  });
}

/** The table as it lies, or transposed if the headings are found only so. */
export function formWith(grid: Grid, columns: readonly ColumnRole[]): Form {
  const fits = (side: Grid): boolean => headerOf({ grid: side, columns })?.misfit === undefined;
  return { grid: !fits(grid) && fits(grid.transposed()) ? grid.transposed() : grid, columns };
}

/** The row of the headings, if any is given. A column that has moved since its role was set is refused. */
export function checkedHeader(form: Form): number | undefined {
  const { grid, columns } = form;
  const outside = columns.find(
    ({ place, role, heading }) => place >= grid.placeCount && (role !== "ignored" || heading),
  );
  if (outside) {
    throw new LwaeError(
      `Column ${outside.place + 1} has a role, but the table has ${countWords(grid.placeCount, "column")}. Select all of it.`,
    );
  }
  const { row, misfit } = headerOf(form) ?? {};
  if (!misfit) return row;
  const [wanted, found] = quotedApart(String(misfit.heading), grid.has(row!, 0) ? grid.text(row!, misfit.place) : "");
  throw new LwaeError(
    `Column ${misfit.place + 1} should have the heading ${wanted}, but has ${found}. ` +
      "If columns have moved, correct their numbers in the table of columns.",
  );
}

/** The row with most of the headings, and the first that it lacks. */
export function headerOf({ grid, columns }: Form): { row: number; misfit?: ColumnRole } | undefined {
  const headed = columns.flatMap((column) =>
    column.heading === undefined ? [] : [{ column, key: labelKey(column.heading) }],
  );
  if (headed.length === 0) return undefined;
  const rows = grid.filledLines();
  const fitsIn =
    (row: number) =>
    ({ column: { place }, key }: (typeof headed)[number]): boolean =>
      grid.has(row, place) && labelKey(grid.label(row, place)) === key;
  const row = rows.find((one) => headed.every(fitsIn(one)));
  if (row !== undefined) return { row };
  const fitCount = (one: number): number => headed.filter(fitsIn(one)).length;
  const [nearest = 0] = rows.slice(0, HEADER_ROWS).sort((a, b) => fitCount(b) - fitCount(a));
  return { row: nearest, misfit: headed.find((one) => !fitsIn(nearest)(one))!.column };
}
