import { Link as Anchor, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { hasOwnLabels } from "../../../study/matrices/parents";
import { keyOfSet } from "../../../ranges/labels";
import { itemWords, listWords, shortened } from "../../../ranges/words";
import type { Choices, Link, Links } from "../../../analysis/linking/links";
import type { Piece } from "../../../analysis/linking/pieces";
import { namesOf } from "../../subjects/matrix";
import { faultInNames, splitNames } from "../entry/names";
import { usePane } from "../paneContext";
import { Flag } from "../parts/Flag";
import { Choice, Labelled, type Options } from "../parts/Choice";
import { LateInput } from "../parts/LateInput";
import { Caption, Problem } from "../parts/text";

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: tokens.spacingVerticalXS,
    paddingTop: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

export const BASES = {
  name: undefined,
  guess: <Flag tone="caution">Guess</Flag>,
  copy: <Flag tone="calm">Copy</Flag>,
  rival: <Flag tone="caution">Names the same</Flag>,
  mean: <Flag tone="calm">The others' means</Flag>,
  unfilled: <Flag tone="calm">Unfilled</Flag>,
};
const TYPED = "typed";

interface Props {
  readonly link: Link;
  readonly pieces: readonly Piece[];
  readonly options: Options;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

export function criterionOptions({ criteria }: Links, own?: Link): Options {
  return criteria
    .filter(({ link }) => link !== own)
    .map(({ id, link, item, depth }) => [id, "\u00a0\u00a0".repeat(depth) + itemWords(link.labels, item)]);
}

export function parentOptions(links: Links, link: Link): Options {
  const options: Options = [["nothing", "Nothing"], ["top", "The top"], ...criterionOptions(links, link)];
  return options.some(([id]) => id === link.parent) ? options : [...options, [link.parent, "An item outside the tree"]];
}

export function LinkFields({ link, pieces, options, choices, onChange }: Props): ReactElement {
  const { follower } = usePane();
  const styles = useStyles();
  const { piece, labels, parent, basis } = link;
  const [isNaming, setNaming] = useState(false);
  const asksLabels = isNaming || (parent !== "nothing" && (link.hasGuessedLabels === true || !hasOwnLabels(piece)));
  // A list names its items in each row.
  const takesLabels = !piece.part || piece.part.places !== undefined;
  return (
    <div className={styles.fields} role="group" aria-label={piece.place}>
      <div>
        <Anchor onClick={() => void follower.selectArea(piece.area)}>{piece.place}</Anchor>{" "}
        {piece.title && shortened(piece.title, 40)} {basis && BASES[basis]}
      </div>
      <Caption>
        {listWords(namesOf(labels).map((name) => shortened(name)))}{" "}
        {parent !== "nothing" && link.hasGuessedLabels && <Flag tone="caution">Guessed labels</Flag>}
        {!asksLabels && takesLabels && (
          <Anchor inline style={{ font: "inherit" }} onClick={() => setNaming(true)}>
            Set labels
          </Anchor>
        )}
      </Caption>
      <Choice
        isInList
        label="Belongs to"
        value={parent}
        options={options}
        onChange={(chosen) => onChange({ ...choices, parents: { ...choices.parents, [piece.place]: chosen } })}
      />
      {asksLabels && <LabelFields {...{ link, pieces, choices, onChange }} />}
    </div>
  );
}

function LabelFields({
  link: { piece, labels, labelled },
  pieces,
  choices,
  onChange,
}: Omit<Props, "options">): ReactElement {
  const [fault, setFault] = useState<string>();
  const set = (chosen: string | string[]): void =>
    onChange({ ...choices, labels: { ...choices.labels, [piece.place]: chosen } });
  const others = pieces.filter((other) => other.labels.length === labels.length && hasOwnLabels(other));
  const distinct = others.filter(
    (other, k) =>
      keyOfSet(other.labels) !== keyOfSet(piece.labels) &&
      others.findIndex((one) => keyOfSet(one.labels) === keyOfSet(other.labels)) === k,
  );
  const commit = (typed: string): void => {
    const names = splitNames(typed);
    const problem =
      names.length === labels.length
        ? faultInNames(names, Infinity)
        : `Give ${labels.length} names, with commas between them.`;
    setFault(problem);
    if (!problem) set(names);
  };
  return (
    <>
      <Choice
        isInList
        label="Labels"
        value={labelled?.place ?? TYPED}
        options={[
          [piece.place, "Its own"],
          ...distinct.map(
            (other) => [other.place, `${listWords(namesOf(other.labels), 2)}, of ${other.place}`] as const,
          ),
          [TYPED, "Typed here"],
        ]}
        onChange={(chosen) => set(chosen === TYPED ? namesOf(labels) : chosen)}
      />
      {!labelled && (
        <Labelled label="Names" isInList>
          <LateInput label="Names" value={labels.join(", ")} onCommit={commit} />
        </Labelled>
      )}
      {!labelled && fault && <Problem>{fault}</Problem>}
    </>
  );
}
