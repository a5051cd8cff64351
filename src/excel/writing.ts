import type { Content, Look, Patch } from "../workbook/workbook";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function applyPatch(
  worksheet: Excel.Worksheet,
  { row, column, contents, format, look, validation }: Patch,
): void {
  const range = worksheet.getRangeByIndexes(row, column, contents.length, contents[0].length);
  // The format goes first: a cell formatted as text would keep a formula or a number as text.
  if (format) range.numberFormat = contents.map((line) => line.map(() => format));
  if (contents.some((line) => line.some((content) => content !== null))) {
    range.formulas = contents.map((line) => line.map(entryOf));
  }
  if (look) applyLook(range, look);
  if (validation) {
    const { least, most, message } = validation;
    range.dataValidation.clear();
    range.dataValidation.rule = { decimal: { formula1: least, formula2: most, operator: "Between" } };
    range.dataValidation.errorAlert = { title: "Not a judgment", message, showAlert: true, style: "Stop" };
  }
}

/** Excel reads a string as if it were typed, so text needs the apostrophe that keeps =1+1 or 1/3 from being converted. */
function entryOf(content: Content): string | number | null {
  if (typeof content === "string") return content === "" ? "" : `'${content}`;
  return typeof content === "object" && content !== null ? content.formula : content;
}

function applyLook({ format }: Excel.Range, { bold, size, color, fill, align }: Look): void {
  if (bold) format.font.bold = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
}
