import { Button, Field, Textarea } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import { usePane } from "../paneContext";
import { Caption, Row, Section } from "../parts/text";
import { faultInNames, splitNames } from "./names";

/** Filling in more by hand is no longer practical: 50 items make 1,225 pairs. */
const MOST_ITEMS = 50;
const MOST_IN_A_DECISION = 20;

export function NewMatrixForm(): ReactElement {
  const { writer } = usePane();
  return (
    <NamesForm
      title="New matrix"
      help="The matrix and its live results go at the selected cell, or on a new sheet if there is no room."
      fields={[{ label: "Items", placeholder: "Cost\nSafety\nStyle" }]}
      most={MOST_ITEMS}
      onCreate={([items]) => writer.newMatrix(items)}
    />
  );
}

export function NewDecisionForm(): ReactElement {
  const { writer } = usePane();
  return (
    <NamesForm
      title="New decision"
      help="A new sheet gets a matrix for the criteria, one for the alternatives under each criterion, the ranking and its sensitivity."
      fields={[
        { label: "Criteria", placeholder: "Rent\nCommute\nSpace" },
        { label: "Alternatives", placeholder: "Old town\nRiverside\nSuburb" },
      ]}
      most={MOST_IN_A_DECISION}
      onCreate={([criteria, alternatives]) => writer.newDecision(criteria, alternatives)}
    />
  );
}

interface NamesFormProps {
  readonly title: string;
  readonly help: string;
  readonly fields: readonly { readonly label: string; readonly placeholder: string }[];
  readonly most: number;
  readonly onCreate: (lists: string[][]) => Promise<void>;
}

function NamesForm({ title, help, fields, most, onCreate }: NamesFormProps): ReactElement {
  const { store } = usePane();
  const [texts, setTexts] = useState(fields.map(() => ""));
  const [phase, setPhase] = useState<"typing" | "checked" | "writing">("typing");
  const lists = texts.map(splitNames);
  const faults = lists.map((names) => faultInNames(names, most));

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (faults.some(Boolean)) return setPhase("checked");
    setPhase("writing");
    await onCreate(lists);
    // After a failure the form stays, so that the names need not be typed again.
    setPhase("checked");
  }

  return (
    <form onSubmit={(event) => void submit(event)}>
      <Section title={title}>
        {fields.map(({ label, placeholder }, index) => (
          <Field
            key={label}
            label={label}
            hint="One on each line."
            validationMessage={phase === "checked" ? faults[index] : undefined}
          >
            <Textarea
              autoFocus={index === 0}
              rows={5}
              resize="vertical"
              placeholder={placeholder}
              value={texts[index]}
              onChange={(_, { value }) => setTexts(texts.map((text, k) => (k === index ? value : text)))}
            />
          </Field>
        ))}
        <Caption>{help}</Caption>
        <Row>
          <Button type="submit" appearance="primary" disabled={phase === "writing"}>
            Create
          </Button>
          <Button onClick={() => store.update({ form: undefined })}>Cancel</Button>
        </Row>
      </Section>
    </form>
  );
}
