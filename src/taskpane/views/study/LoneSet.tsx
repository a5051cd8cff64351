/** A group that has judged one set, whose weights are then the ranking. */
import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Evaluation } from "../../../analysis/study/evaluation";
import { type Agreement, agreementsOf, TRIMMED_FROM } from "../../../analysis/study/members";
import type { Work } from "../../../core/work";
import { countWords } from "../../../ranges/words";
import { percent } from "../format";
import { Caption, Sentence, Stack } from "../parts/text";
import { useStudy } from "./studyContext";

export function* ofLoneSet(evaluation: Evaluation): Work<Agreement | undefined> {
  const { sets, hasAlternatives, problem } = evaluation;
  return sets.size === 1 && !hasAlternatives && !problem ? (yield* agreementsOf(evaluation)).at(0) : undefined;
}

export function LoneSet({
  agreement: { set, consensus, spans, wholeCount },
}: {
  readonly agreement: Agreement;
}): ReactElement {
  const { study, open } = useStudy();
  return (
    <Stack>
      <Sentence>
        {set.poll!.counted.length.toLocaleString("en-US")} of {countWords(study.members.length, "member")} count.{" "}
        {consensus !== undefined && `Consensus is ${percent(Math.max(0, consensus))}.`}
      </Sentence>
      {spans && <Caption>Whiskers span {wholeCount >= TRIMMED_FROM && "the middle 80% of "}their own weights.</Caption>}
      <Link onClick={() => open({ set: set.name })}>Analyze the group's matrix</Link>
    </Stack>
  );
}
