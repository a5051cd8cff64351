import { Link } from "@fluentui/react-components";
import { type ReactElement, useCallback } from "react";
import { agreementsOf } from "../../../../analysis/study/members";
import type { WeighedSet } from "../../../../analysis/study/sets";
import { figure, percent } from "../../format";
import { DataTable } from "../../parts/DataTable";
import { Section } from "../../parts/text";
import { useWork } from "../../parts/useWork";
import { useStudy } from "../studyContext";

const MOST_DISAGREEMENTS = 5;
const DISAGREEMENT =
  "Votes count the members who favour the first item and the second. Spread is the factor by which a member's judgment typically differs from the group's.";

/** Over exactly the members who count in each set. */
export function Agreement(): ReactElement | null {
  const { evaluation, open } = useStudy();
  const agreements = useWork(useCallback(() => agreementsOf(evaluation), [evaluation]));
  if (!agreements?.length) return null;
  const linkTo = ({ name }: WeighedSet, words: string): ReactElement => (
    <Link style={{ textAlign: "start" }} onClick={() => open({ set: name })}>
      {words}
    </Link>
  );
  const pairs = agreements
    .flatMap(({ set, disagreements }) => disagreements.slice(0, MOST_DISAGREEMENTS).map((pair) => ({ set, ...pair })))
    .sort((a, b) => b.spread - a.spread)
    .slice(0, MOST_DISAGREEMENTS)
    .map(({ set, row, column, forRow, forColumn, spread }, key) => ({
      key,
      cells: [
        linkTo(set, `${set.labels[row]} or ${set.labels[column]}, under ${set.name}`),
        `${forRow}\u00a0to\u00a0${forColumn}`,
        `${figure(spread)}×`,
      ],
    }));
  const rows = agreements.map(({ set, consensus, wholeCount }, key) => ({
    key,
    cells: [
      linkTo(set, String(set.name)),
      wholeCount < set.poll!.counted.length ? `${wholeCount}\u00a0of\u00a0${set.poll!.counted.length}` : wholeCount,
      consensus === undefined ? "–" : percent(Math.max(0, consensus)),
    ],
  }));
  return (
    <>
      <Section
        title="Consensus"
        info="Goepel's indicator, over the members who count in a set and whose answers link its items. It is 100% where all have the same weights; from 75% it is called high, and below 62.5% low."
      >
        <DataTable name="Consensus" headings={["Under", "Members", "Consensus"]} rows={rows} />
      </Section>
      {pairs.length > 0 && (
        <Section title="Where they disagree most" info={DISAGREEMENT}>
          <DataTable name="Disagreements" headings={["Pair", "Votes", "Spread"]} rows={pairs} />
        </Section>
      )}
    </>
  );
}
