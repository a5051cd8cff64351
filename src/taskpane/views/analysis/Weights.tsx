import { type ReactElement, type ReactNode, useMemo } from "react";
import type { Analysis } from "../../subjects/matrix";
import { Section } from "../parts/text";
import { WeightBars } from "../parts/WeightBars";

export function Weights({
  analysis: { names, solution, optimalSet },
  action,
}: {
  readonly analysis: Analysis;
  readonly action?: ReactNode;
}): ReactElement {
  const bounds = useMemo(() => optimalSet.bounds(), [optimalSet]);
  return (
    <Section
      title="Weights"
      action={action}
      info="Each item's share of the whole. Where other weights fit just as well, a whisker spans the values that a weight can take."
    >
      <WeightBars names={names} weights={solution.weights} spans={solution.dimension > 0 ? bounds : undefined} />
    </Section>
  );
}
