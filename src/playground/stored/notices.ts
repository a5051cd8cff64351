/** Tells which formulas show stored results, and strikes through those that are out of date, as Excel does. */
import { FormulaDataModel, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CommandType, InterceptorEffectEnum, type IStyleData } from "@univerjs/presets";
import { groupedBy } from "../../core/grouped";
import { formulaWords } from "../../files/formulas/words";
import { contains, type Position, type Rectangle } from "../../ranges/cells/grid";
import { cellAddress } from "../../workbook/address";
import type { Spreadsheet } from "../univer";
import type { Placed } from "./storedFormulas";

const OUT_OF_DATE: IStyleData = { st: { s: 1 }, bg: { rgb: "#FDE3CF" }, cl: { rgb: "#8A3707" } };
const SETTLE_MILLISECONDS = 150;

export class Notices {
  private held: readonly Placed[] = [];
  private outOfDate = new Map<string, Rectangle[]>();
  private isChecking = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly element: HTMLElement,
  ) {
    const { api, injector } = spreadsheet;
    injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      handler: (cell, { subUnitId, row, col: column, workbook }, next) =>
        next(
          this.isOutOfDate(subUnitId, { row, column })
            ? { ...cell, s: { ...workbook.getStyles().get(cell?.s), ...OUT_OF_DATE } }
            : cell,
        ),
    });
    api.addEvent(api.Event.CommandExecuted, ({ type, id }) => {
      if (type !== CommandType.MUTATION || id.startsWith("doc.")) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.refresh(), SETTLE_MILLISECONDS);
    });
  }

  /** Of the file that has just been opened. */
  async check(): Promise<void> {
    const { stored } = this.spreadsheet;
    this.isChecking = true;
    this.refresh();
    await stored.checkAll();
    if (stored !== this.spreadsheet.stored) return;
    this.isChecking = false;
    this.refresh();
  }

  wordsAt(sheetId: string, cell: Position): string | undefined {
    if (this.isOutOfDate(sheetId, cell)) {
      return "Out of date. Its inputs have changed, and this page cannot calculate it as the file does.";
    }
    const isHeld = this.held.some((one) => one.sheet.getSheetId() === sheetId && contains(cellsOf(one), cell));
    return isHeld
      ? "This is the result that the file stored. This page cannot calculate it as the file does."
      : undefined;
  }

  private isOutOfDate(sheetId: string, cell: Position): boolean {
    return this.outOfDate.get(sheetId)?.some((cells) => contains(cells, cell)) ?? false;
  }

  private refresh(): void {
    const { stored, api, injector } = this.spreadsheet;
    const book = api.getActiveWorkbook()!;
    const placed = stored.remarkable(book.getWorkbook());
    const outOfDate = stored.outOfDate(book.getWorkbook(), placed);
    const renewed = placed.filter(({ origin }) => origin.isRenewed);
    const circling = injector
      .get(FormulaDataModel)
      .getCircularReferences(book.getId())
      .filter(({ converged }) => !converged)
      .map(({ sheetId, ...cell }) => `${book.getSheetBySheetId(sheetId)?.getSheetName()}!${cellAddress(cell)}`);
    const hadMarks = this.outOfDate.size > 0;
    this.held = placed.filter(({ origin }) => origin.isHeld);
    const marks = outOfDate.map((one) => ({ ...cellsOf(one), sheetId: one.sheet.getSheetId() }));
    this.outOfDate = groupedBy(marks, ({ sheetId }) => sheetId);
    if (hadMarks || outOfDate.length > 0) book.getActiveSheet().refreshCanvas();

    const text = [
      this.isChecking && "Checking the formulas against their stored results…",
      outOfDate.length > 0 &&
        `Out of date after your edits: ${placedWords(outOfDate)}, and all that is calculated from there.`,
      circling.length > 0 && `A circle of references leaves ${formulaWords(circling)} without a true result.`,
      !this.isChecking &&
        this.held.length > 0 &&
        `This page cannot calculate ${placedWords(this.held)} as the file does, and shows what the file stored.`,
      renewed.length > 0 && `LWAE has calculated other results than the file stored, in ${placedWords(renewed)}.`,
    ]
      .filter(Boolean)
      .join(" ");
    this.element.className = this.isChecking ? "busy" : outOfDate.length + circling.length > 0 ? "warning" : "";
    if (this.element.textContent !== text) this.element.textContent = text;
  }
}

export function placedWords(placed: readonly Placed[]): string {
  return formulaWords(placed.map((one) => `${one.sheet.getName()}!${cellAddress(one)}`));
}

function cellsOf({ row, column, origin: { stored } }: Placed): Rectangle {
  return { row, column, rowCount: stored!.length, columnCount: stored![0].length };
}
