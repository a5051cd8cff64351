import type { ReactElement, ReactNode } from "react";
import { isInconsistent } from "../../../analysis/figures";
import { MISSING } from "../../../core/judgments";
import { partOf } from "../../../workbook/address";
import type { Area } from "../../../workbook/workbook";
import type { Decision, Part } from "../../subjects/decision";
import { percent } from "../format";
import { usePane } from "../paneContext";
import { Flag } from "../parts/CardList";
import { DataTable } from "../parts/DataTable";
import { Section } from "../parts/text";
import { Link } from "@fluentui/react-components";

const EXPLANATION =
  "Local is a criterion's share of its parent, and global its share of the whole. Choose a name to open the matrix that belongs to it, or to select its table.";

export function missingIn({ matrix }: Part): number {
  return (matrix?.judgments.values.filter((value) => value === MISSING).length ?? 0) / 2;
}

export function Tree({
  area,
  decision: { parts, tableArea },
}: {
  readonly area: Area;
  readonly decision: Decision;
}): ReactElement {
  const { follower } = usePane();
  const rows = parts.map((part, key) => {
    const {
      name,
      depth,
      weights,
      criterion: { matrix, column },
    } = part;
    const opensTable = tableArea && column !== undefined && (!matrix || part.blankCount > 0);
    const open = (): Promise<void> =>
      opensTable
        ? follower.selectArea(partOf(tableArea, { row: 0, column, rowCount: tableArea.rowCount }))
        : follower.open({ kind: "matrix", area: partOf(area, matrix!.bounds), reach: "exact" });
    const first = (
      <div key="name" style={{ paddingInlineStart: 12 * depth }}>
        {opensTable || matrix ? <Link onClick={() => void open()}>{name}</Link> : name} {flagOf(part)}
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

function flagOf(part: Part): ReactNode {
  const { criterion, matrix, figures, blankCount } = part;
  if (!criterion.matrix && criterion.column === undefined) return <Flag tone="alarm">No matrix</Flag>;
  if (criterion.matrix && !matrix) return <Flag tone="alarm">Problem</Flag>;
  return (
    <>
      {missingIn(part) + blankCount > 0 && <Flag tone="calm">Unfinished</Flag>}{" "}
      {figures && isInconsistent(figures) && <Flag tone="caution">Inconsistent</Flag>}
    </>
  );
}
