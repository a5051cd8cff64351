import { type ReactElement, useMemo } from "react";
import { loneMatrix, USUAL } from "../../../analysis/decision";
import type { MatrixSnapshot, Analysis } from "../../subjects/matrix";
import { typedCellOf } from "../../state/edits";
import { usePane } from "../paneContext";
import { Section } from "../parts/text";
import { CLOSENESS, Closeness } from "./Closeness";

/** How safe a lone matrix's top item is. */
export function TopItem({
  snapshot,
  analysis,
}: {
  readonly snapshot: MatrixSnapshot;
  readonly analysis: Analysis;
}): ReactElement {
  const { follower } = usePane();
  const decision = useMemo(() => loneMatrix(analysis), [analysis]);
  return (
    <Section title="How close it is" info={CLOSENESS}>
      <Closeness
        decision={decision}
        settings={USUAL}
        onSelect={(pivot) => void follower.select(typedCellOf(snapshot, analysis, pivot))}
      />
    </Section>
  );
}
