/** The lines of the key that the pane offers to fill in. */
import { namesIn } from "../../../ranges/answers/namesIn";
import type { AnswerRole } from "../../../ranges/answers/meaning";
import { cachedReader } from "../../../ranges/answers/reader";
import { answerKey } from "../../../ranges/answers/scale";
import type { Question, Survey } from "../../../ranges/answers/survey";
import type { Position } from "../../../ranges/cells/grid";

/** A text that a key has to explain, or may. Where an answer names its winner, it is the rest. */
export interface KeyEntry {
  readonly text: string;
  /** What its meaning is: a ratio of left to right, a strength, or a side. */
  readonly means: "ratio" | "strength" | "side";
}

export function keyEntriesOf({ grid, parts }: Survey): KeyEntry[] {
  const read = cachedReader(grid, {});
  const entries = new Map<string, KeyEntry>();
  const add = (at: Position, question: Question, role: AnswerRole): void => {
    const whole = grid.text(at.row, at.column);
    const isNumber = grid.number(at.row, at.column) !== 0 || grid.content(at.row, at.column) === 0;
    const unknown = isNumber ? whole : read(at, question, role)?.unknown;
    const text = unknown?.replace(/\s+/g, " ").replace(/^[\s:;,]+|\s+$/g, "");
    const key = `${role === "winner"} ${answerKey(text ?? "")}`;
    if (!text || entries.has(key)) return;
    const namesOne =
      namesIn(
        whole,
        [question.left, question.right].filter((name) => typeof name === "string"),
      ).names.length === 1;
    const means = role === "winner" ? "side" : role === "strength" || namesOne ? "strength" : "ratio";
    entries.set(key, { text, means });
  };
  for (const { cell, winner, question, judgment } of parts.flatMap((part) => part.responses())) {
    if (winner) add(winner, question, "winner");
    if (judgment === undefined) add(cell, question, winner ? "strength" : "answer");
  }
  const byNumber = new Intl.Collator("en", { numeric: true });
  return [...entries.values()].sort(
    (a, b) => a.means.localeCompare(b.means) || Number(a.text) - Number(b.text) || byNumber.compare(a.text, b.text),
  );
}
