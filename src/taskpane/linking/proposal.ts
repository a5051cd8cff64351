/** The links that the user has chosen, with a proposal for the rest. */
import { attempt, LwaeError } from "../../core/error";
import { claimsOf, hasOwnLabels } from "../../study/matrices/parents";
import { keyOfSet, type Label, labelKey } from "../../ranges/labels";
import type { Choices, Link, LinkedCriterion, Links } from "./links";
import type { Measures } from "./measures";
import type { Piece } from "./pieces";

/** From corners, titles and sheets' names, and then by position wherever the numbers come out even. */
export function proposeLinks(pieces: readonly Piece[], tables: readonly Measures[], choices: Choices): Links {
  const tree = new Tree(linksOf(pieces, choices), choices, tables);
  tree.chooseTop();
  while (tree.linkByNames());
  const isFirstLevel = ({ depth }: LinkedCriterion): boolean => depth === 0;
  inTurn(tree.open(), tree.vacant().filter(isFirstLevel));
  inTurn(
    tree.open().filter((link) => !tree.isOfAlternatives(link)),
    tree.vacant().filter(isFirstLevel),
  );

  const [waiting, vacant] = [tree.open().filter((link) => tree.isOfAlternatives(link)), tree.vacant()];
  const criterionOf = (heading: string): LinkedCriterion | undefined =>
    vacant.find(({ label }) => labelKey(label) === labelKey(heading));
  const likeliest =
    waiting.length < vacant.length
      ? tables.find(({ columns }) => columns.some(({ heading }) => criterionOf(heading)))
      : undefined;
  const table = choices.table === undefined ? likeliest : tables.find(({ place }) => place === choices.table);
  const columns = (table?.columns ?? []).map(({ heading, direction }, k) => ({
    parent: criterionOf(heading)?.id ?? "nothing",
    direction,
    ...choices.columns[k],
  }));
  inTurn(
    waiting,
    vacant.filter(({ id }) => !columns.some(({ parent }) => parent === id)),
  );
  return { links: tree.links, criteria: tree.criteria(), table, columns };
}

/** Unless the user says otherwise, the members are those with the items that most of them have. */
export function proposeMembers(pieces: readonly Piece[], choices: Choices): Link[] {
  const links = linksOf(pieces, choices);
  const commonest = commonestSet(links.filter(({ basis }) => !basis));
  for (const link of links) if (isOpen(link, choices) && keyOfSet(link.labels) === commonest) link.parent = "member";
  return links;
}

class Tree {
  /** The set of items that most matrices share, or that a table lists. */
  private readonly alternatives?: string;

  constructor(
    readonly links: readonly Link[],
    private readonly choices: Choices,
    tables: readonly Measures[],
  ) {
    const usable = links.filter(({ basis }) => !basis);
    const listed = tables.map(({ names }) => keyOfSet(names.values.flat().map(String)));
    this.alternatives =
      commonestSet(usable) ??
      usable
        .slice(1)
        .map(({ labels }) => keyOfSet(labels))
        .find((set) => listed.includes(set));
  }

  open(): Link[] {
    return this.links.filter((link) => isOpen(link, this.choices));
  }

  isOfAlternatives({ parent, labels }: Link): boolean {
    return parent !== "top" && keyOfSet(labels) === this.alternatives;
  }

  /** Depth first. */
  criteria(parent = "top", depth = 0): LinkedCriterion[] {
    const link = this.links.find((one) => one.parent === parent && !this.isOfAlternatives(one));
    return (link?.labels ?? []).flatMap((label, item) => {
      const id = `${item} in ${link!.piece.place}`;
      return [{ id, link: link!, item, label, depth }, ...this.criteria(id, depth + 1)];
    });
  }

  /** The criteria that have no matrix yet. */
  vacant(): LinkedCriterion[] {
    return this.criteria().filter(({ id }) => !this.links.some(({ parent }) => parent === id));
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

function linksOf(pieces: readonly Piece[], choices: Choices): Link[] {
  const typedFor = ({ labels }: Piece): readonly string[] | undefined =>
    pieces
      .map((other) =>
        !hasOwnLabels(other) && other.labels.length === labels.length ? choices.labels[other.place] : undefined,
      )
      .find((own) => typeof own === "object");
  return pieces.map((piece) => {
    // Names that are typed for one matrix without labels serve the others of its size.
    const own = choices.labels[piece.place] ?? (hasOwnLabels(piece) ? undefined : typedFor(piece));
    const labelled = typeof own === "object" ? undefined : (pieces.find(({ place }) => place === own) ?? piece);
    const parent = choices.parents[piece.place];
    const isCopy = piece.equals?.some(({ title }) => [undefined, title].includes(piece.title));
    const basis = parent ? undefined : isCopy ? "copy" : piece.isUnfilled ? "unfilled" : undefined;
    return { piece, labelled, labels: labelled?.labels ?? (own as string[]), parent: parent ?? "nothing", basis };
  });
}

/** An item that the user renames from "C1" to "Cost" is still "C1" in the titles of other matrices. */
function namesIn({ labels, piece }: Link): Label[] {
  return [...labels, ...piece.labels];
}

function isOpen({ piece, parent, basis }: Link, choices: Choices): boolean {
  return parent === "nothing" && !basis && !choices.parents[piece.place];
}

function repeats({ piece }: Link, original: Link): boolean {
  return piece.equals?.some(({ place }) => place === original.piece.place) ?? false;
}

function inTurn(waiting: readonly Link[], places: readonly LinkedCriterion[]): void {
  if (waiting.length !== places.length) return;
  waiting.forEach((link, k) => Object.assign(link, { parent: places[k].id, basis: "guess" }));
}

/** A title that names two items names none. */
function claimsAmong(links: readonly Link[], labels: readonly Label[]): ReturnType<typeof claimsOf> {
  const names = new Map(labels.flatMap((label) => (label === undefined ? [] : [[labelKey(label), label] as const])));
  return links.map(({ piece: { titles, place }, labels: own }) => {
    const claims = attempt(() => claimsOf([{ titles, keys: own.map(labelKey), words: place }], names));
    return claims instanceof LwaeError ? undefined : claims[0];
  });
}

/** Nothing if no two have the same items. */
function commonestSet(links: readonly Link[]): string | undefined {
  const counts = new Map<string, number>();
  for (const set of links.map(({ labels }) => keyOfSet(labels))) counts.set(set, (counts.get(set) ?? 0) + 1);
  return [...counts].filter(([, count]) => count > 1).sort((a, b) => b[1] - a[1])[0]?.[0];
}
