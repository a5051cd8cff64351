import { Button, makeStyles } from "@fluentui/react-components";
import { ChevronLeftRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo, useState } from "react";
import type { Pair } from "../../../core/judgments";
import { bindingArcs } from "../../../core/optimum/bindingArcs";
import { groupsAt } from "../../../core/solver/solution";
import { listWords } from "../../../ranges/words";
import type { Analysis } from "../../subjects/matrix";
import { figure, isError } from "../format";
import { usePane } from "../paneContext";
import { Caption, Section, Sentence } from "../parts/text";
import { ArcGraph } from "./ArcGraph";
import { cellWords, isSameCell, JudgmentTable, MOST_DRAWN_ITEMS } from "./JudgmentTable";

const useStyles = makeStyles({
  stepper: { display: "flex", alignItems: "center", justifyContent: "space-between" },
});

/** The binding arcs of each level, as a graph and as a table. */
export function Clashes({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const { judgments, solution, names } = analysis;
  const { follower } = usePane();
  const styles = useStyles();
  const [wanted, setLevel] = useState(0);
  const [chosen, setChosen] = useState<Pair>();
  const levelCount = solution.levels.filter(({ z }) => isError(z)).length;
  const level = Math.min(wanted, levelCount - 1);
  const arcs = useMemo(() => bindingArcs(judgments, solution, level), [judgments, solution, level]);
  const groups = groupsAt(solution, level);
  const chosenArc = arcs.find((arc) => isSameCell(arc, chosen));
  const error = figure(solution.levels[level].z);

  function choose(cell: Pair): void {
    setChosen(cell);
    void follower.selectPair(analysis, cell);
  }

  return (
    <Section
      title="Which judgments clash"
      info="An arrow (a binding arc) points from the item that a judgment would raise to the one it would lower. Choose one to select its cell."
    >
      <Sentence>
        {level === 0
          ? `These judgments pull against each other in a circle, so each is off by ${error}.`
          : `With the earlier levels settled, these pull against each other and are off by ${error}.`}
      </Sentence>
      {names.length <= MOST_DRAWN_ITEMS ? (
        <>
          <ArcGraph names={names} groups={groups} arcs={arcs} chosen={chosenArc} onChoose={choose} />
          {chosenArc && <Caption>{cellWords(names, chosenArc)}.</Caption>}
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
      {levelCount > 1 && (
        <div className={styles.stepper}>
          <Button
            appearance="subtle"
            size="small"
            icon={<ChevronLeftRegular />}
            aria-label="Previous level"
            disabledFocusable={level === 0}
            onClick={() => setLevel(level - 1)}
          />
          <div aria-live="polite">
            <Caption>
              Level {level + 1} of {levelCount}: {level === 0 ? "the worst errors" : "the next largest errors"}
            </Caption>
          </div>
          <Button
            appearance="subtle"
            size="small"
            icon={<ChevronRightRegular />}
            aria-label="Next level"
            disabledFocusable={level === levelCount - 1}
            onClick={() => setLevel(level + 1)}
          />
        </div>
      )}
    </Section>
  );
}
