/** Templates hold many matrices that nobody filled in, and many copies of the one that somebody did. */
import { isMatrix, type MatrixThing, type Thing } from "./contents";
import { MISSING } from "../core/judgments";
import { keyOfSet, labelKey } from "../ranges/labels";
import { areEqual } from "../ranges/sightings";

export interface Folded {
  readonly shown: readonly Thing[];
  /** They hold no judgment but 1. */
  readonly unfilled: readonly Thing[];
  readonly copies: readonly Thing[];
}

/** Someone may hold all items equal in a matrix or two. More are a template's, which starts from 1s. */
const MOST_ALL_EQUAL = 2;

/** Where all are unfilled, they are shown. */
export function folded(things: readonly Thing[]): Folded {
  const onlyOnes = things.filter(holdsOnlyOnes);
  const allEqual = onlyOnes.filter((thing) => thing.kind === "matrix" && thing.read().matrix);
  const empty = onlyOnes.filter((thing) => allEqual.length > MOST_ALL_EQUAL || !allEqual.includes(thing));
  const unfilled = new Set(empty.length < things.length ? empty : []);
  const matrices = things.filter(isMatrix).filter((thing) => !unfilled.has(thing));
  const copies = copiesAmong(matrices);
  return {
    shown: things.filter((thing) => !unfilled.has(thing) && !copies.has(thing)),
    unfilled: [...unfilled],
    copies: things.filter((thing) => copies.has(thing)),
  };
}

/** Whether they are matrices of the same items, as a group's members are. */
export function couldBeGroup(things: readonly Thing[]): boolean {
  const sets = new Set(things.map(({ labels }) => keyOfSet(labels)));
  return things.length > 1 && sets.size === 1 && things.every(({ kind }) => kind === "matrix");
}

function holdsOnlyOnes(thing: Thing): boolean {
  if (thing.kind !== "matrix") return thing.kind === "bestWorst" && thing.isUnfilled;
  const { matrix, unlinked = matrix } = thing.read();
  return unlinked?.judgments.values.every((judgment) => judgment === 1 || judgment === MISSING) ?? false;
}

function copiesAmong(matrices: readonly MatrixThing[]): Set<Thing> {
  const copies = new Set<Thing>();
  const originals = new Map<string, MatrixThing[]>();
  // Those with names come first, so that they are the originals.
  for (const thing of [...matrices].sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)))) {
    const values = thing.read().matrix?.judgments.values;
    if (!values) continue;
    const key = thing.kind + Array.from(values, (judgment) => judgment.toPrecision(2)).join();
    if (!originals.has(key)) originals.set(key, []);
    if (originals.get(key)!.some((original) => repeats(thing, original))) copies.add(thing);
    else originals.get(key)!.push(thing);
  }
  return copies;
}

/** Two people may judge alike. So a copy has no names, or else no title and no sheet of its own. */
function repeats(copy: MatrixThing, original: MatrixThing): boolean {
  const isBare = isNamed(original) && !isNamed(copy);
  const isSameSubject = (): boolean =>
    copy.area.sheet === original.area.sheet &&
    [undefined, original.title].includes(copy.title) &&
    copy.labels.every((label, item) => labelKey(label) === labelKey(original.labels[item]));
  return (isBare || isSameSubject()) && areEqual(copy, original);
}

function isNamed({ labels }: Thing): boolean {
  return labels.some((label, item) => label !== undefined && String(label) !== String(item + 1));
}
