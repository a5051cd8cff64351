/** A table of alternatives in rows and criteria in columns, holding measured numbers or grades. */
import { LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import type { Grid } from "../../ranges/cells/grid";
import { Kind } from "../../ranges/cells/value";
import { type Label, labelKey } from "../../ranges/labels";
import { quoted } from "../../ranges/words";
import type { Item } from "../model";
import type { Titled } from "./parents";
import { summaryAmong } from "./summaryRows";

const DIRECTIONS = new Map<string, Direction>([
  ["max", "max"],
  ["benefit", "max"],
  ["min", "min"],
  ["cost", "min"],
  ["grades", "grades"],
]);

const UNDIRECTED = "The table does not say whether more or less is better. Add a row of max or min under its headings.";
const UNGRADED = "Its column holds words, and no matrix has them as its items. Add one that compares the grades.";

export type Direction = "max" | "min" | "grades";

export function directionOf(label: Label): Direction | undefined {
  return DIRECTIONS.get(labelKey(label));
}

export class MeasureTable {
  readonly alternatives: readonly Label[];
  /** By the key of each criterion. */
  readonly columns = new Map<string, number>();
  readonly rows: readonly number[];
  private readonly directions?: number;

  /** `criteria` are the keys that a heading may have. Other columns are passed over. */
  constructor(
    private readonly grid: Grid,
    criteria: ReadonlySet<string>,
  ) {
    const keyAt = (row: number, place: number): string => labelKey(grid.label(row, place));
    const headingsIn = (row: number): number[] =>
      indices(grid.placeCount).filter((place) => place > 0 && criteria.has(keyAt(row, place)));
    const isDirections = (row: number, places: readonly number[]): boolean =>
      places.some((place) => grid.kind(row, place) === Kind.Word && directionOf(grid.label(row, place))) &&
      places.every((place) => grid.isMissing(row, place) || directionOf(grid.label(row, place)));
    const filled = grid.filledLines();
    // A row of directions may hold "Cost" too, so the fullest of the first rows is the header.
    const distinct = (row: number): number => new Set(headingsIn(row).map((place) => keyAt(row, place))).size;
    const [header] = filled.slice(0, 10).sort((a, b) => distinct(b) - distinct(a));
    const places = header === undefined ? [] : headingsIn(header);
    if (places.length === 0) {
      throw new LwaeError("No heading names a criterion. Put the criteria on top, and the alternatives on the left.");
    }
    for (const place of places) {
      if (this.columns.has(keyAt(header, place))) {
        throw new LwaeError(`${quoted(grid.text(header, place))} heads two columns. Keep one.`);
      }
      this.columns.set(keyAt(header, place), place);
    }

    const directions = filled.filter((row) => row !== header && isDirections(row, places));
    if (directions.length > 1) throw new LwaeError("It has two rows of max and min. Keep one.");
    this.directions = directions[0];
    const body = filled.filter((row) => row > header && row !== this.directions);
    const before = indices(places[0]);
    const stub =
      before.find((place) => body.some((row) => grid.kind(row, place) === Kind.Word)) ??
      before.find((place) => body.some((row) => grid.kind(row, place) !== Kind.Blank)) ??
      0;
    this.rows = body.filter((row) => grid.kind(row, stub) !== Kind.Blank || grid.tally(row, places).filled > 0);
    this.alternatives = this.rows.map((row) => grid.label(row, stub));
    this.requireNames(stub);
  }

  /** The keys of a column's words. Nothing for a column of numbers. */
  gradesIn(place: number): Set<string> | undefined {
    const { numbers, words } = this.grid.transposed().tally(place, this.rows);
    const direction = this.direction(place);
    if (direction !== "grades" && (numbers >= words || (direction && numbers > 0))) return undefined;
    const filled = this.rows.filter((row) => this.grid.kind(row, place) !== Kind.Blank);
    return new Set(filled.map((row) => labelKey(this.grid.label(row, place))));
  }

  /** What a column gives its criterion. `grades` is the matrix that compares the column's words. */
  read(place: number, grades?: Titled): Partial<Item> {
    const direction = this.direction(place);
    const better = direction === "grades" ? undefined : direction;
    if (!this.gradesIn(place)) {
      const column = { place, entries: this.rows.map((row) => this.measureAt(row, place)) };
      return { column, better, fault: better ? undefined : UNDIRECTED };
    }
    const column = { place, entries: this.rows.map((row) => this.grid.label(row, place)) };
    if (!grades) return { column, fault: UNGRADED };
    const children = grades.labels.map((name) => ({ name, children: [], questions: [] }));
    return { column, better, children, matrix: grades };
  }

  private measureAt(row: number, place: number): Label {
    const text = this.grid.text(row, place);
    return this.grid.kind(row, place) === Kind.Number || text === "0"
      ? this.grid.number(row, place)
      : text || undefined;
  }

  private direction(place: number): Direction | undefined {
    return this.directions === undefined ? undefined : directionOf(this.grid.label(this.directions, place));
  }

  private requireNames(stub: number): void {
    if (this.rows.length === 0) throw new LwaeError("It has no alternatives under its headings.");
    const seen = new Set<string>();
    this.alternatives.forEach((label, k) => {
      const [key, where] = [labelKey(label), this.grid.placeWords({ row: this.rows[k], column: stub })];
      if (key === "") throw new LwaeError(`The alternative at ${where} has no name. Give it one.`);
      if (seen.has(key)) {
        throw new LwaeError(`${quoted(String(label))} (${where}) is there twice. Give each alternative its own name.`);
      }
      seen.add(key);
    });
    const summary = summaryAmong({ grid: this.grid, rows: this.rows, stub, places: [...this.columns.values()] });
    if (summary === undefined) return;
    const [name, where] = [this.grid.text(summary, stub), this.grid.placeWords({ row: summary, column: stub })];
    throw new LwaeError(
      `${quoted(name)} (${where}) looks like a summary or a row of weights. Leave its row out. If it is an alternative, rename it or move it between the others.`,
    );
  }
}
