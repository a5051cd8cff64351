import { Button } from "@fluentui/react-components";
import { ArrowLeftRegular, TableAddRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo, useState } from "react";
import { attempt, LwaeError } from "../../../core/error";
import type { Group } from "../../../ranges/groups/members";
import {
  type GroupSnapshot,
  type Outcome,
  outcomeOf,
  ranked,
  type RankedMember,
  type SurveyOptions,
  surveyOf,
} from "../../subjects/group";
import { nameWords } from "../../../ranges/words";
import { type Analyzed, analyzed } from "../../subjects/matrix";
import { AnalysisDetails, AnalysisSections } from "../analysis/AnalysisView";
import { usePane } from "../paneContext";
import { Details } from "../parts/Details";
import { Problem, Row, Section, Sentence } from "../parts/text";
import { ReportButton } from "../ReportButton";
import { Disagreements, GroupWeights } from "./GroupWeights";
import { Members } from "./Members";
import { ReadingSection } from "./ReadingSection";

export function GroupView({ snapshot }: { readonly snapshot: GroupSnapshot }): ReactElement {
  const [reading, setReading] = useState(snapshot.reading);
  const survey = useMemo(() => surveyOf(snapshot, reading), [snapshot, reading]);
  const [opened, setOpened] = useState<Opened>();
  const { group } = survey;
  return (
    <>
      {reading && !opened && (
        <ReadingSection snapshot={snapshot} survey={survey} reading={reading} onChange={setReading} />
      )}
      {group instanceof LwaeError ? (
        <Problem>{group.message}</Problem>
      ) : (
        <Results {...{ group, reading, opened, setOpened }} />
      )}
    </>
  );
}

/** A member by name, or the group's own matrix. */
type Opened = { readonly member?: string | number };

interface ResultsProps {
  readonly group: Group;
  readonly reading?: SurveyOptions;
  readonly opened?: Opened;
  readonly setOpened: (opened?: Opened) => void;
}

function Results({ group, reading, opened, setOpened }: ResultsProps): ReactElement {
  const { writer } = usePane();
  const [maxCR, setMaxCR] = useState<number>();
  const members = useMemo(() => attempt(() => ranked(group)), [group]);
  const outcome = useMemo(
    () => (members instanceof LwaeError ? members : attempt(() => outcomeOf(members, group.labels, maxCR))),
    [members, group, maxCR],
  );
  if (members instanceof LwaeError) return <Problem>{members.message}</Problem>;
  if (opened) return <OpenedView {...{ members, outcome, opened }} onClose={() => setOpened(undefined)} />;

  const insert = (): void =>
    void writer.insertGroup({ reading, maxCR, itemCount: group.labels.length, memberCount: members.length });
  return (
    <>
      {outcome instanceof LwaeError ? (
        <Problem>{outcome.message}</Problem>
      ) : (
        <>
          <GroupWeights outcome={outcome} onOpen={() => setOpened({})}>
            <Button size="small" icon={<TableAddRegular />} onClick={insert}>
              Insert results
            </Button>
          </GroupWeights>
          {outcome.disagreements.length > 0 && <Disagreements outcome={outcome} />}
        </>
      )}
      <Members members={members} maxCR={maxCR} onLimit={setMaxCR} onOpen={(member) => setOpened({ member })} />
      {!(outcome instanceof LwaeError) && (
        <Row>
          <ReportButton build={(reports) => reports.ofGroup(outcome, members, maxCR)} />
        </Row>
      )}
    </>
  );
}

interface OpenedProps {
  readonly members: readonly RankedMember[];
  readonly outcome: Outcome | LwaeError;
  readonly opened: Opened;
  readonly onClose: () => void;
}

function OpenedView({ members, outcome, opened, onClose }: OpenedProps): ReactElement {
  const member = members.find(({ name }) => name === opened.member);
  const own = useMemo(() => member?.isLinked && analyzed({ matrix: member.matrix, findings: [] }), [member]);
  const shown: Analyzed | false | undefined =
    opened.member === undefined && !(outcome instanceof LwaeError) ? outcome : own;
  const analysis = shown ? shown.analysis : undefined;
  const name = opened.member ?? "The group's matrix";
  return (
    <>
      <Section title={nameWords(name, "Member")}>
        <Row>
          <Button autoFocus size="small" icon={<ArrowLeftRegular />} onClick={onClose}>
            Back to the group
          </Button>
        </Row>
        {!analysis && (
          <Sentence>
            These answers do not link all items, so they give no weights of their own. They still count in the group's
            matrix.
          </Sentence>
        )}
      </Section>
      {analysis && <AnalysisSections analysis={analysis} />}
      <Details>{analysis && <AnalysisDetails analysis={analysis} />}</Details>
    </>
  );
}
