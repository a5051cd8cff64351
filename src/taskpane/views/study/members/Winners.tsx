import { type ReactElement, useCallback } from "react";
import type { Evaluation } from "../../../../analysis/study/evaluation";
import { countedMembers, type MemberWinners, winnersOf } from "../../../../analysis/study/members";
import { LwaeError } from "../../../../core/error";
import { groupedBy } from "../../../../core/grouped";
import { attempted, type Work } from "../../../../core/work";
import { countWords, listWords, numberWords } from "../../../../ranges/words";
import { DataTable } from "../../parts/DataTable";
import { Caption, Section, Sentence } from "../../parts/text";
import { useWork } from "../../parts/useWork";
import { useStudy } from "../studyContext";

const EXPLANATION =
  "Winner takes a member's own answers wherever they are complete enough, and the group's elsewhere. Without is the group's winner if that member is left out.";

function* ofThoseWhoCount(evaluation: Evaluation): Work<MemberWinners[] | LwaeError> {
  return evaluation.problem ? [] : yield* attempted(() => winnersOf(evaluation, countedMembers(evaluation)));
}

export function Winners(): ReactElement | null {
  const { evaluation } = useStudy();
  const winners = useWork(useCallback(() => ofThoseWhoCount(evaluation), [evaluation]));
  if (evaluation.problem) return null;
  return (
    <Section title="Each member's winner" info={EXPLANATION}>
      {!winners ? (
        <Sentence>Ranking for each member…</Sentence>
      ) : winners instanceof LwaeError ? (
        <Sentence>{winners.message}</Sentence>
      ) : (
        <WinnerTable winners={winners} uncounted={evaluation.study.members.length - winners.length} />
      )}
    </Section>
  );
}

function WinnerTable({
  winners,
  uncounted,
}: {
  readonly winners: readonly MemberWinners[];
  readonly uncounted: number;
}): ReactElement {
  const votes = [...groupedBy(winners, ({ own }) => own)]
    .filter(([name]) => name !== undefined)
    .sort((a, b) => b[1].length - a[1].length);
  const rows = winners.map(({ member: { name, weight }, own = "–", without = "–" }) => ({
    key: name,
    cells: [weight === 1 ? String(name) : `${name} (weight ${numberWords(weight)})`, own, without],
  }));
  return (
    <>
      {votes.length > 0 && (
        <>
          <Sentence>
            {listWords(votes.map(([name, own]) => `${name} wins for ${own.length.toLocaleString("en-US")}`))}.
          </Sentence>
          <DataTable name="Each member's winner" headings={["Member", "Winner", "Without"]} rows={rows} holdsNames />
        </>
      )}
      {uncounted > 0 && <Caption>Not shown, as they count nowhere: {countWords(uncounted, "member")}.</Caption>}
    </>
  );
}
