import { type ReactElement, useMemo } from "react";
import { attempt } from "../../../core/error";
import { readGroup } from "../../../ranges/groups/members";
import type { GroupSnapshot } from "../../subjects/group";
import { optionsFor } from "../../subjects/matrix";
import { GroupResults } from "./GroupResults";

/** The members' matrices, or their list, which leave nothing to choose in reading them. */
export function GroupView({ snapshot: { area, values, stated } }: { readonly snapshot: GroupSnapshot }): ReactElement {
  const group = useMemo(() => attempt(() => readGroup(values, optionsFor(area))), [area, values]);
  return <GroupResults group={group} stated={stated} />;
}
