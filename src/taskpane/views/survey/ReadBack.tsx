import type { ReactElement } from "react";
import type { Answer } from "../../../ranges/answers/answers";
import type { Survey } from "../../../ranges/answers/survey";
import { judgmentWords, nameWords } from "../../../ranges/words";
import { addressIn } from "../../../workbook/address";
import type { Area } from "../../../workbook/workbook";
import { Caption, Sentence } from "../parts/text";

interface Props {
  readonly survey: Survey;
  readonly answers: readonly Answer[];
  readonly area: Area;
}

/** The winner's name may stand at either end of a long answer. */
const KEPT_AT_EACH_END = 90;

/** An answer for each side, in words that the user can hold against the form. */
export function ReadBack({ survey: { grid, members }, answers, area }: Props): ReactElement {
  const sides = [
    ["left", answers.find(({ judgment }) => judgment > 1)],
    ["right", answers.find(({ judgment }) => judgment < 1)],
  ] as const;
  const sourceOf = ({ winner, cell }: Answer): string =>
    [winner ?? [], cell]
      .flat()
      .map((at) => `"${bothEnds(grid.text(at.row, at.column))}" in ${addressIn(area, at)}`)
      .join(" and ");
  const sentenceOf = ({ member, question: { left, right }, judgment }: Answer): string => {
    const [more, less] = (judgment > 1 ? [left, right] : [right, left]).map((item) => nameWords(item, "item"));
    return `${nameWords(members[member], "Respondent")} says that ${more} matters ${judgmentWords(Math.max(judgment, 1 / judgment))} times as much as ${less}.`;
  };
  return (
    <>
      {sides.map(([side, answer]) =>
        answer ? (
          <div key={side}>
            <Sentence>{sentenceOf(answer)}</Sentence>
            <Caption>From {sourceOf(answer)}</Caption>
          </div>
        ) : (
          answers.length > 0 && <Sentence key={side}>No answer favors the {side} item of its pair.</Sentence>
        ),
      )}
    </>
  );
}

function bothEnds(text: string): string {
  const letters = [...text.replace(/\s+/g, " ")];
  if (letters.length <= 2 * KEPT_AT_EACH_END) return letters.join("");
  return [...letters.slice(0, KEPT_AT_EACH_END), " … ", ...letters.slice(-KEPT_AT_EACH_END)].join("");
}
