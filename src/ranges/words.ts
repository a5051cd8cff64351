/** How items and numbers are put in messages. Excel's error tip is small, so everything has a bounded length. */
import type { Label } from "./labels";

const LONGEST_QUOTE = 24;

export function shortened(text: string, longest = LONGEST_QUOTE): string {
  const line = text.slice(0, 4 * longest).replace(/\s+/g, " ");
  if (line.length <= longest) return line;
  // Cutting between the halves of a surrogate pair would leave a broken character.
  return `${line.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}

/** Two texts that may start alike, each from the word in which they part. */
export function quotedApart(one: string, other: string): string[] {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const start = at < LONGEST_QUOTE - 1 ? 0 : Math.max(at - LONGEST_QUOTE / 2, one.lastIndexOf(" ", at - 1) + 1);
  return [one, other].map((text) => quoted(start > 0 ? `…${text.slice(start)}` : text));
}

/** An item in a sentence. Long names that start alike keep their ends: "Commute tim…staff by car". */
export function itemWords(labels: readonly Label[], item: number, longest = LONGEST_QUOTE): string {
  const label = labels[item];
  if (label === undefined) return `Item ${item + 1}`;
  const [name, words] = [String(label), shortened(String(label), longest)];
  const isAlike = (other: Label, k: number): boolean => k !== item && shortened(String(other), longest) === words;
  if (!words.endsWith("…") || !labels.some(isAlike)) return words;
  return (
    shortened(name, longest / 2) +
    name
      .slice(-longest / 2)
      .replace(/^[\udc00-\udfff]/, "")
      .replace(/\s+/g, " ")
  );
}

/** A name as it stands, or a number after its noun, such as "Member 3". */
export function nameWords(name: string | number, noun: string): string {
  return typeof name === "number" ? `${noun} ${name}` : name;
}

/** "A", "A and B", or "A, B, C and 4 more". One word past `most` is named, as "1 more" is no shorter. */
export function listWords(words: readonly string[], most = 3): string {
  const shown = words.length > most + 1 ? [...words.slice(0, most), `${words.length - most} more`] : words;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}

export function numberWords(number: number): string {
  return String(Number(number.toPrecision(Math.abs(number) >= 1000 ? 7 : 4)));
}

/** A judgment as people say it: 3, 1/3, 2/7 or 2.35. */
export function judgmentWords(judgment: number): string {
  if (judgment < 1 && judgment > 0) {
    for (let top = 1; top < 10; top++) {
      const bottom = Math.round(top / judgment);
      const simple = top === 1 ? bottom < 1000 : bottom < 10;
      if (simple && Math.abs((judgment * bottom) / top - 1) < 1e-9) return `${top}/${bottom}`;
    }
  }
  return numberWords(judgment);
}

export function countWords(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
