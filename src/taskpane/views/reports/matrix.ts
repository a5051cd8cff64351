/** What a report says of a matrix, or of a group's. */
import { loneMatrix } from "../../../analysis/study/evaluation";
import { fairRatio, USUAL_CR_LIMIT } from "../../../core/classical/consistency";
import { attempt, LwaeError } from "../../../core/error";
import { worstError } from "../../../core/fit";
import type { Weights } from "../../../core/judgments";
import { heaviestFirst } from "../../../core/weights";
import { countWords, nameWords, numberWords } from "../../../ranges/words";
import { USUAL } from "../../../study/model";
import { ERROR_FORMAT, PERCENT_FORMAT } from "../../../templates/looks";
import type { Report } from "../../../templates/report";
import { type GroupOutcome, hasTwoRatios, type RankedMember, UNADJUSTED_CR } from "../../subjects/groupOutcome";
import { type Analysis, type Weighed } from "../../subjects/matrix";
import { figure, isError, percent } from "../format";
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

export function ofGroup(
  { analysis, kept, consensus, weights, rule, method, maxCR }: GroupOutcome,
  members: readonly RankedMember[],
): Report {
  const counted = new Set(kept.map(({ name }) => name));
  const showsBoth = hasTwoRatios(members);
  const rows = members.map(({ name, fit, fairCR, say }) => [
    nameWords(name, "Member"),
    fit?.z ?? "",
    fairCR ?? "",
    ...(showsBoth ? [fit?.cr ?? ""] : []),
    !counted.has(name) || say === 0 ? "No" : say === undefined ? "Yes" : `Yes, with weight ${numberWords(say)}`,
  ]);
  const summary = [
    `${kept.length.toLocaleString("en-US")} of ${countWords(members.length, "member")} counted${maxCR === undefined ? "" : `, with a CR limit of ${maxCR}`}.`,
    ...(consensus === undefined ? [] : [`Their consensus, by Goepel's indicator, is ${percent(consensus)}.`]),
  ];
  const table = {
    headings: ["Member", "Worst error", "CR", ...(showsBoth ? ["Saaty's CR"] : []), "Counted"],
    formats: [ERROR_FORMAT, ERROR_FORMAT, ...(showsBoth ? [ERROR_FORMAT] : []), "General"],
    rows,
  };
  return {
    title: "The group's priorities",
    sections: [
      ...(analysis ? matrixSections(analysis, rule === "judgments" && method === "lwae" ? undefined : weights) : []),
      { heading: "Members", parts: [summary.join(" "), table, ...(showsBoth ? [UNADJUSTED_CR] : [])] },
      methodSection(
        method,
        PAIRS,
        `The group's judgment on a pair is the ${members[0].say === undefined ? "" : "weighted "}geometric mean of its members' judgments.`,
        ...(rule === "judgments" ? [] : [`The group's weights, though, are the ${rule} mean of the members' own.`]),
      ),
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
