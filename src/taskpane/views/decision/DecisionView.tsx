import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { decisionOf, type Settings, USUAL } from "../../../analysis/decision";
import { attempt, LwaeError } from "../../../core/error";
import { sum } from "../../../core/weights";
import type { Outline } from "../../../ranges/decision/outline";
import { countWords, listWords } from "../../../ranges/words";
import type { DecisionSnapshot } from "../../subjects/decision";
import { linesOf, type TreeLine } from "../../subjects/decisionLines";
import { Questions, type Topic } from "../entry/Questions";
import { Caption, Problem, Row, Section, Sentence } from "../parts/text";
import { CriteriaWeights, Ranking } from "./Ranking";
import { Sensitivity } from "./Sensitivity";
import { SettingsFields } from "./SettingsFields";
import { missingIn, Tree } from "./Tree";

export function DecisionView({ snapshot }: { readonly snapshot: DecisionSnapshot }): ReactElement {
  const { outline, stated } = snapshot;
  // What the user picks holds until the formula says something new.
  const [picked, setPicked] = useState<{ readonly settings: Settings; readonly over: string }>();
  const over = JSON.stringify(stated);
  const { mode, method } = picked?.over === over ? picked.settings : { ...USUAL, ...stated };
  const settings = useMemo(() => ({ mode, method }), [mode, method]);
  if (outline instanceof LwaeError) return <Problem>{outline.message}</Problem>;
  return <Results {...{ snapshot, outline, settings }} onPick={(next) => setPicked({ settings: next, over })} />;
}

interface Props {
  readonly snapshot: DecisionSnapshot;
  readonly outline: Outline;
  readonly settings: Settings;
  readonly onPick: (settings: Settings) => void;
}

function Results({ snapshot, outline, settings, onPick }: Props): ReactElement {
  const [asking, setAsking] = useState(false);
  const lines = useMemo(() => linesOf(outline, settings), [outline, settings]);
  const decision = useMemo(() => decisionOf(outline), [outline]);
  const top = useMemo(() => attempt(() => decision.solve(settings)), [decision, settings]);
  const isRanked = outline.alternatives.length > 0;
  const [pairs, cells] = [sum(lines.map(missingIn)), sum(lines.map(({ blankCount }) => blankCount))];
  const left = [
    ...(pairs > 0 ? [countWords(pairs, "pair")] : []),
    ...(cells > 0 ? [`${countWords(cells, "cell")} of the table`] : []),
  ];
  const isFaulty = left.length === 0 || lines.some(({ criterion, matrix }) => criterion.matrix && !matrix);
  // The questions are answered with plain judgments.
  const askable = lines.filter(({ criterion }) => !criterion.matrix?.isFuzzy);
  const toDo = left.length > 0 && (
    <>
      <Sentence>Still to fill in: {listWords(left)}.</Sentence>
      {askable.some(missingIn) && !asking && (
        <Row>
          <Button appearance={top instanceof LwaeError ? "primary" : "secondary"} onClick={() => setAsking(true)}>
            Ask me pair by pair
          </Button>
        </Row>
      )}
    </>
  );
  return (
    <>
      {asking && (
        <Questions
          snapshot={snapshot}
          topics={askable.flatMap(topicOf)}
          hasResult={!(top instanceof LwaeError)}
          onClose={() => setAsking(false)}
        />
      )}
      {!(top instanceof LwaeError) ? (
        <Ranking {...{ snapshot, lines, decision, top, settings }}>{toDo}</Ranking>
      ) : !isRanked && lines[1].weights ? (
        <CriteriaWeights lines={lines}>{toDo}</CriteriaWeights>
      ) : (
        <Section title="No ranking yet">
          {isFaulty && <Problem>{top.message}</Problem>}
          {toDo}
        </Section>
      )}
      <SettingsFields stated={snapshot.stated} {...{ settings, isRanked, onPick }} />
      <Tree {...{ snapshot, lines, isRanked }} />
      {outline.notes.map((note) => (
        <Caption key={note}>{note}</Caption>
      ))}
      {!(top instanceof LwaeError) && (
        <Sensitivity top={top} alternatives={outline.alternatives} mode={settings.mode} />
      )}
    </>
  );
}

function topicOf(line: TreeLine): Topic[] {
  const {
    criterion: { label, children, column },
    matrix,
  } = line;
  // Grades come compared, and are no part of the progress.
  if (column !== undefined && missingIn(line) === 0) return [];
  const question =
    label === undefined
      ? "Which matters more"
      : children.length > 0
        ? `Which matters more for ${label}`
        : `Which ${column === undefined ? "" : "grade "}is better by ${label}`;
  return matrix ? [{ question, matrix, origin: line.criterion.matrix!.origin }] : [];
}
