/** Which fields of a text file are numbers. The file's own numbers show its decimal sign. */
import { FRACTION_FORMAT } from "../templates/looks";
import { cellAddress } from "../workbook/address";
import type { Cell } from "./book";

/** Such as 0,5 or 1.234,50, but not 1,200. */
const WITH_DECIMAL_COMMA = /^\s*-?(?:0,\d+|\d+,(?:\d{1,2}|\d{4,})|[1-9]\d{0,2}(?:\.\d{3})+,\d+)\s*$/;
const WITH_DECIMAL_POINT = /^\s*-?(?:0\.\d+|\d+\.(?:\d{1,2}|\d{4,})|[1-9]\d{0,2}(?:,\d{3})+\.\d+)\s*$/;
/** Such as 1.200. */
const EITHER = /^\s*-?[1-9]\d{0,2}\.\d{3}\s*$/;
const GROUPED_BY_POINTS = /^-?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;
const GROUPED_BY_COMMAS = /^-?[1-9]\d{0,2}(?:,\d{3})+\.\d+$/;

export function numbersIn(rows: readonly (readonly string[])[]): {
  contentOf: (field: string) => Pick<Cell, "value" | "format">;
  warnings: string[];
} {
  const firstOf = (pattern: RegExp): number => rows.findIndex((row) => row.some((field) => pattern.test(field)));
  const [hasCommas, hasPoints] = [WITH_DECIMAL_COMMA, WITH_DECIMAL_POINT].map((pattern) => firstOf(pattern) >= 0);
  const plainOf = (text: string): string => {
    if (GROUPED_BY_COMMAS.test(text)) return text.replaceAll(",", "");
    if (!hasCommas) return text;
    const isGrouped = GROUPED_BY_POINTS.test(text) && !(hasPoints && EITHER.test(text));
    return (isGrouped ? text.replaceAll(".", "") : text).replace(/^(-?\d+),(\d+)$/, "$1.$2");
  };
  const row = hasCommas === hasPoints ? firstOf(EITHER) : -1;
  return {
    contentOf: (field) => contentOf(plainOf(field.trim())) ?? { value: field },
    warnings: row < 0 ? [] : [eitherWords(row, rows[row])],
  };
}

/** All else stays text, also 007 and what looks like a formula. */
function contentOf(text: string): Pick<Cell, "value" | "format"> | undefined {
  if (/^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[+-]?\d{1,2})?$/i.test(text)) return { value: Number(text) };
  const [, top, bottom] = /^([1-9]\d?)\/([1-9]\d?)$/.exec(text) ?? [];
  return top ? { value: Number(top) / Number(bottom), format: FRACTION_FORMAT } : undefined;
}

function eitherWords(row: number, fields: readonly string[]): string {
  const column = fields.findIndex((field) => EITHER.test(field));
  const text = fields[column].trim();
  return (
    `${text} in ${cellAddress({ row, column })} was read as ${Number(text)}, and others like it as decimals too. ` +
    `If ${text.replace(".", "")} is meant, take the points out.`
  );
}
