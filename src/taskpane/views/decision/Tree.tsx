import type { ReactElement, ReactNode } from "react";
import { isInconsistent } from "../../../analysis/figures";
import { MISSING } from "../../../core/judgments";
import { areaIn } from "../../../workbook/address";
import type { Area } from "../../../workbook/workbook";
import type { Decision, TreeLine } from "../../subjects/decision";
import { percent } from "../format";
import { usePane } from "../paneContext";
import { Flag } from "../parts/CardList";
import { DataTable } from "../parts/DataTable";
import { Section } from "../parts/text";
import { Link } from "@fluentui/react-components";

const EXPLANATION =
  "Local is a criterion's share of its parent, and global its share of the whole. Choose a name to open the matrix that belongs to it, or to select its table.";

export function missingIn({ matrix }: TreeLine): number {
  return (matrix?.judgments.values.filter((value) => value === MISSING).length ?? 0) / 2;
}

export function Tree({
  area,
  decision: { lines, tableArea },
}: {
  readonly area: Area;
  readonly decision: Decision;
}): ReactElement {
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
        : follower.open({ kind: "matrix", area: areaIn(area, matrix!.bounds), reach: "exact" });
    const first = (
      <div key="name" style={{ paddingInlineStart: 12 * depth }}>
        {opensTable || matrix ? <Link onClick={() => void open()}>{name}</Link> : name} {flagOf(line)}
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

function flagOf(line: TreeLine): ReactNode {
  const { criterion, matrix, figures, blankCount } = line;
  if (!criterion.matrix && criterion.column === undefined) return <Flag tone="alarm">No matrix</Flag>;
  if (criterion.matrix && !matrix) return <Flag tone="alarm">Problem</Flag>;
  return (
    <>
      {missingIn(line) + blankCount > 0 && <Flag tone="calm">Unfinished</Flag>}{" "}
      {figures && isInconsistent(figures) && <Flag tone="caution">Inconsistent</Flag>}
    </>
  );
}
