import { Button, Field, makeStyles, Radio, RadioGroup, Select, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useMemo, useState } from "react";
import { pairsToAsk } from "../../../core/decisions/nextPair";
import type { Pair } from "../../../core/judgments";
import type { Matrix } from "../../../ranges/read";
import { countWords } from "../../../ranges/words";
import { namesOf, type MatrixSnapshot } from "../../subjects/matrix";
import { usePane } from "../paneContext";
import { Caption, Row, Section, Sentence } from "../parts/text";

/** Saaty's verbal scale, from 2. */
const STRENGTHS = [
  "Slightly more",
  "Moderately more",
  "Moderately to strongly more",
  "Strongly more",
  "Strongly to very strongly more",
  "Very strongly more",
  "Very strongly to extremely more",
  "Extremely more",
];

const useStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: tokens.spacingVerticalS },
  select: { minWidth: 0, "& select": { minWidth: 0, width: "100%" } },
});

interface Props {
  readonly snapshot: MatrixSnapshot;
  readonly matrix: Matrix;
  readonly onClose: () => void;
}

/** Fills a matrix one pair at a time, asking first what the answers so far say least about. */
export function Questions({ snapshot, matrix, onClose }: Props): ReactElement {
  const { editor } = usePane();
  const styles = useStyles();
  const [skipped, setSkipped] = useState<readonly string[]>([]);
  const [answer, setAnswer] = useState<{ key: string; side: string; strength: number }>();
  const [writing, setWriting] = useState(false);
  const open = useMemo(() => pairsToAsk(matrix.judgments), [matrix]).filter((pair) => !skipped.includes(keyOf(pair)));
  const [pair] = open;
  const close = <Button onClick={onClose}>{pair ? "Stop" : "Done"}</Button>;
  if (!pair) {
    return (
      <Section title="Pair by pair">
        <Sentence>
          {skipped.length === 0 ? "Every pair is compared." : "Only the pairs that you skipped are left."}
        </Sentence>
        <Row>{close}</Row>
      </Section>
    );
  }

  const names = namesOf(matrix.labels);
  const key = keyOf(pair);
  const { side, strength } = answer?.key === key ? answer : { side: "", strength: 3 };

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (side === "" || writing) return;
    const firstChoice = event.currentTarget.querySelector("input");
    setWriting(true);
    await editor.setPair(snapshot, matrix, pair, side === "row" ? strength : side === "column" ? 1 / strength : 1);
    setWriting(false);
    setAnswer(undefined);
    firstChoice?.focus();
  }

  return (
    <Section title="Pair by pair">
      <form className={styles.form} onSubmit={(event) => void submit(event)}>
        <Field label="Which matters more, or is better?">
          <RadioGroup value={side} onChange={(_, { value }) => setAnswer({ key, side: value, strength })}>
            <Radio autoFocus value="row" label={names[pair.row]} />
            <Radio value="column" label={names[pair.column]} />
            <Radio value="equal" label="Both equally" />
          </RadioGroup>
        </Field>
        <Field label="By how much?">
          <Select
            className={styles.select}
            disabled={side === "equal"}
            value={strength}
            onChange={(_, { value }) => setAnswer({ key, side, strength: Number(value) })}
          >
            {STRENGTHS.map((words, step) => (
              <option key={words} value={step + 2}>
                {step + 2}× · {words}
              </option>
            ))}
          </Select>
        </Field>
        <Row>
          <Button type="submit" appearance="primary" style={{ minWidth: 0 }} disabledFocusable={side === "" || writing}>
            Next
          </Button>
          <Button onClick={() => setSkipped([...skipped, key])}>Skip</Button>
          {close}
        </Row>
      </form>
      <Caption>
        {countWords(open.length, "pair")} left.{" "}
        {snapshot.analysis
          ? "You can stop at any time; more answers make the weights surer."
          : "Weights appear once all items are linked."}
      </Caption>
    </Section>
  );
}

function keyOf({ row, column }: Pair): string {
  return `${row} ${column}`;
}
