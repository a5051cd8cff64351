import { LwaeError } from "../../core/error";
import { contains, lastCellOf, type Position, type Rectangle } from "../../ranges/cells/grid";
import { LABEL_WIDTH } from "../../templates/looks";
import type { resultsTemplate } from "../../templates/results";
import { extentOf, FIRST_ENTRY, type Template } from "../../templates/template";
import { absoluteArea, areaAddress, cellCount, areaIn, sheetPrefix, widened } from "../../workbook/address";
import type { Area, Block, Patch, Workbook, Writing } from "../../workbook/workbook";
import { linkedOn } from "../subjects/formula";
import type { RangeSnapshot } from "../subjects/snapshot";
import { forEachArgument, type RangeTarget, WORKBOOK } from "../subjects/target";
import type { PaneStore } from "./paneStore";
import type * as PlainTemplates from "./plainTemplates";
import type { Follower } from "./follower";

/** How far to the right of a matrix to look for room. */
const SEARCH_COLUMNS = 40;
const SPARE_ROWS = 200;
const MOST_BYTES_A_CALL = 5_000_000;
const ORIGIN = { row: 0, column: 0 };

/** Loaded on the first click, which keeps the pane's first load small. */
const plainTemplates = (): Promise<typeof PlainTemplates> =>
  import(/* webpackChunkName: "templates" */ "./plainTemplates");

