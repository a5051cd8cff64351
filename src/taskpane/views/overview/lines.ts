/** What the overview says of each thing, and in which order. */
import type { Thing } from "../../../analysis/contents";
import { type Outcome, outcomeOf } from "../../../analysis/outcomes";
import { solved } from "../../../analysis/solved";
import { isConsistentEnough } from "../../../core/bestWorst/answers";
import { consistency, fairRatio, USUAL_CR_LIMIT } from "../../../core/classical/consistency";
import { attempt, LwaeError } from "../../../core/error";

export interface Line extends Outcome {
  readonly thing: Thing;
  /** A fuzzy matrix has only the CR of its middles. */
  readonly fit?: { readonly z?: number; readonly cr: number };
}

/** A sheet that was not edited keeps its things, and so its lines. */
const known = new WeakMap<Thing, Line>();

export function linesOf(things: readonly Thing[]): Line[] {
  return things.map((thing) => {
    if (!known.has(thing)) known.set(thing, lineOf(thing));
    return known.get(thing)!;
  });
}

function lineOf(thing: Thing): Line {
  const outcome = outcomeOf(thing);
  const { judgments, middles = judgments } = outcome;
  const fit = middles && attempt(() => ({ z: judgments && solved(judgments).z, cr: fairRatio(middles) }));
  return fit instanceof LwaeError
    ? { ...outcome, thing, weights: undefined, problems: [fit.message] }
    : { ...outcome, thing, fit };
}

/** The CR of FIND makes no allowance for missing pairs. */
export function asFindHasIt(line: Line): Line {
  return line.fit && line.judgments ? { ...line, fit: { ...line.fit, cr: consistency(line.judgments) } } : line;
}

export const hasProblem = ({ weights, isUnfinished }: Line): boolean => !weights && !isUnfinished;
export const needsAttention = (line: Line): boolean => !line.weights || isInconsistent(line);

/** Sound things before the others, and a decision before its matrices. */
export function soundFirst(lines: readonly Line[]): Line[] {
  const isDecision = ({ thing }: Line): number => Number(["decision", "study", "results"].includes(thing.kind));
  return [...lines].sort((a, b) => Number(!a.weights) - Number(!b.weights) || isDecision(b) - isDecision(a));
}

export function isInconsistent({ thing, fit }: Line): boolean {
  if (thing.kind !== "bestWorst") return fit !== undefined && fit.cr > USUAL_CR_LIMIT;
  return (
    !(thing.reading instanceof LwaeError) && isConsistentEnough(thing.reading.respondents[thing.respondent]) === false
  );
}
