/** A sheet of plain values that fits the width of a printed page. */
import { REPORT_REMARK } from "../workbook/resultsMark";
import type { Content, Patch, Writing } from "../workbook/workbook";
import * as looks from "./looks";
import { hint, title } from "./template";

export interface ReportTable {
  readonly headings: readonly string[];
  /** For each column after the first. */
  readonly formats: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

export interface Report {
  readonly title: string;
  readonly sections: readonly { readonly heading: string; readonly parts: readonly (string | ReportTable)[] }[];
}

const WIDTHS = [220, 96, 100, 92, 90];
/** Text runs on into the next cells, so lines are broken here. */
const LINE = /\S.{0,84}(?=\s|$)|\S{1,85}/gu;
const FIRST_CELL_LINE = /\S.{0,29}(?=\s|$)|\S{1,30}/gu;

export function reportSheet({ title: heading, sections }: Report, source: string, date: Date): Omit<Writing, "sheet"> {
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0"));
  const patches = [title(heading), hint(1, `From ${source}, on ${day.join("-")}. ${REPORT_REMARK}`)];
  let row = 2;
  const add = (contents: Content[][], look?: Patch["look"]): void => {
    patches.push({ row, column: 0, contents, look });
    row += contents.length;
  };
  for (const { heading, parts } of sections) {
    row++;
    add([[heading]], looks.HEADING);
    for (const part of parts) {
      if (typeof part === "string") {
        add((part.match(LINE) ?? [""]).map((line) => [line]));
        continue;
      }
      patches.push({ row, column: 1, contents: [part.headings.slice(1)], look: looks.COLUMN_LABEL });
      add([[part.headings[0]]], looks.ROW_LABEL);
      const lines = part.rows.flatMap(([name, ...values]) => {
        const indent = /^ */.exec(String(name))![0];
        return (String(name).match(FIRST_CELL_LINE) ?? [""]).map((text, k) => [
          indent + text,
          ...values.map((value) => (k === 0 ? value : null)),
        ]);
      });
      part.formats.forEach((format, k) =>
        patches.push({ row, column: k + 1, contents: lines.map((line) => [line[k + 1]]), format, look: looks.RESULT }),
      );
      add(lines.map(([name]) => [name]));
    }
  }
  return { patches, columnWidths: WIDTHS };
}
