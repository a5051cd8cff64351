import { Link } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo } from "react";
import type { Evaluation } from "../../../analysis/study/evaluation";
import { problemOf, type WeighedSet } from "../../../analysis/study/sets";
import { standingOf } from "../../../analysis/study/standing";
import { USUAL_CR_LIMIT } from "../../../core/classical/consistency";
import { isGraded } from "../../../study/model";
import { percent } from "../format";
import { DataTable } from "../parts/DataTable";
import { Flag } from "../parts/Flag";
import { Section } from "../parts/text";

const EXPLANATION =
  "Local is a criterion's share of its parent, and global its share of the whole. Choose a name to open what is judged under it, or to select its column of the table.";

interface Props {
  readonly evaluation: Evaluation;
  readonly openerOf: (set: WeighedSet) => (() => void) | undefined;
}

export function Tree({ evaluation, openerOf }: Props): ReactElement {
  const lines = useMemo(
    () =>
      evaluation
        .lines()
        .filter(({ parent }) => !parent || !isGraded(parent))
        .map((line) => ({ ...line, flags: line.set && flagsOf(line.set) })),
    [evaluation],
  );
  const rows = lines.map(({ item, depth, local, global, set, flags }, key) => {
    const [name, open] = [String(item.name ?? "Criteria"), set && openerOf(set)];
    const first = (
      <div key="name" style={{ paddingInlineStart: Math.min(60, 12 * depth) }}>
        {open ? <Link onClick={open}>{name}</Link> : name} {flags}
      </div>
    );
    return {
      key,
      cells: [first, ...[local, global].map((share) => depth > 0 && share !== undefined && percent(share))],
    };
  });
  return (
    <Section title="The tree" info={EXPLANATION}>
      <DataTable name="The tree" headings={["Criterion", "Local", "Global"]} rows={rows} first={60} />
    </Section>
  );
}

function flagsOf(set: WeighedSet): ReactNode {
  const { matrix, column, fault } = set.item;
  const { isFaulty, missingPairs, fit } = standingOf(set);
  if (isFaulty) return <Flag tone="alarm">{fault && !column ? "No matrix" : "Problem"}</Flag>;
  return (
    <>
      {matrix?.isFuzzy && <Flag tone="calm">Fuzzy</Flag>}{" "}
      {(missingPairs > 0 || problemOf(set)) && <Flag tone="calm">Unfinished</Flag>}{" "}
      {fit && fit.cr > USUAL_CR_LIMIT && <Flag tone="caution">Inconsistent</Flag>}
    </>
  );
}
