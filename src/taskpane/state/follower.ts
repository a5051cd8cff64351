import type { Pair } from "../../core/judgments";
import type { Position } from "../../ranges/cells/grid";
import type { Layout } from "../../ranges/layout/layout";
import { areaAddress, cellCount, isSameArea, areaIn } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Anchor, Area, Change, Workbook } from "../../workbook/workbook";
import { choose } from "../subjects/choice";
import { loadSnapshot, MOST_CELLS, type Snapshot, type Target } from "../subjects/subject";
import type { PaneStore } from "./paneStore";

/** One edit raises several events. */
const SETTLE_MILLISECONDS = 80;

interface Stop {
  readonly target: Target;
  readonly anchor: Anchor;
  readonly second?: Anchor;
}

/** Keeps the pane on its subject, whatever happens to the cells. It writes nothing, and while hidden it asks nothing. */
export class Follower {
  /** The subject last, after the larger ones that it was opened from. */
  private trail: readonly Stop[] = [];
  private pending?: Change["kind"];
  private stopListening?: () => Promise<void>;

  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
  ) {}

  /** The first time, it opens on the range that the workbook remembers, or else on the selection. */
  readonly show = (): Promise<void> =>
    this.store.run(async () => {
      await this.listen();
      if (this.store.getState().subject !== "starting") return void (await this.reload());
      const area = await this.workbook.recall();
      const { trail, known } = area
        ? { trail: [{ kind: "matrix", area, reach: "exact" } as const], known: undefined }
        : await choose(this.workbook, await this.workbook.selection());
      await this.follow(trail, known);
    }, this.show);

  readonly hide = (): Promise<void> =>
    this.store.run(async () => {
      const stop = this.stopListening;
      this.stopListening = undefined;
      await stop?.();
    });

  readonly analyzeSelection = (): Promise<void> =>
    this.store.run(async () => {
      this.store.update({ form: undefined });
      await this.listen();
      const selection = await this.workbook.selection();
      const { trail, known } = await choose(this.workbook, selection);
      if (trail.length > 0 || this.trail.length === 0) await this.follow(trail, known);
      const text = `There is no matrix at ${areaAddress(selection)}, or elsewhere on this sheet. Select a cell in one, then choose Analyze.`;
      if (trail.length === 0) this.store.update({ notice: { intent: "info", text } });
    }, this.analyzeSelection);

  /** Starts afresh on a subject. */
  openFirst(target: Target): Promise<void> {
    return this.store.run(async () => {
      this.store.update({ form: undefined });
      await this.listen();
      await this.follow([target]);
    });
  }

  /** Lists a sheet's matrices, which are in `area`. All of the sheet is followed, unless it is too large. */
  async openOverview(area: Area): Promise<void> {
    await this.workbook.select(areaIn(area, { row: 0, column: 0 }));
    const used = await this.workbook.usedArea(area.sheet);
    await this.openFirst(
      cellCount(used) <= MOST_CELLS
        ? { kind: "overview", area: used, reach: "sheet" }
        : { kind: "overview", area, reach: "exact" },
    );
  }

  /** Lets go of the subject, before the workbook is replaced. */
  forget(): Promise<void> {
    return this.store.run(() => this.follow([]));
  }

  /** Opens a part of the subject, with a way back, and shows it in the sheet. */
  open(target: Target): Promise<void> {
    return this.store.run(async () => {
      await this.follow([target], undefined, this.trail);
      await this.workbook.select(target.area);
    });
  }

  /** Looks at the subject's own cells in another way, with a way back. */
  reread(kind: Target["kind"]): Promise<void> {
    return this.store.run(async () => {
      const stop = this.trail.at(-1);
      const area = await stop?.anchor.locate();
      if (stop && area) await this.follow([{ ...stop.target, kind, area }], undefined, this.trail);
    });
  }

  back(): Promise<void> {
    return this.store.run(async () => {
      await this.keep(this.trail.slice(0, -1));
      await this.reload("cells", { isNew: true });
    });
  }

  /** Selects a cell of the subject, or all of it. */
  select(cell?: Position): Promise<void> {
    return this.store.run(async () => {
      const area = await this.trail.at(-1)?.anchor.locate();
      if (area) await this.workbook.select(cell ? areaIn(area, cell) : area);
    });
  }

  selectArea(area: Area): Promise<void> {
    return this.store.run(() => this.workbook.select(area));
  }

  /** A pair that is worked out, as a group's are, has no cell. */
  async selectPair({ cellOf }: Layout, { row, column }: Pair): Promise<void> {
    const cell = cellOf(row, column) ?? cellOf(column, row);
    if (cell) await this.select(cell);
  }

  /** Moves the pane to the last of the targets, after the stops in `before`. For use inside a task of the store. */
  async follow(targets: readonly Target[], known?: Excerpt, before: readonly Stop[] = []): Promise<void> {
    const last = targets.at(-1);
    const snapshot = last && (await loadSnapshot(this.workbook, last, { known }));
    const stops: Stop[] = [];
    for (const target of targets) stops.push(await this.stopAt(target, target === last ? snapshot!.area : target.area));
    await this.keep([...before, ...stops]);
    this.present(snapshot ?? "none", { isNew: true });
  }

  /** Reads the subject again, and keeps the same snapshot if nothing differs. For use inside a task of the store. */
  async reload(change: Change["kind"] = "cells", { isNew = false } = {}): Promise<Snapshot | undefined> {
    const stop = this.trail.at(-1);
    const area = await stop?.anchor.locate();
    const earlier = isNew ? undefined : this.store.snapshot;
    if (!stop || !area) return void (stop && this.present("deleted", { isNew }));
    if (change === "position" && earlier && isSameArea(earlier.area, area)) return earlier;
    const target = { ...stop.target, area, second: await stop.second?.locate() };
    const snapshot = await loadSnapshot(this.workbook, target, { earlier });
    if (!isSameArea(snapshot.area, area)) {
      await this.keep([...this.trail.slice(0, -1), await this.stopAt(stop.target, snapshot.area)]);
    }
    if (snapshot !== earlier) this.present(snapshot, { isNew });
    return snapshot;
  }

  private present(subject: Snapshot | "none" | "deleted", { isNew }: { isNew: boolean }): void {
    const { visit } = this.store.getState();
    this.store.update({
      subject,
      back: this.trail.at(-2)?.target.kind,
      ...(isNew && { visit: visit + 1, notice: undefined }),
    });
  }

  private async stopAt(target: Target, area: Area): Promise<Stop> {
    return {
      target,
      anchor: await this.workbook.anchor(target.reach === "sheet" ? area.sheet : area),
      second: target.second && (await this.workbook.anchor(target.second)),
    };
  }

  private async keep(trail: readonly Stop[]): Promise<void> {
    const left = this.trail.filter((stop) => !trail.includes(stop));
    this.trail = trail;
    for (const anchor of left.flatMap((stop) => [stop.anchor, stop.second])) await anchor?.release();
  }

  private async listen(): Promise<void> {
    this.stopListening ??= await this.workbook.listen(({ kind, sheetId }) => {
      const stop = this.trail.at(-1);
      if (stop && [stop.anchor, stop.second].some((anchor) => anchor?.sheetId === sheetId)) this.schedule(kind);
    });
  }

  private schedule(change: Change["kind"]): void {
    const waiting = this.pending !== undefined;
    if (this.pending !== "cells") this.pending = change;
    if (waiting) return;
    const refresh = async (): Promise<void> => {
      // After a failure, even a move of the selection is the moment to read the cells again.
      const latest = this.store.getState().notice?.passing ? "cells" : this.pending;
      this.pending = undefined;
      if (this.stopListening) await this.reload(latest);
    };
    setTimeout(() => void this.store.run(refresh, () => this.schedule("cells")), SETTLE_MILLISECONDS);
  }
}
