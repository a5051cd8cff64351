/** The matrices of a range, and a table, as one tree. No judgment is read yet, so an unfinished decision has one too. */
import { LwaeError, within } from "../../core/error";
import type { Grid } from "../cells/grid";
import { findMatrices } from "../sightings";
import { areNearlyAlike, type Label, labelKey } from "../labels";
import { listWords, quoted } from "../words";
import { withoutCopies } from "./copies";
import { type Candidate, candidatesIn, type Claim, claimsOf, hasOwnLabels, type Titled, titled } from "./parents";
import { MeasureTable } from "./measureTable";

export interface Criterion {
  /** None at the top. */
  readonly label: Label;
  readonly children: readonly Criterion[];
  /** Of the children, or else of the grades if there is a column, or else of the alternatives. */
  readonly matrix?: Titled;
  /** In the table. */
  readonly column?: number;
}

export interface Outline {
  readonly top: Criterion;
  readonly alternatives: readonly Label[];
  readonly table?: MeasureTable;
  /** On the matrices that are fuzzy, or were passed over. */
  readonly notes: readonly string[];
}

export const MOST_MATRICES = 500;

export function readOutline(grid: Grid, tableGrid?: Grid): Outline {
  return outlineOf(candidatesIn(grid, findMatrices(grid)), tableGrid);
}

export function outlineOf(candidates: readonly Candidate[], tableGrid?: Grid): Outline {
  const { matrices, notes } = withoutCopies(checked(candidates));
  const [single, shared] = itemsOf(matrices);
  const table = tableGrid && within("In table", () => new MeasureTable(tableGrid, new Set(single.keys())));
  const listed = new Set(table?.alternatives.map(labelKey));
  const names = new Map([...single].filter(([key]) => !listed.has(key)));
  const claims = claimsOf(matrices, names);
  const scales = scalesOf(matrices, claims, table);
  const rest = matrices.flatMap((matrix, k) =>
    [...scales.values()].includes(matrix) ? [] : [{ matrix, claim: claims[k] }],
  );
  const top = topOf(rest);
  const byParent = new Map<string, Titled>();
  for (const { matrix, claim } of rest.filter(({ matrix }) => matrix !== top)) {
    const earlier = byParent.get(claim!.key);
    if (earlier) {
      throw new LwaeError(
        `${quoted(String(names.get(claim!.key)))} has both ${earlier.words} and ${matrix.words}. Keep one, or change a title.`,
      );
    }
    byParent.set(claim!.key, matrix);
  }

  const isOfAlternatives = ({ keys }: Titled): boolean => keys.some((key) => shared.has(key) || listed.has(key));
  const unplaced = new Set(byParent.values());
  const criterionOf = (label: Label): Criterion => {
    const key = labelKey(label);
    const [matrix, column] = [byParent.get(key), table?.columns.get(key)];
    if (!matrix) return { label, children: [], column, matrix: scales.get(key) };
    unplaced.delete(matrix);
    if (!isOfAlternatives(matrix)) return { label, matrix, children: matrix.labels.map(criterionOf) };
    if (column === undefined) return { label, matrix, children: [] };
    throw new LwaeError(`${quoted(String(label))} has both ${matrix.words} and a column of the table. Keep one.`);
  };
  const repeated = top.keys.findIndex((key) => !names.has(key));
  if (repeated >= 0) {
    throw new LwaeError(
      `${quoted(String(top.labels[repeated]))} stands in the top matrix and elsewhere too. Give each criterion its own name.`,
    );
  }
  requireSameAlternatives([...byParent.values()].filter(isOfAlternatives), table, shared);
  const tree = { label: undefined, matrix: top, children: top.labels.map(criterionOf) };
  const [stray] = unplaced;
  if (stray) {
    throw new LwaeError(
      `By its title, ${stray.words} belongs to no criterion under the top. Put its parent in its corner.`,
    );
  }
  const alternatives = table?.alternatives ?? [...byParent.values()].find(isOfAlternatives)?.labels ?? [];
  return { top: tree, alternatives, table, notes: [...notesOnFuzzy(matrices), ...notes] };
}

function notesOnFuzzy(matrices: readonly Titled[]): string[] {
  const fuzzy = matrices.filter(({ isFuzzy }) => isFuzzy);
  if (fuzzy.length === 0) return [];
  const which = fuzzy.length === 1 ? fuzzy[0].words : `${fuzzy.length} matrices`;
  return [`The judgments of ${which} are fuzzy, and count by Buckley's weights, whatever the method.`];
}

