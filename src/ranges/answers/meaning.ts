/** What one answer says. Whatever is not understood word for word is refused: no scale or direction is guessed. */
import { isInRange, MAX_JUDGMENT } from "../../core/judgments";
import { isDate } from "../cells/dates";
import type { Grid } from "../cells/grid";
import { plainText } from "../cells/numberText";
import { Kind, parseCell, type Value } from "../cells/value";
import { judgmentWords } from "../words";
import { namesIn } from "./namesIn";
import { answerKey, type Scale, type Side } from "./scale";
import type { Question } from "./survey";

export interface AnswerColumn extends Question {
  readonly place: number;
}

/**
 * The winner's side with a strength, a side alone, or a ratio of left to right.
 * `unknown` is the text that a key would have to explain.
 */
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
  /\b(?:is|are|and|as|more|less|much|over|than|times|matters?|importan(?:t|ce)|prefer(?:red|able|ence)?|better|favou?red)\b/g;
/** The name after these words is the loser's. "que" and "als" say so only where the name ends the answer. */
const THAN = /(?:\bthan|\bover|>)\s*(?:the\s+)?$/;
const THAN_AT_THE_END = /(?:^|\s)(?:que|als|dan|dari|daripada|che|чем)\s+$/;
const LESS = /(?<!\p{L})(?:less|menos|moins|meno|weniger|minder|kurang|менее)(?!\p{L})/u;
const REMEDY = "Correct it, or give a key as the scale: each answer beside its ratio, left or right.";

/** A whole answer, or one of two cells that hold it together. */
export type AnswerRole = "answer" | "winner" | "strength";

export function meaningOf(
  text: string,
  value: Value,
  question: Question,
  scale: Scale,
  role: AnswerRole = "answer",
): Meaning {
  const [ratio, side] = [scale.key?.ratios.get(answerKey(text)), scale.key?.sides.get(answerKey(text))];
  if (role === "strength" && value.kind === Kind.Number) {
    // Where winners are coded as 1 and 2, a 3 that means "equal" is one more such code.
    const isCode = ratio === 1 && !side && [...scale.key!.sides.keys()].some((answer) => Number(answer) > 0);
    return ratio && !isCode ? { ratio } : strengthOf(text, {});
  }
  if (side && (role === "winner" || (role === "answer" && !ratio))) return side === "equal" ? { ratio: 1 } : { side };
  if (ratio) {
    return role === "answer" && value.kind === Kind.Word
      ? withWinner(ratio, winnerIn(text, question).side, text)
      : { ratio };
  }
  if (value.kind === Kind.Ambiguous) return { fault: "could have a decimal comma or thousands. Type it as a number." };
  if (value.kind === Kind.Number) return role === "winner" ? { unknown: text } : onScale(value.number, scale);
  return inWords(text, question, scale, role);
}

function inWords(text: string, question: Question, scale: Scale, role: AnswerRole): Meaning {
  const { side, rest } = winnerIn(text, question);
  const literal = (["left", "right"] as const).find((word) => word === plainText(text).toLowerCase());
  if (side && !/[\p{L}\p{N}=]/u.test(rest) && !rest.includes(">")) return { side };
  if (literal && !side) return { side: literal };
  const strength = /^\s*=\s*$/.test(rest) ? { ratio: 1 } : strengthOf(rest, scale);
  if (!strength.ratio || strength.ratio === 1 || role !== "answer") return strength;
  return side
    ? withWinner(strength.ratio, side, rest)
    : { fault: `does not say which item wins. ${REMEDY}`, unknown: text };
}

/** The side that a text lets win, if it does, and the text without the items' names. */
function winnerIn(text: string, question: Question): { side?: Side; rest: string } {
  const [left, right] = [String(question.left), String(question.right)];
  const items = [left, right].filter((name) => name !== "" && parseCell(name).kind !== Kind.Number);
  const { names, starts, rest } = namesIn(plainText(text), items);
  if (names.length === 0) return { rest };
  const [before, after] = [rest.slice(0, starts.at(-1)), rest.slice(starts.at(-1))];
  const lastLoses = THAN.test(before) || (THAN_AT_THE_END.test(before) && !/[\p{L}\p{N}]/u.test(after));
  if (names.length === 2 && !lastLoses) return { rest };
  const lastWins = lastLoses === LESS.test(rest);
  return { side: (names.at(-1) === left) === lastWins ? "left" : "right", rest };
}

/** From 1 up, a key's ratio is the winner's strength. One below 1 is for the right item, and must agree. */
function withWinner(ratio: number, side: Side | undefined, unknown: string): Meaning {
  if (!side || ratio === 1 || (ratio < 1 && side === "right")) return { ratio };
  if (ratio > 1) return { side, ratio };
  return {
    fault: `lets the left item win, but the key gives it ${judgmentWords(ratio)}. Give the strength alone, from 1 up.`,
    unknown,
  };
}

/** A number from 1 up, Saaty's words, both, or what the key explains. */
function strengthOf(text: string, { key }: Scale): Meaning {
  const keyed = key?.ratios.get(answerKey(text));
  if (keyed) return { ratio: keyed };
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
  if (key && [...key.ratios.keys(), ...key.sides.keys()].some((answer) => !Number.isNaN(Number(answer)))) {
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
export function isUnderstood(grid: Grid, line: number, column: AnswerColumn, scale: Scale): boolean {
  if (grid.kind(line, column.place) !== Kind.Word) return grid.number(line, column.place) !== 0;
  return meaningAt(grid, line, column.place, column, scale).fault === undefined;
}

/** Whether a column's answers name a winner, and no strength. */
export function holdsWinners(
  grid: Grid,
  lines: readonly number[],
  questionAt: (line: number) => Question,
  place: number,
  scale: Scale,
): boolean {
  const answered = lines.filter((line) => !grid.isMissing(line, place)).slice(0, 50);
  return answered.some((line) => {
    const { side, ratio } = meaningAt(grid, line, place, questionAt(line), scale);
    return side !== undefined && ratio === undefined;
  });
}
