import type { ReactElement } from "react";
import { Section } from "../../parts/text";
import { editAlternatives } from "../../../../study/edits/alternatives";
import { editMembers, withMemberWeight } from "../../../../study/edits/members";
import { CopyButton } from "../CopyButton";
import { useStudy } from "../studyContext";
import { Criteria } from "./Criteria";
import { NameList } from "./NameList";
import { WeightField } from "./WeightField";

export function EditTab(): ReactElement {
  const { study, evaluation, propose } = useStudy();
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
      <Section title="Members">
        <NameList
          noun="member"
          names={members.map(({ name }) => name)}
          edited={(edit) => editMembers(study, edit)}
          asideOf={(k) => (members[k].weight === 1 ? "" : `Weight ${members[k].weight}`)}
          fieldsOf={(k) => (
            <WeightField
              name={members[k].name}
              weight={members[k].weight}
              onChange={(weight) =>
                propose(() => withMemberWeight(study, k, weight), `${members[k].name} now has a weight of ${weight}.`)
              }
            />
          )}
        />
      </Section>
      <CopyButton evaluation={evaluation} why="The copy has all of a study's tables, and a sheet of live results." />
    </>
  );
}
