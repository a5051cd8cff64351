import type { ReactElement, ReactNode } from "react";
import type { Label } from "../../../../ranges/labels";
import { useFirst } from "../../parts/useFirst";
import { AddField, type Edited, Line, MoveAndRemove, NameField } from "./parts";

const FIRST_NAMES = 12;

interface Props {
  readonly noun: string;
  readonly names: readonly Label[];
  readonly edited: Edited;
  readonly asideOf?: (index: number) => string;
  /** What else can be set for one of them. */
  readonly fieldsOf?: (index: number) => ReactNode;
}

/** The alternatives or the members. */
export function NameList({ noun, names, edited, asideOf, fieldsOf }: Props): ReactElement {
  const [shown, more] = useFirst(names, FIRST_NAMES);
  return (
    <>
      <div>
        {shown.map((name, index) => (
          <Line key={name} name={name} aside={asideOf?.(index)}>
            <NameField name={name} renamed={(typed) => edited({ kind: "rename", index, name: typed })} />
            {fieldsOf?.(index)}
            <MoveAndRemove {...{ names, index, edited }} />
          </Line>
        ))}
      </div>
      {more}
      <AddField {...{ noun, names, edited }} />
    </>
  );
}
