import { Button, type ButtonProps, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { pairsToAsk } from "../../../core/advice/nextPair";
import { judgmentAt, type Judgments, MISSING, type Pair } from "../../../core/judgments";
import { sum } from "../../../core/weights";
import type { Label } from "../../../ranges/labels";
import { namesOf } from "../../subjects/matrix";
import { isSameCell } from "../clashes/JudgmentTable";
import { Caption, Row, Section, Sentence } from "../parts/text";

const STRENGTHS = [2, 3, 4, 5, 6, 7, 8, 9];

const useStyles = makeStyles({
  question: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: tokens.spacingVerticalS,
    outlineOffset: "4px",
    outlineColor: tokens.colorNeutralStroke2,
  },
  scale: {
    display: "grid",
    gridTemplateColumns: "repeat(8, minmax(0, 1fr))",
    gap: "2px",
    "& button": { minWidth: 0, paddingInline: 0 },
  },
  name: { gridColumn: "1 / -1", fontWeight: tokens.fontWeightSemibold },
});

export interface Topic {
  readonly question: string;
  readonly labels: readonly Label[];
  readonly judgments: Judgments;
  /** Gives whether the judgment was written. */
  readonly answer: (pair: Pair, judgment: number) => Promise<boolean>;
}

interface Asked {
  readonly topic: number;
  readonly pair: Pair;
  readonly isSkipped?: boolean;
}

interface Props {
  readonly topics: readonly Topic[];
  readonly hasResult: boolean;
  readonly onClose: () => void;
}

/** Fills matrices one pair at a time, asking first what the answers so far say least about. */
export function Questions({ topics, hasResult, onClose }: Props): ReactElement {
  const styles = useStyles();
  /** The questions that were answered or skipped, and the one that the user has gone back to. */
  const [{ asked, place }, setProgress] = useState<{ asked: readonly Asked[]; place?: number }>({ asked: [] });
  const isWriting = useRef(false);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.focus(), []);
  const missing = useMemo(
    () => topics.flatMap(({ judgments }, topic) => pairsToAsk(judgments).map((pair) => ({ topic, pair }))),
    [topics],
  );
  // The sheet may have lost an item since.
  const past = asked.filter(({ topic, pair }) => pair.column < (topics.at(topic)?.labels.length ?? 0));
  const isSkipped = ({ topic, pair }: Asked): boolean =>
    past.some((one) => one.isSkipped && one.topic === topic && isSameCell(one.pair, pair));
  const at = Math.min(place ?? Infinity, past.length);
  const next = past.at(at) ?? missing.find((one) => !isSkipped(one));
  const back = (
    <Button size="small" disabledFocusable={at === 0} onClick={() => setProgress({ asked: past, place: at - 1 })}>
      Back
    </Button>
  );
  const close = (
    <Button size="small" onClick={onClose}>
      {next ? "Stop" : "Done"}
    </Button>
  );
  if (!next) {
    return (
      <Section title="Pair by pair">
        <Sentence>
          {missing.length === 0 ? "Every pair is compared." : "Only the pairs that you skipped are left."}
        </Sentence>
        <Row>
          {back}
          {close}
        </Row>
      </Section>
    );
  }

  const { pair } = next;
  const { question, labels, judgments, answer: write } = topics[next.topic];
  const given = judgmentAt(judgments, pair.row, pair.column);
  const goOn = (isSkipped: boolean): void =>
    setProgress({ asked: [...past.slice(0, at), { ...next, isSkipped }, ...past.slice(at + 1)], place: at + 1 });
  const names = namesOf(labels);
  const total = sum(topics.map(({ judgments: { size } }) => (size * (size - 1)) / 2));
  // An answer given before the next question shows would be meant for this one.
  const answer = (judgment: number): void => {
    if (isWriting.current) return;
    isWriting.current = true;
    void write(pair, judgment).then((isWritten) => {
      isWriting.current = false;
      if (isWritten) goOn(false);
    });
  };
  const onKeyDown = ({ code, shiftKey, ctrlKey, altKey, metaKey, repeat }: KeyboardEvent): void => {
    const strength = Number(/^(?:Digit|Numpad)([1-9])$/.exec(code)?.[1]);
    if (strength && !ctrlKey && !altKey && !metaKey && !repeat) answer(shiftKey ? 1 / strength : strength);
  };
  const lookOf = (judgment: number): ButtonProps =>
    Math.abs(given / judgment - 1) < 1e-9 ? { appearance: "primary", "aria-pressed": true } : {};
  const scale = (item: number, power: 1 | -1): ReactElement => (
    <div className={styles.scale}>
      <span className={styles.name}>{names[item]}</span>
      {STRENGTHS.map((strength) => (
        <Button
          key={strength}
          aria-label={`${names[item]}, ${strength} times`}
          {...lookOf(strength ** power)}
          onClick={() => answer(power > 0 ? strength : 1 / strength)}
        >
          {strength}
        </Button>
      ))}
    </div>
  );

  return (
    <Section
      title="Pair by pair"
      action={
        <Caption>
          {total - missing.length} of {total} answered
        </Caption>
      }
    >
      <ProgressBar aria-label="Pairs answered" value={total - missing.length} max={total} />
      <div
        ref={frame}
        className={styles.question}
        role="group"
        aria-label="Question"
        tabIndex={-1}
        onKeyDown={onKeyDown}
      >
        <div aria-live="polite">
          {question}, {names[pair.row]} or {names[pair.column]}? By how many times?
        </div>
        {scale(pair.row, 1)}
        {scale(pair.column, -1)}
        <Row>
          <Button size="small" {...lookOf(1)} onClick={() => answer(1)}>
            Both equally
          </Button>
        </Row>
        <Row>
          {back}
          <Button size="small" onClick={() => goOn(given === MISSING)}>
            {given === MISSING ? "Skip" : "Keep"}
          </Button>
          {close}
        </Row>
      </div>
      <Caption>
        3 is moderately, 5 strongly, 7 very strongly and 9 extremely. Keys: 2 to 9 for the first, with Shift for the
        second, and 1 for equal.
      </Caption>
      {hasResult && <Caption>You can stop at any time; more answers make the result surer.</Caption>}
    </Section>
  );
}
