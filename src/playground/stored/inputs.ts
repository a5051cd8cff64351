/** The values that formulas refer to, so that those in the page can be compared with those in the file. */
import { FormulaDataModel, IDefinedNamesService } from "@univerjs/preset-sheets-core";
import type { Injector, Workbook, Worksheet } from "@univerjs/presets";
import { functionsIn, type Reference, referenceOf, refersToTable, tokensOf } from "../../files/formulas/tokens";
import type { Rectangle } from "../../ranges/cells/grid";
import { areaAddress, cellCount } from "../../workbook/address";
import { SheetReader } from "../sheetReader";
import { WHOLE_WORKBOOK } from "../toUniver";

const FIND_THEIR_OWN_CELLS = /^(?:INDIRECT|OFFSET)$/;
/** Names may refer to names, and in a circle. */
const MOST_HOPS = 8;

/** For one moment of a workbook. */
export class Inputs {
  private readonly digests = new Map<string, string>();

  constructor(private readonly book: { readonly workbook: Workbook; readonly injector: Injector }) {}

  /** The same for the same values. Nothing if a formula's text does not tell which cells it reads. */
  digestOf(formula: string, home: Worksheet, hops = 0): string | undefined {
    const tokens = tokensOf(formula);
    if (
      hops > MOST_HOPS ||
      refersToTable(formula) ||
      functionsIn(formula).some((name) => FIND_THEIR_OWN_CELLS.test(name))
    ) {
      return undefined;
    }
    const digests = tokens.flatMap((token) => referenceOf(token) ?? []).map((one) => this.ofReference(one, home, hops));
    return digests.includes(undefined) ? undefined : digests.join("\n");
  }

  private ofReference(reference: Reference, home: Worksheet, hops: number): string | undefined {
    const { workbook, injector } = this.book;
    const isNamed = (name: string, wanted: string): boolean => name.toLowerCase() === wanted.toLowerCase();
    const sheet = reference.sheet ? workbook.getSheets().find((one) => isNamed(one.getName(), reference.sheet!)) : home;
    if (!sheet) return undefined;
    if ("cells" in reference) return this.ofCells(sheet, reference.cells);
    const all = Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(workbook.getUnitId()) ?? {});
    const named = all.filter(({ name }) => isNamed(name, reference.name));
    const meant = [sheet.getSheetId(), WHOLE_WORKBOOK].flatMap((scope) =>
      named.filter(({ localSheetId = WHOLE_WORKBOOK }) => localSheetId === scope),
    );
    if (meant.length === 0) return "";
    const { formulaOrRefString: formula } = meant[0];
    const digest = this.digestOf(formula, sheet, hops + 1);
    // A name may stand for a number, which is then the input.
    return digest === "" ? formula : digest;
  }

  private ofCells(sheet: Worksheet, cells: Rectangle): string {
    const key = sheet.getSheetId() + areaAddress(cells);
    if (!this.digests.has(key)) {
      const reader = new SheetReader(sheet, this.book.injector.get(FormulaDataModel));
      // A single cell may stand for all that spills from it.
      const { row, column, rowCount, columnCount } = (cellCount(cells) === 1 && reader.spillFrom(cells)) || cells;
      const filled: unknown[] = [];
      for (let i = 0; i < Math.min(rowCount, sheet.getRowCount() - row); i++) {
        for (let j = 0; j < Math.min(columnCount, sheet.getColumnCount() - column); j++) {
          const value = reader.value(row + i, column + j) ?? "";
          if (value !== "") filled.push(i, j, value);
        }
      }
      this.digests.set(key, JSON.stringify(filled));
    }
    return this.digests.get(key)!;
  }
}
