/** What SheetJS leaves out of an OpenDocument spreadsheet, or gets wrong. */
import { sum } from "../core/weights";
import { SHEET_COLUMNS } from "../workbook/address";
import type { OpenedBook, DefinedName, Sheet } from "./book";
import { fromOpenFormula, fromOpenReference } from "./formulas/openFormula";
import { requireWithin } from "./limits";
import { childOf, type Element, scan } from "./xml";

interface Details {
  readonly sheets: Pick<Sheet, "name" | "widths" | "heights" | "isHidden">[];
  readonly names: DefinedName[];
  /** In the order of the file. */
  readonly formulas: string[];
}

const PIXELS: Record<string, number | undefined> = { in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, px: 1 };
/** The last width and height are repeated to the edge of the sheet. */
const LONGEST_RUN = 256;
/** A sheet has no more columns, and rows so far down hold data. */
const MOST_SIZED = SHEET_COLUMNS - LONGEST_RUN;
const FORMULA = /(<table:(?:covered-)?table-cell [^<>]*?table:formula=")[^"]+/g;
const BARE_CELL = /<table:table-cell((?: [^<>]*?)?)(?:\/>|><\/table:table-cell>)/g;
const HOLDS_SOMETHING = /(?:office:value-type|table:formula|table:number-\w+-spanned)\b/;
const PERCENTAGE_STYLE = /<number:percentage-style.*?<\/number:percentage-style>/gs;
const ANY_DECIMALS = /<number:number(?![^<>]*(?:decimal-places|grouping="true"))(?: [^<>]*)?\/>/g;
/** Passes through SheetJS as the text of a format. */
const GENERAL = "\ue000";

/** `read` is SheetJS, given content.xml and styles.xml. It sees a number for each formula, and no last space that it would trim. */
export function readOds(
  [content, styles]: readonly string[],
  read: (texts: readonly string[]) => OpenedBook,
): OpenedBook {
  const { sheets, names, formulas } = detailsOf(content);
  let count = 0;
  const guarded = content
    .replace(FORMULA, (_, start: string) => start + count++)
    .replace(BARE_CELL, (_, attributes: string) => bareCell(attributes))
    .replaceAll(" </text:p>", "<text:s/></text:p>");
  const completed = (sheet: Sheet, k: number): Sheet => ({
    ...sheet,
    ...sheets[k],
    cells: sheet.cells.map((cell) => ({
      ...cell,
      formula: cell.formula && fromOpenFormula(formulas[Number(cell.formula)] ?? cell.formula),
      format: cell.format?.replaceAll(`"${GENERAL}"`, "General").replace(/^General$/, "") || undefined,
    })),
  });
  const book = read([guarded, styles].map(withPlainFormats));
  return { ...book, sheets: book.sheets.map(completed), names };
}

/** SheetJS takes a number with any decimals for one with none, and multiplies by 100 only for a % that stands alone. */
function withPlainFormats(xml: string): string {
  const text = (inner: string): string => (inner ? `<number:text>${inner}</number:text>` : "");
  const alone = (_: string, before: string, after: string): string => [before, "%", after].map(text).join("");
  return xml
    .replace(PERCENTAGE_STYLE, (style) => style.replace(/<number:text>([^<%]*)%([^<]*)<\/number:text>/, alone))
    .replace(/<number:number-style.*?<\/number:number-style>/gs, (style) => style.replace(ANY_DECIMALS, text(GENERAL)));
}

/** SheetJS drops what a cell holds unless it has an end tag, and makes a cell for each blank that has one. */
function bareCell(attributes: string): string {
  if (!HOLDS_SOMETHING.test(attributes)) return `<table:table-cell${attributes}/>`;
  const text = / office:string-value="([^"]+)"/.exec(attributes)?.[1];
  return `<table:table-cell${attributes}>${text ? `<text:p>${text}</text:p>` : ""}</table:table-cell>`;
}

/** It also counts the cells, since a few bytes may repeat one a billion times. */
function detailsOf(xml: string): Details {
  const styles = new Map<string | undefined, Element>();
  const property = (of: Element, group: string, name: string): string =>
    childOf(styles.get(of.attributes["table:style-name"]), `${group}-properties`)?.attributes[name] ?? "";
  const tables = new Map<Element, { column: Sizes; row: Sizes }>();
  const tableAmong = (ancestors: readonly Element[]): Element | undefined =>
    ancestors.find(({ name }) => name === "table");
  const measure = (line: Element, ancestors: readonly Element[], kind: "column" | "row", size: string): void => {
    const table = tableAmong(ancestors);
    if (!table) return;
    if (!tables.has(table)) tables.set(table, { column: new Sizes(), row: new Sizes() });
    tables.get(table)![kind].add(property(line, `table-${kind}`, size), repeats(line, kind));
  };
  const [names, formulas]: [DefinedName[], string[]] = [[], []];
  const onName = ({ attributes }: Element, ancestors: readonly Element[]): void => {
    const { "table:name": name = "", "table:cell-range-address": range, "table:expression": formula = "" } = attributes;
    const sheet = tableAmong(ancestors) && tables.size - 1;
    names.push({ name, sheet, formula: range ? fromOpenReference(range) : fromOpenFormula(formula) });
  };
  let cellCount = 0;
  const onRow = (row: Element, ancestors: readonly Element[]): void => {
    measure(row, ancestors, "row", "style:row-height");
    const cells = row.children.filter(isCell);
    requireWithin("cells", (cellCount += repeats(row, "row") * sum(cells.map((cell) => repeats(cell, "column")))));
    for (const { attributes } of cells) if (attributes["table:formula"]) formulas.push(attributes["table:formula"]);
  };
  scan(xml, {
    style: (style) => styles.set(style.attributes["style:name"], style),
    "table-column": (column, ancestors) => measure(column, ancestors, "column", "style:column-width"),
    "table-row": onRow,
    "named-range": onName,
    "named-expression": onName,
  });
  const sheets = [...tables].map(([table, { column, row }]) => ({
    name: table.attributes["table:name"] ?? "",
    isHidden: property(table, "table", "table:display") === "false",
    widths: column.pixels,
    heights: row.pixels,
  }));
  return { sheets, names, formulas };
}

/** For SheetJS. */
function isCell({ name, attributes, children, text }: Element): boolean {
  const isBare =
    children.length === 0 && text === "" && !Object.keys(attributes).some((key) => HOLDS_SOMETHING.test(key));
  return name !== "table-cell" || !isBare;
}

function repeats({ attributes }: Element, kind: "column" | "row"): number {
  return Number(attributes[`table:number-${kind}s-repeated`] ?? 1);
}

/** Of columns or of rows, from the first on. */
class Sizes {
  readonly pixels: Record<number, number> = {};
  private next = 0;

  add(length: string, count: number): void {
    const size = Math.round(parseFloat(length) * (PIXELS[length.slice(-2)] ?? NaN));
    if (size && this.next < MOST_SIZED) {
      for (let k = 0; k < Math.min(count, LONGEST_RUN); k++) this.pixels[this.next + k] = size;
    }
    this.next += count;
  }
}
