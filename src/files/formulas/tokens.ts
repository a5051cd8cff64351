/** What a formula is made of. */
import { isReference, parseA1Ref, type Token, tokenize, tokenTypes } from "@borgar/fx/xlsx";
import { type Rectangle, spanning } from "../../ranges/cells/grid";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";

export type Reference = { readonly sheet?: string } & ({ readonly cells: Rectangle } | { readonly name: string });

const PREFIXES = /^(?:_xl(?:fn|ws|pm|op)\.)+/i;
const DELETED = "#REF!";

/** Without the "=". A deleted reference, such as Sheet1!#REF! or #REF!A1, is one token. */
export function tokensOf(formula: string): Token[] {
  const tokens: Token[] = [];
  for (const token of tokenize(formula.replace(/^=/, ""))) {
    const hasSheet = token.value === DELETED && tokens.at(-1)?.value === "!";
    const hasCells = isReference(token) && tokens.at(-1)?.value === DELETED;
    const before = hasSheet ? tokens.splice(-2) : hasCells ? tokens.splice(-1) : [];
    tokens.push(before.length > 0 ? { type: tokenTypes.ERROR, value: textOf([...before, token]) } : token);
  }
  return tokens;
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ value }) => value).join("");
}

export function withoutPrefix(name: string): string {
  return name.replace(PREFIXES, "");
}

function isSpace({ type }: Token): boolean {
  return type === tokenTypes.WHITESPACE || type === tokenTypes.NEWLINE;
}

export function isCall({ type }: Token): boolean {
  return type === tokenTypes.FUNCTION;
}

/** Those that change when cells move, or sheets are renamed or deleted. */
export function isMovable(token: Token): boolean {
  return isReference(token) || (token.type === tokenTypes.ERROR && token.value.includes(DELETED));
}

export function functionsIn(formula: string): string[] {
  return tokensOf(formula)
    .filter(isCall)
    .map(({ value }) => withoutPrefix(value).toUpperCase());
}

/** Nothing for any other token, and for a reference to another file or a table. */
export function referenceOf(token: Token): Reference | undefined {
  const parsed = isReference(token) ? parseA1Ref(token.value) : undefined;
  if (!parsed || parsed.workbookName) return undefined;
  const sheet = parsed.sheetName || undefined;
  if ("name" in parsed) return { sheet, name: parsed.name };
  const { top, left, bottom, right } = parsed.range;
  const last = { row: bottom ?? SHEET_ROWS - 1, column: right ?? SHEET_COLUMNS - 1 };
  return { sheet, cells: spanning([{ row: top ?? 0, column: left ?? 0 }, last]) };
}

/** To another file or to a table, neither of which a copy has. Excel's sheet names hold no brackets. */
export function refersOutside(formula: string): boolean {
  return tokensOf(formula).some(({ type, value }) => type !== tokenTypes.STRING && value.includes("["));
}

export function refersToTable(formula: string): boolean {
  return tokensOf(formula).some(({ type }) => type === tokenTypes.REF_STRUCT);
}

/** Whether two formulas differ in their references at most. */
export function isSameBarReferences(one: string, other: string): boolean {
  const shapeOf = (formula: string): string =>
    tokensOf(formula)
      .filter((token) => !isSpace(token))
      .map((token) => (isMovable(token) ? "" : isCall(token) ? token.value.toUpperCase() : token.value))
      .join("\n");
  return one === other || shapeOf(one) === shapeOf(other);
}
