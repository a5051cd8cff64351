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

export interface Standing {
  readonly isSafe: boolean;
  readonly sentence: string;
}

export function standingOf(outline: Outline, weighed: Weighed): Standing {
  const names = namesOf(outline.alternatives);
  const scores = overallScores(weighed);
  const [winner] = heaviestFirst(scores);
  const first = ranks(scores).flatMap((rank, k) => (rank === 1 ? [names[k]] : []));
  if (first.length > 1) return { isSafe: false, sentence: `${listWords(first)} tie for first place.` };

  // A method that needs every pair may have no result.
  const dissent = METHODS.flatMap((method) => {
    const theirs = method === "lwae" ? scores : attempt(() => overallScores(weigh(outline, method)));
    if (method === "lwae" || theirs instanceof LwaeError || ranks(theirs)[winner] === 1) return [];
    return [`by ${METHOD_WORDS[method]} ${names[heaviestFirst(theirs)[0]]} wins`];
  });
  const leads = attempt(() => leadsOf(weighed));
  const rivals =
    leads instanceof LwaeError ? [] : leads.filter(({ least }) => least <= 0).map(({ rival }) => names[rival]);
  const holds = !(leads instanceof LwaeError) && rivals.length === 0;
  const methods = dissent.length > 0 ? `, but ${listWords(dissent)}` : `${holds ? " and" : ""} by all methods`;
  const doubt =
    leads instanceof LwaeError
      ? " There are too many alternatives or criteria to check every optimum."
      : ` Other, equally good weights would let ${listWords(rivals)} draw level or pass it.`;
  return {
    isSafe: holds && dissent.length === 0,
    sentence: `${names[winner]} wins${holds ? " at every optimum" : ""}${methods}.${holds ? "" : doubt}`,
  };
}
