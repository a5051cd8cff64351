/** The answers: a row for each question, and a column for each member. */
import { Kind } from "../../ranges/cells/value";
import { type Label, labelKey, type Name } from "../../ranges/labels";
import { countWords, quoted, shortened } from "../../ranges/words";
import { type Alternative, endsOf, isAnswered, keyOf, type Member, wayOf } from "../model";
import { answerAt, isRemarkOrBlank } from "./answer";
import type { Draft, Outline } from "./outline";
import { QuestionRows } from "./questionRows";
import { HEADERS, type Table } from "./table";

const MOST_MEMBERS = 10_000;

/** A question about something that the outline and the table lack. */
export interface StaleRow {
  readonly row: number;
  /** Its Under, Left and Right. */
  readonly names: readonly Label[];
  /** The one of them that is unknown, if that is the reason. */
  readonly unknown?: Name;
  readonly answerCount: number;
}

export interface Answers {
  readonly members: readonly Member[];
  readonly stale: readonly StaleRow[];
}

/** It gives the outline's items their questions. */
export function readAnswers(table: Table, outline: Outline, alternatives: readonly Alternative[]): Answers {
  const places = HEADERS.answers.flatMap((heading) => table.placeOf(heading) ?? []);
  if (places.length < HEADERS.answers.length) {
    table.problem(undefined, () => "The answers must start with the header Under, Left, Right. Select it too.");
    return { members: [], stale: [] };
  }
  const members = membersOf(table, places);
  const rows = new QuestionRows(outline, alternatives, places);
  const stale: StaleRow[] = [];
  const asked = new Set<Draft>();
  for (const row of table.body) {
    const names = places.map((place) => table.nameAt(row, place));
    const about = rows.subjectOf(names);
    if ("words" in about) {
      const answerCount = members.filter(({ place }) => holdsAnswer(table, row, place!, places[2])).length;
      const cell = { row, column: about.column };
      if (answerCount > 0) table.problem(cell, (place) => `${about.words(place)} Correct it, or clear the row.`);
      else table.aside(cell, (place) => `${about.words(place)} The row has no answers, and was passed over.`);
      // A remark under the table has no Left.
      if (names[1] !== undefined) stale.push({ row, names, unknown: about.name, answerCount });
      continue;
    }
    const { item, left, right } = about;
    const [leftName, rightName] = [left, right].map((k) => (k === undefined ? k : rows.namesUnder(item)[k].name));
    const question = { row, left: leftName!, right: rightName };
    const answers = members.map(({ name, place }) => answerAt(table, question, place!, name));
    item.questions.push({ left, right, answers, row });
    asked.add(item);
  }
  for (const item of asked) {
    requireOneAnswerEach(item, rows.namesUnder(item), members, table);
    checkWay(item, outline, table, places[0]);
  }
  return { members, stale };
}

function membersOf(table: Table, own: readonly number[]): Member[] {
  const [row, seen] = [table.rows[0], new Set<string>()];
  const holdsRemarks = (column: number): boolean =>
    !table.isFilled(row, column) && table.body.every((line) => isRemarkOrBlank(table, line, column, own));
  const columns = table.places.filter((place) => !own.includes(place) && !holdsRemarks(place));
  table.noteOtherColumns([...own, ...columns], "has no member's name and no answer, and was passed over.");
  if (columns.length > MOST_MEMBERS) {
    table.problem(undefined, () => `A study takes at most ${countWords(MOST_MEMBERS, "member")}.`);
    return [];
  }
  return columns.flatMap((column) => {
    const name = table.nameAt(row, column);
    const refuse = (words: (place: string) => string): [] => {
      table.problem({ row, column }, words);
      return [];
    };
    if (name === undefined) {
      return refuse((place) => `A column of answers has no name at ${place}. Name its member, or clear the column.`);
    }
    if (seen.has(labelKey(name))) {
      return refuse(
        (place) => `${quoted(String(name))} heads a second column (${place}). Give each member their own name.`,
      );
    }
    seen.add(labelKey(name));
    if (own.some((other) => other > column)) {
      return refuse(
        (place) => `${quoted(String(name))} (${place}) stands before Under, Left or Right. Members go after them.`,
      );
    }
    return [{ name, weight: 1, place: column }];
  });
}

function holdsAnswer(table: Table, row: number, place: number, rightAt: number): boolean {
  const kind = table.grid.kind(row, place);
  return kind > Kind.Mark || (kind === Kind.Blank && table.isFilled(row, place) && !table.isFilled(row, rightAt));
}

function requireOneAnswerEach(
  { questions }: Draft,
  items: readonly Alternative[],
  members: readonly Member[],
  table: Table,
): void {
  const answeredIn = new Map<string, (number | undefined)[]>();
  for (const question of questions) {
    const [{ answers, row }, key] = [question, keyOf(question)];
    const rows = answeredIn.get(key) ?? [];
    answeredIn.set(key, rows);
    answers.forEach((answer, member) => {
      if (answer === undefined) return;
      const [{ name, place }, earlier] = [members[member], rows[member]];
      rows[member] ??= row;
      if (earlier === undefined) return;
      const asked = [...new Set(endsOf(question))].map((k) => shortened(String(items[k].name))).join(" or ");
      const first = table.grid.placeWords({ row: earlier, column: place! });
      table.problem(
        { row: row!, column: place! },
        (second) => `${shortened(String(name))} answers on ${asked} twice, at ${first} and at ${second}. Keep one.`,
      );
    });
  }
}

/** A set is weighed in one way. */
function checkWay(item: Draft, { paths }: Outline, table: Table, column: number): void {
  const answered = item.questions.filter(isAnswered);
  if (answered.length === 0) return;
  const name = quoted(String(paths.nameOf(item)));
  const first = { row: answered[0].row!, column };
  const unlike = answered.find(({ right }) => (right === undefined) !== (answered[0].right === undefined));
  if (wayOf(item) === "fixed") {
    table.note(first, (place) => `The fixed weights under ${name} override its answers (${place}).`);
  } else if (wayOf(item) === "measures") {
    table.problem(first, (place) => `${name} has both a column in the table and answers (${place}). Keep one.`);
  } else if (unlike) {
    table.problem({ row: unlike.row!, column }, (place) => `${name} has both pairs and points (${place}). Keep one.`);
  }
}
