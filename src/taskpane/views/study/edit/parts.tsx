/** What the lists of criteria, alternatives and members are made of. */
import { Button, Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronDownRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { type FormEvent, type ReactElement, type ReactNode, useState } from "react";
import type { Label } from "../../../../ranges/labels";
import type { ListEdit } from "../../../../study/edits/lists";
import type { Study } from "../../../../study/model";
import { Labelled } from "../../parts/Choice";
import { LateInput } from "../../parts/LateInput";
import { Row, Stack } from "../../parts/text";
import { UNFOLDER } from "../../parts/unfolder";
import { useStudy } from "../studyContext";

const useStyles = makeStyles({
  line: {
    ...UNFOLDER,
    columnGap: tokens.spacingHorizontalXS,
    minHeight: "30px",
    "& svg": { flexShrink: 0 },
  },
  aside: {
    ...typographyStyles.caption1,
    marginInlineStart: "auto",
    flexShrink: 0,
    color: tokens.colorNeutralForeground3,
  },
  fields: { margin: "2px 0 8px", padding: "8px", borderRadius: "4px", backgroundColor: tokens.colorNeutralBackground2 },
  add: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", columnGap: tokens.spacingHorizontalS },
});

interface LineProps {
  readonly name: Label;
  readonly aside?: string;
  readonly depth?: number;
  /** Rendered only while it is unfolded. */
  readonly children: ReactNode;
}

export function Line({ name, aside, depth = 0, children }: LineProps): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  return (
    <div>
      <button
        className={styles.line}
        style={{ paddingInlineStart: Math.min(60, 14 * depth) }}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {isOpen ? <ChevronDownRegular /> : <ChevronRightRegular />}
        <span>{name}</span> <span className={styles.aside}>{aside}</span>
      </button>
      {isOpen && (
        <div className={styles.fields} role="group" aria-label={`Edit ${name}`}>
          <Stack>{children}</Stack>
        </div>
      )}
    </div>
  );
}

/** Gives the study after an edit of one list. */
export type Edited = (edit: ListEdit) => Study;

export function NameField({
  name,
  renamed,
}: {
  readonly name: Label;
  readonly renamed: (name: string) => Study;
}): ReactElement {
  const { propose } = useStudy();
  return (
    <Labelled label="Name">
      <LateInput
        label={`Name of ${name}`}
        value={String(name)}
        onCommit={(typed) => propose(() => renamed(typed), `${name} is now called ${typed}.`)}
      />
    </Labelled>
  );
}

interface PlaceProps {
  readonly names: readonly Label[];
  readonly index: number;
  readonly edited: Edited;
}

export function MoveAndRemove({ names, index, edited }: PlaceProps): ReactElement {
  const { propose } = useStudy();
  const name = names[index];
  const mover = (way: "up" | "down", to: number): ReactElement => (
    <Button
      size="small"
      disabledFocusable={to < 0 || to >= names.length}
      onClick={() => propose(() => edited({ kind: "move", index, to }), `${name} was moved ${way}.`)}
    >
      Move {way}
    </Button>
  );
  return (
    <Row>
      {mover("up", index - 1)}
      {mover("down", index + 1)}
      <Button size="small" onClick={() => propose(() => edited({ kind: "remove", index }), `${name} was removed.`)}>
        Remove
      </Button>
    </Row>
  );
}

/** The name stays in the field until the list has it, so that a refusal costs no typing. */
export function AddField({ noun, names, edited }: { readonly noun: string } & Omit<PlaceProps, "index">): ReactElement {
  const styles = useStyles();
  const { propose } = useStudy();
  const [{ typed, count }, setTyped] = useState({ typed: "", count: names.length });
  const name = names.length > count && names.includes(typed.trim()) ? "" : typed;
  if (name !== typed) setTyped({ typed: "", count: names.length });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    propose(() => edited({ kind: "add", name: name.trim() }), `${name.trim()} was added.`);
  };
  return (
    <form className={styles.add} onSubmit={submit}>
      <Input
        size="small"
        aria-label={`New ${noun}`}
        placeholder={`New ${noun}`}
        value={name}
        onChange={(_, { value }) => setTyped({ typed: value, count: names.length })}
      />
      <Button size="small" type="submit" aria-label={`Add the ${noun}`}>
        Add
      </Button>
    </form>
  );
}
