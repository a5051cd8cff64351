import { type ReactElement, useMemo } from "react";
import { linkedJudgments } from "../../../analysis/group";
import { solved } from "../../../analysis/solved";
import { attempt, LwaeError } from "../../../core/error";
import { heaviestFirst } from "../../../core/weights";
import { partWords } from "../../../ranges/answers/survey";
import { countWords } from "../../../ranges/words";
import { namesOf } from "../../subjects/matrix";
import { percent } from "../format";
import { CardList } from "../parts/CardList";
import { Flag } from "../parts/Flag";
import { Section } from "../parts/text";
import type { PartRead } from "./useSurvey";

interface Props {
  readonly parts: readonly PartRead[];
  readonly chosen: number;
  readonly onChoose: (index: number) => void;
}

export function Parts({ parts, chosen, onChoose }: Props): ReactElement {
  return (
    <Section
      title={countWords(parts.length, "part")}
      info="Each part compares its own items. Its leader here counts all members alike."
    >
      <CardList
        name="Parts"
        entries={[...parts.entries()]}
        cardOf={([k, read]) => ({
          key: k,
          title: `${k + 1}: ${partWords(read.part)}`,
          aside: k === chosen && <Flag tone="good">Shown below</Flag>,
          body: <Summary read={read.read} />,
          open: () => onChoose(k),
        })}
      />
    </Section>
  );
}

function Summary({ read }: Pick<PartRead, "read">): ReactElement {
  const words = useMemo(
    () =>
      attempt(() => {
        const result = read();
        if (result instanceof LwaeError) throw result;
        const { members, labels } = result.group;
        const { weights } = solved(linkedJudgments(members, labels));
        const [top] = heaviestFirst(weights);
        return `${countWords(members.length, "member")}, led by ${namesOf(labels)[top]} with ${percent(weights[top])}`;
      }),
    [read],
  );
  return <span>{words instanceof LwaeError ? "No weights yet" : words}</span>;
}
