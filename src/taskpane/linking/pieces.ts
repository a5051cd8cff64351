/** The matrices that can be linked: those on the sheets, and the parts of a survey. */
import { isMatrix, isWholeDecision, type MatrixThing } from "../../analysis/contents";
import { judgmentAt, type Judgments, tabulate } from "../../core/judgments";
import { spanning } from "../../ranges/cells/grid";
import { MOST_MATRICES } from "../../study/matrices/read";
import { keyOfSet, type Label, type Name } from "../../ranges/labels";
import type { Reading } from "../../ranges/read";
import { areEqual } from "../../ranges/sightings";
import { areaAddress, areaIn, cellCount } from "../../workbook/address";
import { type Excerpt, valuesIn } from "../../workbook/excerpt";
import type { Area } from "../../workbook/workbook";
import { folded } from "../subjects/folding";
import type { Searched } from "../subjects/overview";

export interface Piece extends Excerpt {
  /** Where it is, in words. No two pieces share one. */
  readonly place: string;
  readonly title?: string;
  /** Its corner, the text above it and its sheet's name. */
  readonly titles: readonly string[];
  readonly labels: readonly Label[];
  /** The row or column of its labels, if they stand in one. */
  readonly labelArea?: Area;
  /** The earlier pieces on its sheet that have the same judgments. */
  readonly equals?: readonly Pick<Piece, "place" | "title">[];
  readonly isUnfilled?: boolean;
  /** For a survey's part. Its `area` is the survey's, and its `values` the group's judgments. */
  readonly survey?: { readonly part?: Name };
}

/** A sheet that is a whole decision by itself has nothing to link. Past the limit of a decision, nothing has. */
export function linkableOn(sheets: readonly Searched[]): { sheet: Searched; thing: MatrixThing }[] {
  const open = sheets.filter(({ things }) => !things.some(isWholeDecision));
  const all = open.flatMap((sheet) => sheet.things.filter(isMatrix).map((thing) => ({ sheet, thing })));
  return all.length > MOST_MATRICES ? [] : all;
}

export function piecesOn(sheets: readonly Searched[]): Piece[] {
  const all = linkableOn(sheets);
  const unfilled = new Set(folded(all.map(({ thing }) => thing)).unfilled);
  const sets = all.map(({ thing }) => keyOfSet(thing.labels));
  return all.map(({ sheet, thing }, k): Piece => {
    const { area, title, labels } = thing;
    const equals = all
      .slice(0, k)
      .filter((other, j) => other.sheet === sheet && sets[j] === sets[k] && areEqual(thing, other.thing));
    return {
      area,
      values: valuesIn(sheet, area)!,
      place: placeOf(area),
      title,
      titles: [...(thing.sighting?.titles ?? []), area.sheet],
      labels,
      labelArea: labelAreaOf(area, thing.readAlone({ mostFindings: 0, takesTriples: true })),
      equals: equals.map((other) => ({ place: placeOf(other.thing.area), title: other.thing.title })),
      isUnfilled: unfilled.has(thing),
    };
  });
}

export function pieceOfPart(area: Area, part: Name | undefined, labels: readonly Label[], judgments: Judgments): Piece {
  return {
    area,
    values: tabulate(judgments.size, (row, column) => judgmentAt(judgments, row, column) || ""),
    place: placeOfPart(part),
    title: typeof part === "string" ? part : undefined,
    titles: typeof part === "string" ? [part] : [],
    labels,
    survey: { part },
  };
}

export function placeOfPart(part: Name | undefined): string {
  return part === undefined ? "The survey" : `Part ${part} of the survey`;
}

export function placeOf(area: Area): string {
  return `${area.sheet}!${areaAddress(area)}`;
}

function labelAreaOf(area: Area, { matrix, unlinked = matrix }: Reading): Area | undefined {
  const cells = unlinked?.labels.flatMap((_, item) => unlinked.labelCellOf(item) ?? []) ?? [];
  if (cells.length === 0 || cells.length < unlinked!.labels.length) return undefined;
  const line = spanning(cells);
  const isInOrder = cells.every(({ row, column }, item) => row - line.row + column - line.column === item);
  return isInOrder && cellCount(line) === cells.length ? areaIn(area, line) : undefined;
}
