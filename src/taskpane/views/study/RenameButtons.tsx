import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { quoted, shortened } from "../../../ranges/words";
import type { Rename } from "../../../study/edits/renames";
import type { StudyReading } from "../../../study/tables/read";
import { StudyEditor } from "../../state/studyEditor";
import type { StudySnapshot } from "../../subjects/study";
import { usePane } from "../paneContext";

const MOST_RENAMES = 3;

interface Props {
  readonly snapshot: StudySnapshot;
  readonly reading: StudyReading;
  readonly renames: readonly Rename[];
  readonly of: "item" | "member";
}

export function renameWords({ old, name }: Rename): string {
  return `${shortened(String(old), 16)} is now called ${shortened(String(name), 16)}`;
}

/** After a name was changed by hand in one table, each carries it to the others. */
export function RenameButtons({ snapshot, reading, renames, of }: Props): ReactElement {
  const editor = new StudyEditor(usePane(), { ...snapshot, reading });
  const done = ({ old, name }: Rename): string =>
    `All tables now have ${quoted(String(name))} for ${quoted(String(old))}.`;
  return (
    <>
      {renames.slice(0, MOST_RENAMES).map((rename, k) => (
        <Button key={k} size="small" onClick={() => void editor.rename(rename, of, done(rename))}>
          {renameWords(rename)}
        </Button>
      ))}
    </>
  );
}
