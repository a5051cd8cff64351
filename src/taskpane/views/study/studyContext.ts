import { createContext, useContext } from "react";
import type { Evaluation } from "../../../analysis/study/evaluation";
import type { Pair } from "../../../core/judgments";
import type { Label } from "../../../ranges/labels";
import type { Item, Study } from "../../../study/model";
import type { StudyReading } from "../../../study/tables/read";
import type { StudySnapshot } from "../../subjects/study";

/** A set by its name, and a member by theirs, so that it stays open through edits. Without a member, the group's. */
export interface OpenedSet {
  readonly set: Label;
  readonly member?: Label;
}

/** What all parts of a study's view work on. */
export interface StudyContext {
  readonly snapshot: StudySnapshot;
  readonly reading: StudyReading;
  /** As it stands in the cells. The evaluation's may have settings that were picked in the pane alone. */
  readonly study: Study;
  readonly evaluation: Evaluation;
  /** If the edit would lose anything, that is said first. `done` says what was done. */
  readonly propose: (edit: () => Study, done: string) => void;
  /** Gives whether the judgment was written. */
  readonly answer: (item: Item, member: number, pair: Pair, judgment: number) => Promise<boolean>;
  readonly open: (opened?: OpenedSet) => void;
}

const context = createContext<StudyContext | undefined>(undefined);
export const StudyProvider = context.Provider;

export function useStudy(): StudyContext {
  return useContext(context)!;
}
