/** What one answer says. Whatever is not understood word for word is refused: no scale or direction is guessed. */
import { isInRange, MAX_JUDGMENT } from "../../core/judgments";
import { isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { plainText } from "../cells/numberText";
import { Kind, parseCell, type Value } from "../cells/value";
import { namesIn } from "./headings";
import { answerKey, type Scale, type Side } from "./scale";
import type { Question } from "./survey";

/** A side with a strength, a side alone, or a ratio of left to right. `unknown` is the text that a key would have to explain. */
export interface Meaning {
  readonly side?: Side;
  readonly ratio?: number;
  readonly fault?: string;
  readonly unknown?: string;
}

/** Saaty's verbal scale from 1, without its adverbs' endings. */
const STRENGTHS = [
  ["equal", "same", "both", "both equal"],
  ["weak", "slight", "equal to moderate"],
  ["moderate"],
  ["moderate plus", "moderate to strong"],
  ["strong", "essential"],
  ["strong plus", "strong to very strong"],
  ["very strong", "demonstrated"],
  ["very very strong", "very strong to extreme"],
  ["extreme", "absolute"],
];
const FILLERS =
  /\b(?:is|are|and|as|more|much|over|than|times|matters?|importan(?:t|ce)|prefer(?:red|able|ence)?|better|favou?red)\b/g;
const REMEDY = "Correct it, or give a key as the scale: each answer beside its ratio, left or right.";

/** A whole answer, or one of two cells that hold it together. */
export type Role = "answer" | "winner" | "strength";

export function meaningOf(
  text: string,
  value: Value,
  question: Question,
  scale: Scale,
  role: Role = "answer",
): Meaning {
  const keyed = scale.key?.get(answerKey(text));
  // Where 1 and 2 are the codes of the winners, they are still numbers as strengths.
  const isCode = (): boolean =>
    [...(scale.key ?? [])].some(([answer, meaning]) => typeof meaning === "string" && Number(answer) > 0);
  if (keyed !== undefined && !(role === "strength" && value.kind === Kind.Number && isCode())) {
    return typeof keyed === "number" ? { ratio: keyed } : { side: keyed };
  }
  if (value.kind === Kind.Ambiguous) return { fault: "could have a decimal comma or thousands. Type it as a number." };
  if (value.kind === Kind.Number) {
    return role === "winner"
      ? { unknown: text }
      : role === "strength"
        ? strengthOf(text, {})
        : onScale(value.number, scale);
  }

  const [left, right] = [String(question.left), String(question.right)];
  const { names, rest } = namesIn(
    plainText(text),
    [left, right].filter((name) => name !== "" && parseCell(name).kind !== Kind.Number),
  );
  const literal = (["left", "right"] as const).find((word) => word === rest.trim());
  const side = names.length === 0 ? literal : names[0] === left ? "left" : "right";
  if (side && (literal || !/[\p{L}\p{N}=]/u.test(rest)) && names.length < 2) return { side };
  const strength = /^\s*=\s*$/.test(rest) ? { ratio: 1 } : strengthOf(rest, scale);
  if (strength.ratio === 1 || strength.fault || role !== "answer") return strength;
  const isOrdered = names.length === 1 || /\b(?:than|over)\b|>/.test(rest);
  return side && isOrdered
    ? { side, ratio: strength.ratio }
    : { fault: `does not say which item wins. ${REMEDY}`, unknown: text };
}

/** A number from 1 up, Saaty's words, both, or what the key explains. */
function strengthOf(text: string, { key }: Scale): Meaning {
  const keyed = key?.get(answerKey(text));
  if (typeof keyed === "number") return { ratio: keyed };
  const [digits, ...more] = text.match(/(?<![\p{L}\d])\d+(?:[.,/]\d+)?/gu) ?? [];
  const words = text
    .replace(/\d+x?|[^\p{L}\d]+/gu, " ")
    .replace(FILLERS, " ")
    .replace(/ly\b/g, "")
    .trim()
    .replace(/ +/g, " ");
  const spoken = STRENGTHS.findIndex((phrases) => phrases.includes(words)) + 1;
  const ratio = digits === undefined ? spoken : parseCell(digits).number;
  const isSound = more.length === 0 && (words === "" || spoken) && !/(?:^|\s)[-−]\d|</.test(text);
  return isSound && ratio && ratio >= 1 && isInRange(ratio) && !isDate(ratio)
    ? { ratio }
    : { fault: `is not understood. ${REMEDY}`, unknown: text };
}

function onScale(number: number, { name, positions, key }: Scale): Meaning {
  const refusal = (fault: string): Meaning => ({ fault, unknown: String(number) });
  if (positions) {
    const ratio = positions[number - 1];
    return ratio
      ? { ratio }
      : refusal(`is no position from 1 to ${positions.length}. Correct it, or give another scale.`);
  }
  if (key && [...key.keys()].some((answer) => !Number.isNaN(Number(answer)))) {
    return refusal("is not in the scale's key. Add it there.");
  }
  if (isDate(number)) {
    return refusal("looks like a date, which Excel makes of a typed fraction. Type it as a formula, such as =1/3.");
  }
  const size = Math.abs(number);
  if (!isInRange(size)) {
    return refusal(`is past the limit of ${MAX_JUDGMENT.toLocaleString("en-US")} times. Type a milder judgment.`);
  }
  if ((name ?? "ratio") === "ratio") {
    return number > 0
      ? { ratio: number }
      : refusal('is negative. For signed answers, give the scale "left-negative" or "left-positive".');
  }
  if (size < 1) return refusal('lies between -1 and 1, as no signed answer does. For ratios, give the scale "ratio".');
  return { ratio: (name === "left-positive") === number > 0 ? size : 1 / size };
}

function meaningAt(grid: Grid, line: number, place: number, question: Question, scale: Scale): Meaning {
  const value = { kind: grid.kind(line, place), number: grid.number(line, place) };
  return meaningOf(grid.text(line, place), value, question, scale);
}

/** Whether a cell is an answer of any sort, if only one that needs another scale. */
export function isUnderstood(
  grid: Grid,
  line: number,
  column: Question & { readonly place: number },
  scale: Scale,
): boolean {
  if (grid.kind(line, column.place) !== Kind.Word) return grid.number(line, column.place) !== 0;
  return meaningAt(grid, line, column.place, column, scale).fault === undefined;
}

/** Whether a column's answers name a winner, and no strength. */
export function holdsWinners(
  grid: Grid,
  lines: readonly (readonly [number, Question])[],
  place: number,
  scale: Scale,
): boolean {
  const answered = lines.filter(([line]) => !grid.isMissing(line, place)).slice(0, 50);
  return answered.some(([line, question]) => {
    const { side, ratio } = meaningAt(grid, line, place, question, scale);
    return side !== undefined && ratio === undefined;
  });
}
