import { LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import { type Position, type Rectangle, spanning } from "../../ranges/cells/grid";
import type { Rewriting, Source } from "../../study/tables/rewrite";
import { addressIn, areaIn, clipped } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Content, Patch, Values, Workbook } from "../../workbook/workbook";
import { contentOf, isArithmetic } from "./edits";

export type CellReader = Pick<Workbook, "read" | "usedArea">;

/** Excel on the web limits what one call may carry. */
const MOST_CELLS_A_READ = 20_000;

/** A table's cells as an edit needs them. Formulas are read only where it may write, as a table can be large. */
export class TableCells {
  private readonly formulas = new Map<string, string>();
  private isWhollyRead = false;

  constructor(
    private readonly workbook: CellReader,
    private readonly table: Excerpt,
  ) {}

  /** Moved rows would part from cells beside the table, and from formulas that refer to them. */
  async mayMove(): Promise<boolean> {
    const { area } = this.table;
    await this.readFormulas({ ...area, row: 0, column: 0 });
    this.isWhollyRead = true;
    const standsAlone = spanning([await this.workbook.usedArea(area.sheet), area]).columnCount === area.columnCount;
    return standsAlone && [...this.formulas.values()].every(isArithmetic);
  }

  valuesFrom(sources: Rewriting["sources"]): Values {
    return sources.map((line) => line.map((source) => this.valueFrom(source)));
  }

  /** The patch that makes a change, and the one that takes it back. Neither touches a cell that stays as it is. */
  async patchesFor(sources: Rewriting["sources"]): Promise<[Patch[], Patch[]]> {
    const { area } = this.table;
    const moved = sources.flatMap((line, row) =>
      line.flatMap((source, column) =>
        "value" in source || source.row !== row || source.column !== column ? { row, column } : [],
      ),
    );
    if (moved.length > 0 && !this.isWhollyRead) await this.readFormulas(spanning(moved));
    const changed = new Map<string, Position & Record<"was" | "now", Content>>();
    for (const cell of moved) {
      const [was, now] = [cell, sources[cell.row][cell.column]].map((source) => this.contentFrom(source));
      if (JSON.stringify(was) === JSON.stringify(now)) continue;
      const formula = this.formulas.get(keyOf(cell));
      // A removed row or column takes its formulas along.
      if (formula !== undefined && !isArithmetic(formula) && (now !== "" || formula === "")) {
        throw new LwaeError(
          `${area.sheet}!${addressIn(area, cell)} is calculated, so nothing was changed. Make the change at its source.`,
        );
      }
      changed.set(keyOf(cell), { ...cell, was, now });
    }
    if (changed.size === 0) return [[], []];
    const { row, column, rowCount, columnCount } = spanning([...changed.values()]);
    const patchOf = (which: "was" | "now"): Patch => ({
      row: area.row + row,
      column: area.column + column,
      contents: indices(rowCount).map((i) =>
        indices(columnCount).map((j) => changed.get(keyOf({ row: row + i, column: column + j }))?.[which] ?? null),
      ),
    });
    return [[patchOf("now")], [patchOf("was")]];
  }

  private valueFrom(source: Source): Values[0][0] {
    return ("value" in source ? source.value : this.table.values[source.row]?.[source.column]) ?? "";
  }

  private contentFrom(source: Source): Content {
    const formula = "value" in source ? undefined : this.formulas.get(keyOf(source));
    return contentOf({ value: this.valueFrom(source), formula: formula ?? null });
  }

  private async readFormulas(part: Rectangle): Promise<void> {
    const { area } = this.table;
    const step = Math.ceil(MOST_CELLS_A_READ / part.columnCount);
    for (let done = 0; done < part.rowCount; done += step) {
      const piece = clipped(
        areaIn(area, { ...part, row: part.row + done, rowCount: Math.min(step, part.rowCount - done) }),
        area,
      );
      if (!piece) return;
      const [row, column] = [piece.row - area.row, piece.column - area.column];
      (await this.workbook.read(piece)).formulas.forEach((line, i) =>
        line.forEach(
          (formula, j) => formula !== null && this.formulas.set(keyOf({ row: row + i, column: column + j }), formula),
        ),
      );
    }
  }
}

function keyOf({ row, column }: Position): string {
  return `${row} ${column}`;
}
