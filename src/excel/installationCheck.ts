/** Tries, on a scratch sheet, what the add-in otherwise only assumes of Excel. The report holds nothing of the user's. */
import { FRACTION_FORMAT } from "../templates/looks";
import type { Area, Content, Values } from "../workbook/workbook";
import { rangeOf, run, supports } from "./batch";
import { excelWorkbook as workbook } from "./excelWorkbook";

const PATIENCE_MILLISECONDS = 15_000;
const OTHER_SETS = { SharedRuntime: 2, CustomFunctionsRuntime: 5, KeyboardShortcuts: 1 };
const NEWEST_EXCEL_API = 30;

/** Each gives what it saw, to be compared with what is assumed. It has three rows of its own, from `at`. */
const TRIALS: [name: string, assumed: unknown, trial: (at: Area) => Promise<unknown>][] = [
  ["A formula calculates", 0, async (at) => (await calculated(at, "=LWAE.Z({1,3;0,1})"))[0][0]],
  [
    "A result spills",
    [0.75, 0.25],
    async (at) => (await calculated(at, "=LWAE.WEIGHTS({1,3;0,1})")).map(([cell]) => cell),
  ],
  [
    "A spilled cell is told from a typed one",
    false,
    async (at) => {
      await calculated(at, "=LWAE.WEIGHTS({1,3;0,1})");
      return (await workbook.formulaBehind({ ...at, row: at.row + 1 }))?.isOwn;
    },
  ],
  ["A refusal is #VALUE!", "#VALUE!", async (at) => (await calculated(at, "=LWAE.Z({1,-3;0,1})"))[0][0]],
  [
    "An error reaches a formula with its code",
    0,
    async (at) => {
      // The mirror of a blank pair is passed over only if it arrives as #DIV/0!.
      await write({ ...at, column: 2 }, [
        [1, 2, ""],
        ["", 1, 2],
        [{ formula: "=1/0" }, "", 1],
      ]);
      return (await calculated(at, `=LWAE.Z(C${at.row + 1}:E${at.row + 3})`))[0][0];
    },
  ],
  [
    "Text stays text",
    ["=1+1", "1/3", "007"],
    async (at) => {
      await write(at, [["=1+1", "1/3", "007"]]);
      return (await workbook.values({ ...at, columnCount: 3 }))[0];
    },
  ],
  [
    "A fraction's format keeps 1/4 from becoming a date",
    0.25,
    async (at) => {
      await workbook.write({
        sheet: at.sheet,
        patches: [{ ...at, contents: [[{ formula: "1/4" }]], format: FRACTION_FORMAT }],
      });
      return (await workbook.values(at))[0][0];
    },
  ],
  [
    "An edit raises its event",
    true,
    async (at) => {
      const { sheetId } = await workbook.anchor(at.sheet);
      let isHeard = false;
      const stop = await workbook.listen(
        (change) => (isHeard ||= change.kind === "cells" && change.sheetId === sheetId),
      );
      await write(at, [[1]]);
      return until(() => Promise.resolve(isHeard), Boolean).finally(() => void stop());
    },
  ],
  [
    "A range follows an inserted row",
    1,
    async (at) => {
      const anchor = await workbook.anchor({ ...at, row: at.row + 1 });
      await run((context) => (rangeOf(context, at).getEntireRow().insert("Down"), context.sync()));
      const moved = await anchor.locate();
      await anchor.release();
      return moved && moved.row - at.row - 1;
    },
  ],
];

export async function checkInstallation(): Promise<string> {
  const sheet = `LWAE check ${Date.now() % 100_000}`;
  const lines: string[] = [];
  await workbook.write({ sheet, patches: [], columnWidths: [] });
  try {
    for (const [k, [name, assumed, trial]] of TRIALS.entries()) {
      const seen = await trial({ sheet, row: 4 * k, column: 0, rowCount: 1, columnCount: 1 }).catch(String);
      const [expected, got] = [assumed, seen ?? null].map((value) => JSON.stringify(value));
      lines.push(expected === got ? `OK: ${name}` : `FAILED: ${name}. Expected ${expected}, got ${got}`);
    }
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

function write(at: Area, contents: Content[][]): Promise<void> {
  return workbook.write({ sheet: at.sheet, patches: [{ ...at, contents }] });
}

/** The formula's cell and the one below, once Excel has an answer. */
async function calculated(at: Area, formula: string): Promise<Values> {
  await write(at, [[{ formula }]]);
  return until(
    () => workbook.values({ ...at, rowCount: 2 }),
    ([[first]]) => first !== "#BUSY!" && first !== "",
  );
}

async function until<Result>(look: () => Promise<Result>, isDone: (result: Result) => boolean): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ;) {
    const result = await look();
    if (isDone(result) || Date.now() > deadline) return result;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}
