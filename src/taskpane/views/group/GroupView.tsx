import { type ReactElement, useMemo } from "react";
import { planGroup } from "../../../analysis/linking/plan";
import { attempt } from "../../../core/error";
import { type GroupSnapshot, keyOf } from "../../subjects/group";
import { useHeld } from "../study/held";
import { PlannedStudy } from "../study/PlannedStudy";
import { FuzzyGroup } from "./FuzzyGroup";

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
  const plan = useMemo(() => attempt(() => planGroup(snapshot)), [snapshot]);
  const held = useHeld(keyOf(snapshot), snapshot.stated.names.length > 0);
  return <PlannedStudy subject={snapshot} {...{ plan, held }} />;
}
