import { LwaeError } from "../../core/error";
import type { Pair } from "../../core/judgments";
import type { Position } from "../../ranges/cells/grid";
import type { Layout } from "../../ranges/layout/layout";
import { areaAddress, areaIn, isSameArea } from "../../workbook/address";
import type { Anchor, Area, Change, Workbook } from "../../workbook/workbook";
import { asPinned, type Choice, choose, wholeWorkbook, withFormula } from "../subjects/choice";
import { loadWorkbook, type WorkbookSnapshot } from "../subjects/overview";
import { withResults } from "../subjects/results";
import { type Before, type Known, loadSnapshot, type RangeSnapshot, type Snapshot } from "../subjects/snapshot";
import {
  type Arguments,
  forEachArgument,
  type RangeTarget,
  spansSheets,
  type Target,
  WORKBOOK,
} from "../subjects/target";
import { hasItsSheets, hasLeftItsSheet } from "./moves";
import type { Notice, PaneStore } from "./paneStore";

/** One edit raises several events. */
const SETTLE_MILLISECONDS = 80;

interface Stop {
  readonly target: Target;
  /** The whole workbook needs none. */
  readonly anchor?: Anchor;
  readonly others: Arguments<Anchor>;
}

/** Keeps the pane on its subject, whatever happens to the cells. It writes nothing, and while hidden it asks nothing. */
export class Follower {
  /** The subject last, after the larger ones that it was opened from. */
  private trail: readonly Stop[] = [];
  private pending?: Change["kind"];
  /** The ids of the sheets that have raised an event since the last reading. */
  private changed = new Set<string>();
  private isListening = false;
  private isHidden = false;
  /** Whether it has opened on anything, or found that there is nothing. */
  private hasStarted = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
  ) {}

  show(): Promise<void> {
    this.isHidden = false;
    return this.catchUp();
  }

  /** Its listener stays, since adding one can clear the user's Undo. */
  hide(): void {
    this.isHidden = true;
  }

  /** The first time, it opens on the range that the workbook remembers, or else on the selection. */
  private readonly catchUp = (): Promise<void> =>
    this.store.run(async () => {
      if (this.isHidden) return;
      await this.listen();
      if (this.hasStarted) return void (await this.reload());
      const area = await this.workbook.recall();
      if (area) return this.follow([{ kind: "matrix", area, reach: "exact" }]);
      const { trail, known } = await choose(this.workbook, await this.workbook.selection());
      await this.follow(trail, known);
    }, this.catchUp);

  readonly analyzeSelection = (): Promise<void> =>
    this.store.run(
      async () => this.take(await choose(this.workbook, await this.workbook.selection())),
      this.analyzeSelection,
    );

  /** Opens on all that a workbook holds, as when it has just been opened. */
  analyzeWorkbook(): Promise<void> {
    return this.store.run(async () => {
      const selection = await this.workbook.selection();
      const whole = await wholeWorkbook(this.workbook);
      await this.take(whole.trail.length > 0 ? whole : await choose(this.workbook, selection));
      const { area } = this.store.snapshot ?? {};
      if (area) await this.showIfVisible(areaIn(area, { row: 0, column: 0 }));
    });
  }

  /** Starts afresh on a subject. */
  openFirst(target: Target): Promise<void> {
    return this.store.run(async () => {
      this.store.update({ form: undefined });
      await this.listen();
      await this.follow([target]);
    });
  }

  /** Lets go of the subject, before the workbook is replaced. */
  forget(): Promise<void> {
    return this.store.run(() => this.follow([]));
  }

  /** Opens a part of the subject, with a way back, and shows it in the sheet. */
  open(target: RangeTarget, known?: Known): Promise<void> {
    return this.store.run(async () => {
      const { workbook } = this;
      const own = { trail: [await withFormula(workbook, target)], known };
      const thing = known?.thing;
      const choice =
        thing?.kind === "results" ? await choose(workbook, thing.formula) : thing ? await asPinned(workbook, own) : own;
      await this.followFurther(choice.trail.at(-1) ?? target, choice.known);
      await this.showIfVisible(target.area);
    });
  }

  /** With a way back to the subject. For use inside a task of the store. */
  followFurther(target: Target, known?: Known): Promise<void> {
    return this.follow([target], known, this.trail);
  }

  /** Looks at the subject's own cells in another way, with a way back. */
  reread(kind: RangeTarget["kind"]): Promise<void> {
    return this.store.run(async () => {
      const stop = this.trail.at(-1);
      const area = await stop?.anchor?.locate();
      if (stop && area) await this.follow([{ ...stop.target, kind, area }], undefined, this.trail);
    });
  }

  back(): Promise<void> {
    return this.store.run(async () => {
      await this.keep(this.trail.slice(0, -1));
      await this.reload("cells", { isNew: true });
    });
  }

  /** Selects a cell of the subject, or all of it. A cell that names its sheet stands outside the subject. */
  select(cell?: Position | Area): Promise<void> {
    if (cell && "sheet" in cell) return this.selectArea(cell);
    return this.store.run(async () => {
      const area = await this.trail.at(-1)?.anchor?.locate();
      if (area) await this.workbook.select(cell ? areaIn(area, cell) : area);
    });
  }

  selectArea(area: Area): Promise<void> {
    return this.store.run(() => this.workbook.select(area));
  }

  /** All that the workbook holds, for a view that needs more than its subject. */
  searchAll(onFound: (snapshot: WorkbookSnapshot) => void): Promise<void> {
    return this.store.run(async () => onFound(await loadWorkbook(this.workbook, {})));
  }

  /** A pair that is worked out, as a group's are, has no cell. */
  async selectPair({ cellOf }: Pick<Layout, "cellOf">, { row, column }: Pair): Promise<void> {
    const cell = cellOf(row, column) ?? cellOf(column, row);
    if (cell) await this.select(cell);
  }

  /** Moves the pane to the last of the targets, after the stops in `before`. For use inside a task of the store. */
  async follow(targets: readonly Target[], known: Known = {}, before: readonly Stop[] = []): Promise<void> {
    const stops: Stop[] = [];
    const last = targets.at(-1);
    const [target, snapshot] = last ? await this.load(last, known) : [];
    for (const wider of targets.slice(0, -1)) stops.push(await this.stopAt(wider));
    if (target) stops.push(await this.stopAt(target, snapshot));
    await this.keep([...before, ...stops]);
    this.hasStarted = true;
    this.present(snapshot ?? "none", { isNew: true });
  }

  /** Stays on the subject, whose range or results have been written anew. For use inside a task of the store. */
  async move(to: RangeTarget): Promise<void> {
    const [target, snapshot] = await this.load(to, {});
    await this.keep([...this.trail.slice(0, -1), await this.stopAt(target, snapshot)]);
    this.present(snapshot, { isNew: false });
  }

  private async load(chosen: Target, known: Known): Promise<[Target, Snapshot]> {
    const target = chosen.kind === "workbook" ? chosen : await withResults(this.workbook, chosen);
    // What was found in other cells than the results take is of no use.
    return [target, await loadSnapshot(this.workbook, target, target === chosen ? known : {})];
  }

  /** Reads the subject again, and keeps the same snapshot if nothing differs. For use inside a task of the store. */
  async reload(
    change: Change["kind"] = "cells",
    { isNew = false, changed }: Before & { isNew?: boolean } = {},
  ): Promise<RangeSnapshot | undefined> {
    const stop = this.trail.at(-1);
    if (!stop) return undefined;
    const area = await stop.anchor?.locate();
    if (stop.anchor && !area) return void this.present("deleted", { isNew });
    const { subject, fault } = this.store.getState();
    const earlier = isNew || typeof subject === "string" ? undefined : subject;
    if (area && earlier && "area" in earlier) {
      if (change === "position" && isSameArea(earlier.area, area) && (await hasItsSheets(this.workbook, earlier))) {
        return this.store.snapshot;
      }
      const isFixed = stop.target.kind !== "workbook" && [undefined, "exact"].includes(stop.target.reach);
      if (isFixed && (await hasLeftItsSheet(this.workbook, earlier, area))) return this.lose();
    }
    const others = await forEachArgument(stop.others, (anchor) => anchor.locate());
    const target = area ? { ...stop.target, area, others } : WORKBOOK;
    const snapshot = await loadSnapshot(this.workbook, target, { earlier, changed }).catch((error: unknown) => {
      if (!(error instanceof LwaeError)) throw error;
      this.store.update({ fault: error.message });
    });
    if (!snapshot) return undefined;
    if (area && "area" in snapshot && !isSameArea(snapshot.area, area)) {
      await this.keep([...this.trail.slice(0, -1), await this.stopAt(target, snapshot)]);
    }
    if (snapshot !== earlier || fault !== undefined) this.present(snapshot, { isNew });
    return this.store.snapshot;
  }

  private async lose(): Promise<undefined> {
    await this.keep([]);
    this.present("deleted", { isNew: false });
  }

  /** With nothing to take, the pane stays where it is. */
  private async take({ trail, known, unread }: Choice): Promise<void> {
    this.store.update({ form: undefined, picksOverFormulas: {} });
    await this.listen();
    if (trail.length > 0 || this.trail.length === 0) await this.follow(trail, known);
    const text = "No comparisons were found. Select a cell in a matrix or a survey, then choose Analyze.";
    if (unread) this.store.update({ notice: this.offerToRead(unread) });
    else if (trail.length === 0) this.store.update({ notice: { intent: "info", text } });
  }

  private offerToRead(area: Area): Notice {
    const run = (): void => void this.store.run(() => this.follow([{ kind: "survey", area }], {}, this.trail));
    const text = `No comparisons were recognized in ${areaAddress(area)}. If it holds a survey's answers, say what its columns are.`;
    return { intent: "info", text, action: { label: "Set its columns", run } };
  }

  private async showIfVisible(area: Area): Promise<void> {
    const sheets = await this.workbook.sheets();
    if (sheets.some(({ name, isHidden }) => name === area.sheet && !isHidden)) await this.workbook.select(area);
  }

  private present(subject: Snapshot | "none" | "deleted", { isNew }: { isNew: boolean }): void {
    const { visit } = this.store.getState();
    this.store.update({
      subject,
      fault: undefined,
      back: this.trail.at(-2)?.target.kind,
      ...(isNew && { visit: visit + 1, notice: undefined }),
    });
  }

  /** A snapshot's area may have grown past its target's. */
  private async stopAt(target: Target, snapshot?: Snapshot): Promise<Stop> {
    if (target.kind === "workbook") return { target, others: {} };
    const { area } = snapshot && "area" in snapshot ? snapshot : target;
    return {
      target,
      anchor: await this.workbook.anchor(target.reach === "sheet" ? area.sheet : area),
      others: await forEachArgument(target.others, (other) => this.workbook.anchor(other)),
    };
  }

  private async keep(trail: readonly Stop[]): Promise<void> {
    const left = this.trail.filter((stop) => !trail.includes(stop));
    this.trail = trail;
    for (const anchor of left.flatMap(anchorsOf)) await anchor.release();
  }

  private async listen(): Promise<void> {
    this.isHidden = false;
    if (this.isListening) return;
    await this.workbook.listen(({ kind, sheetId }) => {
      if (this.isHidden) return;
      const stop = this.trail.at(-1);
      if (kind === "cells") this.changed.add(sheetId);
      if (stop && (spansSheets(stop.target) || anchorsOf(stop).some((anchor) => anchor.sheetId === sheetId))) {
        this.schedule(kind);
      }
    });
    this.isListening = true;
  }

  private schedule(change: Change["kind"]): void {
    const waiting = this.pending !== undefined;
    if (this.pending !== "cells") this.pending = change;
    if (waiting) return;
    const refresh = async (): Promise<void> => {
      // After a failure, even a move of the selection is the moment to read the cells again.
      const hasFailed = this.store.getState().notice?.passing;
      const [latest, changed] = hasFailed ? ["cells" as const] : [this.pending, this.changed];
      [this.pending, this.changed] = [undefined, new Set()];
      if (!this.isHidden) await this.reload(latest, { changed });
    };
    setTimeout(() => void this.store.run(refresh, () => this.schedule("cells")), SETTLE_MILLISECONDS);
  }
}

function anchorsOf({ anchor, others }: Stop): Anchor[] {
  return [anchor, ...Object.values(others)].filter((one) => one !== undefined);
}
