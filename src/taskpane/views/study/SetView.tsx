/** One set of a study: the group's answers together, or one member's. */
import { Button } from "@fluentui/react-components";
import { ArrowLeftRegular } from "@fluentui/react-icons";
import { type ReactElement, useContext, useMemo, useState } from "react";
import type { Poll } from "../../../analysis/study/poll";
import { problemOf, type WeighedSet } from "../../../analysis/study/sets";
import { attempt, LwaeError } from "../../../core/error";
import { linkedSets } from "../../../core/graph";
import { blankJudgments, type Judgments } from "../../../core/judgments";
import { areAlike, type Label } from "../../../ranges/labels";
import type { Matrix } from "../../../ranges/read";
import { questionOf } from "../../../study/edits/questions";
import { type Member, wayOf } from "../../../study/model";
import { analyzed, namesOf, weighedBy } from "../../subjects/matrix";
import { AnalysisDetails, AnalysisSections } from "../analysis/AnalysisView";
import { GROUP, speakerCalled, SpeakerContext } from "../clashes/speaker";
import { Choice } from "../parts/Choice";
import { Details } from "../parts/Details";
import { Caption, Row, Section, Sentence } from "../parts/text";
import { WeightBars } from "../parts/WeightBars";
import { Asking, hasOpenPairs } from "./Asking";
import { MatrixTable } from "./MatrixTable";
import { PointsTable } from "./PointsTable";
import { useStudy } from "./studyContext";

interface Props {
  readonly set: WeighedSet;
  readonly poll: Poll;
  readonly member?: Label;
}

export function SetView({ set, poll, member: wanted }: Props): ReactElement {
  const { evaluation, open } = useStudy();
  const { members } = evaluation.study;
  const member = members.length === 1 ? members[0] : members.find(({ name }) => areAlike(name, wanted));
  const why = member && poll.ballotOf(member) && !poll.counts(member) && leftOutWords(member, poll);
  return (
    <>
      <Section title={`Under ${set.name}`}>
        <Row>
          <Button autoFocus size="small" icon={<ArrowLeftRegular />} onClick={() => open()}>
            Back to the study
          </Button>
        </Row>
        {members.length > 1 && (
          <Choice
            label="Answers of"
            value={String(member?.name ?? "")}
            options={[["", "The group"], ...members.map(({ name }) => [String(name), String(name)] as const)]}
            onChange={(name) => open({ set: set.name, member: name || undefined })}
          />
        )}
        {why && <Caption>{why}</Caption>}
        {!member && (
          <Caption>
            {poll.counted.length.toLocaleString("en-US")} of {members.length.toLocaleString("en-US")} members count
            here.
          </Caption>
        )}
      </Section>
      {wayOf(set.item) === "points" ? (
        <PointsTable {...{ set, poll, member }} />
      ) : (
        <Pairs key={member?.name} {...{ set, poll, member }} />
      )}
    </>
  );
}

function leftOutWords(member: Member, poll: Poll): string {
  if (member.weight === 0) return "This member has a weight of 0, and does not count.";
  return poll.ballotOf(member)!.isWhole
    ? "This member's CR is above the limit, so these answers do not count."
    : "These answers do not link all items yet, so they do not count.";
}

function Pairs({ set, poll, member }: Omit<Props, "member"> & { readonly member?: Member }): ReactElement {
  const { evaluation, answer, canAnswer, cellOf: cellOfAnswer } = useStudy();
  const { study } = evaluation;
  const [isAsking, setAsking] = useState(false);
  const { item, labels, values } = set;
  const index = member ? study.members.indexOf(member) : -1;
  const { method, rule } = evaluation.study.settings;
  const [matrix, analysis] = useMemo(() => {
    const judgments: Judgments =
      (member ? poll.ballotOf(member)?.judgments : poll.judgments()) ?? blankJudgments(labels.length);
    // A combined judgment stands in no cell.
    const cellOf: Matrix["cellOf"] = (row, column) => {
      const question = member && questionOf(item, index, { row, column });
      return question && cellOfAnswer(question, member);
    };
    const own: Matrix = { labels, judgments, cellOf, labelCellOf: () => undefined };
    return [own, linkedSets(judgments).length === 1 ? analyzed({ matrix: own, findings: [] }).analysis : undefined];
  }, [member, poll, labels, item, index, cellOfAnswer]);
  const weighed = useMemo(() => analysis && attempt(() => weighedBy(method, analysis)), [analysis, method]);
  const sets = useMemo(() => [set], [set]);
  const you = useContext(SpeakerContext);
  const speaker = !member ? GROUP : study.members.length > 1 ? speakerCalled(String(member.name)) : you;
  const isMean = !member && !poll.weighsJudgments && !(values instanceof LwaeError);
  const lack =
    weighed instanceof LwaeError
      ? weighed.message
      : member
        ? "Weights appear as soon as answers link all items."
        : problemOf(set)?.message;
  return (
    <>
      {isAsking && <Asking sets={sets} member={index} onClose={() => setAsking(false)} />}
      <MatrixTable matrix={matrix} />
      {member && canAnswer && !isAsking && hasOpenPairs(sets, member) && (
        <Row>
          <Button appearance={analysis ? "secondary" : "primary"} onClick={() => setAsking(true)}>
            Ask me pair by pair
          </Button>
        </Row>
      )}
      {isMean && (
        <Section title="The group's weights">
          <WeightBars names={namesOf(labels)} weights={values} />
          <Caption>
            These count in the ranking: the {rule} mean of the members' own. All below is of the combined matrix.
          </Caption>
        </Section>
      )}
      {analysis && weighed && !(weighed instanceof LwaeError) ? (
        <SpeakerContext.Provider value={speaker}>
          <AnalysisSections
            {...{ analysis, weighed }}
            hasAdvice={member !== undefined}
            onApply={canAnswer ? (pair, judgment) => void answer(item, index, pair, judgment) : undefined}
          />
          {!member && <Caption>Nobody gave these judgments. For advice, choose a member above.</Caption>}
          <Details>
            <AnalysisDetails analysis={analysis} />
          </Details>
        </SpeakerContext.Provider>
      ) : (
        <Sentence>{lack}</Sentence>
      )}
    </>
  );
}
