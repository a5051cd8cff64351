import type { ReactElement } from "react";
import type { Thing } from "../../../analysis/contents";
import { LwaeError } from "../../../core/error";
import { FUZZY_TITLES } from "../../../core/fuzzy/methods";
import { METHOD_WORDS } from "../../../core/methods";
import { heaviestFirst } from "../../../core/weights";
import { countWords, listWords, shortened } from "../../../ranges/words";
import { namesOf } from "../../subjects/matrix";
import { figure, percent } from "../format";
import { Flag } from "../parts/Flag";
import { isInconsistent, type Line } from "./lines";

const KIND_WORDS: Record<Thing["kind"], string> = {
  matrix: "Matrix",
  fuzzy: "Fuzzy matrix",
  group: "Survey",
  bestWorst: "Best and worst",
  decision: "Decision",
  study: "Study",
  results: "Results",
};
const SOURCES = { ...METHOD_WORDS, ...FUZZY_TITLES, linear: "the linear model", nonlinear: "the nonlinear model" };
const LONGEST_TITLE = 60;

/** An untitled matrix goes by its items. */
export function titleOf({ kind, title, labels }: Thing): string {
  if (kind !== "matrix") return [KIND_WORDS[kind], ...(title ? [shortened(title, LONGEST_TITLE)] : [])].join(": ");
  const names = labels.flatMap((label) => (typeof label === "string" ? [shortened(label, 16)] : []));
  return title ? shortened(title, LONGEST_TITLE) : listWords(names, 2) || KIND_WORDS.matrix;
}

function ranksAlternatives(thing: Thing): boolean {
  const read = thing.kind === "study" ? thing.reading : thing.kind === "decision" ? thing : undefined;
  const study = read instanceof LwaeError ? undefined : read?.study;
  return study !== undefined && !(study instanceof LwaeError) && study.alternatives.length > 0;
}

export function ThingCard({ line }: { readonly line: Line }): ReactElement {
  const { thing, labels, weights, method, problems, isUnfinished, fit, memberCount, bestWorst } = line;
  const items = labels.length > 0 ? countWords(labels.length, ranksAlternatives(thing) ? "alternative" : "item") : "";
  if (!weights) {
    return (
      <span>
        {items}{" "}
        {isUnfinished ? (
          <Flag tone="calm">Unfinished</Flag>
        ) : (
          <>
            <Flag tone="alarm">Problem</Flag> {problems[0]}
          </>
        )}
      </span>
    );
  }
  const [top] = heaviestFirst(weights);
  const isEven = weights.every((weight) => Math.abs(weight - weights[top]) < 1e-9);
  const by = `By ${SOURCES[method!]}`;
  const figures = [
    ...(memberCount === undefined ? [] : [countWords(memberCount, "member")]),
    ...(fit ? [method === "lwae" && fit.z !== undefined ? `z ${figure(fit.z)}` : by, `CR ${fit.cr.toFixed(3)}`] : []),
    ...(bestWorst ? [by, `ξ ${figure(bestWorst.xi)}`, `CR ${bestWorst.cr.toFixed(3)}`] : []),
  ];
  return (
    <>
      <span>
        {items}, {isEven ? "all equal" : `led by ${namesOf(labels)[top]} with ${percent(weights[top])}`}
      </span>
      {figures.length > 0 && (
        <span>
          {figures.join(" · ")} {isInconsistent(line) && <Flag tone="caution">Inconsistent</Flag>}
        </span>
      )}
    </>
  );
}
