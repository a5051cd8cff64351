/** The sheet of one matrix: a line of help, a line of status, the cells to fill in, and the results under them. */
import { indices } from "../core/judgments";
import type { Position, Rectangle } from "../ranges/cells/grid";
import { HELP, type ResultsKind, VECTOR_HEADINGS } from "../workbook/resultsMark";
import type { Patch } from "../workbook/workbook";
import { bestWorstPatches, bestWorstRectangle, type BestWorstSpec } from "./bestWorst";
import * as looks from "./looks";
import { matrixPatches, matrixRectangle, type MatrixSpec } from "./matrix";
import { columnOf } from "./resultFormulas";
import { resultsUnder, ROOM, statusAt } from "./results";
import { hint, type Template } from "./template";

export type SheetSpec =
  (MatrixSpec & { readonly kind: "plain" | "fuzzy" }) | (BestWorstSpec & { readonly kind: "bestWorst" });

export const FIRST_SETTINGS: Record<ResultsKind, string> = { plain: "lwae", fuzzy: "buckley", bestWorst: "nonlinear" };

export function matrixSheet(spec: SheetSpec, { row, column }: Position): Template {
  const { kind } = spec;
  const range = rangeFor(spec, { row: row + 2, column }, ROOM);
  const results = resultsUnder(kind, range, FIRST_SETTINGS[kind]);
  const patches = [
    hint(row, HELP[kind], column),
    statusAt({ row: row + 1, column }, results.status),
    ...inputPatches(spec, range, ROOM),
    ...results.patches,
  ];
  const { matrix, ...others } = subjectOf(kind, range);
  const widths = widthsFor(spec, range);
  return {
    patches,
    matrix,
    others,
    firstEntry: spec.kind === "bestWorst" ? { row: 1 + Number(spec.best === 0), column: 1 } : undefined,
    columnWidths: Object.values(widths),
    leastWidths: widths,
  };
}

export function rangeFor(spec: SheetSpec, corner: Position, room: number): Rectangle {
  return (spec.kind === "bestWorst" ? bestWorstRectangle : matrixRectangle)(spec, corner, room);
}

export function inputPatches(spec: SheetSpec, corner: Position, room: number): Patch[] {
  return spec.kind === "bestWorst" ? bestWorstPatches(spec, corner, room) : matrixPatches(spec, corner, room);
}

/** The ranges as the formulas take them. */
export function subjectOf(kind: ResultsKind, range: Rectangle): { matrix: Rectangle; othersToWorst?: Rectangle } {
  return kind === "bestWorst"
    ? { matrix: { ...range, columnCount: 2 }, othersToWorst: columnOf(range, 2) }
    : { matrix: range };
}

/** By column, so that no name is cut off. */
export function widthsFor(spec: SheetSpec, { column }: Position): Record<number, number> {
  const names = spec.names.map((name) => (typeof name === "object" ? "" : String(name)));
  const headings =
    spec.kind === "bestWorst"
      ? [names[spec.best] + VECTOR_HEADINGS.bestToOthers, VECTOR_HEADINGS.othersToWorst + names[spec.worst], ""]
      : [...names, ...indices(ROOM).map(() => "")];
  // A triple such as (1/4, 1/3, 1/2), or a verdict, takes more than a number.
  const least = spec.kind === "plain" ? 0 : looks.LABEL_WIDTH;
  const widths = [looks.widthFor(names), ...headings.map((heading) => Math.max(least, looks.headingWidthFor(heading)))];
  return Object.fromEntries(widths.map((width, k) => [column + k, width]));
}
