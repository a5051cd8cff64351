/**
 * The formulas that came with a file. What the file stored is the truth: a formula that Univer calculates otherwise, or
 * not at all, is held at its stored result. All others are live.
 */
import { FormulaDataModel, type FunctionVariantType, IFunctionService } from "@univerjs/preset-sheets-core";
import type { ICellData, Injector, Nullable, Workbook, Worksheet } from "@univerjs/presets";
import { indices } from "../../core/judgments";
import type { Book, Cell } from "../../files/book";
import { hasStoredResults } from "../../files/cells";
import { functionsIn, isSameBarReferences, refersOutside } from "../../files/formulas/tokens";
import type { Position } from "../../ranges/cells/grid";
import { cellAddress, cellCount } from "../../workbook/address";
import type { CustomFunction } from "../addin";
import { SheetReader } from "../sheetReader";
import { REACH_OUT } from "../univerFunctions";
import { Inputs } from "./inputs";
import { Original } from "./original";
import { agrees, AS_STORED, EXACTLY, fitted, type Result, resultOf, variantOf } from "./results";

/** A formula as the file has it. Its cell carries its number, wherever that cell moves. */
export interface Origin {
  readonly sheet: number;
  readonly cell: Cell;
  readonly shown: string;
  readonly stored?: Result;
  /** Whether it calls LWAE, which always calculates. */
  readonly isOurs: boolean;
  /** Unknown until it is checked. */
  isHeld?: boolean;
  /** The page's own form of the stored result. While it calculates this, the stored digits stay. */
  unedited?: Result;
  /** Whether LWAE's first result differs from the stored one. */
  isRenewed?: boolean;
}

/** A cell of the page, and the formula of the file that is in it. */
export interface Placed extends Position {
  readonly sheet: Worksheet;
  readonly formula: string;
  readonly origin: Origin;
}

const SLICE_MILLISECONDS = 25;

let originCount = 0;

export class StoredFormulas {
  /** Whether a cell's content has changed since the file was opened. */
  isEdited = false;
  /** Whether it has formulas, and no result for any. */
  readonly lacksResults: boolean;
  private readonly origins = new Map<number, Origin>();
  private readonly cellsBySheet = new Map<number, Map<string, Cell>>();
  private made?: { original: Original; inputs: Inputs };
  private isDisposed = false;

