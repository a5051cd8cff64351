/** Numbers and fractions typed as text, in any script. */
import type { Triple } from "../../core/fuzzy/triples";

export interface ParsedNumber {
  readonly number: number;
  /** Whether its comma could also be a thousands separator. */
  readonly ambiguous: boolean;
}

/** No number is longer, and the patterns below never see more. */
const LONGEST_NUMBER = 60;
const ALREADY_PLAIN = /^(?! )(?!.* {2})[ -~]*(?<! )$/;
const ANY_DIGIT = /\p{Nd}/u;
const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
/** Spares most text the attempts to split it. */
const TWO_SEPARATORS = /[;, ].*[;, ]/;
const TRIPLE_SEPARATORS = [/ ?; ?/, /, /, / ?, ?/, / /];

/** Text with ASCII digits and signs, single spaces, and nothing invisible. */
export function plainText(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text;
  // A space first keeps 1½ and 2² from becoming 11/2 and 22.
  return text
    .replace(/(?<=\p{Nd})(?=\p{No})/gu, " ")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/[⁄∕÷]/g, "/")
    .replace(/∶/g, ":")
    .replace(/٫/g, ".")
    .replace(/\s+/g, " ")
    .trim();
}

/** Reads `plainText` such as 3, 0,33, 1/3, 1:3, 1\3 or 2 1/2. */
export function parseNumber(text: string): ParsedNumber | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const [, minus, unsigned] = /^'?=? ?(?:\+|([\p{Pd}−]))? ?(.*)$/u.exec(text) ?? [];
  const parsed = parseFraction(unsigned) ?? parseDecimal(unsigned);
  if (!parsed || !Number.isFinite(parsed.number)) return undefined;
  return minus ? { ...parsed, number: -parsed.number } : parsed;
}

/** Reads `plainText` such as (2, 3, 4) or 1/4; 1/3; 1/2. */
export function parseTriple(text: string): Triple | undefined {
  return splitTriple(text)?.triple;
}

function splitTriple(text: string): { triple: Triple; middleText: string } | undefined {
  if (text.length > 3 * LONGEST_NUMBER || !TWO_SEPARATORS.test(text)) return undefined;
  const inner = text.replace(/^[([{] ?| ?[)\]}]$/g, "");
  // Semicolons stand between numbers whose commas are decimal signs. Without them, 1,500 stays in doubt.
  const isClear = (parsed?: ParsedNumber): parsed is ParsedNumber =>
    parsed !== undefined && (!parsed.ambiguous || inner.includes(";"));
  for (const separator of TRIPLE_SEPARATORS) {
    const parts = inner.split(separator);
    if (parts.length !== 3) continue;
    const parsed = parts.map((part) => parseNumber(part));
    if (!parsed.every(isClear)) continue;
    return { triple: [parsed[0].number, parsed[1].number, parsed[2].number], middleText: parts[1] };
  }
  return undefined;
}

/** How many decimals a number, or a decimal typed as text, shows: of a triple, its middle. A fraction shows them all. */
export function decimalsShown(content: unknown): number {
  const text = typeof content === "string" ? plainText(content) : String(content);
  const match = /^\d*(?:[.,](\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (match) return (match[1]?.length ?? 0) - Number(match[2] ?? 0);
  const split = splitTriple(text);
  return split ? decimalsShown(split.middleText) : Infinity;
}

function parseFraction(text: string): ParsedNumber | undefined {
  const mixed = /^(\d+) (\d+) ?\/ ?(\d+)$/.exec(text);
  if (mixed) {
    const [whole, top, bottom] = mixed.slice(1).map(Number);
    return top < bottom ? { number: (whole * bottom + top) / bottom, ambiguous: false } : undefined;
  }
  const parts = text.split(/ ?[/:\\] ?/);
  if (parts.length !== 2) return undefined;
  const [top, bottom] = parts.map(parseDecimal);
  if (!top || !bottom || top.ambiguous || bottom.ambiguous || top.number === 0) return undefined;
  return { number: top.number / bottom.number, ambiguous: false };
}

function parseDecimal(text: string): ParsedNumber | undefined {
  const ambiguous = /^[1-9]\d{0,2},\d{3}$/.test(text);
  const ungrouped = ambiguous || DECIMAL.test(text) ? text : withoutThousandsSeparators(text);
  const decimal = ungrouped.replace(",", ".");
  return DECIMAL.test(decimal) ? { number: Number(decimal), ambiguous } : undefined;
}

function withoutThousandsSeparators(text: string): string {
  const match = /^[1-9]\d{0,2}([ ,.'’٬])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(text);
  return match ? text.split(match[1]).join("") : text;
}

/** Unicode keeps each script's digits in a run from 0 to 9, and runs may touch. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (ANY_DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}
