/** What SheetJS leaves out of an .xlsx or .xlsm workbook, or gets wrong. */
import type { Position } from "../ranges/cells/grid";
import { parseAddress, SHEET_COLUMNS } from "../workbook/address";
import type { Archive, Inspector } from "./archive";
import type { Book, Font, Sheet } from "./book";
import { requireWithin } from "./limits";
import { looksIn } from "./looks";
import { unshared } from "./sharedFormulas";
import { elementsIn, firstIn } from "./xml";

/** SheetJS would make a cell for each that a link covers, however many. */
const LINKS = /<(\w+:)?hyperlinks>.*hyperlinks>/s;
/** The type of a formula that is marked as text and has no value. SheetJS would give it "", which is a missing pair. */
const TEXT_WITHOUT_VALUE = / t="str"(?=[^<>]*>\s*<(?:\w+:)?f[ >][^<]*<\/(?:\w+:)?f>\s*<\/)/g;

export function mendedForSheetJs(xml: string): string {
  return unshared(xml.replace(LINKS, "")).replace(TEXT_WITHOUT_VALUE, ' t="n"');
}

/** `texts` are those of the sheets. */
export function withLooks({ sheets, names }: Book, archive: Archive, texts: readonly string[]): Book {
  const looks = looksIn(archive.text("xl/styles.xml"), archive.text("xl/theme/theme1.xml"));
  return { sheets: sheets.map((sheet, k) => completed(sheet, texts[k], looks)), names };
}

export function sheetPaths({ text }: Archive): string[] {
  const targets = new Map(
    [...elementsIn(text("xl/_rels/workbook.xml.rels"), "Relationship")].map(({ attributes: { Id, Target } }) => [
      Id,
      Target,
    ]),
  );
  return [...elementsIn(text("xl/workbook.xml"), "sheet")].map(({ attributes }) => {
    const target = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]) ?? "";
    return target.startsWith("/") ? target.slice(1) : `xl/${target}`;
  });
}

/** Stops a large workbook early. It misses a tag that two pieces share, and sheets in other folders. */
export function cellCounter(): Inspector {
  const decoder = new TextDecoder();
  let count = 0;
  return (name, piece) => {
    if (name.startsWith("xl/worksheets/")) requireWithin("cells", (count += xlsxCellCount(decoder.decode(piece))));
  };
}

export function xlsxCellCount(xml: string): number {
  const tag = /<(?:\w+:)?c[ >]/g;
  let count = 0;
  while (tag.test(xml)) count++;
  return count;
}

/** Adds the cells' looks, and the rules for entries that our own templates set. */
function completed(sheet: Sheet, xml: string, looks: readonly (Font | undefined)[]): Sheet {
  const keyOf = ({ row, column }: Position): number => row * SHEET_COLUMNS + column;
  const styles = new Map<number, number>();
  for (const [tag, style] of xml.matchAll(/<(?:\w+:)?c(?= )[^<>]*? s="(\d+)"[^<>]*>/g)) {
    const place = parseAddress(/ r="(\w+)"/.exec(tag)?.[1] ?? "");
    if (place) styles.set(keyOf(place), Number(style));
  }
  const validations = [...elementsIn(xml, "dataValidation")].flatMap(
    ({ attributes: { type, operator = "between", sqref = "", error = "" }, inner }) => {
      const [least, most] = ["formula1", "formula2"].map((name) => Number(firstIn(inner, name)?.inner));
      const rectangles =
        type === "decimal" && operator === "between" && least <= most
          ? sqref.split(" ").flatMap((part) => parseAddress(part) ?? [])
          : [];
      return rectangles.map((rectangle) => ({ ...rectangle, least, most, message: error }));
    },
  );
  const cells = sheet.cells.map((cell) => ({ ...cell, look: looks[styles.get(keyOf(cell)) ?? 0] }));
  return { ...sheet, cells, validations };
}
