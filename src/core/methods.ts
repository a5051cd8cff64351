import { averageWeights } from "./classical/average";
import { principalEigenvector } from "./classical/eigenvector";
import { geometricMeanWeights } from "./classical/geometricMean";
import type { Judgments, Weights } from "./judgments";
import type { Solution } from "./solver/solution";

export const METHODS = ["lwae", "eigenvector", "geomean", "average"] as const;
export type Method = (typeof METHODS)[number];

/** `solve` lets the caller bring a solution that it already has, or its cache. */
export function weightsBy(method: Method, judgments: Judgments, solve: (judgments: Judgments) => Solution): Weights {
  if (method === "geomean") return geometricMeanWeights(judgments);
  if (method === "average") return averageWeights(judgments);
  return (method === "lwae" ? solve : principalEigenvector)(judgments).weights;
}

export const METHOD_WORDS: Record<Method, string> = {
  lwae: "LWAE",
  eigenvector: "the eigenvector",
  geomean: "the geometric means",
  average: "the average of the normalised columns",
};
