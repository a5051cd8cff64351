import { type ReactElement, useMemo, useState } from "react";
import { type FuzzyMatrix, fuzzyMatrixOf } from "../../../analysis/fuzzyExtents";
import { attempt, LwaeError } from "../../../core/error";
import { FUZZY_TITLES, type FuzzyMethod } from "../../../core/fuzzy/methods";
import { allPairs, type Judgments } from "../../../core/judgments";
import type { FuzzyCells } from "../../../ranges/read";
import { fuzzyResultsTemplate } from "../../../templates/fuzzy";
import { namesOf } from "../../subjects/matrix";
import { useRatioFigure } from "../analysis/Trust";
import { figure, isError } from "../format";
import { InsertButton } from "../InsertButton";
import { Choice } from "../parts/Choice";
import { Figures } from "../parts/Figures";
import { Caption, Problem, Section, Sentence } from "../parts/text";
import { WeightBars } from "../parts/WeightBars";
import { FuzzyClashes } from "./FuzzyClashes";
import { FuzzyMethods } from "./FuzzyMethods";
import { type FuzzyResults, resultsOf, solvedAmong } from "./results";

const WHISKERS: Record<FuzzyMethod, string> = {
  buckley: "A whisker is the item's spread: the lowest and highest share that its row's geometric means allow.",
  chang: "A whisker is the item's spread: the lowest and highest share that its row's sums allow.",
  lwae: "A whisker spans the values that a weight can take with the same worst error.",
};
const METHODS =
  "Buckley's method averages each row, and Chang's compares the rows' sums; both are widely published. " +
  "LWAE finds the weights whose worst error is least, with each error measured in its judgment's own spread.";
const FIT =
  "A spread is the distance from a triple's middle to its end. The worst error z counts in spreads, so up to 1, LWAE's weights lie inside every triple. " +
  "CR, the consistency ratio, is the usual test on the middles, with a limit of 0.10.";

export function FuzzyView({ cells }: { readonly cells: FuzzyCells }): ReactElement {
  const matrix = useMemo(() => attempt(() => fuzzyMatrixOf(cells)), [cells]);
  return matrix instanceof LwaeError ? <Problem>{matrix.message}</Problem> : <Results {...{ cells, matrix }} />;
}

function Results({ cells, matrix }: { readonly cells: FuzzyCells; readonly matrix: FuzzyMatrix }): ReactElement {
  const [wanted, setWanted] = useState<string>();
  const results = useMemo(() => resultsOf(matrix), [matrix]);
  const [names, solved] = [namesOf(matrix.labels), solvedAmong(results)];
  const shown = solved.find(({ method }) => method === wanted) ?? solved.at(0);
  const clashes = <FuzzyClashes {...{ cells, matrix, names }} optimum={results.lwae} />;
  if (!shown) return <Section title="No weights yet">{clashes}</Section>;

  const methods = [shown, ...solved.filter((one) => one !== shown)].map(({ method }) => method);
  return (
    <>
      <Section title="Fuzzy weights" info={METHODS} action={<InsertButton template={fuzzyResultsTemplate(methods)} />}>
        <Choice
          label="Method"
          value={shown.method}
          options={solved.map(({ method }) => [method, FUZZY_TITLES[method]])}
          onChange={setWanted}
        />
        <WeightBars
          names={names}
          weights={shown.weights}
          spans={shown.triples.map(([lowest, , highest]) => ({ lowest, highest }))}
        />
        <Caption>
          {WHISKERS[shown.method]}{" "}
          {hasPlainJudgments(cells) && "Plain numbers count by the usual scale, such as 3 as (2, 3, 4)."}
        </Caption>
      </Section>
      <Fit middles={matrix.middles} optimum={results.lwae} />
      <Section title="The methods side by side">
        <FuzzyMethods names={names} results={results} />
      </Section>
      {clashes}
    </>
  );
}

function Fit({
  middles,
  optimum,
}: {
  readonly middles: Judgments;
  readonly optimum: FuzzyResults["lwae"];
}): ReactElement {
  const ratio = useRatioFigure(middles, "CR of the middles");
  const z = optimum instanceof LwaeError ? undefined : optimum.z;
  return (
    <Section title="How well they fit" info={FIT}>
      <Figures figures={[...(z === undefined ? [] : [{ term: "Worst error (z)", value: figure(z) }]), ...ratio]} />
      <Sentence>{fitWords(z)}</Sentence>
    </Section>
  );
}

function fitWords(z?: number): string {
  if (z === undefined || isError(z - 1)) return "No weights lie inside all triples at once.";
  return isError(z) ? "LWAE's weights lie inside every triple." : "LWAE's weights meet every middle exactly.";
}

function hasPlainJudgments({ triples, labels }: FuzzyCells): boolean {
  const isPlain = (item: number, other: number): boolean =>
    triples.entry(item, other).number > 0 && !triples.tripleAt(item, other);
  return allPairs(labels.length).some(({ row, column }) => isPlain(row, column) || isPlain(column, row));
}
