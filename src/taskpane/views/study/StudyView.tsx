import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { Evaluation } from "../../../analysis/study/evaluation";
import { attempt, LwaeError } from "../../../core/error";
import { itemWords, judgmentWords } from "../../../ranges/words";
import { withAnswer } from "../../../study/edits/questions";
import { labelsUnder, type Study } from "../../../study/model";
import type { StudyReading } from "../../../study/tables/read";
import { StudyEditor } from "../../state/studyEditor";
import { lossOf } from "../../state/studyPlan";
import { extendRanges } from "../../state/studyWriter";
import type { StudySnapshot } from "../../subjects/study";
import { usePane } from "../paneContext";
import { Tabs } from "../parts/Tabs";
import { Problem, Row } from "../parts/text";
import { EditTab } from "./edit/EditTab";
import { MembersTab } from "./members/MembersTab";
import { Problems } from "./Problems";
import { ResultsTab } from "./ResultsTab";
import { SetView } from "./SetView";
import { useSettings } from "./Settings";
import { type OpenedSet, type StudyContext, StudyProvider } from "./studyContext";

const TABS = ["Results", "Members", "Edit"] as const;
type Tab = (typeof TABS)[number];

/** The tab and the open set outlast a passing problem in the cells. */
export function StudyView({ snapshot }: { readonly snapshot: StudySnapshot }): ReactElement {
  const { reading } = snapshot;
  const [tab, setTab] = useState<Tab>("Results");
  const [opened, open] = useState<OpenedSet>();
  if (reading instanceof LwaeError) return <Problem>{reading.message}</Problem>;
  return (
    <>
      <Unfollowed snapshot={snapshot} />
      {!reading.study || reading.findings.at(0)?.kind === "Problem" ? (
        <Problems snapshot={snapshot} reading={reading} />
      ) : (
        <Sound {...{ snapshot, reading, tab, setTab, opened, open }} study={reading.study} />
      )}
    </>
  );
}

function Unfollowed({ snapshot: { formula } }: { readonly snapshot: StudySnapshot }): ReactElement | null {
  const pane = usePane();
  if (!formula || formula.isFollowed) return null;
  if (!formula.isOurs) {
    return (
      <Problem>
        The pane cannot follow all of the formula's ranges, and shows the tables that it finds by their headers. The
        figures here may differ from the formula's.
      </Problem>
    );
  }
  return (
    <>
      <Problem>The sheet shows no results, as its formulas no longer take in all of the study's tables.</Problem>
      <Row>
        <Button appearance="primary" onClick={() => void extendRanges(pane)}>
          Extend the ranges
        </Button>
      </Row>
    </>
  );
}

interface SoundProps extends Pick<StudyContext, "snapshot" | "open"> {
  readonly reading: StudyReading;
  readonly study: Study;
  readonly tab: Tab;
  readonly setTab: (tab: Tab) => void;
  readonly opened?: OpenedSet;
}

function Sound({ snapshot, reading, study, tab, setTab, opened, open }: SoundProps): ReactElement {
  const pane = usePane();
  const settings = useSettings(snapshot, study);
  const evaluation = useMemo(() => attempt(() => new Evaluation({ ...study, settings })), [study, settings]);
  if (evaluation instanceof LwaeError) return <Problem>{evaluation.message}</Problem>;

  const editor = new StudyEditor(pane, { ...snapshot, reading });
  const context: StudyContext = {
    ...{ snapshot, reading, study, evaluation, open },
    propose(edit, done) {
      const after = attempt(edit);
      if (after instanceof LwaeError) return pane.store.update({ notice: { intent: "warning", text: after.message } });
      const [lost, run] = [
        lossOf({ ...snapshot, reading }, after),
        (): void => void editor.change({ study: after }, done),
      ];
      if (!lost) return run();
      const text = `This would lose ${lost}. Nothing is changed yet.`;
      pane.store.update({ notice: { intent: "warning", text, action: { label: "Go on", run } } });
    },
    answer(item, member, pair, judgment) {
      const [one, other] = [pair.row, pair.column].map((k) => itemWords(labelsUnder(study, item), k));
      const whose = study.members.length > 1 ? `For ${study.members[member].name}, ` : "";
      const done = `${whose}${one} over ${other} is now ${judgmentWords(judgment)}.`;
      return editor.change({ study: withAnswer(study, item, member, pair, judgment) }, done);
    },
  };
  const [item] = opened ? evaluation.paths.find(opened.set) : [];
  const set = item && evaluation.sets.get(item);
  return (
    <StudyProvider value={context}>
      {set?.poll ? (
        <SetView set={set} poll={set.poll} member={opened!.member} />
      ) : (
        <Tabs name="The study" tabs={TABS} tab={tab} onChange={setTab}>
          {tab === "Results" ? <ResultsTab /> : tab === "Members" ? <MembersTab /> : <EditTab />}
        </Tabs>
      )}
    </StudyProvider>
  );
}
