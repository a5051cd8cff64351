/**
 * Which headings name a pair, in any language. Those of one survey follow a pattern: shared text, a name, a shared
 * separator, a name, shared text. Neighbouring headings suggest patterns, and a pattern holds if its names link up.
 */
import { indices } from "../../core/judgments";
import { plainText } from "../cells/numberText";
import { latecomers, type PatternedPair, withWholeNames } from "./neighbours";
import { pairKey } from "./survey";

export interface NamedPair {
  readonly place: number;
  readonly left: string;
  readonly right: string;
  /** Headings with the same number follow the same pattern. */
  readonly pattern: number;
  /** What follows "wrt". */
  readonly part?: string;
  /** Whether only the subjects of other parts show it to be a pair. */
  readonly isInferred?: boolean;
}

interface Heading {
  readonly place: number;
  readonly tokens: readonly string[];
  /** A character for each token, so that patterns can be matched as text. */
  readonly code: string;
}

interface Pattern {
  readonly before: string;
  readonly between: string;
  readonly after: string;
}

/** A heading with the positions of its two names. */
interface Split {
  readonly heading: Heading;
  readonly ends: readonly number[];
  readonly left: string;
  readonly right: string;
}

const TOKEN = new RegExp(
  [
    // Scripts without spaces go by character.
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]/u,
    // The A of AB.
    /(?<![\p{L}\p{N}])\p{Lu}(?=\p{Lu}(?![\p{L}\p{N}]))/u,
    // A word, or a part of CostStyle or C1C2.
    /(?=[\p{L}\p{N}])\p{Lu}*(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{Ll}\p{Lo}\p{Lm}\p{M}])*\p{N}*/u,
    / ?[^\p{L}\p{N} ] ?| /u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);
const COMPARES = /^\W*(?:vs?|versus|or)\W*$/i;
// These bound the work on a row of free text.
export const LONGEST_HEADING = 1000;
const MOST_SEEDS = 60;
const MOST_TRIES = 40_000;
const NEIGHBOURS = 4;
const SHARED_BY_NAMES = 4;
const LONGEST_MIDDLE = 60;
const LONGEST_SEPARATOR = 16;

