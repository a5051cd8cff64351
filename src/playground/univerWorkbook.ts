/** The Workbook on Univer. */
import {
  FormulaDataModel,
  type FRange,
  type FWorkbook,
  type FWorksheet,
  ILayoutService,
  RefRangeService,
} from "@univerjs/preset-sheets-core";
import {
  CommandType,
  type FUniver,
  type Injector,
  type IRange,
  IUndoRedoService,
  type Nullable,
} from "@univerjs/presets";
import { referenceIn } from "../workbook/formulaText";
import { parseAddress } from "../workbook/address";
import * as contract from "../workbook/workbook";
import type { Anchor, Area, Block, Change, Values, Workbook, Writing } from "../workbook/workbook";
import { SheetReader } from "./sheetReader";
import { applyWriting } from "./writing";
import { rangeOf } from "./styles";
import { LEAST_COLUMNS, LEAST_ROWS } from "./toUniver";
import type { Spreadsheet } from "./univer";

/** Univer answers at once; the methods are asynchronous for Excel's sake. */
export class UniverWorkbook implements Workbook {
  private readonly api: FUniver;
  private readonly injector: Injector;

  constructor(private readonly spreadsheet: Spreadsheet) {
    ({ api: this.api, injector: this.injector } = spreadsheet);
  }

  private get book(): FWorkbook {
    return this.api.getActiveWorkbook()!;
  }

  async selection(): Promise<Area> {
    if (this.book.isCellEditing()) throw new contract.CellEditInProgress();
    const sheet = this.book.getActiveSheet();
    return areaOf(sheet.getActiveRange() ?? sheet.getRange(0, 0));
  }

  async usedArea(sheet: string): Promise<Area> {
    return { sheet, ...this.reader(sheet).usedRectangle() };
  }

  async resolve(name: string): Promise<Area | undefined> {
    const reference = referenceIn(this.book.getDefinedName(name)?.getFormulaOrRefString().replace(/^=/, "") ?? "");
    const rectangle = reference && parseAddress(reference.target);
    return rectangle && this.book.getSheetByName(reference.sheet ?? "")
      ? { sheet: reference.sheet!, ...rectangle }
      : undefined;
  }

  async select({ sheet: name, row, column, rowCount, columnCount }: Area): Promise<void> {
    const sheet = this.sheet(name);
    sheet.activate().getRange(row, column, rowCount, columnCount).activate();
    const { startRow = 0, endRow = 0, startColumn = 0, endColumn = 0 } = sheet.getVisibleRange() ?? {};
    const inView = row >= startRow && row < endRow && column >= startColumn && column < endColumn;
    if (!inView) sheet.scrollToCell(Math.max(0, row - 5), Math.max(0, column - 3));
  }

  async read(area: Area): Promise<Block> {
    return this.reader(area.sheet).block(area);
  }

  async values(area: Area): Promise<Values> {
    return this.reader(area.sheet).values(area);
  }

  async formulaBehind(cell: Area): ReturnType<Workbook["formulaBehind"]> {
    return this.reader(cell.sheet).formulaBehind(cell);
  }

  async takesSpills(area: Area): Promise<boolean> {
    return this.reader(area.sheet).takesSpills(area);
  }

  async write(...writings: Writing[]): Promise<void> {
    if (this.book.isCellEditing()) throw new contract.CellEditInProgress();
    for (const { sheet, columnWidths } of writings) {
      if (!columnWidths) continue;
      const columnData = Object.fromEntries(columnWidths.map((w, column) => [column, { w }]));
      this.book.insertSheet(sheet, { sheet: { rowCount: LEAST_ROWS, columnCount: LEAST_COLUMNS, columnData } });
    }
    const oneStep = this.injector.get(IUndoRedoService).__tempBatchingUndoRedo(this.book.getId());
    try {
      for (const writing of writings) applyWriting(this.api, this.sheet(writing.sheet), writing);
    } finally {
      oneStep.dispose();
    }
    await this.spreadsheet.calculated();
  }

  async insertRows({ sheet, row, rowCount }: Area): Promise<void> {
    if (this.book.isCellEditing()) throw new contract.CellEditInProgress();
    this.sheet(sheet).insertRowsBefore(row, rowCount);
    await this.spreadsheet.calculated();
  }

  focus(): void {
    this.injector.get(ILayoutService).focus();
  }

  async sheets(): Promise<contract.Tab[]> {
    return this.book
      .getSheets()
      .map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName(), isHidden: sheet.isSheetHidden() }));
  }

  async anchor(area: Area | string): Promise<Anchor> {
    const sheetId = this.sheet(typeof area === "string" ? area : area.sheet).getSheetId();
    const sheetNow = (): FWorksheet | null => this.book.getSheetBySheetId(sheetId);
    if (typeof area === "string") {
      const locate = async (): Promise<Area | undefined> =>
        sheetNow() ? this.usedArea(sheetNow()!.getSheetName()) : undefined;
      return { sheetId, locate, release: async () => undefined };
    }
    let range: Nullable<IRange> = rangeOf(area);
    const watch = this.injector
      .get(RefRangeService)
      .watchRange(this.book.getId(), sheetId, range, (_, after) => void (range = after));
    const locate = async (): Promise<Area | undefined> => {
      const sheet = sheetNow();
      return range && sheet ? areaOf(sheet.getRange(range)) : undefined;
    };
    return { sheetId, locate, release: async () => watch.dispose() };
  }

  recall(): Promise<Area | undefined> {
    return this.resolve(contract.REMEMBERED_NAME);
  }

  async listen(listener: (change: Change) => void): Promise<() => Promise<void>> {
    const subscription = this.api.addEvent(this.api.Event.CommandExecuted, ({ type, params }) => {
      // Results of formulas arrive in a mutation that names no sheet.
      const { subUnitId } = (params ?? {}) as { subUnitId?: string };
      const sheetIds = subUnitId
        ? [subUnitId]
        : (this.api
            .getActiveWorkbook()
            ?.getSheets()
            .map((sheet) => sheet.getSheetId()) ?? []);
      if (type === CommandType.MUTATION) for (const sheetId of sheetIds) listener({ kind: "cells", sheetId });
    });
    return async () => subscription.dispose();
  }

  private reader(name: string): SheetReader {
    return new SheetReader(this.sheet(name).getSheet(), this.injector.get(FormulaDataModel));
  }

  private sheet(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw new Error(`There is no sheet named ${name}.`);
    return sheet;
  }
}

function areaOf(range: FRange): Area {
  return {
    sheet: range.getSheetName(),
    row: range.getRow(),
    column: range.getColumn(),
    rowCount: range.getHeight(),
    columnCount: range.getWidth(),
  };
}
