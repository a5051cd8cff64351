import { type ReactElement, useMemo } from "react";
import { isEfficient } from "../../../core/classical/efficiency";
import { LwaeError } from "../../../core/error";
import { meanError, worstError } from "../../../core/fit";
import { type Method, METHODS, weightsBy } from "../../../core/methods";
import { heaviestFirst, ranks } from "../../../core/weights";
import { listWords } from "../../../ranges/words";
import type { Analysis } from "../../state/snapshot";
import { attempt, figure, percent } from "../format";
import { DataTable } from "../parts/DataTable";
import { Caption, Sentence } from "../parts/text";

const TITLES: Record<Method, string> = { lwae: "LWAE", eigenvector: "Eigen\u00advector", geomean: "Geom. mean" };
const HEADINGS = METHODS.map((method) => TITLES[method]);

export function Methods({ analysis: { judgments, solution, names } }: { readonly analysis: Analysis }): ReactElement {
  const results = useMemo(
    () =>
      attempt(() =>
        METHODS.map((method) => {
          const weights = weightsBy(method, judgments, () => solution);
          // For consistent judgments, what error is left is rounding.
          const errors = solution.z === 0 ? [0, 0] : [worstError(judgments, weights), meanError(judgments, weights, 2)];
          return { weights, ranks: ranks(weights), errors, efficient: isEfficient(judgments, weights) };
        }),
      ),
    [judgments, solution],
  );
  if (results instanceof LwaeError) return <Sentence>{results.message}</Sentence>;

  const [ours] = results;
  const differs = (item: number): boolean => results.some((result) => result.ranks[item] !== ours.ranks[item]);
  const order = heaviestFirst(ours.weights);
  const moved = order.filter(differs).map((item) => names[item]);
  const weightRows = order.map((item) => ({
    key: item,
    cells: [
      names[item],
      ...results.map((result, method) => (
        <span key={method}>
          {percent(result.weights[item])} {differs(item) && <strong>#{result.ranks[item]}</strong>}
        </span>
      )),
    ],
  }));
  const measureRows = [
    ["Worst error", ...results.map(({ errors }) => figure(errors[0]))],
    ["Mean error", ...results.map(({ errors }) => figure(errors[1]))],
    ["Efficient", ...results.map(({ efficient }) => (efficient ? "Yes" : "No"))],
  ].map((cells) => ({ key: cells[0], cells }));

  return (
    <>
      <Sentence>
        {moved.length === 0
          ? "All three methods give the same ranking."
          : `The rank of ${listWords(moved)} depends on the method.`}
      </Sentence>
      <DataTable name="Weights by method" headings={["Item", ...HEADINGS]} rows={weightRows} />
      <DataTable name="Fit by method" headings={["Fit", ...HEADINGS]} rows={measureRows} />
      <Caption>
        LWAE guarantees the least worst error, which makes large judgments count most. The other two treat errors as
        proportions, and may be nearer the truth. Weights are efficient if no others fit one judgment better and none
        worse.
      </Caption>
    </>
  );
}
