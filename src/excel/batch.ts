/** What every call to Excel shares. */
import { LwaeError } from "../core/error";
import { type Area, CellEditInProgress } from "../workbook/workbook";

export type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

const PLAIN_WORDS: Record<string, string | undefined> = {
  InvalidSelection: "A chart, a shape or several areas are selected. Select one cell or one range, then try again.",
  RequestPayloadSizeLimitExceeded:
    "That is more than the 5 MB that Excel on the web takes at once. Nothing was written. Use fewer items, or the desktop's Excel.",
  AccessDenied: "Excel does not allow this change: the sheet or the workbook is protected. Nothing was written.",
};

/** Anything past ExcelApi 1.9, which the manifest requires, must ask first. */
export function supports(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

export async function run<Result>(batch: Batch<Result>, options: Excel.RunOptions = {}): Promise<Result> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    const code = error instanceof OfficeExtension.Error ? error.code : "";
    if (code === "InvalidOperationInCellEditMode") throw new CellEditInProgress();
    const words = PLAIN_WORDS[code];
    throw words ? new LwaeError(words) : error;
  }
}

export function rangeOf(
  context: Excel.RequestContext,
  { sheet, row, column, rowCount, columnCount }: Area,
): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rowCount, columnCount);
}

export async function areaOf(context: OfficeExtension.ClientRequestContext, range: Excel.Range): Promise<Area> {
  const { worksheet } = range;
  range.load(["rowIndex", "columnIndex", "rowCount", "columnCount"]);
  worksheet.load("name");
  await context.sync();
  const { rowIndex: row, columnIndex: column, rowCount, columnCount } = range;
  return { sheet: worksheet.name, row, column, rowCount, columnCount };
}

/** Nothing if Excel says that there is no such thing, or no longer. */
export async function unlessGone<Result>(asked: Promise<Result>): Promise<Result | undefined> {
  try {
    return await asked;
  } catch (error) {
    if (hasCode(error, "ItemNotFound", "InvalidReference", "InvalidObjectPath", "InvalidArgument")) return undefined;
    throw error;
  }
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof OfficeExtension.Error && codes.includes(error.code);
}
