import { LwaeError } from "../../core/error";
import { quoted } from "../../ranges/words";
import { withItemAdded, withItemRenamed, withoutItem } from "../../templates/items";
import { FIRST_SETTINGS, type SheetSpec } from "../../templates/sheet";
import type { Workbook } from "../../workbook/workbook";
import { hasResults, type ResultsSnapshot } from "../subjects/snapshot";
import type { Follower } from "./follower";
import { OwnSheet } from "./ownSheet";
import type { PaneStore } from "./paneStore";

type Change = (spec: SheetSpec) => SheetSpec;

/** Adds, renames and removes the items of a matrix of ours. `seen` is what the user was looking at. */
export class ItemEditor {
  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
    private readonly follower: Follower,
  ) {}

  add(seen: ResultsSnapshot, name: string): Promise<void> {
    return this.edit(
      seen,
      (spec) => withItemAdded(spec, name),
      `${quoted(name)} was added. Its cells are still to fill in.`,
    );
  }

  rename(seen: ResultsSnapshot, item: number, name: string): Promise<void> {
    return this.edit(seen, (spec) => withItemRenamed(spec, item, name), `It is now called ${quoted(name)}.`);
  }

  remove(seen: ResultsSnapshot, item: number, name: string): Promise<void> {
    return this.edit(seen, (spec) => withoutItem(spec, item), `${quoted(name)} was removed.`);
  }

  private edit(seen: ResultsSnapshot, change: Change, text: string): Promise<void> {
    return this.store.write(text, async () => {
      const [before, after] = await this.apply(
        seen,
        change,
        "The matrix has changed in the meantime, so nothing was written. Please look again.",
      );
      const undo = (): void =>
        void this.store.write("undo", async () => {
          await this.apply(after, () => before, "The matrix has changed since, so it was left alone.");
          this.store.update({ notice: { intent: "info", text: "The change was taken back." } });
        });
      this.store.update({ notice: { intent: "success", text, action: { label: "Undo", run: undo } } });
    });
  }

  /** Gives the items as they were, and the subject as it is now. */
  private async apply(seen: ResultsSnapshot, change: Change, ifChanged: string): Promise<[SheetSpec, ResultsSnapshot]> {
    const snapshot = await this.follower.reload();
    if (!snapshot || !hasResults(snapshot) || inputsOf(snapshot) !== inputsOf(seen)) throw new LwaeError(ifChanged);
    const { kind } = snapshot.results;
    const sheet = await OwnSheet.of(this.workbook, snapshot);
    const before = await sheet.spec(kind);
    if (await sheet.rewrite(change(before))) {
      await this.follower.reload();
    } else {
      const { method, model = method } = snapshot.stated.values;
      await this.follower.move(
        await sheet.renew(kind, (typeof model === "string" && model) || FIRST_SETTINGS[kind], change),
      );
    }
    return [before, this.store.snapshot as ResultsSnapshot];
  }
}

function inputsOf(snapshot: ResultsSnapshot): string {
  return JSON.stringify([snapshot.values, snapshot.kind === "bestWorst" && snapshot.others.othersToWorst?.values]);
}
