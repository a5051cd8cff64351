/** Univer takes 1/3 for a date in any cell. In a workbook for comparisons, it is a fraction. */
import { AFTER_CELL_EDIT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, type FUniver, type Injector } from "@univerjs/presets";
import { FRACTION_FORMAT } from "../templates/looks";

/** The format that Univer gives to a date made of two numbers. */
const MONTH_AND_DAY = "m/d";
/** Ahead of Univer's own reading of an entry. */
const FIRST = 1000;

export function keepFractions(api: FUniver, injector: Injector): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: FIRST,
    handler: (cell, _, next) => {
      const typed = cell?.t === CellValueType.FORCE_STRING ? undefined : fractionOf(cell?.v);
      if (typed === undefined) return next(cell);
      // Without a format of its own, Univer would keep a number of 16 digits as text.
      return {
        ...cell,
        v: typed,
        t: CellValueType.NUMBER,
        f: null,
        si: null,
        p: null,
        s: { n: { pattern: FRACTION_FORMAT } },
      };
    },
  });

  api.addEvent(api.Event.ClipboardPasted, ({ worksheet }) => {
    const pasted = worksheet.getActiveRange();
    if (!pasted) return;
    const formats = pasted.getNumberFormats();
    const mended: Record<number, Record<number, object>> = {};
    pasted.getDisplayValues().forEach((line, i) =>
      line.forEach((text, j) => {
        if (formats[i][j] !== MONTH_AND_DAY) return;
        (mended[pasted.getRow() + i] ??= {})[pasted.getColumn() + j] = {
          v: fractionOf(text),
          s: { n: { pattern: FRACTION_FORMAT } },
        };
      }),
    );
    if (Object.keys(mended).length > 0) pasted.setValues(mended);
  });
}

function fractionOf(text: unknown): number | undefined {
  const match = typeof text === "string" ? /^\s*(\d+)\s*\/\s*([1-9]\d*)\s*$/.exec(text) : null;
  return match ? Number(match[1]) / Number(match[2]) : undefined;
}
