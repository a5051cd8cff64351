/** Matrices, and a table, as a study. No judgment is read yet, so an unfinished decision has one too. */
import { LwaeError, within } from "../../core/error";
import type { Grid } from "../../ranges/cells/grid";
import { findMatrices } from "../../ranges/sightings";
import { areNearlyAlike, type Label, labelKey } from "../../ranges/labels";
import { listWords, quoted, shortened } from "../../ranges/words";
import { criteriaUnder, type Item, type Study, USUAL } from "../model";
import { withoutCopies } from "./copies";
import { type Candidate, candidatesIn, type Claim, claimsOf, hasOwnLabels, type Titled, titled } from "./parents";
import { MeasureTable } from "./measureTable";

export interface MatrixStudy extends Study {
  /** On the matrices that are fuzzy, or were passed over. */
  readonly notes: readonly string[];
}

export const MOST_MATRICES = 500;
const NO_MATRIX =
  "It has no matrix of the alternatives, and no column in a table. Add one, with its name as the title.";

export function readMatrices(grid: Grid, tableGrid?: Grid): MatrixStudy {
  return studyOfMatrices(candidatesIn(grid, findMatrices(grid)), tableGrid);
}

/** For what ranks nothing but alternatives. */
export function withAlternatives(study: MatrixStudy): MatrixStudy {
  if (study.alternatives.length > 0) return study;
  const lowest = criteriaUnder(study.goal).find(({ children }) => children.length === 0)!;
  throw new LwaeError(`Under ${shortened(String(lowest.name))}: ${NO_MATRIX}`);
}

export function studyOfMatrices(candidates: readonly Candidate[], tableGrid?: Grid): MatrixStudy {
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
  const criterionOf = (name: Label): Item => {
    const key = labelKey(name);
    const [matrix, place] = [byParent.get(key), table?.columns.get(key)];
    const lowest = { name, children: [], questions: [] };
    if (!matrix) {
      return { ...lowest, ...(place === undefined ? { fault: NO_MATRIX } : table!.read(place, scales.get(key))) };
    }
    unplaced.delete(matrix);
    if (!isOfAlternatives(matrix)) return { ...lowest, matrix, children: matrix.labels.map(criterionOf) };
    if (place === undefined) return { ...lowest, matrix };
    throw new LwaeError(`${quoted(String(name))} has both ${matrix.words} and a column of the table. Keep one.`);
  };
  const repeated = top.keys.findIndex((key) => !names.has(key));
  if (repeated >= 0) {
    throw new LwaeError(
      `${quoted(String(top.labels[repeated]))} stands in the top matrix and elsewhere too. Give each criterion its own name.`,
    );
  }
  requireSameAlternatives([...byParent.values()].filter(isOfAlternatives), table, shared);
  const goal = { name: undefined, matrix: top, children: top.labels.map(criterionOf), questions: [] };
  const [stray] = unplaced;
  if (stray) {
    throw new LwaeError(
      `By its title, ${stray.words} belongs to no criterion under the top. Put its parent in its corner.`,
    );
  }
  const labels = table?.alternatives ?? [...byParent.values()].find(isOfAlternatives)?.labels ?? [];
  return {
    goal,
    alternatives: labels.map((name, k) => ({ name, row: table?.rows[k] })),
    members: [],
    settings: USUAL,
    placeWords: tableGrid && { table: (cell) => `${tableGrid.placeWords(cell)} of the table` },
    notes: [...notesOnFuzzy(matrices), ...notes],
  };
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
