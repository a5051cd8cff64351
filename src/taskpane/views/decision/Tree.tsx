import type { ReactElement, ReactNode } from "react";
import { isInconsistent } from "../../../analysis/figures";
import { pairCounts } from "../../../core/judgments";
import { areaIn } from "../../../workbook/address";
import type { DecisionSnapshot } from "../../subjects/decision";
import type { TreeLine } from "../../subjects/decisionLines";
import { percent } from "../format";
import { usePane } from "../paneContext";
import { Flag } from "../parts/Flag";
import { DataTable } from "../parts/DataTable";
import { Section } from "../parts/text";
import { Link } from "@fluentui/react-components";

const EXPLANATION =
  "Local is a criterion's share of its parent, and global its share of the whole. Choose a name to open the matrix that belongs to it, or to select its table.";

export function missingIn({ matrix }: TreeLine): number {
  return matrix ? pairCounts(matrix.judgments).missing : 0;
}

interface Props {
  readonly snapshot: DecisionSnapshot;
  readonly lines: readonly TreeLine[];
  /** Whether it has alternatives, so that each lowest criterion needs their values. */
  readonly isRanked: boolean;
}

export function Tree({ snapshot: { sources, tableArea }, lines, isRanked }: Props): ReactElement {
  const { follower } = usePane();
  const rows = lines.map((line, key) => {
    const {
      name,
      depth,
      weights,
      criterion: { matrix, column },
    } = line;
    const opensTable = tableArea && column !== undefined && (!matrix || line.blankCount > 0);
    const open = (): Promise<void> =>
      opensTable
        ? follower.selectArea(areaIn(tableArea, { row: 0, column, rowCount: tableArea.rowCount }))
        : follower.open({ kind: "matrix", area: areaIn(sources[matrix!.origin].area, matrix!.bounds), reach: "exact" });
    const first = (
      <div key="name" style={{ paddingInlineStart: 12 * depth }}>
        {opensTable || matrix ? <Link onClick={() => void open()}>{name}</Link> : name} {flagOf(line, isRanked)}
      </div>
    );
    return { key, cells: [first, weights && percent(weights.local), weights && percent(weights.global)] };
  });
  return (
    <Section title="The tree" info={EXPLANATION}>
      <DataTable name="The tree" headings={["Criterion", "Local", "Global"]} rows={rows} first={60} />
    </Section>
  );
}

function flagOf(line: TreeLine, isRanked: boolean): ReactNode {
  const { criterion, matrix, figures, blankCount } = line;
  if (!criterion.matrix && criterion.column === undefined) return isRanked && <Flag tone="alarm">No matrix</Flag>;
  if (criterion.matrix && !matrix) return <Flag tone="alarm">Problem</Flag>;
  return (
    <>
      {criterion.matrix?.isFuzzy && <Flag tone="calm">Fuzzy</Flag>}{" "}
      {missingIn(line) + blankCount > 0 && <Flag tone="calm">Unfinished</Flag>}{" "}
      {figures && isInconsistent(figures) && <Flag tone="caution">Inconsistent</Flag>}
    </>
  );
}
