import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { sum } from "../../../core/weights";
import { countWords, shortened } from "../../../ranges/words";
import { likelyRenames } from "../../../study/edits/renames";
import { renamesTo, straysOf, withStray } from "../../../study/edits/strays";
import type { StudyReading } from "../../../study/tables/read";
import { followRename } from "../../state/sourceEditor";
import { StudyEditor } from "../../state/studyEditor";
import type { StudySnapshot } from "../../subjects/study";
import { usePane } from "../paneContext";
import { Row, Sentence } from "../parts/text";
import { RenameButtons } from "./RenameButtons";

const MOST_STRAYS = 3;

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
    const strays = straysOf(study, stale)
      .filter(({ parent }) => parent ?? !snapshot.collected!.measures)
      .slice(0, MOST_STRAYS);
    return strays.length === 0 ? null : (
      <>
        <Sentence>Your own cells have a name that the study lacks.</Sentence>
        <Row>
          {strays
            .flatMap((stray) => renamesTo(study, stray))
            .slice(0, MOST_STRAYS)
            .map((rename) => (
              <Button
                key={[rename.old, rename.name].join()}
                size="small"
                onClick={() => void followRename(pane, rename)}
              >
                {shortened(String(rename.old), 16)} is now called {shortened(String(rename.name), 16)}
              </Button>
            ))}
          {strays.map((stray, k) => (
            <Button
              key={k}
              size="small"
              onClick={() => void editor.change({ study: withStray(study, stray) }, `${stray.name} was added.`)}
            >
              Add {shortened(String(stray.name), 16)} to the study
            </Button>
          ))}
        </Row>
      </>
    );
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