  constructor(
    readonly book: Book,
    private readonly ours: readonly CustomFunction[],
    private readonly injector: Injector,
  ) {
    const formulas = book.sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula));
    const arePlaceholders = Boolean(book.asksToCalculate) && !hasStoredResults(formulas);
    this.lacksResults = formulas.length > 0 && (arePlaceholders || formulas.every(({ value }) => value === undefined));
  }

  /** Marks a cell's entry with its origin, and clears its value if Univer is to calculate it at once. */
  adopt(entry: ICellData, cell: Cell, sheet: number): void {
    if (!entry.f) return;
    const stored = this.lacksResults || cell.value === undefined ? undefined : this.storedResult(cell, sheet);
    const isOurs = /LWAE\./i.test(entry.f) && functionsIn(entry.f).some((name) => name.startsWith("LWAE."));
    const origin = { sheet, cell, shown: entry.f, stored, isOurs };
    this.origins.set(++originCount, origin);
    entry.custom = { origin: originCount };
    if (stored && (!isOurs || this.isHeld(origin))) return;
    delete entry.v;
    delete entry.t;
  }

  /** Nothing once another formula has been typed there. */
  originIn(entry: Nullable<ICellData>, formula: Nullable<string>): Origin | undefined {
    const origin = this.origins.get((entry?.custom as { origin?: number } | null | undefined)?.origin ?? 0);
    return origin && formula && isSameBarReferences(formula, origin.shown) ? origin : undefined;
  }

  /** What a cell is to show for the result that Univer has just calculated. */
  settle(origin: Origin, calculated: FunctionVariantType): FunctionVariantType {
    const { stored, cell } = origin;
    if (stored && this.isHeld(origin)) return variantOf(stored);
    const result = this.shaped(resultOf(calculated), cell);
    if (stored && origin.isOurs && origin.isRenewed === undefined) origin.isRenewed = !this.bearsOut(origin, result);
    if (origin.unedited && agrees(result, origin.unedited, EXACTLY)) return variantOf(stored!);
    return cell.isFixed ? variantOf(result) : calculated;
  }

  /** Between other tasks. Nothing waits for it, since a formula that is needed sooner is checked then. */
  async checkAll(): Promise<void> {
    let sliceEnd = 0;
    for (const origin of this.origins.values()) {
      if (performance.now() > sliceEnd) {
        await new Promise((resolve) => setTimeout(resolve));
        sliceEnd = performance.now() + SLICE_MILLISECONDS;
      }
      if (this.isDisposed) return;
      this.isHeld(origin);
    }
  }

  /** The cells whose formulas are held or renewed. */
  remarkable(workbook: Workbook): Placed[] {
    const isRemarkable = (origin?: Origin): origin is Origin => Boolean(origin?.isHeld || origin?.isRenewed);
    if (![...this.origins.values()].some(isRemarkable)) return [];
    return workbook.getSheets().flatMap((sheet) => {
      const reader = new SheetReader(sheet, this.injector.get(FormulaDataModel));
      const placed: Placed[] = [];
      sheet.getCellMatrix().forValue((row, column, entry) => {
        if (!isRemarkable(this.origins.get((entry?.custom as { origin?: number } | undefined)?.origin ?? 0))) return;
        const formula = reader.formula(row, column);
        const origin = this.originIn(entry, formula);
        if (origin) placed.push({ sheet, row, column, formula: formula!, origin });
      });
      return placed;
    });
  }

  /** Those that are held, and whose inputs are no longer the file's. */
  outOfDate(workbook: Workbook, placed = this.remarkable(workbook)): Placed[] {
    const now = new Inputs({ workbook, injector: this.injector });
    return placed.filter(({ origin, formula, sheet }) => {
      if (!origin.isHeld) return false;
      const { original, inputs } = this.file;
      const then = inputs.digestOf(origin.shown, original.workbook.getSheets()[origin.sheet]);
      return then === undefined ? this.isEdited : then !== now.digestOf(formula, sheet);
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.made?.original.dispose();
  }

  private get file(): { original: Original; inputs: Inputs } {
    if (!this.made) {
      const original = new Original(this.book, this.ours);
      this.made = { original, inputs: new Inputs(original) };
    }
    return this.made;
  }

  private isHeld(origin: Origin): boolean {
    return (origin.isHeld ??= origin.stored !== undefined && !this.isCalculatedAlike(origin));
  }

  private isCalculatedAlike(origin: Origin): boolean {
    const { shown, sheet, cell, isOurs } = origin;
    const isKnown = (name: string): boolean =>
      !REACH_OUT.includes(name) && this.injector.get(IFunctionService).hasExecutor(name);
    if (refersOutside(shown) || !functionsIn(shown).every(isKnown)) return false;
    if (isOurs) return true;
    const result = this.file.original.calculate(shown, sheet, cell);
    return result !== undefined && this.bearsOut(origin, this.shaped(result, cell));
  }

  /** `result` is calculated from the file's own values. */
  private bearsOut(origin: Origin, result: Result): boolean {
    if (agrees(result, origin.stored!, AS_STORED)) origin.unedited = result;
    return origin.unedited !== undefined || wasBlocked(origin, result);
  }

  private shaped(result: Result, { isFixed, spill }: Cell): Result {
    return isFixed && spill ? fitted(result, spill) : result;
  }

  private storedResult(cell: Cell, sheet: number): Result {
    const { spill } = cell;
    if (!spill || cellCount(spill) === 1) return [[cell]];
    if (!this.cellsBySheet.has(sheet)) {
      this.cellsBySheet.set(sheet, new Map(this.book.sheets[sheet].cells.map((one) => [cellAddress(one), one])));
    }
    const at = (row: number, column: number): Result[0][0] =>
      this.cellsBySheet.get(sheet)!.get(cellAddress({ row, column })) ?? {};
    return indices(spill.rowCount).map((i) => indices(spill.columnCount).map((j) => at(cell.row + i, cell.column + j)));
  }
}

/** A file stores #SPILL! as a lone #VALUE!. */
function wasBlocked({ cell: { value, isError, spill, isFixed } }: Origin, result: Result): boolean {
  const isLoneError = isError && value === "#VALUE!" && spill && cellCount(spill) === 1 && !isFixed;
  return Boolean(isLoneError) && result.length * result[0].length > 1;
}
