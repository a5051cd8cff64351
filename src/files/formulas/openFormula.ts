/** OpenDocument's formulas, as Excel stores them. SheetJS converts only relative references within a sheet. */

const NAME = String.raw`'(?:[^']|'')*'`;
/** Text, a reference, an error, or a sign or prefix that Excel writes otherwise. */
const TOKEN = new RegExp(
  String.raw`"(?:[^"]|"")*"|\[((?:${NAME}|[^\]'])*)\]|#[A-Z/\d]+!|COM\.MICROSOFT\.|LEGACY\.|[;~|!]`,
  "g",
);
const IN_EXCEL: Record<string, string | undefined> = {
  ";": ",",
  "~": ",",
  "|": ";",
  "!": " ",
  "COM.MICROSOFT.": "_xlfn.",
  "LEGACY.": "",
};
const END = String.raw`\$?(${NAME}|[^.'#:]*)\.([$A-Z\d]+)`;
const REFERENCE = new RegExp(`^${END}(?::${END})?$`);

export function fromOpenFormula(written: string): string {
  const [, dialect, formula] = /^(?:(\w+):(?==))?=*(.*)$/s.exec(written)!;
  if (dialect === "msoxl") return formula;
  return formula.replace(TOKEN, (token, reference?: string) =>
    reference === undefined ? (IN_EXCEL[token] ?? token) : fromOpenReference(reference),
  );
}

/** A reference to another file stays in brackets, which mark it as one that is not followed. */
export function fromOpenReference(reference: string): string {
  const [, sheet, first, lastSheet, last] = REFERENCE.exec(reference) ?? [];
  if (!first) return reference.includes("#REF!") ? "#REF!" : `[${reference}]`;
  const cells = last ? `${first}:${last}` : first;
  if (!sheet) return cells;
  const sheets = (lastSheet && lastSheet !== sheet ? [sheet, lastSheet] : [sheet])
    .map((name) => name.replace(/^'|'$/g, ""))
    .join(":");
  // A name such as Q1 or 2024 needs quotes in Excel alone.
  const isPlain = /^[A-Z_]{4,}\w*$/i.test(sheets);
  return `${isPlain ? sheets : `'${sheets}'`}!${cells}`;
}
