import type { ReactElement } from "react";
import { Sentence } from "../../parts/text";
import { SettingFields } from "../Settings";
import { useStudy } from "../studyContext";
import { Agreement } from "./Agreement";
import { MemberGrid } from "./MemberGrid";
import { Winners } from "./Winners";

export function MembersTab(): ReactElement {
  const { members } = useStudy().study;
  return (
    <>
      <MemberGrid />
      <SettingFields forMembers />
      {members.length > 1 ? (
        <>
          <Winners />
          <Agreement />
        </>
      ) : (
        <Sentence>To decide with other people, add them under Edit. Each gets a column of the answers.</Sentence>
      )}
    </>
  );
}
