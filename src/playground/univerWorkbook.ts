/** The Workbook on Univer. */
import { FormulaDataModel, type FRange, type FWorkbook, type FWorksheet } from "@univerjs/preset-sheets-core";
import { CommandType, type FUniver, type Injector } from "@univerjs/presets";
import { absolute, areaAddress, sheetPrefix } from "../workbook/address";
import {
  type Area,
  type Block,
  CellEditInProgress,
  type Change,
  type Patch,
  REMEMBERED_NAME,
  type Workbook,
} from "../workbook/workbook";
import { SheetReader } from "./sheetReader";
import { applyPatches } from "./writing";
import { blankSheet } from "./univer";

const CALCULATION_TIMEOUT_MILLISECONDS = 10_000;

/** Univer answers at once; the methods are asynchronous for Excel's sake. */
export class UniverWorkbook implements Workbook {
  private readonly book: FWorkbook;

  constructor(
    private readonly api: FUniver,
    private readonly injector: Injector,
  ) {
    this.book = api.getActiveWorkbook()!;
  }

  async selection(): Promise<Area> {
    if (this.book.isCellEditing()) throw new CellEditInProgress();
    const sheet = this.book.getActiveSheet();
    return areaOf(sheet.getActiveRange() ?? sheet.getRange(0, 0));
  }

  async regionAround(cell: Area): Promise<Area> {
    return this.reader(cell.sheet).regionAround(cell);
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

  async write(sheet: string, patches: readonly Patch[]): Promise<void> {
    if (this.book.isCellEditing()) throw new CellEditInProgress();
    applyPatches(this.api, this.sheet(sheet), patches);
    await this.api.getFormula().onCalculationResultApplied(CALCULATION_TIMEOUT_MILLISECONDS);
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async addSheet(name: string, columnWidths: readonly number[]): Promise<void> {
    this.book.insertSheet(name, { sheet: blankSheet(columnWidths) });
  }

  async remember(area: Area): Promise<void> {
    const reference = sheetPrefix(area.sheet) + absolute(areaAddress(area));
    this.book.deleteDefinedName(REMEMBERED_NAME);
    this.book.insertDefinedNameBuilder(
      this.book.newDefinedNameBuilder().setName(REMEMBERED_NAME).setRef(reference).setHidden(true).build(),
    );
  }

  async recall(): Promise<Area | "deleted" | undefined> {
    const reference = this.book.getDefinedName(REMEMBERED_NAME)?.getFormulaOrRefString();
    if (reference === undefined) return undefined;
    const [, quotedName, plainName, address] = /^=?(?:'(.*)'|(.*))!([$A-Z\d:]+)$/.exec(reference) ?? [];
    const sheet = address ? this.book.getSheetByName(plainName ?? quotedName.replace(/''/g, "'")) : null;
    return sheet ? areaOf(sheet.getRange(address)) : "deleted";
  }

  async onChange(listener: (change: Change) => void): Promise<void> {
    this.api.addEvent(this.api.Event.CommandExecuted, ({ type }) => type === CommandType.MUTATION && listener("cells"));
  }

  private reader(name: string): SheetReader {
    return new SheetReader(this.sheet(name), this.injector.get(FormulaDataModel));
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
