/** The links that the user has chosen, with a proposal for the rest. */
import { keyOfSet, labelKey } from "../../ranges/labels";
import { hasOwnLabels } from "../../study/matrices/parents";
import { commonestSet } from "./alternatives";
import { borrowLabels, makeUpLabels } from "./labels";
import { type Choices, isLinked, type Link, type LinkedCriterion, type LinkKind, type Links } from "./links";
import { keysOfHeading, type Measures } from "./measures";
import { isMeanOf } from "./means";
import { expertsAmong, idleAmong, mirrorsOf, modelOf } from "./members";
import type { Piece } from "./pieces";
import { claimsAmong, inTurn, isOpen, namesIn, Tree } from "./tree";

/** Nothing where there is no matrix. */
export function likeliestKind(pieces: readonly Piece[]): LinkKind | undefined {
  if (pieces.length === 0) return undefined;
  if (pieces.some(({ part }) => part)) return "decision";
  if (expertsAmong(pieces).length > 0) return "experts";
  const [sets, sheets] = [pieces.map(({ labels }) => keyOfSet(labels)), pieces.map(({ area }) => area.sheet)];
  return new Set(sets).size === 1 && new Set(sheets).size > 1 ? "group" : "decision";
}

export function proposeLinks(pieces: readonly Piece[], tables: readonly Measures[], choices: Choices): Links {
  const { kind = likeliestKind(pieces) } = choices;
  if (kind === "group") return ofGroup(pieces, choices);
  if (kind !== "experts") {
    // A sheet that is a whole decision by itself is no part of another.
    const loose = pieces.filter(({ isOfWhole }) => !isOfWhole);
    return ofDecision(loose.length > 0 ? loose : pieces, tables, choices);
  }
  const sheets = expertsAmong(pieces);
  const idle = idleAmong(sheets, pieces);
  const members = sheets.map((sheet) => ({
    sheet,
    basis: idle.get(sheet),
    isTaken: choices.members?.[sheet] ?? !idle.has(sheet),
  }));
  const [first, ...others] = members.flatMap(({ sheet, isTaken }) => (isTaken ? sheet : []));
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
  const mirrored = mirrorsOf(
    further.map(({ piece, model }) => ({ piece, model: model && links.links[models.indexOf(model)] })),
  );
  return { ...links, kind, mirrored, members };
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
      const open = direction === "grades" ? all : vacant;
      const [named] = keysOfHeading(heading).flatMap((key) => open.filter(({ label }) => labelKey(label) === key));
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
  const open = links.filter((link) => isOpen(link, choices) && keyOfSet(link.labels) === commonest);
  const othersOf = (link: Link): Piece[] => open.flatMap((other) => (other === link ? [] : other.piece));
  const mean = open.findLast((link) => isMeanOf([link.piece], () => othersOf(link)));
  if (mean) mean.basis = "mean";
  for (const link of open) if (link !== mean) link.parent = "top";
  for (const link of links.filter(isLinked)) makeUpLabels(link, "Item");
  return { kind: "group", links, mirrored: [], criteria: new Tree(links, choices, []).criteria(), columns: [] };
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
