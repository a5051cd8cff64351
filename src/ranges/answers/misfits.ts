/** The ways to mend a stated table of columns after the survey's columns were moved, deleted or reworded. */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { labelKey } from "../labels";
import { type ColumnRole, type Form, HEADER_ROWS } from "./roles";

export interface Mends {
  /** Each column where its heading now stands, without those whose heading is `gone`. */
  readonly followed: Form;
  readonly gone: readonly ColumnRole[];
  /** With the new heading of each that is gone, where no other has its place. */
  readonly reworded?: Form;
}

/** Nothing where all fit, or no heading is found. */
export function mendsFor(table: Grid, columns: readonly ColumnRole[]): Mends | undefined {
  const stated = new Set(columns.map(({ heading }) => labelKey(heading)));
  const [header] = [table, table.transposed()]
    .flatMap((grid) =>
      grid
        .filledLines()
        .slice(0, HEADER_ROWS)
        .map((row) => {
          const keys = indices(grid.placeCount).map((place) => labelKey(grid.label(row, place)));
          return { grid, row, keys, count: keys.filter((key) => key && stated.has(key)).length };
        }),
    )
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  if (!header) return undefined;
  const { grid, row, keys } = header;
  const places = columns.map(({ place, heading }) => {
    const key = labelKey(heading);
    if (!key || keys[place] === key) return place;
    return keys.indexOf(key) === keys.lastIndexOf(key) ? keys.indexOf(key) : -1;
  });
  if (places.every((place, k) => place === columns[k].place)) return undefined;
  const moved = columns.flatMap((column, k) => (places[k] < 0 ? [] : { ...column, place: places[k] }));
  const gone = columns.filter((_, k) => places[k] < 0);
  const isFree = ({ place }: ColumnRole): boolean => Boolean(keys[place]) && !places.includes(place);
  const formOf = (all: ColumnRole[]): Form => ({ grid, columns: all.toSorted((a, b) => a.place - b.place) });
  const renewed = (column: ColumnRole): ColumnRole => ({ ...column, heading: grid.label(row, column.place) });
  return {
    followed: formOf(moved),
    gone,
    reworded: gone.length > 0 && gone.every(isFree) ? formOf([...moved, ...gone.map(renewed)]) : undefined,
  };
}
