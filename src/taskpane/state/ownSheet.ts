/** Lays out a matrix of ours anew, in its place. It writes over its own cells alone, and inserts rows where it needs more. */
import { sum } from "../../core/weights";
import { lastCellOf } from "../../ranges/cells/grid";
import { resultsUnder, ROOM, statusAt } from "../../templates/results";
import { inputPatches, rangeFor, type SheetSpec, subjectOf, widthsFor } from "../../templates/sheet";
import { hint } from "../../templates/template";
import { areaIn, isSameArea, widened } from "../../workbook/address";
import { HELP, HELP_OPENING, markIn, type ResultsKind } from "../../workbook/resultsMark";
import type { Area, Patch, Workbook, Writing } from "../../workbook/workbook";
import type { ResultsSnapshot } from "../subjects/snapshot";
import { withNewRows } from "../subjects/group";
import type { RangeTarget } from "../subjects/target";
import { growthTo } from "./growth";
import { cellsOfResults, clearing, type ResultCells } from "./resultCells";
import { specIn } from "./sheetInputs";

export class OwnSheet {
  private constructor(
    private readonly workbook: Workbook,
    private readonly snapshot: ResultsSnapshot,
    /** What the formulas take, from the corner of the headings. */
    private readonly range: Area,
    /** With what was typed past its edge. */
    private readonly inputs: Area,
    private readonly resultCells: ResultCells,
  ) {}

  static async of(workbook: Workbook, snapshot: ResultsSnapshot): Promise<OwnSheet> {
    const { area, results } = snapshot;
    const { kind, old, isOutgrown } = results!;
    const resultCells = await cellsOfResults(workbook, snapshot);
    const headed = old
      ? { ...area, row: area.row - 1, rowCount: area.rowCount + 1, columnCount: 3 }
      : { ...area, columnCount: 4 };
    const range = kind === "bestWorst" ? headed : area;
    if (!isOutgrown) return new OwnSheet(workbook, snapshot, range, range, resultCells);
    const under = resultCells.cells.filter(({ row, column }) => row > lastCellOf(range).row && column === range.column);
    const rowCount = Math.min(
      (await withNewRows(workbook, widened(range, 0, 1, 0))).rowCount,
      ...under.map(({ row }) => row - range.row),
    );
    const more = rowCount - range.rowCount;
    return new OwnSheet(
      workbook,
      snapshot,
      range,
      widened(range, 0, more, kind === "bestWorst" ? 0 : more),
      resultCells,
    );
  }

  async spec(kind: ResultsKind): Promise<SheetSpec> {
    return specIn(kind, this.inputs, await this.workbook.read(this.inputs), this.range.rowCount);
  }

  /** Writes the items into the range as it is, if they fit. The results then stay untouched. */
  async rewrite(spec: SheetSpec): Promise<boolean> {
    const { range } = this;
    const tight = rangeFor(spec, range, 0);
    const room = Math.min(
      range.rowCount - tight.rowCount,
      spec.kind === "bestWorst" ? Infinity : range.columnCount - tight.columnCount,
    );
    if (room < 0 || !isSameArea(range, this.inputs)) return false;
    await this.write(spec, [...clearing([range]), ...inputPatches(spec, range, room)]);
    return true;
  }

  /** With new room and new results. `change` makes the new items of those that are there. */
  async renew(kind: ResultsKind, setting: string, change = (spec: SheetSpec): SheetSpec => spec): Promise<RangeTarget> {
    const { workbook, inputs, resultCells } = this;
    const { sheet } = inputs;
    const before = await this.spec(kind);
    const range = { sheet, ...rangeFor(change(before), inputs, ROOM) };
    const present = { range: this.range, inputs, ...resultCells, itemCount: before.names.length };
    const { insertions, under } = await growthTo(workbook, kind, range, present);
    const results = resultsUnder(kind, range, setting, under);
    const lines = await this.linesAbove(kind, results.status);

    for (const area of insertions) await workbook.insertRows(area);
    // Inserted rows may have changed the references in the user's formulas.
    const spec = change(await this.spec(kind));
    const shiftOf = ({ row }: Area): number => sum(insertions.map((area) => (area.row <= row ? area.rowCount : 0)));
    const moved = resultCells.cells.map((cell) => ({ ...cell, row: cell.row + shiftOf(cell) }));
    await this.write(spec, [
      ...clearing(moved),
      ...clearing([inputs]),
      ...lines,
      ...inputPatches(spec, range, ROOM),
      ...results.patches,
    ]);
    await workbook.select(areaIn(range, { row: 0, column: 0 }));
    const { matrix, othersToWorst } = subjectOf(kind, range);
    return {
      kind: this.snapshot.kind,
      area: { sheet, ...matrix },
      others: { othersToWorst: othersToWorst && { sheet, ...othersToWorst } },
      reach: "exact",
    };
  }

  /** The lines of help and of status, where they are still ours. */
  private async linesAbove(kind: ResultsKind, status: string): Promise<Patch[]> {
    const corner = areaIn(this.inputs, { row: 0, column: 0 });
    const above = { ...corner, row: Math.max(0, corner.row - 4), rowCount: Math.min(corner.row, 4) };
    if (above.rowCount === 0) return [];
    const { values, formulas } = await this.workbook.read(above);
    return values.flatMap(([value], k) => {
      const cell = { row: above.row + k, column: above.column };
      const formula = formulas[k][0] ?? "";
      if (markIn(formula)?.isOurs || formula.includes('"Still to fill in: "')) return [statusAt(cell, status)];
      return String(value).startsWith(HELP_OPENING) ? [hint(cell.row, HELP[kind], cell.column)] : [];
    });
  }

  private write(spec: SheetSpec, patches: Writing["patches"]): Promise<void> {
    const { sheet } = this.range;
    return this.workbook.write({ sheet, patches, leastWidths: widthsFor(spec, this.range) });
  }
}
