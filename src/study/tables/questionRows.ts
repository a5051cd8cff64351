import { type Label, labelKey, type Name } from "../../ranges/labels";
import { quoted, shortened } from "../../ranges/words";
import { type Alternative, isGraded, type Question } from "../model";
import { ambiguityWords, type Draft, type Outline } from "./outline";

/** Why a row asks nothing that the study has. */
interface Misfit {
  readonly column: number;
  readonly name?: Name;
  readonly words: (place: string) => string;
}

/** What the Under, Left and Right of a row ask about. `places` are those three columns. */
export class QuestionRows {
  private readonly indices = new Map<readonly Alternative[], Map<string, number>>();

  constructor(
    private readonly outline: Outline,
    private readonly alternatives: readonly Alternative[],
    private readonly places: readonly number[],
  ) {}

  namesUnder({ children }: Draft): readonly Alternative[] {
    return children.length > 0 ? children : this.alternatives;
  }

  subjectOf([under, left, right]: readonly Label[]): (Pick<Question, "left" | "right"> & { item: Draft }) | Misfit {
    const { goal, paths } = this.outline;
    const [underAt, leftAt, rightAt] = this.places;
    if (left === undefined) return { column: leftAt, words: (place) => `The question at ${place} has no Left.` };
    const [item, other] = under === undefined ? [goal] : paths.find(under);
    if (other) return { column: underAt, words: (place) => ambiguityWords(under, place, paths) };
    if (!item) {
      const words = (place: string): string => `${quoted(String(under))} (${place}) is no item of the outline.`;
      return { column: underAt, name: under, words };
    }
    const parent = paths.parentOf(item);
    if (parent && isGraded(parent)) {
      return { column: underAt, words: (place) => `${quoted(String(under))} (${place}) is a grade, and has no set.` };
    }
    const [leftIndex, rightIndex] = [left, right].map((name) => this.indexOf(name, item));
    if (leftIndex === undefined) return this.stranger(left, leftAt, item);
    if (right !== undefined && rightIndex === undefined) return this.stranger(right, rightAt, item);
    if (leftIndex === rightIndex) {
      return { column: rightAt, words: (place) => `${quoted(String(left))} (${place}) is compared with itself.` };
    }
    return { item, left: leftIndex, right: rightIndex };
  }

  private indexOf(name: Label, item: Draft): number | undefined {
    if (name === undefined) return undefined;
    const names = this.namesUnder(item);
    if (!this.indices.has(names)) this.indices.set(names, new Map(names.map((one, k) => [labelKey(one.name), k])));
    const byPath = (): number | undefined => {
      const index = item.children.findIndex((child) => this.outline.paths.find(name).includes(child));
      return index < 0 ? undefined : index;
    };
    return this.indices.get(names)!.get(labelKey(name)) ?? byPath();
  }

  private stranger(name: Name, column: number, item: Draft): Misfit {
    const lack =
      item.children.length > 0
        ? `is not under ${shortened(String(this.outline.paths.nameOf(item)))} in the outline`
        : "is no alternative in the table";
    return { column, name, words: (place) => `${quoted(String(name))} (${place}) ${lack}.` };
  }
}
