import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Choices, isLinked, type Links } from "../../../analysis/linking/links";
import { listWords } from "../../../ranges/words";
import { Flag } from "../parts/Flag";
import { Caption } from "../parts/text";
import { useFirst } from "../parts/useFirst";
import { BASES } from "./LinkFields";

interface Props {
  readonly links: Links;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

const FIRST_GUESSES = 8;

/** Where each member has a sheet with the whole decision. */
export function MemberFields({ links: { members = [], mirrored }, choices, onChange }: Props): ReactElement {
  const strays = mirrored.flatMap((link) => (isLinked(link) ? [] : link.piece.place));
  const [guessed, more] = useFirst(
    mirrored.filter((link) => isLinked(link) && link.hasGuessedLabels),
    FIRST_GUESSES,
  );
  return (
    <div role="group" aria-label="Members">
      <Caption>Each of these sheets is a member's, and is linked as the first is below.</Caption>
      {members.map(({ sheet, isTaken, basis }) => (
        <Checkbox
          key={sheet}
          label={
            <>
              {sheet} {basis && BASES[basis]}
            </>
          }
          checked={isTaken}
          onChange={() => onChange({ ...choices, members: { ...choices.members, [sheet]: !isTaken } })}
        />
      ))}
      {strays.length > 0 && <Caption>Left out on the others: {listWords(strays)}.</Caption>}
      {guessed.map(({ piece, labels }) => (
        <Caption key={piece.place}>
          {piece.place}: {listWords(labels.map(String))} <Flag tone="caution">Guessed labels</Flag>
        </Caption>
      ))}
      {more}
      {guessed.length > 0 && <Caption>To correct those, type the labels on the matrix, now or later.</Caption>}
    </div>
  );
}