/** Question numbers differ from heading to heading, and a question may go on to name its items again. */
const VIEWS: { readonly text: (heading: string) => string; readonly mask?: RegExp }[] = [
  { text: (heading) => heading },
  { text: (heading) => heading, mask: /^(?:Q|Question)?\d+$/i },
  { text: (heading) => heading, mask: /\d+/ },
  { text: (heading) => heading.split(/[:?([]/)[0].trim(), mask: /^(?:Q|Question)?\d+$/i },
  { text: (heading) => heading.replace(/^.*(?:[?[]| - )(?=.)/, "").trim() },
];

const WITH_RESPECT_TO = /^(.+?)[\s,(]+(?:wrt|w\.r\.t\.?|with respect to)\s+([^:,?[\]()]+?)[\s)?.]*$/is;

/** In the order of the headings. */
export function pairsIn(texts: readonly string[]): NamedPair[] {
  const whole = pairsInViews(texts);
  // A heading may go on to name its part, or to give an example on a further line.
  const cuts = texts
    .map((text) => text.slice(0, LONGEST_HEADING).trim().split("\n")[0])
    .map((line) => WITH_RESPECT_TO.exec(line)?.slice(1) ?? [line]);
  if (cuts.every(([start], k) => start === texts[k])) return whole;
  const cut = pairsInViews(cuts.map(([start]) => start)).map((pair) => ({ ...pair, part: cuts[pair.place].at(1) }));
  const isAsGood = cut.length >= whole.length && nameCount(cut) <= nameCount(whole);
  return isAsGood || cut.length > whole.length ? cut : whole;
}

function pairsInViews(texts: readonly string[]): NamedPair[] {
  const plain = texts.map((text) => plainText(text.slice(-LONGEST_HEADING)));
  let best: PatternedPair[] = [];
  const seen = new Set<string>();
  for (const { text, mask } of plain.filter(Boolean).length > 1 ? VIEWS : []) {
    const headings = encoded(plain.map(text), mask);
    const codes = headings.map(({ code }) => code).join();
    if (seen.has(codes)) continue;
    seen.add(codes);
    const pairs = pairsAmong(headings);
    if (economyOf(pairs) > economyOf(best)) best = pairs;
  }
  const whole = withWholeNames(plain, best);
  return [...whole, ...latecomers(plain, whole)].sort((a, b) => a.place - b.place);
}

function encoded(texts: readonly string[], mask?: RegExp): Heading[] {
  const codes = new Map<string, string>();
  return texts.flatMap((text, place) => {
    const words = (text.match(TOKEN) ?? []).filter(Boolean);
    const touch = (k: number): boolean =>
      k > 0 && /[\p{Lu}\p{Ll}\p{N}]$/u.test(words[k - 1]) && /^\p{Lu}/u.test(words[k]);
    // An empty token stands for the separator that AB lacks.
    const tokens = words.flatMap((word, k) => (touch(k) ? ["", word] : [word]));
    const keys = tokens.map(
      (token) =>
        (mask ? token.replace(mask, "0") : token)
          .trim()
          .toLowerCase()
          .replace(/\p{Pd}/u, "-") || token,
    );
    for (const key of keys) if (!codes.has(key)) codes.set(key, String.fromCharCode(codes.size % 0xd000));
    return tokens.length > 2 ? [{ place, tokens, code: keys.map((key) => codes.get(key)).join("") }] : [];
  });
}

/** Takes the pattern that explains most headings, then the next among those that are left. */
function pairsAmong(all: readonly Heading[], firstPattern = 0): PatternedPair[] {
  const pairs: PatternedPair[] = [];
  const taken = new Set<Heading>();
  const rivals = patternsIn(all)
    .map((pattern) => ({ pattern, splits: linkedSplits(all, pattern) }))
    .filter(({ splits }) => splits.length > 0)
    .map((rival) => ({ ...rival, economy: economyOf(rival.splits) }))
    .sort(
      (a, b) => b.economy - a.economy || b.splits.length - a.splits.length || lengthOf(b.pattern) - lengthOf(a.pattern),
    );
  rivals.forEach(({ splits }, pattern) => {
    if (splits.some(({ heading }) => taken.has(heading))) return;
    for (const { heading, ends } of splits) {
      const [before, left, between, right, after] = [0, ...ends].map((from, k) => heading.tokens.slice(from, ends[k]));
      const names = { left: left.join("").trim(), right: right.join("").trim() };
      pairs.push({ place: heading.place, ...names, pattern: firstPattern + pattern, before, between, after });
      taken.add(heading);
    }
  });
  const rest = all.filter((heading) => !taken.has(heading));
  return taken.size > 0 ? [...pairs, ...pairsAmong(rest, firstPattern + rivals.length)] : pairs;
}

/** Many pairs from few names. */
function economyOf(pairs: readonly { left: string; right: string }[]): number {
  return new Set(pairs.map(pairKey)).size - nameCount(pairs) / 2;
}

function nameCount(pairs: readonly { left: string; right: string }[]): number {
  return new Set(pairs.flatMap(({ left, right }) => [left, right])).size;
}

function lengthOf({ before, between, after }: Pattern): number {
  return before.length + between.length + after.length;
}

/** Two headings that share no item differ in their names alone, though those may begin or end alike. */
function patternsIn(headings: readonly Heading[]): Pattern[] {
  const votes = new Map<string, number>();
  const stride = Math.ceil(headings.length / MOST_SEEDS);
  headings.forEach(({ code }, k) => {
    for (const { code: other } of k % stride === 0 ? headings.slice(k + 1, k + 1 + NEIGHBOURS) : []) {
      if (code === other) continue;
      const most = Math.min(code.length, other.length) - 3;
      let [start, end] = [0, 0];
      while (start < most && code[start] === other[start]) start++;
      while (end < most && code.at(-1 - end) === other.at(-1 - end)) end++;
      for (const less of indices(SHARED_BY_NAMES + 1)) {
        for (const [from, to] of [
          [start - less, end],
          [start, end - less],
        ].filter((ends) => Math.min(...ends) >= 0)) {
          const [before, after] = [code.slice(0, from), code.slice(code.length - to)];
          for (const between of sharedRuns(code.slice(from + 1, -to - 1), other.slice(from + 1, -to - 1))) {
            const key = [before, between, after].join("\uffff");
            votes.set(key, (votes.get(key) ?? 0) + 1);
          }
        }
      }
    }
  });
  const likeliest = [...votes].sort((a, b) => b[1] - a[1]).slice(0, MOST_TRIES / headings.length);
  return likeliest.map(([key]) => key.split("\uffff")).map(([before, between, after]) => ({ before, between, after }));
}

function sharedRuns(one: string, other: string): string[] {
  const runs: string[] = [];
  for (const from of indices(one.length > LONGEST_MIDDLE ? 0 : one.length)) {
    const last = Math.min(one.length, from + LONGEST_SEPARATOR);
    for (let to = from + 1; to <= last && other.includes(one.slice(from, to)); to++) runs.push(one.slice(from, to));
  }
  return runs;
}

/** Where the separator occurs more than once, as _ does in long_name_other, the names that recur most decide. */
function splitsOf(headings: readonly Heading[], { before, between, after }: Pattern): Split[] {
  const choices = headings.map((heading) => {
    const { code } = heading;
    const [splits, end] = [[] as Split[], code.length - after.length];
    if (!code.startsWith(before) || !code.endsWith(after)) return splits;
    for (
      let at = code.indexOf(between, before.length + 1);
      at > 0 && at + between.length < end;
      at = code.indexOf(between, at + 1)
    ) {
      const ends = [before.length, at, at + between.length, end];
      splits.push({ heading, ends, left: code.slice(ends[0], at), right: code.slice(ends[2], end) });
    }
    return splits;
  });
  const counts = new Map<string, number>();
  for (const { left, right } of choices.flat()) {
    for (const name of [left, right]) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const recurrence = ({ left, right }: Split): number => counts.get(left)! * counts.get(right)!;
  return choices.flatMap((splits) => splits.sort((a, b) => recurrence(b) - recurrence(a)).slice(0, 1));
}

/**
 * Names link up if some three are all compared with each other. The rows and columns of a grid of ratings never do, nor
 * does Years_Worked. Once they do, or if the separator itself says "vs", wording makes a lone heading a pair too.
 */
function linkedSplits(headings: readonly Heading[], pattern: Pattern): Split[] {
  const splits = splitsOf(headings, pattern).filter(({ left, right }) => left !== right);
  const partners = new Map<string, Set<string>>();
  for (const { left, right } of splits) {
    partners.set(left, (partners.get(left) ?? new Set<string>()).add(right));
    partners.set(right, (partners.get(right) ?? new Set<string>()).add(left));
  }
  const closesTriangle = ({ left, right }: Split): boolean =>
    [...partners.get(left)!].some((third) => partners.get(right)!.has(third));
  const linked = new Set(splits.filter(closesTriangle).flatMap(({ left, right }) => [left, right]));
  const rights = new Set(splits.map(({ right }) => right));
  const separator = splits[0]?.heading.tokens.slice(splits[0].ends[1], splits[0].ends[2]).join("") ?? "";
  const links = splits.filter(({ left }) => rights.has(left));
  if (COMPARES.test(separator) && links.length + linked.size > 0) return splits;
  // Without all pairs, a chain has to do.
  const isChain = linked.size === 0 && separator.trim() !== "" && links.length > 1;
  if (isChain) linked.add(links[0].left);
  for (const name of linked) partners.get(name)!.forEach((other) => linked.add(other));
  return !isChain && linked.size > 0 && pattern.before.length > 2
    ? splits
    : splits.filter(({ left }) => linked.has(left));
}
