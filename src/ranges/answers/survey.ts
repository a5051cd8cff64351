/** What every shape of answers comes to, before any answer is understood. */
import { LwaeError } from "../../core/error";
import type { Grid, Position } from "../cells/grid";
import { isOmitted } from "../cells/option";
import { cellText } from "../cells/value";
import { areAlike, labelKey } from "../labels";
import { listWords, quoted, shortened } from "../words";

export type Name = string | number;

export interface Question {
  readonly left: Name;
  readonly right: Name;
}

export interface Response {
  readonly member: number;
  readonly question: Question;
  readonly cell: Position;
  /** Where the winner stands apart, and `cell` holds the strength. */
  readonly winner?: Position;
  /** Where the place of a mark gives it. */
  readonly judgment?: number;
}

export interface Part {
  readonly items: readonly Name[];
  /** Member by member. */
  readonly responses: () => Response[];
}

export interface Survey {
  readonly grid: Grid;
  readonly members: readonly Name[];
  readonly parts: readonly Part[];
}

/** The questions in sets that share no item, each with its items in the order of their first appearance. */
export function linkedQuestions<One extends Question>(
  questions: readonly One[],
): { items: Name[]; questions: One[] }[] {
  const keys = new Map<Name, string>();
  const leaders = new Map<string, string>();
  const leaderOf = (name: Name): string => {
    let key = keys.get(name) ?? labelKey(name);
    keys.set(name, key);
    while (leaders.has(key)) key = leaders.get(key)!;
    return key;
  };
  for (const { left, right } of questions) {
    if (leaderOf(left) !== leaderOf(right)) leaders.set(leaderOf(right), leaderOf(left));
  }
  const sets = new Map<string, { items: Map<string, Name>; questions: One[] }>();
  for (const question of questions) {
    const set = sets.get(leaderOf(question.left)) ?? { items: new Map<string, Name>(), questions: [] };
    sets.set(leaderOf(question.left), set);
    set.questions.push(question);
    for (const name of [question.left, question.right]) {
      if (!set.items.has(keys.get(name)!)) set.items.set(keys.get(name)!, name);
    }
  }
  return [...sets.values()].map(({ items, questions }) => ({ items: [...items.values()], questions }));
}

/** For shapes with a row for each response. */
export function partsOf(responses: readonly Response[]): Part[] {
  const linked = linkedQuestions(responses.map((response) => ({ ...response.question, response })));
  return linked.map(({ items, questions }) => ({
    items,
    responses: () => questions.map(({ response }) => response).sort((a, b) => a.member - b.member),
  }));
}

/** `wanted` is a part's number from 1, or one of its items. */
export function chosenPart({ parts }: Survey, wanted: unknown): Part {
  const text = cellText(wanted);
  const byNumber = typeof wanted === "number" ? parts[wanted - 1] : undefined;
  const fitting = isOmitted(wanted)
    ? parts
    : byNumber
      ? [byNumber]
      : parts.filter(({ items }) => items.some((item) => areAlike(item, text)));
  if (fitting.length === 1) return fitting[0];
  const list = listWords(parts.map((part, k) => `${k + 1} (${partWords(part)})`));
  const cause = isOmitted(wanted)
    ? `The table has ${parts.length} parts`
    : `${quoted(text)} names no single part. There are`;
  throw new LwaeError(`${cause}: ${list}. Give LWAE.PAIRS the part's number.`);
}

export function partWords({ items }: Part): string {
  return (
    items
      .slice(0, 3)
      .map((item) => shortened(String(item), 12))
      .join(", ") + (items.length > 3 ? ", …" : "")
  );
}
