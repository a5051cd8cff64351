/** A table of answers in any shape becomes one plain list. SURVEY, PAIRS and the pane all read through here. */
import { LwaeError } from "../../core/error";
import { blankJudgments, judgmentAt, type Judgments, MISSING, setJudgment } from "../../core/judgments";
import { type Cells, Grid, MAX_CELLS, type Position } from "../cells/grid";
import { Kind } from "../cells/value";
import { requireFewEnough } from "../groups/limit";
import { LIST_HEADER } from "../list";
import { cellsAgree } from "../pairs/agreement";
import { labelKey } from "../labels";
import { countWords, quoted, shortened } from "../words";
import { type Meaning, meaningOf, type Role } from "./meaning";
import { findLong } from "./long";
import { findQuestionnaire } from "./questionnaire";
import { answerKey, readScale, type Scale } from "./scale";
import { type Name, type Part, chosenPart, type Question, type Response, type Survey } from "./survey";
import { findHeader, findInOrder, tableUnder } from "./wide";

export interface Answer extends Response {
  readonly judgment: number;
}

/** The list must itself be a range that formulas take. */
const MOST_ANSWERS = MAX_CELLS / LIST_HEADER.length - 1;

/** A table whose headings or columns name its items. Fewer headings than `least` may be a title, as "Cost vs Benefit" is. */
export function findNamedTable(grid: Grid, scale: Scale = {}, least = 3): Survey | undefined {
  const questionnaire = findQuestionnaire(grid);
  if (questionnaire) return questionnaire;
  const onTop = findHeader(grid);
  if (onTop.pairs.length >= 3) return tableUnder(onTop, scale);
  const onTheLeft = findHeader(grid.transposed());
  // In a list with a column that names the question, the pairs come again for each member.
  const distinct = new Set(onTheLeft.pairs.map(({ left, right }) => `${left}\n${right}`));
  if (distinct.size >= Math.max(3, onTheLeft.pairs.length / 2)) return tableUnder(onTheLeft, scale);
  const best = onTheLeft.pairs.length > onTop.pairs.length ? onTheLeft : onTop;
  return findLong(grid, scale) ?? (best.pairs.length >= least ? tableUnder(best, scale) : undefined);
}

export function findTable(grid: Grid, scale: Scale): Survey {
  return findNamedTable(grid, scale, 1) ?? findInOrder(grid, scale);
}

/** The answers given, member by member. */
export function answersIn(table: Survey, part: Part, scale: Scale): Answer[] {
  const { grid, members } = table;
  const read = cachedReader(grid, scale);
  const answers: Answer[] = [];
  for (const response of part.responses()) {
    const { member, question, cell, winner } = response;
    const refuse = (at: Position, fault: string): never => {
      const who =
        typeof members[member] === "number" ? `Respondent ${members[member]}` : shortened(String(members[member]));
      const pair =
        typeof question.left === "number"
          ? `pair ${question.left}-${question.right}`
          : `${shortened(question.left)} vs ${shortened(String(question.right))}`;
      throw new LwaeError(`${who}, ${pair} (${grid.placeWords(at)}): ${quoted(grid.text(at.row, at.column))} ${fault}`);
    };
    const judgment =
      response.judgment ?? (winner ? ofTwoCells(response, winner, read, refuse) : ofOneCell(response, read, refuse));
    if (judgment) answers.push({ member, question, cell, winner, judgment });
  }
  if (Object.keys(scale).length === 0) requireRatios(grid, answers);
  return answers;
}

type Reader = (cell: Position, question: Question, role?: Role) => Meaning | undefined;
type Refuse = (at: Position, fault: string) => never;

/** Nothing for a gap. Respondents repeat a few texts, and understanding one is the slow part. */
function cachedReader(grid: Grid, scale: Scale): Reader {
  const known = new Map<string, Meaning>();
  return ({ row, column }, question, role) => {
    const value = { kind: grid.kind(row, column), number: grid.number(row, column) };
    if (value.kind === Kind.Number && !scale.key && !role) return meaningOf("", value, question, scale);
    const text = grid.text(row, column);
    // 0 is how some platforms send a blank, so it is an answer only by a key.
    if (
      value.kind <= Kind.Mark &&
      !(text !== "" && scale.key?.has(answerKey(text))) &&
      text !== question.left &&
      text !== question.right
    ) {
      return undefined;
    }
    const key = [text, question.left, question.right, role].join("\n");
    if (!known.has(key)) known.set(key, meaningOf(text, value, question, scale, role));
    return known.get(key);
  };
}

