import { type ReactElement, useMemo } from "react";
import { loneMatrix } from "../../../analysis/study/evaluation";
import type { Method } from "../../../core/methods";
import { USUAL } from "../../../study/model";
import { CellEditor } from "../../state/cellEditor";
import type { MatrixSnapshot, Analysis } from "../../subjects/matrix";
import { usePane } from "../paneContext";
import { Section } from "../parts/text";
import { CLOSENESS, Closeness } from "./Closeness";

interface Props {
  readonly snapshot: MatrixSnapshot;
  readonly analysis: Analysis;
  readonly method: Method;
}

/** How safe a lone matrix's top item is. */
export function TopItem({ snapshot, analysis, method }: Props): ReactElement {
  const editor = new CellEditor(usePane());
  const decision = useMemo(() => loneMatrix(analysis), [analysis]);
  const settings = useMemo(() => ({ ...USUAL, method }), [method]);
  return (
    <Section title="How close it is" info={CLOSENESS}>
      <Closeness
        {...{ decision, settings }}
        stated={snapshot.stated}
        onSelect={(pivot) => void editor.showPair(snapshot, analysis, pivot, pivot.changed)}
      />
    </Section>
  );
}
