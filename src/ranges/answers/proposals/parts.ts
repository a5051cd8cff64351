/** Which of a survey's headings belong together. */
import { groupedBy } from "../../../core/grouped";
import { areAlike, keyOfSet, labelKey } from "../../labels";
import type { NamedPair } from "../headings";
import { type Question, type QuestionSet, setsOf } from "../survey";

/**
 * A pattern of its own, a name after "wrt", items of their own, or the same pairs asked again make another part.
 * Where there are several, each has a name: its own, or else its number.
 */
export function partsAmong<One extends NamedPair>(pairs: readonly One[]): QuestionSet<One>[] {
  const kindOf = ({ pattern, part }: One): string => `${pattern} ${labelKey(part)}`;
  const keyOf = (pair: One, names: string[]): string => [kindOf(pair), ...names.map(labelKey)].join("\n");
  const counts = groupedBy(pairs, (pair) => keyOf(pair, [pair.left, pair.right]));
  const countOf = (pair: One, names: string[]): number => counts.get(keyOf(pair, names))?.length ?? 0;
  // One set may ask a pair both ways. Sets that repeat each other may each ask it their own way.
  const isAskedAgain = (pair: One): boolean =>
    countOf(pair, [pair.left, pair.right]) > Math.max(1, countOf(pair, [pair.right, pair.left]));
  const repeating = new Set(pairs.filter(isAskedAgain).map(kindOf));
  const asked = new Map<string, number>();
  const rounds = new Map<string, One[]>();
  for (const pair of pairs) {
    const [kind, names] = [kindOf(pair), [pair.left, pair.right]];
    const key = keyOf(pair, repeating.has(kind) ? [keyOfSet(names)] : names);
    asked.set(key, (asked.get(key) ?? 0) + 1);
    const round = `${asked.get(key)} ${kind}`;
    rounds.set(round, [...(rounds.get(round) ?? []), pair]);
  }
  // Formulas choose parts by their numbers, so a part that version 1.1 overlooked comes last.
  const isInferred = ({ questions }: QuestionSet<One>): boolean => questions.every((pair) => pair.isInferred);
  const sets = [...rounds.values()]
    .flatMap((round) => setsOf(round))
    .flatMap(wholeSetsIn)
    .sort((a, b) => Number(isInferred(a)) - Number(isInferred(b)) || a.questions[0].place - b.questions[0].place);
  return sets.map((set, k) => {
    const isUnique = sets.filter(({ name }) => areAlike(name, set.name)).length === 1;
    return { ...set, name: isUnique || sets.length === 1 ? set.name : k + 1 };
  });
}

/** Cost, Style and Other beside Rent, Tax and Other are two sets, each with all its pairs, and not five items. */
function wholeSetsIn<One extends NamedPair>(set: QuestionSet<One>): QuestionSet<One>[] {
  if (isWhole(set)) return [set];
  for (const shared of set.items) {
    const names = ({ left, right }: One): boolean => areAlike(left, shared) || areAlike(right, shared);
    const sides = setsOf(set.questions.filter((pair) => !names(pair)).map((pair) => ({ ...pair, part: undefined })));
    const halves = sides.flatMap(({ items }) => {
      const keys = new Set(items.map(labelKey));
      return setsOf(set.questions.filter(({ left, right }) => keys.has(labelKey(left)) || keys.has(labelKey(right))));
    });
    const pieces = halves.length > 1 ? halves.flatMap(wholeSetsIn) : [];
    const count = pieces.reduce((total, { questions }) => total + questions.length, 0);
    if (count === set.questions.length && pieces.every((piece) => isWhole(piece) && piece.items.length > 2)) {
      return pieces;
    }
    if (halves.length > 1) break;
  }
  return [set];
}

export function isWhole({ items, questions }: QuestionSet<unknown>): boolean {
  return 2 * questions.length >= items.length * (items.length - 1);
}

/** Whether its items are compared in a circle, and in half of their pairs at least. Names seldom fall so by chance. */
export function isDense({ items, questions }: QuestionSet<Question>): boolean {
  const pairs = questions.filter(({ left, right }) => !areAlike(left, right));
  const count = new Set(pairs.map(({ left, right }) => keyOfSet([left, right]))).size;
  return count >= items.length && 4 * count >= items.length * (items.length - 1);
}
