/** What the user has said of the matrices, and how the pane proposes the rest. */
import { attempt, LwaeError } from "../../core/error";
import type { Direction } from "../../ranges/decision/measureTable";
import { claimsOf } from "../../ranges/decision/parents";
import { keyOfSet, type Label, labelKey } from "../../ranges/labels";
import type { Measures } from "./measures";
import type { Piece } from "./pieces";

/** "top", "nothing", the `id` of a criterion, or in a group "member". */
export type Parent = string;

/** By the places of the pieces, and the indices of the table's columns. */
export interface Choices {
  readonly parents: Readonly<Record<string, Parent | undefined>>;
  /** The place of the piece to take them from, or the names. */
  readonly labels: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** Its place, or "" for none. */
  readonly table?: string;
  readonly columns: Readonly<Record<number, { readonly parent?: Parent; readonly direction?: Direction } | undefined>>;
}

export const NO_CHOICES: Choices = { parents: {}, labels: {}, columns: {} };

export interface Link {
  readonly piece: Piece;
  readonly labels: readonly Label[];
  /** The piece that has those labels, unless they were typed. */
  readonly labelled?: Piece;
  parent: Parent;
  /** What the proposal rests on. The user's own choice has none. */
  basis?: "name" | "guess" | "copy" | "unfilled";
}

/** An item of a matrix in the tree. */
export interface LinkedCriterion {
  readonly id: Parent;
  readonly link: Link;
  readonly item: number;
  readonly label: Label;
  readonly depth: number;
}

export interface Links {
  readonly links: readonly Link[];
  /** Depth first. */
  readonly criteria: readonly LinkedCriterion[];
  readonly table?: Measures;
  /** For each column of the table. */
  readonly columns: readonly { readonly parent: Parent; readonly direction?: Direction }[];
}

const idOf = ({ piece }: Link, item: number): Parent => `${item} in ${piece.place}`;

function labelledLinks(pieces: readonly Piece[], choices: Choices): Link[] {
  return pieces.map((piece) => {
    const [own, parent] = [choices.labels[piece.place], choices.parents[piece.place]];
    const labelled = typeof own === "object" ? undefined : (pieces.find(({ place }) => place === own) ?? piece);
    const basis = parent ? undefined : piece.copyOf ? "copy" : piece.isUnfilled ? "unfilled" : undefined;
    return { piece, labelled, labels: labelled?.labels ?? (own as string[]), parent: parent ?? "nothing", basis };
  });
}

/** From corners, titles and sheets' names, and then by position wherever the numbers come out even. */
export function proposeLinks(pieces: readonly Piece[], tables: readonly Measures[], choices: Choices): Links {
  const links = labelledLinks(pieces, choices);
  const isOpen = ({ piece, parent, basis }: Link): boolean =>
    parent === "nothing" && !basis && !choices.parents[piece.place];
  const usable = links.filter((link) => isOpen(link) || link.parent !== "nothing");
  const isOfAlternatives = alternativesTest(usable, tables);
  linkByNames(usable, isOpen, isOfAlternatives);
  if (!links.some(({ parent }) => parent === "top")) {
    const top = likeliestTop(usable, isOpen, isOfAlternatives);
    if (top) Object.assign(top, { parent: "top", basis: usable.filter(isOpen).length > 1 ? "guess" : "name" });
  }

  const criteria = (): LinkedCriterion[] => criteriaOf(links, isOfAlternatives);
  const lowest = (): LinkedCriterion[] => criteria().filter(({ id }) => !links.some(({ parent }) => parent === id));
  const inTurn = (waiting: readonly Link[], places: readonly LinkedCriterion[]): void => {
    if (waiting.length === places.length) {
      waiting.forEach((link, k) => Object.assign(link, { parent: places[k].id, basis: "guess" }));
    }
  };
  inTurn(
    usable.filter((link) => isOpen(link) && !isOfAlternatives(link)),
    lowest().filter(({ depth }) => depth === 0),
  );

  const waiting = usable.filter((link) => isOpen(link) && isOfAlternatives(link));
  const criterionOf = (heading: string): LinkedCriterion | undefined =>
    lowest().find(({ label }) => labelKey(label) === labelKey(heading));
  const likeliest =
    waiting.length < lowest().length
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
    lowest().filter(({ id }) => !columns.some(({ parent }) => parent === id)),
  );
  return { links, criteria: criteria(), table, columns };
}

