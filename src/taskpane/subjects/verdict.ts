/** How safe a decision's winner is, in words for the pane and the report. */
import { weigh, type Weighed } from "../../analysis/decision";
import { leadsOf } from "../../analysis/leads";
import { overallScores } from "../../core/decisions/tree";
import { attempt, LwaeError } from "../../core/error";
import { METHODS } from "../../core/methods";
import { heaviestFirst, ranks } from "../../core/weights";
import type { Outline } from "../../ranges/decision/outline";
import { listWords } from "../../ranges/words";
import { namesOf } from "./matrix";

const METHOD_WORDS = { eigenvector: "the eigenvector", geomean: "geometric means", average: "normalised averages" };

export interface Verdict {
  readonly isSafe: boolean;
  readonly sentence: string;
}

export function verdictOf(outline: Outline, weighed: Weighed): Verdict {
  const names = namesOf(outline.alternatives);
  const scores = overallScores(weighed);
  const [winner] = heaviestFirst(scores);
  const first = ranks(scores).flatMap((rank, k) => (rank === 1 ? [names[k]] : []));
  if (first.length > 1) return { isSafe: false, sentence: `${listWords(first)} tie for first place.` };

  // A method that needs every pair may have no result.
  const others = METHODS.flatMap((method) => {
    if (method === "lwae") return [];
    const theirs = attempt(() => overallScores(weigh(outline, method)));
    return theirs instanceof LwaeError ? [] : [{ words: METHOD_WORDS[method], theirs }];
  });
  const dissent = others
    .filter(({ theirs }) => ranks(theirs)[winner] !== 1)
    .map(({ words, theirs }) => `by ${words} ${names[heaviestFirst(theirs)[0]]} wins`);
  const agreement = others.length === METHODS.length - 1 ? "by all methods" : "by all methods that give a result";
  const doubt = doubtOf(weighed, names);
  const methods = dissent.length > 0 ? `, but ${listWords(dissent)}` : `${doubt ? "" : " and"} ${agreement}`;
  return {
    isSafe: !doubt && dissent.length === 0,
    sentence: `${names[winner]} wins${doubt ? `${methods}. ${doubt}` : ` at every optimum${methods}.`}`,
  };
}

/** Why the winner is not known to win at every optimum. */
function doubtOf(weighed: Weighed, names: readonly string[]): string | undefined {
  const leads = attempt(() => leadsOf(weighed));
  if (leads instanceof LwaeError) return `Not every optimum could be checked. ${leads.message}`;
  const rivals = leads.filter(({ least }) => least <= 0).map(({ rival }) => names[rival]);
  return rivals.length > 0
    ? `Other, equally good weights would let ${listWords(rivals)} draw level or pass it.`
    : undefined;
}
