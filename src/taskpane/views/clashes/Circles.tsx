import { type ReactElement, useState, useContext } from "react";
import type { Pair } from "../../../core/judgments";
import type { BindingArc } from "../../../core/optimum/bindingArcs";
import { listWords } from "../../../ranges/words";
import { usePane } from "../paneContext";
import { Caption } from "../parts/text";
import { ArcGraph } from "./ArcGraph";
import {
  cellWords,
  type FittedCell,
  isSameCell,
  JudgmentTable,
  MOST_DRAWN_ITEMS,
  type NamedCells,
} from "./JudgmentTable";
import { SpeakerContext } from "./speaker";

export const ARROWS =
  "An arrow (a binding arc) points from the item that a judgment would raise to the one it would lower. Choose one to select its cell.";

interface Props {
  readonly analysis: NamedCells;
  readonly groups: readonly number[][];
  readonly arcs: readonly (BindingArc & FittedCell)[];
}

/** Binding arcs as a graph and as a table. */
export function Circles({ analysis, groups, arcs }: Props): ReactElement {
  const { names } = analysis;
  const { follower } = usePane();
  const speaker = useContext(SpeakerContext);
  const [chosen, setChosen] = useState<Pair>();
  const chosenArc = arcs.find((arc) => isSameCell(arc, chosen));

  function choose(cell: Pair): void {
    setChosen(cell);
    void follower.selectPair(analysis, cell);
  }

  return (
    <>
      {names.length <= MOST_DRAWN_ITEMS ? (
        <>
          <ArcGraph names={names} groups={groups} arcs={arcs} chosen={chosenArc} onChoose={choose} />
          {chosenArc && <Caption>{cellWords(names, chosenArc, speaker)}.</Caption>}
        </>
      ) : (
        groups
          .filter((group) => group.length > 1)
          .map((group, index) => (
            <Caption key={group[0]}>
              Group {index + 1}, with fixed ratios:{" "}
              {listWords(
                group.map((item) => names[item]),
                12,
              )}
              .
            </Caption>
          ))
      )}
      <JudgmentTable name="Clashing judgments" analysis={analysis} cells={arcs} chosen={chosen} onChoose={choose} />
    </>
  );
}
