import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { MISSING } from "../../core/judgments";
import { findingCountWords, type MatrixSnapshot } from "../subjects/matrix";
import { AnalysisDetails, AnalysisSections } from "./analysis/AnalysisView";
import { InsertButton } from "./InsertButton";
import { FindingList, FuzzyView, Questions, Settling, TopItem } from "./later";
import { usePane } from "./paneContext";
import { Detail, Details } from "./parts/Details";
import { Row, Section, Sentence } from "./parts/text";
import { ReportButton } from "./ReportButton";

/** What the pane says of one matrix or list in the sheet, in the order in which an analyst asks. */
export function MatrixView({ snapshot }: { readonly snapshot: MatrixSnapshot }): ReactElement {
  const { matrix, analysis, fuzzy, findings } = snapshot;
  const { editor, follower } = usePane();
  const [asking, setAsking] = useState(false);
  const problems = findings.filter(({ kind }) => kind === "Problem");
  const notes = findings.filter(({ kind }) => kind === "Note");
  const hasGaps = matrix?.judgments.values.includes(MISSING);
  const askButton = hasGaps && !asking && (
    <Row>
      <Button appearance={analysis ? "secondary" : "primary"} onClick={() => setAsking(true)}>
        Ask me pair by pair
      </Button>
    </Row>
  );

  return (
    <>
      {asking && matrix && (
        <Questions
          snapshot={snapshot}
          topics={[{ question: "Which matters more or is better", matrix }]}
          hasResult={analysis !== undefined}
          onClose={() => setAsking(false)}
        />
      )}
      {fuzzy && <FuzzyView cells={fuzzy} />}
      {!analysis && !fuzzy && !(asking && matrix) && (
        <Section title={matrix ? "More comparisons are needed" : `${findingCountWords(problems, "problem")} to mend`}>
          {matrix && (
            <Sentence>
              Weights appear as soon as judgments link all items. Type them into the sheet, or answer one question at a
              time.
            </Sentence>
          )}
          {askButton}
          {problems.filter(({ settle }) => settle).length > 1 && <Settling snapshot={snapshot} />}
          <FindingList name="Problems" snapshot={snapshot} findings={problems} />
          {!matrix && <Link onClick={() => void follower.reread("survey")}>Read it as a survey's answers</Link>}
        </Section>
      )}
      {analysis && (
        <AnalysisSections
          analysis={analysis}
          action={<InsertButton />}
          onApply={(pair, judgment) => void editor.setPair(snapshot, analysis, pair, judgment)}
        >
          <TopItem snapshot={snapshot} analysis={analysis} />
          {askButton}
        </AnalysisSections>
      )}
      {analysis && (
        <Row>
          <ReportButton build={(reports) => reports.ofMatrix(analysis)} />
        </Row>
      )}
      <Details>
        {analysis && <AnalysisDetails analysis={analysis} snapshot={snapshot} />}
        {notes.length > 0 && (
          <Detail title={`${findingCountWords(notes, "note")} on how the range was read`}>
            <FindingList name="Notes" snapshot={snapshot} findings={notes} />
          </Detail>
        )}
      </Details>
    </>
  );
}
