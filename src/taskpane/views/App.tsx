import { Button, Link, makeStyles, Spinner, tokens, typographyStyles } from "@fluentui/react-components";
import { AddRegular, ArrowLeftRegular, OrganizationRegular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useSyncExternalStore } from "react";
import { listWords } from "../../ranges/words";
import { areaAddress } from "../../workbook/address";
import type { PaneState } from "../state/paneStore";
import {
  BestWorstView,
  DecisionView,
  GroupView,
  Help,
  NewDecisionForm,
  NewMatrixForm,
  Overview,
  StudyView,
  SurveyView,
  Welcome,
} from "./later";
import { MatrixView } from "./MatrixView";
import { usePane } from "./paneContext";
import { NoticeBar } from "./parts/NoticeBar";
import { Problem, Row } from "./parts/text";
import { useSingleClicks } from "./parts/useSingleClicks";

const useStyles = makeStyles({
  pane: {
    display: "flex",
    flexDirection: "column",
    rowGap: tokens.spacingVerticalL,
    boxSizing: "border-box",
    minHeight: "100%",
    maxWidth: "640px",
    margin: "0 auto",
    padding: "12px 16px 8px",
    overflowWrap: "anywhere",
  },
  top: { display: "flex", alignItems: "center", columnGap: tokens.spacingHorizontalXS },
  title: { ...typographyStyles.body1Strong, margin: 0, minWidth: 0, flexGrow: 1 },
  fixed: { flexShrink: 0 },
});

const ARGUMENT_WORDS: Partial<Record<string, string>> = { maxCR: "CR limit", memberWeights: "members' weights" };

export function App(): ReactElement {
  const { store, follower } = usePane();
  const { subject, visit, back, form, notice, fault } = useSyncExternalStore(store.subscribe, store.getState);
  const backWords = `Back to the ${back === "workbook" ? "overview" : back}`;
  const styles = useStyles();
  const onClick = useSingleClicks();
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void top.current?.scrollIntoView({ block: "nearest" }), [visit, form]);

  return (
    <div className={styles.pane} onClickCapture={onClick}>
      <div className={styles.top} ref={top} style={{ scrollMarginTop: 12 }}>
        {back && (
          <Button
            className={styles.fixed}
            size="small"
            appearance="subtle"
            icon={<ArrowLeftRegular />}
            title={backWords}
            aria-label={backWords}
            onClick={() => void follower.back()}
          />
        )}
        <h1 className={styles.title}>
          {typeof subject === "string" ? (
            "LWAE"
          ) : subject.kind === "workbook" ? (
            "This workbook"
          ) : (
            <Link title="Select this range" onClick={() => void follower.select()}>
              {subject.area.sheet}!{areaAddress(subject.area)}
            </Link>
          )}
        </h1>
        <Button className={styles.fixed} size="small" onClick={() => void follower.analyzeSelection()}>
          Analyze selection
        </Button>
      </div>
      {form === "matrix" && <NewMatrixForm />}
      {form === "decision" && <NewDecisionForm />}
      {form === "help" && <Help />}
      {!form && (
        <>
          <Calculated subject={subject} />
          {fault === undefined ? <SubjectView key={visit} subject={subject} /> : <Problem>{fault}</Problem>}
          <Row>
            <Button size="small" icon={<AddRegular />} onClick={() => store.update({ form: "matrix" })}>
              New matrix
            </Button>
            <Button size="small" icon={<OrganizationRegular />} onClick={() => store.update({ form: "decision" })}>
              New decision
            </Button>
            <Link onClick={() => store.update({ form: "help" })}>Help</Link>
          </Row>
        </>
      )}
      <NoticeBar notice={notice} />
    </div>
  );
}

function Calculated({ subject }: Pick<PaneState, "subject">): ReactElement | null {
  const names = typeof subject === "object" && "stated" in subject ? subject.stated.calculated : [];
  if (names.length === 0) return null;
  return (
    <Problem>
      The formula calculates its {listWords(names.map((name) => ARGUMENT_WORDS[name] ?? name))}, which the pane cannot
      follow. The figures here may differ from the formula's.
    </Problem>
  );
}

function SubjectView({ subject }: Pick<PaneState, "subject">): ReactElement {
  if (subject === "starting") return <Spinner size="small" label="Reading the workbook" />;
  if (typeof subject === "string") return <Welcome rangeDeleted={subject === "deleted"} />;
  if (subject.kind === "decision") return <DecisionView snapshot={subject} />;
  if (subject.kind === "study") return <StudyView snapshot={subject} />;
  if (subject.kind === "bestWorst") return <BestWorstView snapshot={subject} />;
  if (subject.kind === "matrix") return <MatrixView snapshot={subject} />;
  if (subject.kind === "overview" || subject.kind === "workbook") return <Overview snapshot={subject} />;
  return subject.kind === "survey" ? <SurveyView snapshot={subject} /> : <GroupView snapshot={subject} />;
}
