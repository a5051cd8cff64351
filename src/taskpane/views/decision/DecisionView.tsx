import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Weighed } from "../../../analysis/decision";
import { LwaeError } from "../../../core/error";
import { sum } from "../../../core/weights";
import { countWords, listWords } from "../../../ranges/words";
import type { Decision, DecisionSnapshot, TreeLine } from "../../subjects/decision";
import { namesOf } from "../../subjects/matrix";
import { verdictOf } from "../../subjects/verdict";
import { Questions, type Topic } from "../entry/Questions";
import { Flag } from "../parts/CardList";
import { Caption, Problem, Row, Section, Sentence } from "../parts/text";
import { ReportButton } from "../ReportButton";
import { missingIn, Tree } from "./Tree";
import { Sensitivity } from "./Sensitivity";
import { SplitBars } from "./SplitBars";

const EXPLANATION =
  "Each bar is an alternative's score, split by criterion, from LWAE weights in the distributive mode. Often other " +
  "weights fit a matrix just as well. The sentence says whether any of them, or another method, would change the winner.";

export function DecisionView({ snapshot }: { readonly snapshot: DecisionSnapshot }): ReactElement {
  const { decision } = snapshot;
  const [asking, setAsking] = useState(false);
  if (decision instanceof LwaeError) return <Problem>{decision.message}</Problem>;
  const { lines, weighed } = decision;
  const [pairs, cells] = [sum(lines.map(missingIn)), sum(lines.map(({ blankCount }) => blankCount))];
  const left = [
    ...(pairs > 0 ? [countWords(pairs, "pair")] : []),
    ...(cells > 0 ? [`${countWords(cells, "cell")} of the table`] : []),
  ];
  const isFaulty = left.length === 0 || lines.some(({ criterion, matrix }) => criterion.matrix && !matrix);
  const toDo = left.length > 0 && (
    <>
      <Sentence>Still to fill in: {listWords(left)}.</Sentence>
      {pairs > 0 && !asking && (
        <Row>
          <Button appearance={weighed instanceof LwaeError ? "primary" : "secondary"} onClick={() => setAsking(true)}>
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
          topics={lines.flatMap(topicOf)}
          hasResult={!(weighed instanceof LwaeError)}
          onClose={() => setAsking(false)}
        />
      )}
      {weighed instanceof LwaeError ? (
        <Section title="No ranking yet">
          {isFaulty && <Problem>{weighed.message}</Problem>}
          {toDo}
        </Section>
      ) : (
        <Ranking decision={decision} weighed={weighed} toDo={toDo} />
      )}
      <Tree area={snapshot.area} decision={decision} />
      {decision.outline.notes.map((note) => (
        <Caption key={note}>{note}</Caption>
      ))}
      {!(weighed instanceof LwaeError) && <Sensitivity decision={decision} weighed={weighed} />}
    </>
  );
}

interface RankingProps {
  readonly decision: Decision;
  readonly weighed: Weighed;
  readonly toDo: ReactElement | false;
}

function Ranking({ decision, weighed, toDo }: RankingProps): ReactElement {
  const { outline } = decision;
  const { isSafe, sentence } = useMemo(() => verdictOf(outline, weighed), [outline, weighed]);
  return (
    <Section
      title="Ranking"
      info={EXPLANATION}
      action={<ReportButton build={(reports) => reports.ofDecision(decision, weighed)} />}
    >
      <SplitBars
        names={namesOf(outline.alternatives)}
        criteria={outline.top.children.map(({ label }) => String(label))}
        top={weighed}
      />
      <Sentence>
        <Flag tone={isSafe ? "good" : "caution"}>{isSafe ? "Clear" : "In doubt"}</Flag> {sentence}
      </Sentence>
      {toDo}
    </Section>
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
  return matrix ? [{ question, matrix }] : [];
}
