import type { ReactElement } from "react";
import { type Branch, scoresUnder } from "../../../core/decisions/tree";
import { heaviestFirst, sum } from "../../../core/weights";
import { percent } from "../format";
import { WeightBars } from "../parts/WeightBars";
import { COLORS, Legend } from "./Legend";

interface Props {
  readonly names: readonly string[];
  readonly criteria: readonly string[];
  readonly top: Branch;
}

export function SplitBars({ names, criteria, top }: Props): ReactElement {
  const order = heaviestFirst(top.weights);
  const ownCount = order.length > COLORS.length ? COLORS.length - 1 : order.length;
  const groups = [...order.slice(0, ownCount).map((k) => [k]), order.slice(ownCount)].filter(
    (group) => group.length > 0,
  );
  const legend = groups.map((group) => (group.length > 1 ? `${group.length} others` : criteria[group[0]]));
  const under = top.children.map((child) => scoresUnder(child));
  const piecesOf = (alternative: number): { share: number; color: string; title: string }[] =>
    groups.map((group, k) => {
      const share = sum(group.map((criterion) => top.weights[criterion] * under[criterion][alternative]));
      return { share, color: COLORS[k], title: `${legend[k]}: ${percent(share)}` };
    });
  return (
    <>
      <WeightBars names={names} weights={scoresUnder(top)} piecesOf={piecesOf} />
      <Legend names={legend} />
    </>
  );
}
