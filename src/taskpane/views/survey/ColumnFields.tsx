import { type ReactElement, useId } from "react";
import { asksPair, type ColumnRole, type Form, type Role, ROLES } from "../../../ranges/answers/roles";
import { listWords, quoted, shortened } from "../../../ranges/words";
import { Choice, Labelled } from "../parts/Choice";
import { LateInput } from "../parts/LateInput";
import { Caption } from "../parts/text";
import { ROLE_WORDS } from "./columnWords";

export const NO_PAIR = { left: undefined, right: undefined, part: undefined };

const FIELDS = [
  ["left", "Left item"],
  ["right", "Right item"],
  ["part", "Part"],
] as const;
const SAMPLED_ROWS = 30;
const LONGEST_HEADING = 400;

interface Props {
  readonly form: Form;
  readonly column: ColumnRole;
  readonly onChange: (column: ColumnRole) => void;
}

/** One column's role, its two items and its part, under what it holds. */
export function ColumnFields({ form: { grid, columns }, column, onChange }: Props): ReactElement {
  const id = useId();
  const { place, heading, role } = column;
  const isList = columns.some((other) => other.role === "left" || other.role === "right");
  const texts = new Set(
    grid
      .filledLines()
      .slice(0, SAMPLED_ROWS)
      .map((row) => grid.text(row, place)),
  );
  const sample = [...texts].filter((text) => text !== "" && text !== String(heading)).slice(0, 4);
  const known = { items: columns.flatMap(({ left, right }) => [left, right]), parts: columns.map(({ part }) => part) };
  return (
    <>
      <Caption>
        {heading !== undefined && `${shortened(String(heading), LONGEST_HEADING)} `}
        {sample.length > 0 ? `holds values such as ${listWords(sample.map(quoted))}.` : "is blank."}
      </Caption>
      <Choice
        label="Role"
        isInList
        value={role}
        options={ROLES.map((one) => [one, ROLE_WORDS[one]])}
        onChange={(chosen) => onChange({ ...column, ...(!asksPair(chosen as Role) && NO_PAIR), role: chosen as Role })}
      />
      {asksPair(role) &&
        !isList &&
        FIELDS.map(([field, label]) => (
          <Labelled key={field} label={label} isInList>
            <LateInput
              label={label}
              list={`${id}-${field === "part" ? "parts" : "items"}`}
              value={String(column[field] ?? "")}
              onCommit={(typed) => onChange({ ...column, [field]: typed || undefined })}
            />
          </Labelled>
        ))}
      {Object.entries(known).map(([name, labels]) => (
        <datalist key={name} id={`${id}-${name}`}>
          {[...new Set(labels)].map((label) => label !== undefined && <option key={label} value={label} />)}
        </datalist>
      ))}
    </>
  );
}
