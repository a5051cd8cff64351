import { LwaeError } from "../../core/error";
import type { Position } from "../../ranges/cells/grid";
import { countWords } from "../../ranges/words";
import { areaAddress, cellIn, isSameArea } from "../../workbook/address";
import { type Area, CellEditInProgress, type Change, type Workbook } from "../../workbook/workbook";
import type { PaneStore } from "./paneStore";
import { looksLikeMatrix, type Snapshot, takeSnapshot } from "./snapshot";

/** About 300 items. Values, formulas and formats together must fit the 5 MB of a reply in Excel on the web. */
const MOST_CELLS = 100_000;
/** One edit raises several events. */
const SETTLE_MILLISECONDS = 80;

/** Keeps the pane on one range, whatever happens to it. */
export class RangeFollower {
  /** The range, if the workbook would not remember it, as a read-only one will not. */
  private unremembered?: Area;
  private pending?: Change;
  private listening = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
  ) {}

  readonly start = (): Promise<void> =>
    this.store.run(async () => {
      await this.listen();
      await this.reload();
    }, this.start);

  readonly analyzeSelection = (): Promise<void> =>
    this.store.run(async () => {
      await this.listen();
      const selection = await this.workbook.selection();
      const area =
        selection.rowCount * selection.columnCount === 1 ? await this.workbook.regionAround(selection) : selection;
      const snapshot = await this.load(area);
      if (looksLikeMatrix(snapshot)) return this.follow(area, snapshot);
      const text = `There is no matrix at ${areaAddress(selection)}. Select a cell in one, then choose Analyze.`;
      const { subject } = this.store.getState();
      this.store.update({ subject: typeof subject === "string" ? "none" : subject, notice: { intent: "info", text } });
    }, this.analyzeSelection);

  /** Selects a cell of the range, or all of it. */
  select(cell?: Position): Promise<void> {
    return this.store.run(async () => {
      const area = await this.locate();
      if (typeof area === "object") await this.workbook.select(cell ? cellIn(area, cell) : area);
    });
  }

  /** Moves the pane to a range. For use inside a task of the store. */
  async follow(area: Area, loaded?: Snapshot): Promise<void> {
    const snapshot = loaded ?? (await this.load(area));
    // A write marks the workbook as changed, so the name is left alone if it is right already.
    const remembered = await this.workbook.recall();
    try {
      if (typeof remembered !== "object" || !isSameArea(remembered, area)) await this.workbook.remember(area);
      this.unremembered = undefined;
    } catch (error) {
      if (error instanceof CellEditInProgress) throw error;
      this.unremembered = area;
    }
    this.store.update({ subject: snapshot, notice: undefined });
  }

  /** Reads the range again, and keeps the same snapshot if nothing differs. For use inside a task of the store. */
  async reload(change: Change = "cells"): Promise<Snapshot | undefined> {
    const area = await this.locate();
    const shown = this.store.snapshot;
    if (typeof area !== "object") return void this.store.update({ subject: area ?? "none" });
    if (change === "position" && shown && isSameArea(shown.area, area)) return shown;
    const snapshot = await this.load(area, shown);
    if (snapshot !== shown) this.store.update({ subject: snapshot });
    return snapshot;
  }

  private async listen(): Promise<void> {
    if (this.listening) return;
    await this.workbook.onChange((change) => this.schedule(change));
    this.listening = true;
  }

  private schedule(change: Change): void {
    const waiting = this.pending !== undefined;
    if (this.pending !== "cells") this.pending = change;
    if (waiting) return;
    const refresh = async (): Promise<void> => {
      // After a failure, even a move of the selection is the moment to read the cells again.
      const latest = this.store.getState().notice?.passing ? "cells" : this.pending;
      this.pending = undefined;
      await this.reload(latest);
    };
    setTimeout(() => void this.store.run(refresh, () => this.schedule("cells")), SETTLE_MILLISECONDS);
  }

  private async locate(): Promise<Area | "deleted" | undefined> {
    return this.unremembered ?? this.workbook.recall();
  }

  private async load(area: Area, earlier?: Snapshot): Promise<Snapshot> {
    const cellCount = area.rowCount * area.columnCount;
    if (cellCount > MOST_CELLS) {
      throw new LwaeError(
        `${areaAddress(area)} has ${countWords(cellCount, "cell")}, and the pane takes ${MOST_CELLS.toLocaleString("en-US")} at most. ` +
          "Select just the matrix. For one of up to 1,000 items, use the formulas.",
      );
    }
    const block = await this.workbook.read(area);
    const unchanged =
      earlier && isSameArea(earlier.area, area) && JSON.stringify(earlier.block) === JSON.stringify(block);
    return unchanged ? earlier : takeSnapshot(area, block);
  }
}
