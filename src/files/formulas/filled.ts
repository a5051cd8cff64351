/** Excel stores a filled formula once. SheetJS would fill it with "C1" and 'Q1'! shifted, and with A:A in place. */
import { isRange, parseA1Ref, stringifyA1Ref, type Token } from "@borgar/fx/xlsx";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";
import { tokensOf } from "./tokens";

/** Gives the formula as it is when filled so many cells down and to the right. */
export function fillerOf(formula: string): (down: number, right: number) => string {
  const pieces = tokensOf(formula).map(pieceOf);
  return (down, right) => pieces.map((piece) => (typeof piece === "string" ? piece : piece(down, right))).join("");
}

function pieceOf(token: Token): string | ReturnType<typeof fillerOf> {
  const parsed = isRange(token) ? parseA1Ref(token.value) : undefined;
  if (!parsed || !("range" in parsed)) return token.value;
  const { range } = parsed;
  const sheet = token.value.slice(0, token.value.lastIndexOf("!") + 1);
  return (down, right) => {
    const moved = (side: "top" | "bottom" | "left" | "right", by: number, size: number): number | null => {
      const line = range[side] ?? null;
      return line === null || range[`$${side}`] ? line : (line + by + size) % size;
    };
    const [top, bottom] = (["top", "bottom"] as const).map((side) => moved(side, down, SHEET_ROWS));
    const [left, end] = (["left", "right"] as const).map((side) => moved(side, right, SHEET_COLUMNS));
    return sheet + stringifyA1Ref({ range: { ...range, top, bottom, left, right: end } });
  };
}
