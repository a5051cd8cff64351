import { LwaeError } from "../../core/error";
import type { Pair } from "../../core/judgments";
import { formatShows } from "../../ranges/cells/dates";
import type { Position } from "../../ranges/cells/grid";
import type { Fix } from "../../ranges/findings";
import { judgmentWords, listWords } from "../../ranges/words";
import { FRACTION_FORMAT } from "../../templates/looks";
import { addressIn, cellIn } from "../../workbook/address";
import type { Content, Patch, Workbook } from "../../workbook/workbook";
import { editsForPair } from "./edits";
import type { PaneStore } from "./paneStore";
import type { RangeFollower } from "./rangeFollower";
import type { Snapshot } from "./snapshot";

/** Changes judgments in the pane's range. Excel's own Undo may not cover an add-in's writes, so each offers its own. */
export class CellEditor {
  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
    private readonly follower: RangeFollower,
  ) {}

  /** `seen` is what the user was looking at. If the cells have changed since, nothing is written. */
  applyFix(seen: Snapshot, fix: Fix): Promise<void> {
    return this.store.run(() => this.edit(seen, () => [fix]));
  }

  setPair(seen: Snapshot, pair: Pair, judgment: number): Promise<void> {
    return this.store.run(() =>
      this.edit(seen, (now) => (now.matrix ? editsForPair(now, now.matrix, pair, judgment) : [])),
    );
  }

  private async edit(seen: Snapshot, plan: (now: Snapshot) => Fix[]): Promise<void> {
    const before = await this.follower.reload();
    if (!before || JSON.stringify(before.block.values) !== JSON.stringify(seen.block.values)) {
      throw new LwaeError("The matrix has changed in the meantime, so nothing was written. Please look again.");
    }
    const fixes = plan(before);
    const spilled = fixes.find(({ cell }) => before.block.formulas[cell.row][cell.column] === "");
    if (spilled) {
      throw new LwaeError(
        `${addressIn(before.area, spilled.cell)} is part of a formula's result. Change the judgment at its source.`,
      );
    }

    await this.workbook.write(
      before.area.sheet,
      fixes.map((fix) => patchFor(before, fix)),
    );
    const after = await this.follower.reload();
    const text = `${listWords(fixes.map(({ cell, judgment }) => `${addressIn(before.area, cell)} is now ${judgmentWords(judgment)}`))}.`;
    const undo = (): void => void this.store.run(() => this.undo(before, after, fixes));
    this.store.update({ notice: { intent: "success", text, action: { label: "Undo", run: undo } } });
  }

  private async undo(before: Snapshot, after: Snapshot | undefined, fixes: readonly Fix[]): Promise<void> {
    const now = await this.follower.reload();
    const valueAt = (snapshot: Snapshot | undefined, { row, column }: Position): unknown =>
      snapshot?.block.values[row]?.[column];
    const sameShape = now?.area.rowCount === before.area.rowCount && now.area.columnCount === before.area.columnCount;
    if (!sameShape || fixes.some(({ cell }) => valueAt(now, cell) !== valueAt(after, cell))) {
      throw new LwaeError("Those cells have changed since, so they were left alone.");
    }
    const patches = fixes.map(({ cell }): Patch => {
      const { row, column } = cellIn(now.area, cell);
      return {
        row,
        column,
        contents: [[contentAt(before, cell)]],
        format: before.block.formats[cell.row][cell.column],
      };
    });
    await this.workbook.write(now.area.sheet, patches);
    await this.follower.reload();
    this.store.update({ notice: { intent: "info", text: "The change was taken back." } });
  }
}

function patchFor({ area, block }: Snapshot, { cell, judgment }: Fix): Patch {
  const { row, column } = cellIn(area, cell);
  const format = block.formats[cell.row][cell.column];
  // A date's or a text's format would disguise the number.
  const disguises = format === "@" || formatShows(format) !== undefined;
  return { row, column, contents: [[judgment]], format: disguises ? FRACTION_FORMAT : undefined };
}

function contentAt({ block }: Snapshot, { row, column }: Position): Content {
  const formula = block.formulas[row][column];
  const value = block.values[row][column];
  if (formula) return { formula };
  return typeof value === "boolean" ? { formula: `=${String(value).toUpperCase()}` } : value;
}
