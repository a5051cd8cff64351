/** What a report says of a matrix. */
import { loneMatrix } from "../../../analysis/study/evaluation";
import { fairRatio, USUAL_CR_LIMIT } from "../../../core/classical/consistency";
import { attempt, LwaeError } from "../../../core/error";
import { worstError } from "../../../core/fit";
import type { Weights } from "../../../core/judgments";
import { heaviestFirst } from "../../../core/weights";
import { USUAL } from "../../../study/model";
import { PERCENT_FORMAT } from "../../../templates/looks";
import type { Report } from "../../../templates/report";
import { type Analysis, type Weighed } from "../../subjects/matrix";
import { figure, isError } from "../format";
import { CLASH, clashTable, closenessSection, methodSection, MISSING_PAIRS, PAIRS, type Section } from "./sections";

export function ofMatrix(analysis: Analysis, weighed: Weighed): Report {
  const { method } = weighed;
  return {
    title: "Priorities",
    sections: [
      ...matrixSections(analysis, method === "lwae" ? undefined : weighed.weights),
      closenessSection(loneMatrix(analysis), { ...USUAL, method }),
      methodSection(method, PAIRS, MISSING_PAIRS),
    ],
  };
}

/** `others` are weights to show in place of LWAE's. */
function matrixSections({ names, judgments, solution, optimalSet }: Analysis, others?: Weights): Section[] {
  const { z, dimension } = solution;
  const [weights, bounds] = others ? [others] : [solution.weights, optimalSet.bounds()];
  const cr = attempt(() => fairRatio(judgments));
  const headings = ["Weight", ...(bounds ? ["Lowest", "Highest"] : [])];
  const table = {
    headings: ["Item", ...headings],
    formats: headings.map(() => PERCENT_FORMAT),
    rows: heaviestFirst(weights).map((item) => [
      names[item],
      weights[item],
      ...(bounds ? [bounds[item].lowest, bounds[item].highest] : []),
    ]),
  };
  const ofOptimum = [
    isError(z)
      ? `No judgment is off by more than ${figure(z)}, and no weights do better.`
      : "The weights fit every judgment exactly.",
    dimension === 0 ? "They are the only such weights." : "Other weights, between Lowest and Highest, do as well.",
  ];
  const fit = [
    ...(others
      ? [
          `No judgment is off by more than ${figure(worstError(judgments, others))}. LWAE's weights have the least worst error, ${figure(z)}, and any clashes below are theirs.`,
        ]
      : ofOptimum),
    ...(cr instanceof LwaeError
      ? []
      : [`CR is ${cr.toFixed(3)}, ${cr > USUAL_CR_LIMIT ? "above" : "within"} the usual limit.`]),
  ];
  return [
    { heading: "Weights", parts: [table] },
    { heading: "How well they fit", parts: [fit.join(" ")] },
    ...(isError(z) ? [{ heading: "What clashes", parts: [CLASH, clashTable(judgments, solution, names)] }] : []),
  ];
}
