/** The links that the user has chosen, with a proposal for the rest. */
import { attempt, LwaeError } from "../../core/error";
import { areAlike, keyOfSet, type Label, labelKey } from "../../ranges/labels";
import { claimsOf, hasOwnLabels } from "../../study/matrices/parents";
import { borrowLabels, makeUpLabels } from "./labels";
import {
  type Choices,
  isLinked,
  type Link,
  type LinkedCriterion,
  type LinkKind,
  type Links,
  type Parent,
} from "./links";
import type { Measures } from "./measures";
import { expertsAmong, mirrorOf, modelOf } from "./members";
import type { Piece } from "./pieces";

/** Nothing where there is no matrix. */
export function likeliestKind(pieces: readonly Piece[]): LinkKind | undefined {
  if (pieces.length === 0) return undefined;
  if (pieces.some(({ part }) => part)) return "decision";
  if (expertsAmong(pieces).length > 0) return "experts";
  const [sets, sheets] = [pieces.map(({ labels }) => keyOfSet(labels)), pieces.map(({ area }) => area.sheet)];
  return new Set(sets).size === 1 && new Set(sheets).size > 1 ? "group" : "decision";
}

export function proposeLinks(pieces: readonly Piece[], tables: readonly Measures[], choices: Choices): Links {
  const { kind = likeliestKind(pieces), absent = [] } = choices;
  if (kind === "group") return ofGroup(pieces, choices);
  if (kind !== "experts") {
    // A sheet that is a whole decision by itself is no part of another.
    const loose = pieces.filter(({ isOfWhole }) => !isOfWhole);
    return ofDecision(loose.length > 0 ? loose : pieces, tables, choices);
  }
  const [first, ...others] = expertsAmong(pieces).filter((sheet) => !absent.includes(sheet));
  const further = pieces.flatMap((piece) =>
    others.includes(piece.area.sheet) ? { piece, model: modelOf(piece, pieces, first) } : [],
  );
  // One member may hold all items equal. A matrix is unfilled only if it is so for all.
  const isFilled = (model: Piece): boolean => further.some((one) => one.model === model && !one.piece.isUnfilled);
  const models = pieces.filter(({ area }) => area.sheet === first);
  const links = ofDecision(
    models.map((piece) => (isFilled(piece) ? { ...piece, isUnfilled: false } : piece)),
    tables,
    choices,
  );
  const mirrored = further.map(({ piece, model }) => mirrorOf(piece, model && links.links[models.indexOf(model)]));
  return { ...links, kind, mirrored };
}

/** From corners, titles and sheets' names, and then by position wherever the numbers come out even. */
function ofDecision(pieces: readonly Piece[], tables: readonly Measures[], choices: Choices): Links {
  const links = linksOf(pieces, choices);
  for (const link of neededAmong(links)) link.basis = undefined;
  new Tree(links, choices, tables).chooseTop();
  borrowLabels(links, tables, choices);
  const tree = new Tree(links, choices, tables);
  while (tree.linkByNames());
  const isFirstLevel = ({ depth }: LinkedCriterion): boolean => depth === 0;
  inTurn(tree.open(), tree.vacant().filter(isFirstLevel));
  inTurn(
    tree.open().filter((link) => !tree.isOfAlternatives(link)),
    tree.vacant().filter(isFirstLevel),
  );

  const waiting = tree.open().filter((link) => tree.isOfAlternatives(link));
  const { table, columns } = measuresFor(tree, waiting.length, tables, choices);
  inTurn(waiting, tree.vacant(columns.map(({ parent }) => parent)));
  for (const link of links) link.isOfAlternatives = tree.isOfAlternatives(link);
  for (const link of links) if (link.parent === "top") makeUpLabels(link, "Criterion");
  for (const { id, link: above, item } of tree.criteria()) {
    for (const link of links.filter(({ parent }) => parent === id)) {
      makeUpLabels(link, link.isOfAlternatives ? "Alternative" : `${above.labels[item]}, item`);
    }
  }
  return { kind: "decision", links, mirrored: [], criteria: tree.criteria(), table, columns };
}

/**
 * The unfilled matrices that the tree needs all the same: no other names their criterion, and a filled one has their
 * items or names one of them.
 */
