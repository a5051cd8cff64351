/** A part's title: the words that set its headings apart from the other parts', in any language. */
import { plainText } from "../cells/numberText";
import { areAlike, type Name } from "../labels";
import { namesIn, WORD } from "./namesIn";
import type { Question } from "./survey";

interface Headed {
  readonly items: readonly Name[];
  readonly questions: readonly (Question & { readonly heading: string })[];
}

/** Of each part. They tell as much as all would. */
const MOST_HEADINGS = 6;
/** In words. */
const LONGEST_SEPARATOR = 3;

/** "Regarding Price, A or B?" has the title Price. No two parts have the same, and a lone part has none. */
export function titlesOf(parts: readonly Headed[]): (string | undefined)[] {
  if (parts.length < 2) return [];
  const contexts = parts.map(({ questions }) => questions.slice(0, MOST_HEADINGS).map(contextOf));
  const items = [...new Set(parts.flatMap((part) => part.items))].filter((item) => typeof item === "string");
  const keys = items.map((item) => plainText(item).toLowerCase());
  const itemsIn = (context: string): string[] =>
    namesIn(
      context,
      items.filter((_, k) => context.includes(keys[k])),
    ).names;
  const named = contexts.map((own) => inAll(own.map(itemsIn)));
  const words = contexts.map((own) => inAll(own.map((context) => context.match(WORD) ?? [])));
  const countIn = (lists: readonly string[][], entry: string): number =>
    lists.filter((one) => one.includes(entry)).length;
  const byItems = named.map((own) => own.find((name) => countIn(named, name) === 1));
  const titles = parts.map(({ questions: [{ heading }] }, k) => {
    const telling = [...contexts[k][0].matchAll(WORD)].filter(
      ([word]) => words[k].includes(word) && countIn(words, word) < parts.length,
    );
    const last = telling.at(-1);
    const span = last && plainText(heading).slice(telling[0].index, last.index + last[0].length);
    // A question's number is no title.
    return byItems[k] ?? (span && /\p{L}{2}/u.test(span) ? span : undefined);
  });
  const isUnique = (title?: string): boolean => titles.filter((other) => areAlike(other, title)).length === 1;
  return titles.map((title) => (isUnique(title) ? title : undefined));
}

/** The heading in lower case, with blanks for its pair and for what parts the two names, such as "vs". */
function contextOf({ heading, left, right }: Headed["questions"][number]): string {
  const { starts, rest } = namesIn(plainText(heading), [left, right].map(String));
  const [from = 0, to = from] = starts;
  const isSeparator = (rest.slice(from, to).match(WORD) ?? []).length <= LONGEST_SEPARATOR;
  return isSeparator ? rest.slice(0, from) + " ".repeat(to - from) + rest.slice(to) : rest;
}

function inAll([first, ...others]: readonly string[][]): string[] {
  return first.filter((entry) => others.every((other) => other.includes(entry)));
}
