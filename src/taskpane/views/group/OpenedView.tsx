import { Button } from "@fluentui/react-components";
import { ArrowLeftRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { LwaeError } from "../../../core/error";
import { nameWords } from "../../../ranges/words";
import type { GroupOutcome, RankedMember } from "../../subjects/groupOutcome";
import { type Analyzed, analyzed } from "../../subjects/matrix";
import { AnalysisDetails, AnalysisSections } from "../analysis/AnalysisView";
import { Details } from "../parts/Details";
import { Row, Section, Sentence } from "../parts/text";

/** A member by name, or the group's own matrix. */
export type Opened = { readonly member?: string | number };

interface Props {
  readonly members: readonly RankedMember[];
  readonly outcome: GroupOutcome | LwaeError;
  readonly opened: Opened;
  readonly onClose: () => void;
}

export function OpenedView({ members, outcome, opened, onClose }: Props): ReactElement {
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
