/** A thing with its outcome as plain data: what the library's `analyze` gives, and the command prints. */
import { consistency, fairRatio } from "../core/classical/consistency";
import { attempt, LwaeError } from "../core/error";
import { type Judgments, pairCounts } from "../core/judgments";
import type { Method } from "../core/methods";
import { areaAddress } from "../workbook/address";
import type { Thing } from "./contents";
import { type Outcome, outcomeOf } from "./outcomes";
import { solved } from "./solved";

export interface WorkbookEntry {
  kind: "matrix" | "group" | "bestWorst" | "fuzzy" | "decision" | "study";
  sheet: string;
  /** Such as B2:F6. For a study, that of its answers. */
  range: string;
  title: string | null;
  /** The items, or what a decision or a study ranks. */
  labels: (string | number | null)[];
  /** Null if there is a problem. */
  weights: number[] | null;
  /** With weights: the method that gave them, or the best–worst model. */
  method?: Outcome["method"];
  problems: string[];
  /** What was assumed or left out. */
  notes: string[];
  /** For a matrix or a group with weights. They are LWAE's, whatever the method. */
  z?: number;
  dimension?: number;
  /** For those too, for best and worst, and for the middles of a fuzzy matrix. */
  cr?: number;
  /** As `cr`, but it allows for missing pairs. The pane and the command show this one. */
  fairCR?: number;
  xi?: number;
  memberCount?: number;
}

export function entryOf(thing: Thing, wanted?: Method): WorkbookEntry {
  const { area, title = null } = thing;
  const { labels, weights, method, problems, notes, judgments, middles, memberCount, bestWorst } = outcomeOf(
    thing,
    wanted,
  );
  const entry = {
    // A fuzzy sheet of ours may hold plain numbers alone.
    kind: middles ? "fuzzy" : thing.kind === "results" ? thing.of : thing.kind,
    sheet: area.sheet,
    range: areaAddress(area),
    title,
    labels: labels.map((label) => label ?? null),
    weights: weights ? [...weights] : null,
    problems: [...problems],
    notes: [...notes],
  };
  const fit = attempt(() => {
    if (!judgments) return middles ? ratiosOf(middles) : bestWorst && { ...bestWorst, fairCR: bestWorst.cr };
    const { z, dimension } = solved(judgments);
    return { z, dimension, ...ratiosOf(judgments) };
  });
  if (fit instanceof LwaeError) return { ...entry, weights: null, problems: [fit.message] };
  return { ...entry, ...(method && { method }), ...fit, ...(memberCount && { memberCount }) };
}

function ratiosOf(judgments: Judgments): Pick<WorkbookEntry, "cr" | "fairCR"> {
  const cr = consistency(judgments);
  return { cr, fairCR: pairCounts(judgments).missing === 0 ? cr : fairRatio(judgments) };
}