function neededAmong(links: readonly Link[]): Link[] {
  const claims = claimsAmong(links, links.flatMap(namesIn)).map((claim) => (claim?.isWeak ? undefined : claim?.key));
  const filled = links.flatMap((link, k) => (link.basis ? [] : { set: keyOfSet(link.labels), claim: claims[k] }));
  return links.filter(
    ({ basis, labels }, k) =>
      basis === "unfilled" &&
      claims[k] !== undefined &&
      !filled.some(({ claim }) => claim === claims[k]) &&
      filled.some(({ set, claim }) => set === keyOfSet(labels) || labels.some((label) => labelKey(label) === claim)),
  );
}

/** A table is proposed if it measures all the criteria that the `waitingCount` matrices of alternatives leave. */
function measuresFor(
  tree: Tree,
  waitingCount: number,
  tables: readonly Measures[],
  choices: Choices,
): Pick<Links, "table" | "columns"> {
  const [vacant, all] = [tree.vacant(), tree.criteria()];
  const columnsOf = (table?: Measures): Links["columns"] =>
    (table?.columns ?? []).map(({ heading, direction }) => {
      const named = (direction === "grades" ? all : vacant).find(({ label }) => labelKey(label) === labelKey(heading));
      return { parent: named?.id ?? "nothing", direction };
    });
  const isNeeded = (table: Measures): boolean => {
    const left = tree.vacant(columnsOf(table).map(({ parent }) => parent));
    return waitingCount < vacant.length && left.length <= waitingCount;
  };
  const table =
    choices.table === undefined ? tables.find(isNeeded) : tables.find(({ place }) => place === choices.table);
  return { table, columns: columnsOf(table).map((column, k) => ({ ...column, ...choices.columns[k] })) };
}

/** Unless the user says otherwise, the members are those with the items that most of them have. */
function ofGroup(pieces: readonly Piece[], choices: Choices): Links {
  const links = linksOf(pieces, choices);
  borrowLabels(links, [], choices);
  const commonest = commonestSet(links.filter(({ basis }) => !basis));
  for (const link of links) if (isOpen(link, choices) && keyOfSet(link.labels) === commonest) link.parent = "top";
  for (const link of links.filter(isLinked)) makeUpLabels(link, "Item");
  return { kind: "group", links, mirrored: [], criteria: new Tree(links, choices, []).criteria(), columns: [] };
}

class Tree {
  /** The set of items that most matrices share, or that a table lists. */
  private readonly alternatives?: string;

  constructor(
    readonly links: readonly Link[],
    private readonly choices: Choices,
    tables: readonly Measures[],
  ) {
    const grades = tables.flatMap(({ columns }) => columns.filter(({ direction }) => direction === "grades"));
    const areGrades = ({ labels }: Link): boolean =>
      grades.some(({ values }) =>
        values.flat().every((grade) => labels.some((label) => areAlike(label, String(grade)))),
      );
    const usable = links.filter((link) => link.parent !== "top" && !link.basis && !areGrades(link));
    const listed = tables.map(({ names }) => keyOfSet(names.values.flat().map(String)));
    const lone = usable
      .slice(Number(!links.some(({ parent }) => parent === "top")))
      .map(({ labels }) => keyOfSet(labels));
    // Several members' matrices of one set share their items too.
    const bySet = usable.filter(
      ({ parent }, k) => parent === "nothing" || usable.findIndex((one) => one.parent === parent) === k,
    );
    this.alternatives = choices.hasNoAlternatives
      ? undefined
      : (commonestSet(bySet) ?? lone.find((set) => listed.includes(set)));
  }

  open(): Link[] {
    return this.links.filter((link) => isOpen(link, this.choices));
  }

  /** A matrix may lack some of them, or have one more. */
  isOfAlternatives({ parent, labels, isOfAlternatives: settled }: Link): boolean {
    if (settled !== undefined) return settled;
    if (parent === "top" || this.alternatives === undefined) return false;
    const keys = this.alternatives.split("\n");
    const sharedCount = labels.filter((label) => label !== undefined && keys.includes(labelKey(label))).length;
    return keyOfSet(labels) === this.alternatives || 2 * sharedCount > Math.max(2, labels.length);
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
