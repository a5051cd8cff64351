/** .xlsx, .xlsm, .xls and .ods, through SheetJS. It runs no macro and follows no link. */
import * as SheetJS from "@e965/xlsx";
import { DAYS_TO_1904, formatShows } from "../ranges/cells/dates";
import { type Rectangle, spanning } from "../ranges/cells/grid";
import { parseAddress } from "../workbook/address";
import { POINTS_A_PIXEL } from "../workbook/workbook";
import { type Cell, type OpenedBook, PIXELS_A_CHARACTER, type Sheet } from "./book";
import { requireWithin } from "./limits";

const ERRORS: Record<number, string | undefined> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

const FROM_1904 = "the 1904 date system (dates stay the same, so their serial numbers rise by 1,462)";

/** Only .xls has code pages, and building their tables takes a tenth of a second. */
export function readXls(bytes: Uint8Array, valuesOnly: boolean): OpenedBook {
  // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals -- The bundler resolves it.
  SheetJS.set_cptable(require("@e965/xlsx/dist/cpexcel"));
  return readSpreadsheet(bytes, valuesOnly);
}

export function readSpreadsheet(bytes: Uint8Array, valuesOnly: boolean): OpenedBook {
  // cellStyles gives widths and heights, sheetStubs formulas without a value, and raw keeps 1/3 in HTML from being a date.
  const options = {
    cellNF: true,
    cellStyles: !valuesOnly,
    dense: true,
    sheetStubs: true,
    xlfn: true,
    bookVBA: true,
    raw: true,
    cellText: false,
    cellHTML: false,
  };
  const { SheetNames, Sheets, Workbook, vbaraw } = SheetJS.read(bytes, { type: "array", ...options }) as Omit<
    SheetJS.WorkBook,
    "vbaraw"
  > & { vbaraw?: unknown };
  const dateShift = Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  let cellCount = 0;
  const sheets = SheetNames.map((name, index): Sheet => {
    if (!Sheets[name]) throw new Error(`The sheet ${name} cannot be parsed.`);
    const { "!cols": columns = [], "!rows": rows = [], "!merges": merges = [] } = Sheets[name];
    const cells = cellsOf(Sheets[name], dateShift);
    requireWithin("cells", (cellCount += cells.length));
    const widths = columns.flatMap((one, column) =>
      one?.width ? [[column, Math.round(one.width * PIXELS_A_CHARACTER)] as const] : [],
    );
    const heights = rows.flatMap((one, row) => (one?.hpt ? [[row, one.hpt / POINTS_A_PIXEL] as const] : []));
    const isHidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
    return {
      name,
      cells,
      widths: Object.fromEntries(widths),
      heights: Object.fromEntries(heights),
      merges: merges.map(rectangleOf),
      validations: [],
      isHidden,
    };
  });
  const names = (Workbook?.Names ?? [])
    .filter(({ Name, Ref }) => Ref && !/^_xl/.test(Name))
    .map((one) => ({
      name: one.Name,
      formula: one.Ref,
      sheet: one.Sheet,
      isHidden: (one as { Hidden?: boolean }).Hidden,
    }));
  return { sheets, names, losses: [...(vbaraw === undefined ? [] : ["macros"]), ...(dateShift ? [FROM_1904] : [])] };
}

function cellsOf(sheet: SheetJS.WorkSheet, dateShift: number): Cell[] {
  const cells: Cell[] = [];
  (sheet["!data"] ?? []).forEach((line, row) =>
    line.forEach(({ t: type, v: stored, f: formula, F: array, D: isDynamic, z }, column) => {
      const format = typeof z === "string" && z !== "General" ? z : undefined;
      const shift = dateShift > 0 && typeof stored === "number" && formatShows(format ?? "") === "date" ? dateShift : 0;
      const isBlank = type === "z" || Number.isNaN(stored);
      const value =
        type === "e"
          ? (ERRORS[Number(stored)] ?? "#VALUE!")
          : isBlank
            ? undefined
            : shift
              ? Number(stored) + shift
              : (stored as Cell["value"]);
      cells.push({
        row,
        column,
        value,
        isError: type === "e" || undefined,
        // An XML parser reads a line break as one character.
        formula: formula?.replaceAll("\r\n", "\n") || undefined,
        spill: formula && array ? parseAddress(array) : undefined,
        isFixed: (Boolean(formula && array) && !isDynamic) || undefined,
        format,
      });
    }),
  );
  return cells;
}

function rectangleOf({ s: start, e: end }: SheetJS.Range): Rectangle {
  return spanning([start, end].map(({ r: row, c: column }) => ({ row, column })));
}
