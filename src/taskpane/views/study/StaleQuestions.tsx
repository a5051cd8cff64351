import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { sum } from "../../../core/weights";
import { countWords } from "../../../ranges/words";
import { likelyRenames } from "../../../study/edits/renames";
import type { StudyReading } from "../../../study/tables/read";
import { StudyEditor } from "../../state/studyEditor";
import type { StudySnapshot } from "../../subjects/study";
import { usePane } from "../paneContext";
import { Row, Sentence } from "../parts/text";
import { RenameButtons } from "./RenameButtons";
import { Strays } from "./Strays";

/** After something was removed or renamed by hand, and its questions were not. */
export function StaleQuestions({
  snapshot,
  reading,
}: {
  readonly snapshot: StudySnapshot;
  readonly reading: StudyReading;
}): ReactElement | null {
  const pane = usePane();
  const { study, stale } = reading;
  if (!study || stale.length === 0 || !snapshot.tables.answers?.area) return null;
  const editor = new StudyEditor(pane, { ...snapshot, reading });
  if (snapshot.collected) {
    return <Strays {...{ study, stale, editor }} hasMeasures={snapshot.collected.measures !== undefined} />;
  }
  const [questions, answerCount] = [
    countWords(stale.length, "stale question"),
    sum(stale.map((row) => row.answerCount)),
  ];
  const remove = (): void =>
    void editor.change({ study, clearedRows: stale.map(({ row }) => row) }, `Removed ${questions}.`);
  return (
    <>
      <Sentence>
        The answers have {questions}, about something that the study no longer has.
        {answerCount > 0 &&
          ` Removing ${stale.length === 1 ? "it" : "them"} loses ${countWords(answerCount, "answer")}.`}
      </Sentence>
      <Row>
        <RenameButtons {...{ snapshot, reading }} renames={likelyRenames(study, stale)} of="item" />
        <Button size="small" onClick={remove}>
          Remove {questions}
        </Button>
      </Row>
    </>
  );
}
