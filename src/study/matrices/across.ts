/** A decision whose matrices stand on several sheets, and are linked by corners, titles or the sheets' names. */
import { attempt, LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import type { Grid, Rectangle } from "../../ranges/cells/grid";
import { keyOfSet, labelKey } from "../../ranges/labels";
import type { Sighting } from "../../ranges/sightings";
import { itemsFrom } from "../model";
import { filledShare, tableAmong } from "./find";
import { itemsOf, type MatrixStudy, MOST_MATRICES, studyOfMatrices } from "./read";
import { type Candidate, claimsOf, hasOwnLabels, titled } from "./parents";
import { withoutCopies } from "./copies";

export interface SheetMatrices {
  readonly name: string;
  readonly grid: Grid;
  readonly matrices: readonly Sighting[];
  /** It is a whole decision by itself. */
  readonly standsAlone: boolean;
}

export interface DecisionAcross {
  /** Each matrix's `origin` is the index of its sheet. */
  readonly study: MatrixStudy;
  readonly table?: { readonly origin: number; readonly bounds: Rectangle };
}

function candidatesOn({ name, grid, matrices, standsAlone }: SheetMatrices, origin: number): Candidate[] {
  return (standsAlone ? [] : matrices).map((matrix) => ({
    ...matrix,
    origin,
    titles: [...matrix.titles, name],
    place: `${name}!${grid.placeWords(matrix.bounds)}`,
  }));
}

export function findAcross(sheets: readonly SheetMatrices[]): DecisionAcross | undefined {
  const all = sheets.length > 1 ? sheets.flatMap(candidatesOn) : [];
  if (all.length === 0 || all.length > MOST_MATRICES) return undefined;
  const candidates = all.filter(hasOwnLabels);
  const table = tableOn(sheets, candidates);
  const found = attempt(() => {
    const tableGrid = table && sheets[table.origin].grid.window(table.bounds);
    const strays = straysAmong(candidates, tableGrid);
    const study = studyOfMatrices(
      candidates.filter((one) => !strays.includes(one)),
      tableGrid,
    );
    const notes = strays.map((stray) => `Nothing links ${titled(stray).words} to the others, so it was left out.`);
    return { ...study, notes: [...study.notes, ...notes] };
  });
  // Between sheets, a name or two agree by chance.
  if (found instanceof LwaeError || filledShare(found) <= 1 / 2) return undefined;
  const origins = [table, ...itemsFrom(found.goal).map(({ matrix }) => matrix)].flatMap((one) => one?.origin ?? []);
  return new Set(origins).size > 1 ? { study: found, table } : undefined;
}

function tableOn(sheets: readonly SheetMatrices[], candidates: readonly Candidate[]): DecisionAcross["table"] {
  for (const [origin, { grid, matrices, standsAlone }] of candidates.length > 0 ? sheets.entries() : []) {
    const table = standsAlone ? undefined : tableAmong(grid, matrices, candidates);
    if (table) return { origin, bounds: table.bounds };
  }
  return undefined;
}

/** Those that name no item, and whose own items no title, no table and no other matrix names. */
function straysAmong(candidates: readonly Candidate[], table?: Grid): Candidate[] {
  const { matrices } = withoutCopies(candidates.map(titled));
  const [single, shared] = itemsOf(matrices);
  const claims = claimsOf(matrices, single);
  const named = new Set([...shared, ...claims.map((claim) => claim?.key), ...(table ? keysIn(table) : [])]);
  const sets = matrices
    .filter(({ keys }, k) => !claims[k] && !keys.some((key) => named.has(key)))
    .map(({ labels }) => keyOfSet(labels));
  return candidates.filter(({ labels }) => sets.includes(keyOfSet(labels)));
}

function keysIn(grid: Grid): string[] {
  return grid.filledLines().flatMap((row) => indices(grid.placeCount).map((place) => labelKey(grid.label(row, place))));
}
