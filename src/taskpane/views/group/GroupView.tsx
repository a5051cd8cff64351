import { type ReactElement, useMemo } from "react";
import { attempt } from "../../../core/error";
import { readGroup } from "../../../ranges/groups/members";
import type { GroupSnapshot } from "../../subjects/group";
import { optionsFor } from "../../subjects/matrix";
import { FuzzyGroup } from "./FuzzyGroup";
import { GroupResults } from "./GroupResults";

/** The members' matrices, or their list, which leave nothing to choose in reading them. */
export function GroupView({ snapshot }: { readonly snapshot: GroupSnapshot }): ReactElement {
  const { stated } = snapshot;
  return stated.names.includes("FUZZY") ? (
    <FuzzyGroup source={snapshot} stated={stated} />
  ) : (
    <PlainGroup snapshot={snapshot} />
  );
}

function PlainGroup({ snapshot }: { readonly snapshot: GroupSnapshot }): ReactElement {
  const { area, values } = snapshot;
  const group = useMemo(() => attempt(() => readGroup(values, optionsFor(area))), [area, values]);
  return <GroupResults group={group} snapshot={snapshot} />;
}