/** Two branches may both have a sub-criterion called Other, which makes no alternatives of their items. */
function requireSameAlternatives(
  matrices: readonly Titled[],
  table: MeasureTable | undefined,
  shared: Set<string>,
): void {
  const liesWithin = (some: readonly string[], all: readonly string[]): boolean =>
    some.every((key) => all.includes(key) || all.some((other) => areNearlyAlike(key, other)));
  const listed = table?.alternatives.map(labelKey);
  for (const matrix of matrices) {
    const { keys, labels, words } = matrix;
    const others = listed ? [{ keys: listed, words: "the table" }] : matrices.filter((other) => other !== matrix);
    const item = keys.findIndex((key) => shared.has(key));
    if (item < 0 || others.some((other) => liesWithin(keys, other.keys) || liesWithin(other.keys, keys))) continue;
    const other = others.find((one) => one.keys.includes(keys[item]));
    const lacking = other && labels[keys.findIndex((key) => !other.keys.includes(key))];
    const where = other ? `${other.words}, which lacks the label ${quoted(String(lacking))}` : "another";
    throw new LwaeError(
      `${quoted(String(labels[item]))} stands in ${words} and in ${where}. Name each criterion apart, and the alternatives alike.`,
    );
  }
}

/** Depth first. */
export function criteriaUnder(parent: Criterion): Criterion[] {
  return parent.children.flatMap((child) => [child, ...criteriaUnder(child)]);
}

function checked(candidates: readonly Candidate[]): Titled[] {
  if (candidates.length === 0) {
    throw new LwaeError("The range holds no matrix. Select all of the decision's matrices, with their labels.");
  }
  if (candidates.length > MOST_MATRICES) {
    throw new LwaeError(`A decision takes at most ${MOST_MATRICES} matrices, and the range has ${candidates.length}.`);
  }
  const matrices = candidates.map(titled);
  const unnamed = matrices.find((matrix) => !hasOwnLabels(matrix));
  if (unnamed) throw new LwaeError(`Each item of ${unnamed.words} needs a label of its own, by which it is matched.`);
  return matrices;
}

/** The items that stand in one matrix, and those that stand in several. */
export function itemsOf(matrices: readonly Pick<Candidate, "labels">[]): [Map<string, Label>, Set<string>] {
  const [single, shared] = [new Map<string, Label>(), new Set<string>()];
  for (const label of matrices.flatMap(({ labels }) => labels)) {
    const key = labelKey(label);
    if (single.delete(key) || shared.has(key)) shared.add(key);
    else single.set(key, label);
  }
  return [single, shared];
}

/** For each column of words, the matrix of its grades: the criterion's own, or else the one that has those words. */
function scalesOf(
  matrices: readonly Titled[],
  claims: readonly (Claim | undefined)[],
  table?: MeasureTable,
): Map<string, Titled> {
  const scales = new Map<string, Titled>();
  const alternatives = new Set(table?.alternatives.map(labelKey));
  for (const [key, column] of table?.columns ?? []) {
    const words = table!.gradesIn(column);
    if (!words) continue;
    const candidates = matrices.flatMap((matrix, k) => {
      const [isOwn, hits] = [
        claims[k]?.key === key && !claims[k].isWeak,
        matrix.keys.filter((grade) => words.has(grade)).length,
      ];
      const fits = (hits > 0 || (isOwn && words.size === 0)) && !matrix.keys.some((item) => alternatives.has(item));
      return fits ? [{ matrix, merit: isOwn ? Infinity : hits + (claims[k] ? 0 : 0.5) }] : [];
    });
    const [first, second] = candidates.sort((a, b) => b.merit - a.merit);
    if (second && first.merit === second.merit) {
      throw new LwaeError(
        `The grades of a column are in both ${first.matrix.words} and ${second.matrix.words}. Put each one's criterion in its corner.`,
      );
    }
    if (first) scales.set(key, first.matrix);
  }
  return scales;
}

function topOf(matrices: readonly { matrix: Titled; claim?: Claim }[]): Titled {
  const unclaimed = matrices.filter(({ claim }) => !claim).map(({ matrix }) => matrix);
  if (unclaimed.length === 1) return unclaimed[0];
  if (unclaimed.length > 1) {
    const which = listWords(unclaimed.slice(0, 2).map(({ words }) => words));
    throw new LwaeError(
      `Both ${which} name no parent, and only the top may. Put the item that each belongs to in its corner or title.`,
    );
  }
  const weak = matrices.filter(({ claim }) => claim?.isWeak);
  if (weak.length === 1) return weak[0].matrix;
  throw new LwaeError("Every matrix names an item in its corner or title, so none is the top. Call the top one Goal.");
}
