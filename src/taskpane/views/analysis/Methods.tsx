import { type ReactElement, useMemo } from "react";
import { isEfficient } from "../../../core/classical/efficiency";
import { attempt, LwaeError } from "../../../core/error";
import { meanError, worstError } from "../../../core/fit";
import { MISSING } from "../../../core/judgments";
import { type Method, METHOD_WORDS, METHODS, weightsBy } from "../../../core/methods";
import { heaviestFirst, ranks } from "../../../core/weights";
import { listWords } from "../../../ranges/words";
import type { Analysis } from "../../subjects/matrix";
import { figure, percent } from "../format";
import { DataTable } from "../parts/DataTable";
import { Caption, Sentence } from "../parts/text";

const TITLES: Record<Method, string> = {
  lwae: "LWAE",
  eigenvector: "Eigen\u00advector",
  geomean: "Geom. mean",
  average: "Aver\u00adage",
};

/** The weights that the sheet has beside the matrix. */
export interface Beside {
  readonly address: string;
  readonly methods: readonly Method[];
}

export function Methods({
  analysis: { judgments, solution, names },
  beside,
}: {
  readonly analysis: Analysis;
  readonly beside?: () => Beside | undefined;
}): ReactElement {
  const inSheet = beside?.();
  const methods = useMemo(
    () => METHODS.filter((method) => method !== "average" || !judgments.values.includes(MISSING)),
    [judgments],
  );
  const headings = methods.map((method) => TITLES[method]);
  const results = useMemo(
    () =>
      attempt(() =>
        methods.map((method) => {
          const weights = weightsBy(method, judgments, () => solution);
          const errors = [worstError(judgments, weights), meanError(judgments, weights, 2)];
          return { weights, ranks: ranks(weights), errors, efficient: isEfficient(judgments, weights) };
        }),
      ),
    [methods, judgments, solution],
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
      {inSheet && <Sentence>{besideWords(inSheet)}</Sentence>}
      <Sentence>
        {moved.length === 0
          ? "All methods give the same ranking."
          : `The rank of ${listWords(moved)} depends on the method.`}
      </Sentence>
      <DataTable name="Weights by method" headings={["Item", ...headings]} rows={weightRows} />
      <DataTable name="Fit by method" headings={["Fit", ...headings]} rows={measureRows} />
      <Caption>
        LWAE guarantees the least worst error, which makes large judgments count most. The others treat errors as
        proportions, and may be nearer the truth. Weights are efficient if no others fit one judgment better and none
        worse.
      </Caption>
    </>
  );
}

function besideWords({ address, methods }: Beside): string {
  const start = `The sheet's own weights, from ${address} down,`;
  if (methods.length === 0) return `${start} match none of these methods. Check how they are calculated.`;
  if (methods.length === METHODS.length) return `${start} match every method.`;
  return `${start} match ${listWords(methods.map((method) => METHOD_WORDS[method]))}.`;
}
