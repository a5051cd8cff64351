import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { weightsBeside } from "../../../analysis/weightsBeside";
import { isEfficient } from "../../../core/classical/efficiency";
import { attempt, LwaeError } from "../../../core/error";
import { meanError, worstError } from "../../../core/fit";
import { MISSING } from "../../../core/judgments";
import { type Method, METHOD_WORDS, METHODS, weightsBy } from "../../../core/methods";
import { listWords } from "../../../ranges/words";
import { addressIn } from "../../../workbook/address";
import type { Analysis, MatrixSnapshot } from "../../subjects/matrix";
import { figure } from "../format";
import { FuzzyBeside } from "../later";
import { DataTable } from "../parts/DataTable";
import { Caption, Sentence } from "../parts/text";
import { SideBySide } from "./SideBySide";

const TITLES: Record<Method, string> = {
  lwae: "LWAE",
  eigenvector: "Eigen\u00advector",
  geomean: "Geom. mean",
  average: "Aver\u00adage",
};

export interface MethodsProps {
  readonly analysis: Analysis;
  /** For a matrix that stands in the sheet, and may have weights beside it. */
  readonly snapshot?: MatrixSnapshot;
}

export function Methods({ analysis, snapshot }: MethodsProps): ReactElement {
  const { judgments, solution, names } = analysis;
  const [showsFuzzy, setShowsFuzzy] = useState(false);
  const inSheet = useMemo(() => snapshot && besideWords(snapshot), [snapshot]);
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
          return { weights, errors, efficient: isEfficient(judgments, weights) };
        }),
      ),
    [methods, judgments, solution],
  );
  if (results instanceof LwaeError) return <Sentence>{results.message}</Sentence>;

  const measureRows = [
    ["Worst error", ...results.map(({ errors }) => figure(errors[0]))],
    ["Mean error", ...results.map(({ errors }) => figure(errors[1]))],
    ["Efficient", ...results.map(({ efficient }) => (efficient ? "Yes" : "No"))],
  ].map((cells) => ({ key: cells[0], cells }));

  return (
    <>
      {inSheet && <Sentence>{inSheet}</Sentence>}
      <SideBySide
        name="Weights by method"
        names={names}
        headings={headings}
        columns={results.map(({ weights }) => weights)}
      />
      <DataTable name="Fit by method" headings={["Fit", ...headings]} rows={measureRows} />
      <Caption>
        LWAE guarantees the least worst error, which makes large judgments count most. The others treat errors as
        proportions, and may be nearer the truth. Weights are efficient if no others fit one judgment better and none
        worse.
      </Caption>
      <Checkbox
        label="Show the fuzzy methods too"
        checked={showsFuzzy}
        onChange={(_, { checked }) => setShowsFuzzy(checked === true)}
      />
      {showsFuzzy && <FuzzyBeside analysis={analysis} />}
    </>
  );
}

function besideWords({ analysis, area, around, ownWidth }: MatrixSnapshot): string | undefined {
  const found = analysis && weightsBeside(analysis, around.values, ownWidth());
  if (!found) return undefined;
  const [address, { methods }] = [addressIn(area, found.cell), found];
  const start = `The sheet's own weights, from ${address} down,`;
  if (methods.length === 0) return `${start} match none of these methods. Check how they are calculated.`;
  if (methods.length === METHODS.length) return `${start} match every method.`;
  return `${start} match ${listWords(methods.map((method) => METHOD_WORDS[method]))}.`;
}
