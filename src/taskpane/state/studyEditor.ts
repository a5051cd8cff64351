import { LwaeError } from "../../core/error";
import { contains, spanning } from "../../ranges/cells/grid";
import { areAlike, type Name } from "../../ranges/labels";
import { TABLE_NAMES } from "../../study/model";
import type { StudyReading, Tables } from "../../study/tables/read";
import { TABLE_WORDS } from "../../study/tables/table";
import { areaAddress, cellCount } from "../../workbook/address";
import type { Area, Writing } from "../../workbook/workbook";
import type { StudySnapshot } from "../subjects/study";
import { MOST_CELLS } from "../subjects/target";
import type { Pane } from "./pane";
import { filledIn } from "./places";
import { changesOf, planChange, type StudyChange, type TableOnSheet, type TablePlan } from "./studyPlan";
import { renewFormulas } from "./studyWriter";

/** Changes a study in its own tables. Excel's Undo may not cover an add-in's writes, so each change offers its own. */
export class StudyEditor {
  /** `seen` is what the user was looking at. If the study has changed since, nothing is written. */
  constructor(
    private readonly pane: Pane,
    private readonly seen: StudySnapshot,
    private readonly reading: StudyReading,
  ) {}

  /** `done` says what was done. Gives whether it was written. */
  change(change: StudyChange, done: string): Promise<boolean> {
    return this.write(done, (tables) => planChange(this.seen, this.reading, change, tables));
  }

  /** After a name was changed by hand in the outline or the table, but not in the answers. */
  renameInAnswers(old: Name, name: Name, done: string): Promise<boolean> {
    const rows = new Set(this.reading.stale.map(({ row }) => row));
    const { places } = this.reading.frames.answers!;
    return this.write(done, ({ answers }) => {
      const sources = answers!.values.map((line, row) =>
        line.map((value, column) =>
          rows.has(row) && places.includes(column) && areAlike(String(value), old) ? { value: name } : { row, column },
        ),
      );
      const [patches, undoing] = changesOf(answers!, sources);
      return [{ name: "answers", filled: answers!.area, patches, undoing }];
    });
  }

  private async write(done: string, plan: (tables: Tables<TableOnSheet>) => TablePlan[]): Promise<boolean> {
    const { store, follower, workbook } = this.pane;
    let isWritten = false;
    await store.write(done, async () => {
      if (!isSame(await follower.reload(), this.seen)) {
        throw new LwaeError("The study has changed in the meantime, so nothing was written. Please look again.");
      }
      const plans = plan(await this.onSheets());
      if (plans.length === 0) {
        const text = "Nothing has changed. A table that holds formulas, or has neighbours, keeps its order.";
        return store.update({ notice: { intent: "info", text } });
      }
      const grown = await this.grownRanges(plans);
      await this.writeAll(plans, "patches");
      if (grown) await renewFormulas(workbook, this.seen, grown);
      isWritten = true;
      const after = await follower.reload();
      const undo = (): void => void store.write("undo", () => this.undo(plans, after));
      store.update({ notice: { intent: "success", text: done, action: { label: "Undo", run: undo } } });
    });
    return isWritten;
  }

  private async onSheets(): Promise<Tables<TableOnSheet>> {
    const { workbook } = this.pane;
    const tables: Tables<TableOnSheet> = {};
    for (const name of TABLE_NAMES) {
      const area = this.seen.tables[name]?.area;
      if (!area) continue;
      const used = await workbook.usedArea(area.sheet);
      const standsAlone = spanning([used, area]).columnCount === area.columnCount;
      tables[name] = { area, standsAlone, ...(await workbook.read(area)) };
    }
    return tables;
  }

  /** The tables that need more than the ranges that our formulas name. Any that has no room is refused. */
  private async grownRanges(plans: readonly TablePlan[]): Promise<Tables<Area> | undefined> {
    const { formula, tables } = this.seen;
    const grown: Tables<Area> = {};
    for (const { name, filled } of plans) {
      const range = tables[name]!.area!;
      if (filled.rowCount <= range.rowCount && filled.columnCount <= range.columnCount) continue;
      const needed = { ...range, ...spanning([range, filled]) };
      const words = `${TABLE_WORDS[name]} would need ${needed.sheet}!${areaAddress(needed)}`;
      if (cellCount(needed) > MOST_CELLS)
        throw new LwaeError(`Nothing was changed: ${words}, more than the pane takes.`);
      if (formula?.isFollowed && !formula.isOurs) {
        throw new LwaeError(`Nothing was changed: ${words}. Widen that range in your formulas first.`);
      }
      if ((await filledIn(this.pane.workbook, needed)).some((cell) => !contains(range, cell))) {
        throw new LwaeError(`Nothing was changed: ${words}, and something stands there. Move it away first.`);
      }
      grown[name] = needed;
    }
    return formula?.isOurs && formula.isFollowed && Object.keys(grown).length > 0 ? grown : undefined;
  }

  /** If a sheet refuses, as a protected one does, those before it are put back. */
  private async writeAll(plans: readonly TablePlan[], which: "patches" | "undoing"): Promise<void> {
    const writingOf = (plan: TablePlan, patches: typeof which): Writing => ({
      sheet: plan.filled.sheet,
      patches: plan[patches],
    });
    for (const [k, plan] of plans.entries()) {
      try {
        await this.pane.workbook.write(writingOf(plan, which));
      } catch (error) {
        for (const done of plans.slice(0, k)) {
          await this.pane.workbook.write(writingOf(done, which === "patches" ? "undoing" : "patches"));
        }
        throw error;
      }
    }
  }

  private async undo(plans: readonly TablePlan[], after: unknown): Promise<void> {
    const { store, follower } = this.pane;
    if (!isSame(await follower.reload(), after as StudySnapshot)) {
      throw new LwaeError("The study has changed since, so it was left alone.");
    }
    await this.writeAll(plans, "undoing");
    await follower.reload();
    store.update({ notice: { intent: "info", text: "The change was taken back." } });
  }
}

function isSame(now: { readonly kind: string } | undefined, seen: StudySnapshot | undefined): boolean {
  return now?.kind === "study" && JSON.stringify((now as StudySnapshot).tables) === JSON.stringify(seen?.tables);
}
