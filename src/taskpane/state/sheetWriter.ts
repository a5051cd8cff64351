import type { Position } from "../../ranges/cells/grid";
import { extentOf, FIRST_ENTRY, type Template } from "../../templates/template";
import { absoluteArea, areaAddress, areaIn, sheetPrefix, widened } from "../../workbook/address";
import type { ResultsKind } from "../../workbook/resultsMark";
import type { Area, Workbook, Writing } from "../../workbook/workbook";
import { linkedOn } from "../subjects/formula";
import type { RangeSnapshot } from "../subjects/snapshot";
import { forEachArgument, type RangeTarget, WORKBOOK } from "../subjects/target";
import type { Follower } from "./follower";
import type { PaneStore } from "./paneStore";
import { findRoom, freeName } from "./places";
import { noticeAfter } from "./written";

const SPARE_ROWS = 200;
const MOST_BYTES_A_CALL = 5_000_000;
const ORIGIN = { row: 0, column: 0 };

/** Writes new matrices and sheets. It only ever writes into blank cells, and takes a new sheet where there are none. */
export class SheetWriter {
  /** The last report or group, so that asking again for the same one shows it. */
  private latest?: { readonly contents: string; readonly sheetId?: string };

  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
    private readonly follower: Follower,
  ) {}

  /** The views bring the templates, so that these load with them. */
  newSheet(name: string, kind: RangeTarget["kind"], template: Template): Promise<void> {
    return this.store.write(name, () => this.placeOnNewSheet(name, kind, template));
  }

  /** On a new sheet if there is no room. */
  placeAtSelection(name: string, kind: RangeTarget["kind"], templateAt: (corner: Position) => Template): Promise<void> {
    return this.store.write(name, async () => {
      const { workbook } = this;
      const selection = await workbook.selection();
      const template = templateAt(selection);
      const hasRoom =
        (await findRoom(workbook, { sheet: selection.sheet, ...extentOf(template.patches) }, 0)) !== undefined;
      if (hasRoom) await this.place(kind, template, { sheet: selection.sheet, leastWidths: template.leastWidths });
      else await this.placeOnNewSheet(name, kind, templateAt(ORIGIN));
    });
  }

  /** The writer of results loads with the first click, which keeps the pane's first load small. */
  results(action: "insert" | "replace", kind: ResultsKind, setting: string): Promise<void> {
    return this.store.write("results", async () => {
      const { ResultsWriter } = await import(/* webpackChunkName: "results" */ "./resultsWriter");
      await new ResultsWriter(this.workbook, this.store, this.follower)[action](kind, setting);
    });
  }

  report(build: (source: string) => Promise<Omit<Writing, "sheet">>): Promise<void> {
    return this.store.write("Report", async () => {
      const { area } = this.store.snapshot!;
      await this.addOnce("Report", "The report is", await build(`${area.sheet}!${areaAddress(area)}`));
    });
  }

  /**
   * On a sheet of their own, as the members' table grows. `sheetFor` is given the members' range as a formula names it.
   * `listBytes` is the size of the list that its formulas pass on.
   */
  insertGroup(sheetFor: (source: string, spareRows: number) => Omit<Writing, "sheet">, listBytes = 0): Promise<void> {
    return this.store.write("Group", async () => {
      const snapshot = await this.follower.reload();
      if (!snapshot) return;
      const { source, spare } = await this.withSpareRows(snapshot);
      await this.addOnce("Group", "Live results are", sheetFor(source, spare));
      if (Math.max(listBytes, JSON.stringify(snapshot.values).length) <= MOST_BYTES_A_CALL) return;
      const text = `${this.store.getState().notice!.text} Its formulas pass more than 5 MB, so Excel may show #CALC! for them. The Report has the same figures as plain values.`;
      this.store.update({ notice: { intent: "warning", text } });
    });
  }

  /** Writes a sheet that links matrices, and follows its formulas. `sheetFor` is given the subject's range, for a survey's parts. */
  link(name: string, sheetFor: (source?: string) => Omit<Writing, "sheet">): Promise<void> {
    return this.store.write(name, async () => {
      const { workbook } = this;
      const { snapshot } = this.store;
      const [sheet, range] = [await freeName(workbook, name), snapshot && (await this.withSpareRows(snapshot))];
      const writing = { sheet, ...sheetFor(range?.source) };
      await workbook.write(writing);
      await workbook.select(firstCellOf(sheet));
      await this.follower.follow([WORKBOOK, (await linkedOn(workbook, sheet))!]);
      this.store.update({ notice: await noticeAfter(workbook, writing) });
    });
  }

  /** A survey's formulas take in blank rows below it, so that they follow new answers. */
  private async withSpareRows({ area, kind }: RangeSnapshot): Promise<{ source: string; spare: number }> {
    const spare = Math.max(SPARE_ROWS, Math.ceil(area.rowCount / 4));
    const used = await this.workbook.usedArea(area.sheet);
    const isLast = used.row + used.rowCount <= area.row + area.rowCount;
    return {
      source: sheetPrefix(area.sheet) + absoluteArea(widened(area, 0, isLast && kind === "survey" ? spare : 0, 0)),
      spare,
    };
  }

  private async addOnce(name: string, opening: string, wanted: Omit<Writing, "sheet">): Promise<void> {
    const { workbook, latest } = this;
    const contents = JSON.stringify(wanted);
    const same = (await workbook.sheets()).find(
      ({ id, isHidden }) => id === latest?.sheetId && !isHidden && contents === latest.contents,
    );
    const writing = { sheet: same?.name ?? (await freeName(workbook, name)), ...wanted };
    if (!same) await workbook.write(writing);
    this.latest = { contents, sheetId: (await workbook.sheets()).find((tab) => tab.name === writing.sheet)?.id };
    await workbook.select(firstCellOf(writing.sheet));
    this.store.update({ notice: await noticeAfter(workbook, writing, `${opening} on the sheet ${writing.sheet}.`) });
  }

  private async placeOnNewSheet(name: string, kind: RangeTarget["kind"], template: Template): Promise<void> {
    await this.place(kind, template, {
      sheet: await freeName(this.workbook, name),
      columnWidths: template.columnWidths,
    });
  }

  private async place(
    kind: RangeTarget["kind"],
    { patches, matrix, others, firstEntry = FIRST_ENTRY }: Template,
    where: Pick<Writing, "sheet" | "columnWidths" | "leastWidths">,
  ): Promise<void> {
    const writing = { ...where, patches };
    await this.workbook.write(writing);
    const area = { sheet: where.sheet, ...matrix };
    await this.workbook.select(areaIn(area, firstEntry));
    const placed = await forEachArgument(others, (other) => Promise.resolve({ sheet: where.sheet, ...other }));
    await this.follower.follow([{ kind, area, others: placed, reach: "exact" }]);
    this.store.update({ form: undefined, notice: await noticeAfter(this.workbook, writing) });
  }
}

function firstCellOf(sheet: string): Area {
  return { sheet, ...ORIGIN, rowCount: 1, columnCount: 1 };
}
