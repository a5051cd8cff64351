import { type ReactElement, useMemo, useState } from "react";
import type { Solved } from "../../../analysis/study/evaluation";
import { countedMembers } from "../../../analysis/study/members";
import { leftOutNotes } from "../../../analysis/study/results";
import type { WeighedSet } from "../../../analysis/study/sets";
import type { Pivot } from "../../../core/decisions/pivots";
import { judgmentWords } from "../../../ranges/words";
import { questionOf } from "../../../study/edits/questions";
import { addressIn, areaIn } from "../../../workbook/address";
import { findingCountWords } from "../../subjects/matrix";
import { Results } from "../decision/Results";
import { usePane } from "../paneContext";
import { Detail, Details } from "../parts/Details";
import { Caption } from "../parts/text";
import { Asking, hasOpenPairs } from "./Asking";
import { Findings } from "./Problems";
import { SettingFields } from "./Settings";
import { useStudy } from "./studyContext";
import { ToDo } from "./ToDo";

export function ResultsTab(): ReactElement {
  const { follower, store } = usePane();
  const { snapshot, reading, study, evaluation, answer, open } = useStudy();
  const [isAsking, setAsking] = useState(false);
  const sets = useMemo(() => [...evaluation.sets.values()], [evaluation]);
  const leftOut = useMemo(() => leftOutNotes(evaluation), [evaluation]);
  const asides = reading.findings.filter(({ isAside }) => isAside);
  const mayAsk = !isAsking && study.members.some((member) => hasOpenPairs(sets, member));

  const openerOf = ({ name, item, poll }: WeighedSet): (() => void) | undefined => {
    const { table, outline } = snapshot.tables;
    if (poll && !item.column?.entries.includes(undefined)) return () => open({ set: name });
    const rows = item.column ? study.alternatives : item.children;
    const [area, column] = item.column
      ? [table?.area, item.column.place]
      : [outline?.area, reading.frames.outline?.places[2]];
    if (!area || column === undefined || rows.length === 0) return undefined;
    const [row, last] = [Math.min, Math.max].map((end) =>
      rows.reduce((most, one) => end(most, one.row!), rows[0].row!),
    );
    return () => void follower.selectArea(areaIn(area, { row, column, rowCount: last + 1 - row }));
  };
  // Single steps are offered only where one member counts.
  const onPivot = (pivot: Pivot<Solved>): void => {
    const [own] = countedMembers(evaluation);
    const [{ item }, member] = [pivot.branch, study.members.indexOf(own)];
    const { left, row } = questionOf(item, member, pivot)!;
    const cell = { row: row!, column: own.place! };
    const typed = judgmentWords(left === pivot.row ? pivot.changed : 1 / pivot.changed);
    const run = (): void => void answer(item, member, pivot, pivot.changed);
    void follower.select(cell);
    store.update({
      notice: {
        intent: "info",
        text: `To try it, type ${typed} in ${addressIn(snapshot.area, cell)}.`,
        action: { label: "Apply", run },
      },
    });
  };
  return (
    <>
      {isAsking && <Asking sets={sets} onClose={() => setAsking(false)} />}
      <Results
        {...{ evaluation, openerOf, onPivot }}
        stated={snapshot.stated}
        toDo={<ToDo onAsk={mayAsk ? () => setAsking(true) : undefined} />}
      >
        <SettingFields />
        {leftOut.length > 0 && (
          <Caption>
            {leftOut.length === 1 ? leftOut[0] : "Some members are left out of some sets. Members shows who."}
          </Caption>
        )}
      </Results>
      <Details>
        {leftOut.length > 1 && (
          <Detail title="Who is left out where">
            {leftOut.map((note) => (
              <Caption key={note}>{note}</Caption>
            ))}
          </Detail>
        )}
        {asides.length > 0 && (
          <Detail title={`${findingCountWords(asides, "note")} on how the tables were read`}>
            <Findings name="Notes" snapshot={snapshot} findings={asides} />
          </Detail>
        )}
      </Details>
    </>
  );
}
