/** Which item each matrix belongs to, by its corner or its title. */
import { LwaeError } from "../../core/error";
import type { Grid } from "../../ranges/cells/grid";
import { plainText } from "../../ranges/cells/numberText";
import type { Sighting } from "../../ranges/sightings";
import { type Label, labelKey } from "../../ranges/labels";
import { listWords, quoted, shortened } from "../../ranges/words";

/** A matrix that may be part of a decision. */
export interface Candidate extends Pick<Sighting, "read" | "bounds" | "labels" | "titles" | "title" | "isFuzzy"> {
  /** Which of the caller's ranges it is in. Its positions count from there. */
  readonly origin: number;
  /** Where it is, in a sentence. */
  readonly place: string;
}

export interface Titled extends Candidate {
  /** Of its items. */
  readonly keys: readonly string[];
  /** The matrix, in a sentence. */
  readonly words: string;
}

export interface Claim {
  readonly key: string;
  /** Whether it rests on a remark above the matrix, which may have no bearing on it. */
  readonly isWeak: boolean;
}

/** Shorter names count only as words of their own: "Age" is not in "Garage". */
const SHORTEST_PART = 4;

const spaced = (label: Label): string =>
  ` ${plainText(String(label))
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .filter(Boolean)
    .map(labelKey)
    .join(" ")} `;

export function candidatesIn(grid: Grid, sightings: readonly Sighting[]): Candidate[] {
  return sightings.map((sighting) => ({ ...sighting, origin: 0, place: grid.placeWords(sighting.bounds) }));
}

export function hasOwnLabels({ labels }: Pick<Candidate, "labels">): boolean {
  const keys = labels.map(labelKey);
  return !keys.includes("") && new Set(keys).size === keys.length;
}

export function titled(candidate: Candidate): Titled {
  const { title, place, labels } = candidate;
  const words = `the matrix ${title === undefined ? "" : `"${shortened(title)}" `}at ${place}`;
  return { ...candidate, keys: labels.map(labelKey), words };
}

/** For each matrix, the item among `names` that it names. Its own items do not count. */
export function claimsOf(
  matrices: readonly Pick<Titled, "titles" | "keys" | "words">[],
  names: ReadonlyMap<string, Label>,
): (Claim | undefined)[] {
  const spellings = [...names].map(([key, label]) => ({ key, words: spaced(label) }));
  return matrices.map(({ titles, keys, words }) => {
    const others = spellings.filter(({ key }) => !keys.includes(key));
    for (const title of titles) {
      const [titleWords, titleKey] = [spaced(title), labelKey(title)];
      if (others.some(({ key }) => key === titleKey)) return { key: titleKey, isWeak: false };
      const asWords = others.filter((name) => name.words.trim() && titleWords.includes(name.words));
      // Some scripts put no spaces between words.
      const asParts = others.filter(
        ({ key }) => (key.length >= SHORTEST_PART || /[\u0E00-\uFFFF]/.test(key)) && titleKey.includes(key),
      );
      const named = (asWords.length > 0 ? asWords : asParts).map(({ key }) => key).sort((a, b) => b.length - a.length);
      const longest = named.filter((key) => key.length === named[0].length);
      const isWeak = title !== titles[0];
      if (longest.length > 1 && !isWeak) {
        const tied = listWords(longest.map((key) => quoted(String(names.get(key)))));
        throw new LwaeError(`The title of ${words} names both ${tied}. Put the one that it belongs to in its corner.`);
      }
      if (longest.length === 1) return { key: longest[0], isWeak };
    }
    return undefined;
  });
}
