/** Which matrices are whose, where several people have judged the same things. */
import { groupedBy } from "../../core/grouped";
import { areAlike, keyOfSet, type Label, labelKey, type Name, repeatedAmong } from "../../ranges/labels";
import { hasOwnLabels } from "../../study/matrices/parents";
import { LONE_MEMBER } from "../study/copy";
import type { Link } from "./links";
import type { Piece } from "./pieces";

/** The sheets that hold one decision again and again: the same two or more sets of items. The fullest comes first. */
export function expertsAmong(pieces: readonly Piece[]): string[] {
  const labelled = pieces.filter((piece) => !piece.part && hasOwnLabels(piece));
  const sheets = [...groupedBy(labelled, ({ area }) => area.sheet)]
    .map(([sheet, own]) => ({ sheet, size: own.length, sets: new Set(own.map(({ labels }) => keyOfSet(labels))) }))
    .filter(({ sets }) => sets.size > 1)
    .sort((a, b) => b.size - a.size);
  const teams = sheets.map((model) =>
    sheets.filter(
      ({ sets }) => 2 * [...sets].filter((set) => model.sets.has(set)).length > Math.max(2, model.sets.size),
    ),
  );
  const [team = []] = teams.sort((a, b) => b.length - a.length);
  return team.length > 1 ? team.map(({ sheet }) => sheet) : [];
}

/** The piece on the first member's sheet that has the same items: by its title, or else by its turn among those. */
export function modelOf(piece: Piece, pieces: readonly Piece[], modelSheet: string): Piece | undefined {
  const [models, own] = [modelSheet, piece.area.sheet].map((sheet) =>
    pieces.filter(({ area, labels }) => area.sheet === sheet && keyOfSet(labels) === keyOfSet(piece.labels)),
  );
  const [namesakes, twins] = [models, own].map((some) => some.filter(({ title }) => areAlike(title, piece.title)));
  if (namesakes.length === 1 && twins.length === 1) return namesakes[0];
  return models.length === own.length ? models[own.indexOf(piece)] : undefined;
}

/** `model` is the link of the piece's model. New labels go by the old ones, whatever their order. */
export function mirrorOf(piece: Piece, model?: Link): Link {
  if (!model) return { piece, labels: piece.labels, parent: "nothing" };
  const keys = model.piece.labels.map(labelKey);
  const labels = hasOwnLabels(piece)
    ? piece.labels.map((label) => model.labels[keys.indexOf(labelKey(label))])
    : model.labels;
  return { ...model, piece, labels };
}

/** For each link: its title, its sheet or its turn, whichever makes fewest members and tells all apart in each set. */
export function membersOf(links: readonly Link[]): Name[] {
  const sets = groupedBy(links, ({ parent }) => parent);
  const shared = [...sets.values()].filter(({ length }) => length > 1);
  if (shared.length === 0) return links.map(() => LONE_MEMBER.name);
  const namings: ((link: Link) => Label)[] = [
    ({ piece }) => piece.title,
    ({ piece }) => piece.area.sheet,
    (link) => `Member ${sets.get(link.parent)!.indexOf(link) + 1}`,
  ];
  const [{ nameOf, names }] = namings
    .filter((naming) => shared.every((own) => own.every(naming) && repeatedAmong(own.map(naming)) === undefined))
    .map((naming) => ({ nameOf: naming, names: new Set(shared.flat().map((link) => labelKey(naming(link)))) }))
    .sort((a, b) => a.names.size - b.names.size);
  // A matrix that stands alone in its set, and is no member's, speaks for all.
  const isOwn = (link: Link): boolean =>
    sets.get(link.parent)!.length > 1 || (nameOf !== namings.at(-1) && names.has(labelKey(nameOf(link))));
  return links.map((link) => (isOwn(link) ? nameOf(link)! : "All"));
}
