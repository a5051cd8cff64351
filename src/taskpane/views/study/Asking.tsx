import { type ReactElement, useMemo, useState } from "react";
import { isOfPairs, type WeighedSet } from "../../../analysis/study/sets";
import { blankJudgments, pairCounts } from "../../../core/judgments";
import type { Member } from "../../../study/model";
import { questionWords } from "../decision/questionWords";
import { Questions, type Topic } from "../entry/Questions";
import { Choice } from "../parts/Choice";
import { useStudy } from "./studyContext";

export function hasOpenPairs(sets: readonly WeighedSet[], member: Member): boolean {
  return sets.filter(isOfPairs).some(({ poll }) => {
    const judgments = poll!.ballotOf(member)?.judgments;
    return !judgments || pairCounts(judgments).missing > 0;
  });
}

interface Props {
  readonly sets: readonly WeighedSet[];
  /** Without one, the user says who is answering. */
  readonly member?: number;
  readonly onClose: () => void;
}

/** One member's pairs, a question at a time. */
export function Asking({ sets, member: fixed, onClose }: Props): ReactElement | null {
  const { evaluation, answer } = useStudy();
  const { members, goal } = evaluation.study;
  const [chosen, setChosen] = useState(() => String(members.find((one) => hasOpenPairs(sets, one))?.name));
  const index = fixed ?? members.findIndex(({ name }) => String(name) === chosen);
  const topics = useMemo(
    () =>
      sets.filter(isOfPairs).map(({ item, labels, poll }): Topic => ({
        question: questionWords(item, item === goal),
        labels,
        judgments: poll!.ballotOf(members[index])?.judgments ?? blankJudgments(labels.length),
        answer: (pair, judgment) => answer(item, index, pair, judgment),
      })),
    [sets, goal, members, index, answer],
  );
  return (
    <>
      {fixed === undefined && (members.length > 1 || index < 0) && (
        <Choice
          label="Answering as"
          value={index < 0 ? "" : chosen}
          options={[
            ...(index < 0 ? [["", ""] as const] : []),
            ...members.map(({ name }) => [String(name), String(name)] as const),
          ]}
          onChange={setChosen}
        />
      )}
      {index >= 0 && <Questions key={index} topics={topics} hasResult={!evaluation.problem} onClose={onClose} />}
    </>
  );
}