/** Writes new matrices and results. It only ever writes into blank cells, and takes a new sheet where there are none. */
export class SheetWriter {
  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
    private readonly follower: Follower,
  ) {}

  example(): Promise<void> {
    return this.store.run(async () => {
      const { exampleAt } = await plainTemplates();
      await this.placeOnNewSheet("Example", "matrix", exampleAt(ORIGIN));
    });
  }

  /** The views bring the larger templates, so that these load with them. */
  newSheet(name: string, kind: RangeTarget["kind"], template: Template): Promise<void> {
    return this.store.run(() => this.placeOnNewSheet(name, kind, template));
  }

  report(build: (source: string) => Promise<Omit<Writing, "sheet">>): Promise<void> {
    return this.store.run(async () => {
      const { area } = this.store.snapshot!;
      const sheet = await this.freeName("Report");
      await this.announce("The report is", { sheet, ...(await build(`${area.sheet}!${areaAddress(area)}`)) });
    });
  }

  insertResults(given?: typeof resultsTemplate): Promise<void> {
    return this.store.run(async () => {
      const template = given ?? (await plainTemplates()).resultsTemplate;
      const snapshot = await this.follower.reload();
      const layout = snapshot?.kind === "matrix" && (snapshot.analysis ?? snapshot.fuzzy);
      if (!layout) throw new LwaeError("There are no results to insert until the matrix can be read.");
      const { area } = snapshot;
      const row = Math.max(0, area.row + (layout.cellOf(0, 0)?.row ?? 1) - 1);
      await this.insertBeside({ ...area, row }, (corner, prefix) => template(area, layout, corner, { sheet: prefix }));
    });
  }

  /**
   * On a sheet of their own, as the members' table grows. `sheetFor` is given the members' range as a formula names it.
   * `listBytes` is the size of the list that its formulas pass on.
   */
  insertGroup(sheetFor: (source: string, spareRows: number) => Omit<Writing, "sheet">, listBytes = 0): Promise<void> {
    return this.store.run(async () => {
      const snapshot = await this.follower.reload();
      if (!snapshot) return;
      const { source, spare } = await this.withSpareRows(snapshot);
      await this.announce("Live results are", { sheet: await this.freeName("Group"), ...sheetFor(source, spare) });
      if (Math.max(listBytes, JSON.stringify(snapshot.values).length) <= MOST_BYTES_A_CALL) return;
      const text = `${this.store.getState().notice!.text} Its formulas pass more than 5 MB, so Excel may show #CALC! for them. The Report has the same figures as plain values.`;
      this.store.update({ notice: { intent: "warning", text } });
    });
  }

  /** Writes a sheet that links matrices, and follows its formulas. `sheetFor` is given the subject's range, for a survey's parts. */
  link(name: string, sheetFor: (source?: string) => Omit<Writing, "sheet">): Promise<void> {
    return this.store.run(async () => {
      const { snapshot } = this.store;
      const [sheet, range] = [await this.freeName(name), snapshot && (await this.withSpareRows(snapshot))];
      await this.workbook.write({ sheet, ...sheetFor(range?.source) });
      await this.workbook.select({ sheet, ...ORIGIN, rowCount: 1, columnCount: 1 });
      await this.follower.follow([WORKBOOK, (await linkedOn(this.workbook, sheet))!]);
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

  private async announce(
    opening: string,
    writing: Writing,
    shown: Rectangle = { ...ORIGIN, rowCount: 1, columnCount: 1 },
  ): Promise<void> {
    await this.workbook.write(writing);
    await this.workbook.select({ sheet: writing.sheet, ...shown });
    const place = cellCount(shown) > 1 ? `in ${writing.sheet}!${areaAddress(shown)}` : `on the sheet ${writing.sheet}`;
    this.store.update({ notice: { intent: "success", text: `${opening} ${place}.` } });
  }

  /** In the first free columns to the right of an area. `prefix` is for references to it from another sheet. */
  private async insertBeside(area: Area, template: (corner: Position, prefix: string) => Patch[]): Promise<void> {
    const { row } = area;
    const size = extentOf(template(ORIGIN, ""));
    const column = await this.findRoom(
      { ...size, sheet: area.sheet, row, column: area.column + area.columnCount + 1 },
      SEARCH_COLUMNS,
    );
    const writing =
      column === undefined
        ? {
            sheet: await this.freeName("Results"),
            columnWidths: [LABEL_WIDTH],
            patches: template(ORIGIN, sheetPrefix(area.sheet)),
          }
        : { sheet: area.sheet, patches: template({ row, column }, "") };
    await this.announce("Live results are", writing, extentOf(writing.patches));
  }

  /** On a new sheet if there is no room. */
  placeAtSelection(name: string, kind: RangeTarget["kind"], templateAt: (corner: Position) => Template): Promise<void> {
    return this.store.run(async () => {
      const selection = await this.workbook.selection();
      const template = templateAt(selection);
      const hasRoom = (await this.findRoom({ sheet: selection.sheet, ...extentOf(template.patches) }, 0)) !== undefined;
      if (hasRoom) await this.place(kind, template, { sheet: selection.sheet });
      else await this.placeOnNewSheet(name, kind, templateAt(ORIGIN));
    });
  }

  private async placeOnNewSheet(name: string, kind: RangeTarget["kind"], template: Template): Promise<void> {
    await this.place(kind, template, { sheet: await this.freeName(name), columnWidths: template.columnWidths });
  }

  private async place(
    kind: RangeTarget["kind"],
    { patches, matrix, others, firstEntry = FIRST_ENTRY, chart }: Template,
    where: { sheet: string; columnWidths?: readonly number[] },
  ): Promise<void> {
    await this.workbook.write({ ...where, patches, chart });
    const area = { sheet: where.sheet, ...matrix };
    await this.workbook.select(areaIn(area, firstEntry));
    const placed = await forEachArgument(others, (other) => Promise.resolve({ sheet: where.sheet, ...other }));
    await this.follower.follow([{ kind, area, others: placed, reach: "exact" }]);
    this.store.update({ form: undefined });
  }

  private async freeName(wanted: string): Promise<string> {
    const taken = new Set((await this.workbook.sheets()).map(({ name }) => name.toLowerCase()));
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
    return name;
  }

  /** The first column, from the area's own, at which it would have only blanks in and around it. */
  private async findRoom(area: Area, mostShift: number): Promise<number | undefined> {
    const strip = widened(area, 1, 1, 1 + mostShift);
    const block = await this.workbook.read(strip);
    for (let column = area.column; column <= area.column + mostShift; column++) {
      const fits = contains(strip, lastCellOf({ ...area, column }));
      const start = column - strip.column;
      if (!fits || !isBlank(block, Math.max(0, start - 1), start + area.columnCount + 1)) continue;
      if (await this.workbook.takesSpills({ ...area, column })) return column;
    }
    return undefined;
  }
}

function isBlank({ values, formulas }: Block, start: number, end: number): boolean {
  return values.every((line, row) =>
    line.slice(start, end).every((value, k) => value === "" && formulas[row][start + k] === null),
  );
}