/** The alternatives are the set of items that most matrices share, or that a table lists. */
function alternativesTest(links: readonly Link[], tables: readonly Measures[]): (link: Link) => boolean {
  const sets = links.map(({ labels }) => keyOfSet(labels));
  const listed = tables.map(({ names }) => keyOfSet(names.values.flat().map(String)));
  const alternatives = commonestSet(links) ?? sets.slice(1).find((set) => listed.includes(set));
  return (link) => link.parent !== "top" && keyOfSet(link.labels) === alternatives;
}

function linkByNames(
  links: readonly Link[],
  isOpen: (link: Link) => boolean,
  isOfAlternatives: (link: Link) => boolean,
): void {
  const items = links
    .filter((link) => !isOfAlternatives(link))
    .flatMap((link) => link.labels.map((label, item) => ({ label, id: idOf(link, item) })));
  const names = new Map(items.map(({ label }) => [labelKey(label), label]));
  for (const link of links.filter(isOpen)) {
    const { titles, place } = link.piece;
    const claims = attempt(() => claimsOf([{ titles, keys: link.labels.map(labelKey), words: place }], names));
    const [claim] = claims instanceof LwaeError ? [] : claims;
    const named = items.filter(({ label }) => claim?.key && labelKey(label) === claim.key);
    if (named.length > 0) {
      Object.assign(link, { parent: named[0].id, basis: claim!.isWeak || named.length > 1 ? "guess" : "name" });
    }
  }
}

/** One that others belong to, or else the first that does not compare the alternatives. */
function likeliestTop(
  links: readonly Link[],
  isOpen: (link: Link) => boolean,
  isOfAlternatives: (link: Link) => boolean,
): Link | undefined {
  const open = links.filter(isOpen);
  const hasChildren = (link: Link): boolean =>
    link.labels.some((_, item) => links.some(({ parent }) => parent === idOf(link, item)));
  return open.find(hasChildren) ?? open.find((link) => !isOfAlternatives(link)) ?? open.at(0);
}

function criteriaOf(
  links: readonly Link[],
  isOfAlternatives: (link: Link) => boolean,
  parent = "top",
  depth = 0,
): LinkedCriterion[] {
  const link = links.find((one) => one.parent === parent && !isOfAlternatives(one));
  return (link?.labels ?? []).flatMap((label, item) => {
    const id = idOf(link!, item);
    return [{ id, link: link!, item, label, depth }, ...criteriaOf(links, isOfAlternatives, id, depth + 1)];
  });
}

/** Unless the user says otherwise, the members are those with the items that most of them have. */
export function proposeMembers(pieces: readonly Piece[], choices: Choices): Link[] {
  const links = labelledLinks(pieces, choices);
  const open = links.filter(({ basis, piece }) => !basis && !choices.parents[piece.place]);
  const commonest = commonestSet(links.filter(({ basis }) => !basis));
  for (const link of open) if (keyOfSet(link.labels) === commonest) link.parent = "member";
  return links;
}

/** Nothing if no two have the same items. */
function commonestSet(links: readonly Link[]): string | undefined {
  const counts = new Map<string, number>();
  for (const set of links.map(({ labels }) => keyOfSet(labels))) counts.set(set, (counts.get(set) ?? 0) + 1);
  return [...counts].filter(([, count]) => count > 1).sort((a, b) => b[1] - a[1])[0]?.[0];
}
