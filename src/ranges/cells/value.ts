/** The first stage of reading: what one cell holds. */
import type { Triple } from "../../core/fuzzy/triples";
import { parseNumber, parseTriple, plainText } from "./numberText";

export enum Kind {
  /** Also 0, which is how some platforms send a blank. */
  Blank,
  /** A dash or the like, typed for "no judgment". */
  Mark,
  Number,
  /** Text such as 3,000: its `number`, or a thousand times that. */
  Ambiguous,
  Word,
  Error,
  /** Text such as (2,3,4). It has no number, so that nothing reads it as one unawares. */
  Fuzzy,
}

export interface Value {
  readonly kind: Kind;
  readonly number: number;
  readonly triple?: Triple;
}

/** Stands for a formula in a file that has no stored value. It is no judgment, and must not pass for a gap either. */
export const UNCALCULATED = "#UNCALCULATED";

const BLANK: Value = { kind: Kind.Blank, number: 0 };
const MARK: Value = { kind: Kind.Mark, number: 0 };
const WORD: Value = { kind: Kind.Word, number: 0 };
const ERROR: Value = { kind: Kind.Error, number: 0 };

/** Most text is a label, and shows it by its start. */
const PLAINLY_A_WORD = /^[A-Za-z]{3}/;
const MISSING_MARK = /^(?:[\p{Pd}−ー_]+|\?+|[x×*.\\/]|n\/a|n\.a\.?|na)$/iu;
const ERROR_TEXT = /^#(?:N\/A|NAME\?|GETTING_DATA|[A-Z]+(?:\/0)?!)$/;

export function parseCell(cell: unknown): Value {
  const content = unwrap(cell);
  if (content === null || content === undefined || content === 0) return BLANK;
  if (typeof content === "number") return Number.isFinite(content) ? { kind: Kind.Number, number: content } : WORD;
  if (typeof content !== "string" || PLAINLY_A_WORD.test(content)) return WORD;
  if (content === UNCALCULATED) return MARK;
  if (ERROR_TEXT.test(content)) return ERROR;

  const text = plainText(content);
  if (text === "") return BLANK;
  if (MISSING_MARK.test(text)) return MARK;
  const parsed = parseNumber(text);
  const triple = parsed ? undefined : parseTriple(text);
  if (!parsed) return triple ? { kind: Kind.Fuzzy, number: 0, triple } : WORD;
  if (parsed.number === 0) return BLANK;
  return { kind: parsed.ambiguous ? Kind.Ambiguous : Kind.Number, number: parsed.number };
}

/** A cell's content as a plain value: errors and Excel's data types arrive as objects. */
export function unwrap(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { basicValue, code, text } = cell as { basicValue?: unknown; code?: unknown; text?: unknown };
  // A Stocks or Geography cell has #VALUE! as its basic value, and its name as its text.
  return text ?? basicValue ?? code ?? "#VALUE!";
}

/** A cell's content as the analyst sees it. */
export function cellText(cell: unknown): string {
  const content = unwrap(cell) ?? "";
  if (typeof content === "boolean") return content ? "TRUE" : "FALSE";
  return typeof content === "string" || typeof content === "number" ? String(content).trim() : "#VALUE!";
}
