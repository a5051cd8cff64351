/** What SheetJS leaves out of an OpenDocument spreadsheet. */
import type { Sheet } from "./book";
import { elementsIn, firstIn } from "./xml";

const PIXELS: Record<string, number | undefined> = { in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, px: 1 };
/** The last width is repeated to the edge of the sheet. */
const MOST_COLUMNS = 256;

/** A few bytes may repeat a cell a billion times. */
export function odsCellCount(xml: string): number {
  let count = 0;
  for (const row of elementsIn(xml, "table-row")) {
    for (const { attributes, inner } of elementsIn(row.inner, "table-cell")) {
      if (inner === "" && !("office:value-type" in attributes)) continue;
      count +=
        Number(attributes["table:number-columns-repeated"] ?? 1) *
        Number(row.attributes["table:number-rows-repeated"] ?? 1);
    }
  }
  return count;
}

/** By sheet. */
export function odsWidths(xml: string): Sheet["widths"][] {
  const byStyle = new Map<string | undefined, number>();
  for (const { attributes, inner } of elementsIn(xml, "style")) {
    const width = firstIn(inner, "table-column-properties")?.attributes["style:column-width"] ?? "";
    byStyle.set(attributes["style:name"], Math.round(parseFloat(width) * (PIXELS[width.slice(-2)] ?? NaN)));
  }
  return [...elementsIn(xml, "table")].map(({ inner }) => {
    const widths: Record<number, number> = {};
    let column = 0;
    for (const { attributes } of elementsIn(inner, "table-column")) {
      const width = byStyle.get(attributes["table:style-name"]);
      const end = Math.min(MOST_COLUMNS, column + Number(attributes["table:number-columns-repeated"] ?? 1));
      for (; column < end; column++) if (width) widths[column] = width;
    }
    return widths;
  });
}
