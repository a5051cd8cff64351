/** What a survey's other headings tell of one: where its names start and end, or that it names a pair after all. */
import { groupedBy } from "../../core/grouped";
import { once } from "../../core/once";
import type { NamedPair } from "./headings";
import { namesIn, WORD } from "./namesIn";

/** With the tokens around its two names. */
export interface PatternedPair extends NamedPair {
  readonly before: readonly string[];
  readonly between: readonly string[];
  readonly after: readonly string[];
}

const LONE_PAIR = /^(?:.*[:[] ?)?(.+?) (?:vs\.?|versus) (.+?)[?\]]?$/i;
/** In characters, of a name that only other headings bear out. */
const LONGEST_NAME = 60;
/** This bounds the work on a row of numbered questions. */
const MOST_CONTEXTS = 200;

/**
 * In a survey of several parts, the names of one may all start or end alike, as in "Land cost vs Building cost". The
 * shared words stay if another heading has the whole name, or if lower case shows that the name goes on.
 */
export function withWholeNames(texts: readonly string[], pairs: readonly PatternedPair[]): PatternedPair[] {
  const patterns = [...groupedBy(pairs, ({ pattern }) => pattern).values()];
  return patterns.flatMap((own) => {
    const [{ before, between, after }] = own;
    const start = sharedStart([...between].reverse(), [...before].reverse()).reverse();
    const end = sharedStart(between.slice(0, between.length - start.length), after);
    if (patterns.length === 1 || start.length + end.length === 0) return own;
    const wholeOf = (name: string): string => [...start, name, ...end].join("");
    const names = own.flatMap(({ left, right }) => [left, right]);
    const isNamedElsewhere = pairs.some(
      ({ place, pattern }) => pattern !== own[0].pattern && namesIn(texts[place], names.map(wholeOf)).names.length > 0,
    );
    const goesOn = start.length > 0 ? names.every(isLowerCase) : isLowerCase(end.join("").trim());
    if (!isNamedElsewhere && !goesOn) return own;
    const separator = between.slice(end.length, between.length - start.length);
    return own.map((pair) => ({ ...pair, left: wholeOf(pair.left), right: wholeOf(pair.right), between: separator }));
  });
}

/** The words that the separator has in common with a heading's other text. Something of it must be left. */
function sharedStart(separator: readonly string[], other: readonly string[]): string[] {
  const isShared = (token: string, k: number): boolean => token === other[k] && /^[\p{L}\p{N}\p{M} ]+$/u.test(token);
  const shared = separator.slice(
    0,
    Math.max(
      0,
      separator.findIndex((token, k) => !isShared(token, k)),
    ),
  );
  return shared.slice(0, shared.findLastIndex((token) => token !== " ") + 1);
}

function isLowerCase(name: string): boolean {
  return /^\p{Ll}{2}/u.test(name);
}

/**
 * Headings that break the pattern, but name two known items that no other compares, say "vs" on their own, or join
 * the subjects of two other parts.
 */
export function latecomers(texts: readonly string[], pairs: readonly PatternedPair[]): NamedPair[] {
  const patternOf = new Map(
    pairs.flatMap(({ left, right, pattern }) => [left, right].map((name) => [name, pattern] as const)),
  );
  const known = [...patternOf.keys()].filter(({ length }) => length > 1);
  const places = new Set(pairs.map(({ place }) => place));
  const compared = new Set(pairs.flatMap(({ left, right }) => [`${left}\n${right}`, `${right}\n${left}`]));
  const separators = [...new Set(pairs.map(({ between }) => between.join("")))].filter((one) => one.trim() !== "");
  const contexts = once(() => {
    const all = new Set(pairs.map(({ place, left, right }) => namesIn(texts[place], [left, right]).rest));
    return [...all].slice(0, MOST_CONTEXTS);
  });
  return texts.flatMap((text, place) => {
    if (places.has(place)) return [];
    const named = namesIn(text, known).names;
    const plain = named.length === 2 ? named : LONE_PAIR.exec(text)?.slice(1);
    const [left, right] = plain ?? subjectsIn(text, separators, contexts) ?? [];
    if (right === undefined || compared.has(`${left}\n${right}`)) return [];
    return [{ place, left, right, pattern: patternOf.get(left) ?? patternOf.get(right) ?? -1, isInferred: !plain }];
  });
}

/** "Price or Quality?", where some headings are "Regarding Price, A or B?" and others "Regarding Quality, A or B?". */
function subjectsIn(
  text: string,
  separators: readonly string[],
  contexts: () => readonly string[],
): string[] | undefined {
  const holders = (name: string): string[] =>
    contexts().filter((context) => context.includes(name.toLowerCase()) && namesIn(context, [name]).names.length > 0);
  const isSubject = (name: string): boolean => holders(name).length > 0 && holders(name).length < contexts().length;
  for (const separator of separators) {
    const at = text.lastIndexOf(separator);
    if (at < 0) continue;
    const [head, tail] = [text.slice(0, at).slice(-LONGEST_NAME), text.slice(at + separator.length, at + LONGEST_NAME)];
    const left = [...head.matchAll(WORD)].map(({ index }) => head.slice(index)).find(isSubject);
    const right = [...tail.matchAll(WORD)]
      .map(({ index, 0: word }) => tail.slice(0, index + word.length))
      .findLast(isSubject);
    if (left && right && !holders(left).some((context) => holders(right).includes(context))) return [left, right];
  }
  return undefined;
}
