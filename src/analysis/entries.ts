/** A thing with its outcome as plain data: what the library's `analyze` gives, and the command prints. */
import { consistency } from "../core/classical/consistency";
import { attempt, LwaeError } from "../core/error";
import type { Method } from "../core/methods";
import { areaAddress } from "../workbook/address";
import type { Thing } from "./contents";
import { outcomeOf } from "./outcomes";
import { solved } from "./solved";

export interface WorkbookEntry {
  kind: "matrix" | "group" | "bestWorst" | "fuzzy" | "decision";
  sheet: string;
  /** Such as B2:F6. */
  range: string;
  title: string | null;
  /** The items, or a decision's alternatives. */
  labels: (string | number | null)[];
  /** Null if there is a problem. */
  weights: number[] | null;
  problems: string[];
  /** What was assumed or left out. */
  notes: string[];
  /** For a matrix or a group with weights. They are LWAE's, whatever the method. */
  z?: number;
  dimension?: number;
  /** For those too, for best and worst, and for the middles of a fuzzy matrix. */
  cr?: number;
  xi?: number;
  memberCount?: number;
}

export function entryOf(thing: Thing, method: Method): WorkbookEntry {
  const { kind, area, title = null } = thing;
  const { labels, weights, problems, notes, judgments, middles, memberCount, bestWorst } = outcomeOf(thing, method);
  const entry = {
    kind,
    sheet: area.sheet,
    range: areaAddress(area),
    title,
    labels: labels.map((label) => label ?? null),
    weights: weights ? [...weights] : null,
    problems: [...problems],
    notes: [...notes],
  };
  const fit = attempt(() => {
    if (!judgments) return middles ? { cr: consistency(middles) } : bestWorst;
    const { z, dimension } = solved(judgments);
    return { z, dimension, cr: consistency(judgments) };
  });
  if (fit instanceof LwaeError) return { ...entry, weights: null, problems: [fit.message] };
  return { ...entry, ...fit, ...(memberCount && { memberCount }) };
}
