import type { ReactElement } from "react";
import { consistency } from "../../../core/classical/consistency";
import { attempt, LwaeError } from "../../../core/error";
import { consensus } from "../../../core/group";
import { figure, percent } from "../format";
import { Caption } from "../parts/text";
import { useFirst } from "../parts/useFirst";
import { WideTable } from "../parts/WideTable";
import { useStudy } from "./studyContext";

/** What a formula for groups shows of all members, whether or not they count. */
export function FormulaFigures(): ReactElement | null {
  const { snapshot, evaluation } = useStudy();
  const { names } = snapshot.stated;
  const [{ poll, labels }] = evaluation.sets.values();
  const whole = poll?.ballots.filter(({ isWhole }) => isWhole) ?? [];
  const [shown, more] = useFirst(names.includes("MEMBERS") ? whole : []);
  const figures = attempt(() => ({
    ofAll:
      names.length > 0 &&
      whole.length > 1 &&
      whole.some(({ member }) => !poll!.counts(member)) &&
      consensus(whole.map((one) => one.valuesBy("lwae"))),
    rows: shown.map((ballot) => ({
      name: String(ballot.member.name),
      cells: [
        figure(ballot.z!),
        consistency(ballot.judgments!).toFixed(3),
        ...ballot.valuesBy(evaluation.study.settings.method).map(percent),
      ],
    })),
  }));
  if (figures instanceof LwaeError) return null;
  return (
    <>
      {figures.ofAll !== false && (
        <Caption>The consensus of all, with those who do not count, is {percent(figures.ofAll)}.</Caption>
      )}
      {shown.length > 0 && (
        <WideTable name="The formula's result" headings={["z", "CR", ...labels.map(String)]} rows={figures.rows} />
      )}
      {more}
    </>
  );
}
