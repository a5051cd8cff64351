import type { Grid } from "../cells/grid";
import { plainText } from "../cells/numberText";
import { Kind } from "../cells/value";
import type { Label } from "../words";

/** The rows, or the columns, that may be items. */
export interface Side {
  /** The range, with these as its lines. */
  readonly grid: Grid;
  readonly lines: readonly number[];
  /** The place in each line where its label stands. */
  readonly labelPlace?: number;
}

export function labelOf({ grid, labelPlace }: Side, line: number | undefined): Label {
  if (line === undefined || labelPlace === undefined || grid.kind(line, labelPlace) === Kind.Blank) return undefined;
  const content = grid.content(line, labelPlace);
  return typeof content === "number" ? content : grid.text(line, labelPlace);
}

/** What is left of a label when case and spaces are ignored. Empty for no label. */
export function labelKey(label: Label): string {
  // Upper case first, so that ß meets SS; then the dot that Turkish İ leaves behind goes.
  return plainText(String(label ?? ""))
    .toUpperCase()
    .toLowerCase()
    .replace(/ |\u0307/gu, "");
}

export function keysOf(side: Side): string[] {
  return side.lines.map((line) => labelKey(labelOf(side, line)));
}
