import { parseNumber, plainText } from "../../../ranges/cells/numberText";
import { Kind, parseCell } from "../../../ranges/cells/value";
import { repeatedAmong } from "../../../ranges/labels";
import { quoted } from "../../../ranges/words";
import { faultInName } from "../../../study/edits/lists";

/** Filling in more by hand is no longer practical: 50 items make 1,225 pairs. */
const MOST_ITEMS = 50;

/** One name on each line, or between tabs as pasted from a row. A single line may use commas or semicolons. */
export function splitNames(text: string): string[] {
  const separator = /[\n\t]/.test(text.trim()) ? /[\r\n\t]/ : /[,;]/;
  return text
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);
}

export function faultInNames(names: readonly string[], most: number, least: 0 | 2 = 2): string | undefined {
  if (names.length < least) return "Give at least two names.";
  if (names.length > most) return `There are ${names.length} names. Give ${most} at most.`;
  const fault = names.map(faultInName).find(Boolean);
  if (fault) return fault;
  const repeated = repeatedAmong(names);
  return repeated && `${quoted(repeated)} is there twice. Give each its own name.`;
}

/** For the items of one matrix. Beside the vectors of best and worst, a name that is no word would be taken for an answer. */
export function faultInItems(names: readonly string[], isBestWorst: boolean): string | undefined {
  if (names.includes("")) return "Type a name.";
  const unlike = isBestWorst ? names.find((name) => parseCell(name).kind !== Kind.Word) : undefined;
  return (
    faultInNames(names, MOST_ITEMS) ?? (unlike && `${quoted(unlike)} would be taken for an answer. Add a word to it.`)
  );
}

/** A number from 0 up, as in 2, 0,5 or 30%. Nothing for anything else. */
export function typedWeight(text: string): number | undefined {
  const parsed = parseNumber(plainText(text).replace(/ ?%$/, ""));
  return parsed && !parsed.ambiguous && parsed.number >= 0 ? parsed.number : undefined;
}
