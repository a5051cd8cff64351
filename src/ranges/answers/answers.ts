/** The judgments that a survey's responses come to. */
import { LwaeError } from "../../core/error";
import { type Grid, MAX_CELLS, type Position } from "../cells/grid";
import { Kind } from "../cells/value";
import { LIST_HEADER } from "../lists/list";
import { countWords, nameWords, quoted, shortened } from "../words";
import { namesIn } from "./namesIn";
import { cachedReader, type Reader } from "./reader";
import type { Scale } from "./scale";
import { noAnswers, type Part, type Response, type Survey } from "./survey";

export interface Answer extends Response {
  readonly judgment: number;
}

/** The list must itself be a range that formulas take. */
const MOST_ANSWERS = MAX_CELLS / LIST_HEADER.length - 1;

/** The answers given, member by member. */
export function answersIn(survey: Survey, part: Part, scale: Scale): Answer[] {
  const { grid } = survey;
  const responses = part.responses();
  const read = cachedReader(grid, scale, scale.key && stockTextsIn(grid, responses));
  const answers: Answer[] = [];
  for (const response of responses) {
    const { member, question, cell, winner } = response;
    const refuse = (at: Position, fault: string): never => {
      throw new LwaeError(
        `${responseWords(survey, response)} (${grid.placeWords(at)}): ${quoted(grid.text(at.row, at.column))} ${fault}`,
      );
    };
    const judgment =
      response.judgment ?? (winner ? ofTwoCells(response, winner, read, refuse) : ofOneCell(response, read, refuse));
    if (judgment) answers.push({ member, question, cell, winner, judgment });
  }
  if (Object.keys(scale).length === 0) requireRatios(grid, answers);
  return answers;
}

/** "Ann, Cost vs Style" */
export function responseWords({ members }: Survey, { member, question: { left, right } }: Response): string {
  const pair = typeof left === "number" ? `pair ${left}-${right}` : `${shortened(left)} vs ${shortened(String(right))}`;
  return `${shortened(nameWords(members[member], "Respondent"))}, ${pair}`;
}

/** "A lot more" names no winner, even if an item is called A: it is given for pairs without A too. */
function stockTextsIn(grid: Grid, responses: readonly Response[]): Set<string> {
  const [seen, stock] = [new Set<string>(), new Set<string>()];
  for (const { cell, question } of responses.filter(({ cell }) => grid.kind(cell.row, cell.column) === Kind.Word)) {
    const [text, names] = [grid.text(cell.row, cell.column), [question.left, question.right].map(String)];
    const key = [text, ...names].join("\n");
    if (!seen.has(key) && namesIn(text, names).names.length === 0) stock.add(text);
    seen.add(key);
  }
  return stock;
}

type Refuse = (at: Position, fault: string) => never;

function ofOneCell({ cell, question }: Response, read: Reader, refuse: Refuse): number | undefined {
  const { side, ratio, fault } = read(cell, question) ?? {};
  if (fault) refuse(cell, fault);
  if (side && !ratio) {
    refuse(cell, "names a winner but no strength. Put the strength beside the name, or in the next column.");
  }
  return ratio && side === "right" ? 1 / ratio : ratio;
}

/** Half an answer is none, unless it says that the two are equal. */
function ofTwoCells(
  { cell, rival, question }: Response,
  winner: Position,
  read: Reader,
  refuse: Refuse,
): number | undefined {
  const [choice, strength] = [read(winner, question, "winner"), read(cell, question, "strength")];
  if (choice && !choice.side && choice.ratio !== 1) {
    refuse(winner, "names neither item. Give a key as the scale: each such answer beside left, right or equal.");
  }
  if (choice && !choice.side) return 1;
  if (strength && !strength.ratio) refuse(cell, strength.fault ?? "is no strength. Give a number from 1 up.");
  if (rival && read(rival, question, "strength")?.ratio !== strength?.ratio) {
    refuse(rival, "is a second strength for one answer. Clear the one that is not meant.");
  }
  if (!choice || !strength?.ratio) return strength?.ratio === 1 ? 1 : undefined;
  if (strength.ratio >= 1) return choice.side === "right" ? 1 / strength.ratio : strength.ratio;
  if (choice.side === "left") {
    refuse(cell, "is below 1 by the key, but the left item wins. Give the strength alone, from 1 up.");
  }
  return strength.ratio;
}

/** Of many people, someone would have favoured an item on the right. */
function requireRatios(grid: Grid, answers: readonly Answer[]): void {
  const isBareWhole = ({ cell: { row, column }, winner, judgment }: Answer): boolean =>
    !winner && Number.isInteger(judgment) && grid.number(row, column) === judgment;
  if (answers.length < 12 || !answers.every(isBareWhole) || new Set(answers.map(({ member }) => member)).size < 3) {
    return;
  }
  throw new LwaeError(
    "All answers are whole numbers from 1 up, which may be positions on a line. " +
      'Give the scale: "ratio", "17-point", "9-point", or a row with the ratio of each position.',
  );
}

export function listOf({ members }: Survey, answers: readonly Answer[]): (string | number)[][] {
  if (answers.length === 0) throw noAnswers();
  if (answers.length > MOST_ANSWERS) {
    throw new LwaeError(
      `There are ${countWords(answers.length, "answer")}; the limit is ${countWords(MOST_ANSWERS, "answer")}. Select fewer.`,
    );
  }
  return [
    [...LIST_HEADER],
    ...answers.map(({ member, question, judgment }) => [members[member], question.left, question.right, judgment]),
  ];
}
