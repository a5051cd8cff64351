/** A setting that changes a result. The sheet is the truth: where the setting has a cell, the pane reads and writes that. */
import type { ReactElement } from "react";
import { attempt, LwaeError } from "../../../core/error";
import { option } from "../../../ranges/cells/option";
import type { Stated } from "../../subjects/stated";
import { usePane } from "../paneContext";
import { Choice } from "./Choice";
import { Caption, Problem } from "./text";
import { usePick } from "./usePick";

export interface Setting<Value extends string> {
  readonly value: Value;
  readonly pick: (value: string) => void;
  /** Why the formula's own is refused. */
  readonly doubt?: string;
  /** The formula's, if the user has picked another in the pane. */
  readonly overridden?: Value;
}

/** `name` is the formula's parameter, and the first of `choices` its default. */
export function useSetting<Value extends string>(
  stated: Stated,
  name: string,
  choices: readonly Value[],
): Setting<Value> {
  const { writer } = usePane();
  const hasFormula = stated.names.length > 0;
  const given = attempt(() => option(name, stated.values[name], choices));
  const own = given instanceof LwaeError ? choices[0] : given;
  const doubt = given instanceof LwaeError ? given.message : undefined;
  const cell = stated.cells[name];
  // A pick holds until the formula says something new.
  const [{ value = own }, pick] = usePick<{ value: Value }>([name, own, ...choices].join(), hasFormula);
  if (cell) return { value: own, doubt, pick: (picked) => void writer.setSetting(cell, picked) };
  return {
    value,
    doubt,
    overridden: hasFormula && !doubt && !stated.calculated.includes(name) && value !== own ? own : undefined,
    pick: (picked) => pick({ value: picked as Value }),
  };
}

interface Props<Value extends string> {
  readonly label: string;
  readonly setting: Setting<Value>;
  readonly words: Readonly<Record<Value, string>>;
}

export function SettingField<Value extends string>({ label, setting, words }: Props<Value>): ReactElement {
  const { value, pick, doubt, overridden } = setting;
  return (
    <>
      <Choice label={label} value={value} options={Object.entries(words)} onChange={pick} />
      {doubt && <Problem>{doubt}</Problem>}
      {overridden && <Caption>This holds in the pane alone. The sheet's formula has "{overridden}".</Caption>}
    </>
  );
}