function ofOneCell({ cell, question }: Response, read: Reader, refuse: Refuse): number | undefined {
  const { side, ratio, fault } = read(cell, question) ?? {};
  if (fault) refuse(cell, fault);
  if (side && !ratio) {
    refuse(cell, "names a winner but no strength. Put the strength beside the name, or in the next column.");
  }
  return ratio && side === "right" ? 1 / ratio : ratio;
}

/** Half an answer is none, unless it says that the two are equal. */
function ofTwoCells({ cell, question }: Response, winner: Position, read: Reader, refuse: Refuse): number | undefined {
  const [choice, strength] = [read(winner, question, "winner"), read(cell, question, "strength")];
  if (choice && !choice.side && choice.ratio !== 1) {
    refuse(winner, "names neither item. Give a key as the scale: each such answer beside left, right or 1.");
  }
  if (choice && !choice.side) return 1;
  if (strength && !strength.ratio) refuse(cell, strength.fault ?? "is no strength. Give a number from 1 up.");
  if (!choice || !strength?.ratio) return strength?.ratio === 1 ? 1 : undefined;
  return choice.side === "right" ? 1 / strength.ratio : strength.ratio;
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
  if (answers.length === 0) {
    throw new LwaeError("The table holds no answers. Select it with its headings and its rows of answers.");
  }
  if (answers.length > MOST_ANSWERS) {
    throw new LwaeError(
      `There are ${countWords(answers.length, "answer")}; the limit is ${countWords(MOST_ANSWERS, "answer")}. Select fewer.`,
    );
  }
  return [
    LIST_HEADER,
    ...answers.map(({ member, question, judgment }) => [members[member], question.left, question.right, judgment]),
  ];
}

/** A matrix for each respondent, with the items in the order of the headings. */
export function matricesOf(table: Survey, part: Part, scale: Scale): Judgments[] {
  requireFewEnough(table.members.length, "respondent", part.items.length);
  if (table.members.length === 0) {
    throw new LwaeError("The range holds no answers. Select one row for each respondent.");
  }
  const matrices = table.members.map(() => blankJudgments(part.items.length));
  const keys = part.items.map(labelKey);
  const indexOf = (name: Name): number =>
    part.items.includes(name) ? part.items.indexOf(name) : keys.indexOf(labelKey(name));
  for (const { member, question, cell, judgment } of answersIn(table, part, scale)) {
    const [row, column] = [indexOf(question.left), indexOf(question.right)];
    const earlier = judgmentAt(matrices[member], row, column);
    if (earlier === MISSING) setJudgment(matrices[member], row, column, judgment);
    else if (!cellsAgree(1 / earlier, 1 / earlier, judgment, judgment)) throw contradiction(table, member, cell);
  }
  return matrices;
}

function contradiction({ grid, members }: Survey, member: number, cell: Position): LwaeError {
  return new LwaeError(
    `Respondent ${members[member]} (${grid.placeWords(cell)}) contradicts an earlier answer to the same pair. Keep one.`,
  );
}

/** The texts that a key has to explain, or may: each distinct answer, less the name of its winner. */
export function distinctAnswers({ grid }: Survey, part: Part): string[] {
  const read = cachedReader(grid, {});
  const texts = new Map<string, string>();
  for (const { cell, winner, question, judgment } of part.responses()) {
    for (const at of judgment === undefined ? [winner ?? [], cell].flat() : []) {
      const meaning = read(at, question, winner && (at === winner ? "winner" : "strength"));
      const isNumber = grid.number(at.row, at.column) !== 0 || grid.content(at.row, at.column) === 0;
      const text =
        isNumber && !(winner && at === cell)
          ? grid.text(at.row, at.column)
          : meaning?.unknown?.replace(/^[\s:;,]+|\s+$/g, "");
      if (text) texts.set(answerKey(text), text);
    }
  }
  return [...texts.values()].sort((a, b) => Number(a) - Number(b) || a.localeCompare(b));
}

/** A whole export as a list, with the arguments of LWAE.PAIRS. */
export function exportAsList(cells: Cells, scale: unknown, part: unknown): unknown[][] {
  const meanings = readScale(scale);
  const table = findTable(Grid.of(cells), meanings);
  return listOf(table, answersIn(table, chosenPart(table, part), meanings));
}
