/** How far a set is filled in, and how well its judgments fit, whether they stand in a matrix or in answers. */
import { fairRatio } from "../../core/classical/consistency";
import { attempt, LwaeError, Unfinished } from "../../core/error";
import { linkedSets } from "../../core/graph";
import { type Judgments, pairCounts } from "../../core/judgments";
import type { Solution } from "../../core/solver/solution";
import { solved } from "../solved";
import { problemOf, type WeighedSet } from "./sets";

export interface SetStanding {
  /** As far as they are given. Of a fuzzy matrix, the middles. */
  readonly judgments?: Judgments;
  /** Where they link all items. */
  readonly fit?: { readonly solution: Solution; readonly cr: number };
  readonly missingPairs: number;
  /** In its column of the table. */
  readonly blankCount: number;
  /** Whether something is wrong with it, and not only missing. */
  readonly isFaulty: boolean;
}

export function standingOf(set: WeighedSet): SetStanding {
  const { matrix, unlinked = matrix } = set.item.matrix?.read() ?? {};
  const judgments = unlinked?.judgments ?? set.poll?.judgments();
  const isLinked = judgments && linkedSets(judgments).length === 1;
  const fit = isLinked ? attempt(() => ({ solution: solved(judgments), cr: fairRatio(judgments) })) : undefined;
  return {
    judgments,
    fit: fit instanceof LwaeError ? undefined : fit,
    missingPairs: judgments ? pairCounts(judgments).missing : 0,
    blankCount: set.item.column?.entries.filter((entry) => entry === undefined).length ?? 0,
    isFaulty: problemOf(set) !== undefined && !(problemOf(set) instanceof Unfinished),
  };
}
