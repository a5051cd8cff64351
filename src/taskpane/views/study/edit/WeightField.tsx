import type { ReactElement } from "react";
import type { Label } from "../../../../ranges/labels";
import { usePane } from "../../paneContext";
import { Labelled } from "../../parts/Choice";
import { LateInput } from "../../parts/LateInput";
import { typedWeight } from "../../entry/names";

interface Props {
  readonly label?: string;
  readonly name: Label;
  readonly weight?: number;
  readonly onChange: (weight: number) => void;
}

export function WeightField({ label, name, weight, onChange }: Props): ReactElement {
  const { store } = usePane();
  const commit = (typed: string): void => {
    const number = typedWeight(typed);
    if (number !== undefined) return onChange(number);
    store.update({ notice: { intent: "warning", text: "A weight is a number from 0 up. Nothing was changed." } });
  };
  return (
    <Labelled label={label ?? "Weight"} isInList={label !== undefined}>
      <LateInput label={`Weight of ${name}`} value={String(weight ?? "")} onCommit={commit} />
    </Labelled>
  );
}
