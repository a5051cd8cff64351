import type { ReactElement } from "react";
import { Section } from "../../parts/text";
import { editAlternatives } from "../../../../study/edits/alternatives";
import { editMembers } from "../../../../study/edits/members";
import { CopyButton } from "../CopyButton";
import { useStudy } from "../studyContext";
import { Criteria } from "./Criteria";
import { NameList } from "./NameList";

export function EditTab(): ReactElement {
  const { snapshot, study, evaluation } = useStudy();
  const { alternatives, members } = study;
  return (
    <>
      <Section
        title="Criteria"
        info="Choose a name to rename it, move it, remove it, or change how it is weighed. Answers are kept wherever their questions stay."
      >
        <Criteria />
      </Section>
      <Section title="Alternatives">
        <NameList
          noun="alternative"
          names={alternatives.map(({ name }) => name)}
          edited={(edit) => editAlternatives(study, edit)}
        />
      </Section>
      {!snapshot.collected && (
        <Section title="Members">
          <NameList noun="member" names={members.map(({ name }) => name)} edited={(edit) => editMembers(study, edit)} />
        </Section>
      )}
      <CopyButton
        evaluation={evaluation}
        why={
          snapshot.collected
            ? "The copy has typed answers, and no longer follows your own cells."
            : "The copy has all of a study's tables, and a sheet of live results."
        }
      />
    </>
  );
}
