import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shortened } from "../../../ranges/words";
import { renamesTo, straysOf, withStray } from "../../../study/edits/strays";
import type { Study } from "../../../study/model";
import type { StaleRow } from "../../../study/tables/answers";
import { followRename } from "../../state/sourceEditor";
import type { StudyEditor } from "../../state/studyEditor";
import { usePane } from "../paneContext";
import { Row, Sentence } from "../parts/text";
import { renameWords } from "./RenameButtons";

interface Props {
  readonly study: Study;
  readonly stale: readonly StaleRow[];
  readonly editor: StudyEditor;
  /** Then the user's own table lists the alternatives, and none can be added here. */
  readonly hasMeasures: boolean;
}

const MOST_STRAYS = 3;

/** After an item was added or renamed in the cells that a study is live on. */
export function Strays({ study, stale, editor, hasMeasures }: Props): ReactElement | null {
  const pane = usePane();
  const strays = straysOf(study, stale)
    .filter(({ parent }) => parent ?? !hasMeasures)
    .slice(0, MOST_STRAYS);
  if (strays.length === 0) return null;
  const renames = strays.flatMap((stray) => renamesTo(study, stray)).slice(0, MOST_STRAYS);
  return (
    <>
      <Sentence>Your own cells have a name that the study lacks.</Sentence>
      <Row>
        {renames.map((rename) => (
          <Button key={[rename.old, rename.name].join()} size="small" onClick={() => void followRename(pane, rename)}>
            {renameWords(rename)}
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
