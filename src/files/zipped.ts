/** Workbooks that are zip archives: .xlsx, .xlsm and .ods. */
import { strToU8, zipSync } from "fflate";
import { LwaeError } from "../core/error";
import { sum } from "../core/weights";
import { unpack } from "./archive";
import type { Book, OpenedBook } from "./book";
import { requireWithin } from "./limits";
import { lossesIn } from "./losses";
import { odsCellCount, readOds } from "./ods";
import { readSpreadsheet } from "./spreadsheet";
import { cellCounter, mendedForSheetJs, sheetPaths, withLooks, xlsxCellCount } from "./xlsx";

const ODS_CELLS = "content.xml";

export function readZipped(bytes: Uint8Array, valuesOnly: boolean): OpenedBook {
  const archive = unpack(bytes, cellCounter());
  if (archive.text("META-INF/manifest.xml").includes("encryption-data")) throw new Error("It is encrypted.");
  const isOds = archive.text("mimetype").includes("spreadsheet") && ODS_CELLS in archive.parts;
  if (!isOds && !("xl/workbook.xml" in archive.parts)) {
    throw new LwaeError("It is a zip archive, but no .xlsx, .xlsm or .ods workbook.");
  }

  const paths = isOds ? [ODS_CELLS] : sheetPaths(archive);
  const texts = paths.map(archive.text);
  if (texts.some(isCutShort)) throw new Error("A sheet is missing or cut short.");
  requireWithin("cells", sum(texts.map(isOds ? odsCellCount : xlsxCellCount)));

  // SheetJS gets only what has been measured.
  const readWith = (sheetTexts: readonly string[]): Book => {
    const parts = { ...archive.parts };
    for (const [k, text] of sheetTexts.entries()) if (text !== texts[k]) parts[paths[k]] = strToU8(text);
    return readSpreadsheet(zipSync(parts, { level: 0 }), valuesOnly);
  };
  const book = isOds ? readOds(texts[0], (xml) => readWith([xml])) : readWith(texts.map(mendedForSheetJs));
  if (valuesOnly) return { ...book, losses: [] };
  return {
    ...(isOds ? book : withLooks(book, archive, texts)),
    losses: [...lossesIn(archive, texts), ...(isOds ? ["fonts, fills and borders"] : [])],
  };
}

function isCutShort(xml: string): boolean {
  const lacksEndOfCells = /<(?:\w+:)?sheetData>/.test(xml) && !/<\/(?:\w+:)?sheetData>/.test(xml);
  return lacksEndOfCells || !/<\/[\w:-]+>\s*$/.test(xml.slice(-100));
}
