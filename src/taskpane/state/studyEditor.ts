import { LwaeError } from "../../core/error";
import { contains, spanning } from "../../ranges/cells/grid";
import type { Rename } from "../../study/edits/renames";
import type { StudyReading, Tables } from "../../study/tables/read";
import { TABLE_WORDS } from "../../study/tables/table";
import { cellCount, placeOf } from "../../workbook/address";
import type { Area, Writing } from "../../workbook/workbook";
import type { RangeSnapshot } from "../subjects/snapshot";
import type { StudySnapshot } from "../subjects/study";
import { MOST_CELLS } from "../subjects/target";
import type { Pane } from "./pane";
import { filledIn } from "./places";
import { planChange, planRename, type StudyChange, type TablePlan } from "./studyPlan";
import { renewedFormulas } from "./studyWriter";

/** Changes a study in its own tables. Excel's Undo may not cover an add-in's writes, so each change offers its own. */
export class StudyEditor {
  /** `seen` is what the user was looking at. If the study has changed since, nothing is written. */
  constructor(
    private readonly pane: Pane,
    private readonly seen: StudySnapshot & { readonly reading: StudyReading },
  ) {}

  /** `done` says what was done. Gives whether it was written. */
  change(change: StudyChange, done: string): Promise<boolean> {
    return this.write(done, () => planChange(this.pane.workbook, this.seen, change));
  }

  rename(rename: Rename, of: "item" | "member", done: string): Promise<boolean> {
    return this.write(done, () => planRename(this.pane.workbook, this.seen, rename, of));
  }

  private async write(done: string, plan: () => Promise<TablePlan[]>): Promise<boolean> {
    const { store, follower, workbook } = this.pane;
    let isWritten = false;
    await store.write(done, async () => {
      if (!isSame(await follower.reload(), this.seen)) {
        throw new LwaeError("The study has changed in the meantime, so nothing was written. Please look again.");
      }
      const plans = await plan();
      const grown = await this.grownRanges(plans);
      const renewed = grown ? await renewedFormulas(workbook, this.seen, grown) : [];
      await workbook.write(...writingsOf(plans, "patches"), ...renewed);
      isWritten = true;
      const after = await follower.reload();
      const undo = (): void => void store.write("undo", () => this.undo(plans, after));
      store.update({ notice: { intent: "success", text: done, action: { label: "Undo", run: undo } } });
    });
    return isWritten;
  }

  /** The tables that need more than the ranges that our formulas name. Any that has no room is refused. */
  private async grownRanges(plans: readonly TablePlan[]): Promise<Tables<Area> | undefined> {
    const { formula, tables } = this.seen;
    const grown: Tables<Area> = {};
    for (const { name, filled } of plans) {
      const range = tables[name]!.area!;
      if (filled.rowCount <= range.rowCount && filled.columnCount <= range.columnCount) continue;
      const needed = { ...range, ...spanning([range, filled]) };
      const words = `${TABLE_WORDS[name]} would need ${placeOf(needed)}`;
      if (cellCount(needed) > MOST_CELLS) {
        throw new LwaeError(`Nothing was changed: ${words}, more than the pane takes.`);
      }
      if (formula?.isFollowed && !formula.isOurs) {
        throw new LwaeError(`Nothing was changed: ${words}. Widen that range in your formulas first.`);
      }
      // A blank line must stay between the table and what follows, or the two would be read as one.
      const [rowCount, columnCount] = (["rowCount", "columnCount"] as const).map(
        (size) => needed[size] + Number(needed[size] > range[size]),
      );
      if (
        (await filledIn(this.pane.workbook, { ...needed, rowCount, columnCount })).some(
          (cell) => !contains(range, cell),
        )
      ) {
        throw new LwaeError(
          `Nothing was changed: ${words}, and something stands there or next to it. Move it away first.`,
        );
      }
      grown[name] = needed;
    }
    return formula?.isOurs && formula.isFollowed && Object.keys(grown).length > 0 ? grown : undefined;
  }

  private async undo(plans: readonly TablePlan[], after?: RangeSnapshot): Promise<void> {
    const { store, follower, workbook } = this.pane;
    if (!isSame(await follower.reload(), after)) {
      throw new LwaeError("The study has changed since, so it was left alone.");
    }
    await workbook.write(...writingsOf(plans, "undoing"));
    await follower.reload();
    store.update({ notice: { intent: "info", text: "The change was taken back." } });
  }
}

function writingsOf(plans: readonly TablePlan[], which: "patches" | "undoing"): Writing[] {
  return plans.map((plan) => ({ sheet: plan.filled.sheet, patches: plan[which] }));
}

function isSame(one?: RangeSnapshot, other?: RangeSnapshot): boolean {
  return (
    one?.kind === "study" && other?.kind === "study" && JSON.stringify(one.tables) === JSON.stringify(other.tables)
  );
}
