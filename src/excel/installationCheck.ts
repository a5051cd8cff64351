/** Tries, on a scratch sheet, what the add-in otherwise only assumes of Excel. The report holds nothing of the user's. */
import type { Area } from "../workbook/workbook";
import { run, supports } from "./batch";
import { excelWorkbook as workbook } from "./excelWorkbook";
import { blankArrivesAs, ROWS_A_TRIAL, TRIALS } from "./trials";

const OTHER_SETS = { SharedRuntime: 2, CustomFunctionsRuntime: 5, KeyboardShortcuts: 1 };
const NEWEST_EXCEL_API = 30;

export async function checkInstallation(): Promise<string> {
  const sheet = `LWAE check ${Date.now() % 100_000}`;
  const lines: string[] = [];
  const placeOf = (k: number): Area => ({ sheet, row: ROWS_A_TRIAL * k, column: 0, rowCount: 1, columnCount: 1 });
  await workbook.write({ sheet, patches: [], columnWidths: [] });
  try {
    for (const [k, [name, assumed, trial]] of TRIALS.entries()) {
      const seen = await trial(placeOf(k)).catch(String);
      const [expected, got] = [assumed, seen ?? null].map((value) => JSON.stringify(value));
      lines.push(expected === got ? `OK: ${name}` : `FAILED: ${name}. Expected ${expected}, got ${got}`);
    }
    lines.push(`NOTE: A blank cell reaches a formula as ${await blankArrivesAs(placeOf(TRIALS.length)).catch(String)}`);
  } finally {
    await run((context) => (context.workbook.worksheets.getItem(sheet).delete(), context.sync()));
  }
  return [...lines, "", ...describeHost()].join("\n");
}

function describeHost(): string[] {
  const { diagnostics, requirements, displayLanguage } = Office.context;
  const newest = (most: number, has: (version: string) => boolean): string =>
    Array.from({ length: most }, (_, k) => `1.${most - k}`).find(has) ?? "none";
  return [
    `Excel ${diagnostics.version} on ${diagnostics.platform}, ${displayLanguage}`,
    `ExcelApi ${newest(NEWEST_EXCEL_API, supports)}`,
    ...Object.entries(OTHER_SETS).map(
      ([set, most]) => `${set} ${newest(most, (version) => requirements.isSetSupported(set, version))}`,
    ),
  ];
}
