import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { heaviestFirst } from "../../../core/weights";
import { listWords } from "../../../ranges/words";
import type { Analysis } from "../../subjects/matrix";
import { DataTable } from "../parts/DataTable";
import { Sentence } from "../parts/text";

interface Props {
  readonly analysis: Analysis;
}

export function OpenRanks({ analysis: { names, solution, optimalSet } }: Props): ReactElement {
  const [unfolded, setUnfolded] = useState(false);
  const ranks = useMemo(() => optimalSet.ranks(), [optimalSet]);
  const order = heaviestFirst(solution.weights);
  const open = order.filter((item) => ranks[item].best < ranks[item].worst);
  if (open.length === 0) return <Sentence>The ranking is the same at every optimum.</Sentence>;

  const leaders = order.filter((item) => ranks[item].best === 1).map((item) => names[item]);
  const which =
    open.length <= 4
      ? listWords(
          open.map((item) => names[item]),
          4,
        )
      : `${open.length} items`;
  return (
    <>
      <Sentence>
        {leaders.length === 1 ? `${leaders[0]} stays first.` : `${listWords(leaders)} could each come first.`} {which}{" "}
        can change rank.{" "}
        <Link inline aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? "Hide" : "Show"} the ranks
        </Link>
      </Sentence>
      {unfolded && (
        <DataTable
          name="Ranks that can change"
          headings={["Item", "At best", "At worst"]}
          rows={open.map((item) => ({ key: item, cells: [names[item], ranks[item].best, ranks[item].worst] }))}
        />
      )}
    </>
  );
}
