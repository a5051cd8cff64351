import type { ReactElement } from "react";
import type { Label } from "../../../../ranges/labels";
import { useFirst } from "../../parts/useFirst";
import { AddField, type Edited, Line, MoveAndRemove, NameField } from "./parts";

const FIRST_NAMES = 12;

interface Props {
  readonly noun: string;
  readonly names: readonly Label[];
  readonly edited: Edited;
}

/** The alternatives or the members. */
export function NameList({ noun, names, edited }: Props): ReactElement {
  const [shown, more] = useFirst(names, FIRST_NAMES);
  return (
    <>
      <div>
        {shown.map((name, index) => (
          <Line key={name} name={name}>
            <NameField name={name} renamed={(typed) => edited({ kind: "rename", index, name: typed })} />
            <MoveAndRemove {...{ names, index, edited }} />
          </Line>
        ))}
      </div>
      {more}
      <AddField {...{ noun, names, edited }} />
    </>
  );
}
