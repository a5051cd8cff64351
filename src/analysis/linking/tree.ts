/** The tree of links while it is being proposed. */
import { attempt, LwaeError } from "../../core/error";
import { keyOfSet, type Label, labelKey } from "../../ranges/labels";
import { claimsOf } from "../../study/matrices/parents";
import { alternativesAmong, liesMostlyIn } from "./alternatives";
import type { Choices, Link, LinkedCriterion, Parent } from "./links";
import type { Measures } from "./measures";

export class Tree {
  private readonly alternatives?: string;

  constructor(
    readonly links: readonly Link[],
    private readonly choices: Choices,
    tables: readonly Measures[],
  ) {
    this.alternatives = choices.hasNoAlternatives ? undefined : alternativesAmong(links, tables);
  }

  open(): Link[] {
    return this.links.filter((link) => isOpen(link, this.choices));
  }

  /** A matrix may lack some of them, or have one more. */
  isOfAlternatives({ parent, labels, isOfAlternatives: settled }: Link): boolean {
    if (settled !== undefined) return settled;
    if (parent === "top" || this.alternatives === undefined) return false;
    return keyOfSet(labels) === this.alternatives || liesMostlyIn(labels, this.alternatives);
  }

  /** Depth first. */
  criteria(parent = "top", depth = 0): LinkedCriterion[] {
    const link = this.links.find((one) => one.parent === parent && !this.isOfAlternatives(one));
    return (link?.labels ?? []).flatMap((label, item) => {
      const id = `${item} in ${link!.piece.place}`;
      return [{ id, link: link!, item, label, depth }, ...this.criteria(id, depth + 1)];
    });
  }

  /** The criteria that have no matrix yet, and are neither `measured` nor the grades of one that is. */
  vacant(measured: readonly Parent[] = []): LinkedCriterion[] {
    const taken = new Set([...measured, ...this.links.map(({ parent }) => parent)]);
    return this.criteria().filter(({ id, link }) => !taken.has(id) && !measured.includes(link.parent));
  }

  /** One whose items others name, and which names none itself. Or else the first whose items no other has. */
  chooseTop(): void {
    if (!this.links.some(({ parent }) => parent === "top")) {
      const open = this.open();
      // Criteria that are all equal look unfilled.
      const all = this.links.filter((link) => open.includes(link) || link.basis === "unfilled");
      const claims = claimsAmong(all, all.filter((link) => !this.isOfAlternatives(link)).flatMap(namesIn));
      const named = new Set(claims.map((claim) => claim?.key));
      const parents = all.filter((link, k) => !claims[k] && namesIn(link).some((name) => named.has(labelKey(name))));
      const sets = open.map(({ labels }) => keyOfSet(labels));
      const top =
        parents.at(0) ?? open.find((_, k) => sets.indexOf(sets[k]) === sets.lastIndexOf(sets[k])) ?? open.at(0);
      if (top) {
        Object.assign(top, { parent: "top", basis: parents.length === 1 || all.length === 1 ? "name" : "guess" });
      }
    }
    const top = this.links.find(({ parent }) => parent === "top");
    for (const link of this.open()) if (top && repeats(link, top)) link.basis = "copy";
  }

  /** Whether any was linked. Of several that name one criterion the first is taken, as a guess unless they are equal. */
  linkByNames(): boolean {
    const [open, vacant, criteria] = [this.open(), this.vacant(), this.criteria()];
    // A new label prevails over an old one.
    const names = [...criteria, ...criteria.map(({ id, link, item }) => ({ id, label: link.piece.labels[item] }))];
    const claims = claimsAmong(
      open,
      names.map(({ label }) => label),
    );
    const first = new Map<string, Link>();
    open.forEach((link, k) => {
      const named = names.find(({ label }) => claims[k]?.key && labelKey(label) === claims[k].key);
      const criterion = vacant.find(({ id }) => id === named?.id);
      if (!criterion) return;
      const earlier = first.get(criterion.id);
      if (!earlier) {
        first.set(
          criterion.id,
          Object.assign(link, { parent: criterion.id, basis: claims[k]!.isWeak ? "guess" : "name" }),
        );
      } else if (repeats(link, earlier)) {
        link.basis = "copy";
      } else {
        [earlier.basis, link.basis] = ["guess", "rival"];
      }
    });
    return first.size > 0;
  }
}

/** An item that the user renames from "C1" to "Cost" is still "C1" in the titles of other matrices. */
export function namesIn({ labels, piece }: Link): Label[] {
  return [...labels, ...piece.labels];
}

export function isOpen({ piece, parent, basis }: Link, choices: Choices): boolean {
  return parent === "nothing" && !basis && !choices.parents[piece.place];
}

function repeats({ piece }: Link, original: Link): boolean {
  return piece.equals?.some(({ place }) => place === original.piece.place) ?? false;
}

export function inTurn(waiting: readonly Link[], places: readonly LinkedCriterion[]): void {
  if (waiting.length !== places.length) return;
  // Titles may number them in another order than they stand in.
  const numbers = waiting.map(({ piece }) => Number(/\d+/.exec(piece.title ?? "")));
  const areNumbered = places.every((_, k) => numbers.includes(k + 1));
  waiting.forEach((link, k) =>
    Object.assign(link, { parent: places[areNumbered ? numbers[k] - 1 : k].id, basis: "guess" }),
  );
}

/** A title that names two items names none. */
export function claimsAmong(links: readonly Link[], labels: readonly Label[]): ReturnType<typeof claimsOf> {
  const names = new Map(labels.flatMap((label) => (label === undefined ? [] : [[labelKey(label), label] as const])));
  return links.map(({ piece: { titles, place }, labels: own }) => {
    const claims = attempt(() => claimsOf([{ titles, keys: own.map(labelKey), words: place }], names));
    return claims instanceof LwaeError ? undefined : claims[0];
  });
}
