/** The arguments of STACK: matrices from anywhere, each with the title and the labels that stand before it. */
import { LwaeError, within } from "../core/error";
import { indices, judgmentAt } from "../core/judgments";
import { once } from "../core/once";
import { type Cells, Grid, MAX_CELLS, type PlaceWords, widthOf } from "./cells/grid";
import { isOmitted } from "./cells/option";
import { Kind, parseCell } from "./cells/value";
import { type Label, type Name, repeatedAmong } from "./labels";
import { inspectRange, type Matrix, type Reading } from "./read";
import { findMatrices } from "./sightings";
import { countWords, itemWords, quoted } from "./words";

export interface StackArgument {
  readonly cells: Cells;
  readonly placeWords?: PlaceWords;
}

export interface Layer {
  /** The index of its matrix among the arguments. */
  readonly origin: number;
  readonly title?: Name;
  readonly labels: readonly Label[];
  /** With those labels. */
  readonly read: () => Reading;
}

interface Heading {
  title?: Name;
  labels?: readonly Name[];
}

export function layersOf(given: readonly StackArgument[]): Layer[] {
  const layers: Layer[] = [];
  let heading: Heading = {};
  given.forEach((argument, origin) => {
    const { cells } = argument;
    if (cells.length === 0 || isOmitted(cells)) return;
    if (cells.length > 1 && widthOf(cells) > 1) {
      layers.push(within(layerWords(heading.title, layers.length), () => layerOf(argument, origin, heading)));
      heading = {};
      return;
    }
    const names = within(`Argument ${origin + 1}`, () => namesIn(cells));
    const kind = cells.length * widthOf(cells) === 1 ? "title" : "labels";
    if (heading[kind] !== undefined) {
      throw new LwaeError(
        `Argument ${origin + 1} gives the ${kind} of the next matrix a second time. Put a matrix between them.`,
      );
    }
    heading = { ...heading, [kind]: kind === "title" ? names[0] : names };
  });
  if (Object.keys(heading).length > 0) {
    throw new LwaeError("No matrix follows the last title or labels. Add it, or take them out.");
  }
  if (layers.length === 0) throw new LwaeError("No argument is a matrix. Give each after its title.");
  return layers;
}

/** One under another, with a blank row between. A missing pair is "". */
export function stacked(layers: readonly Layer[]): Name[][] {
  const width = 1 + Math.max(...layers.map(({ labels }) => labels.length));
  if (width * layers.reduce((height, { labels }) => height + labels.length + 2, 0) > MAX_CELLS) {
    throw new LwaeError(`The stack would have over ${countWords(MAX_CELLS, "cell")}. Use fewer or smaller matrices.`);
  }
  const rows = layers.flatMap(({ title, labels, read }, index) => {
    const { matrix, unlinked = matrix, findings } = read();
    if (!unlinked) throw new LwaeError(`${layerWords(title, index)}: ${findings[0].message}`);
    const names = labels.map((label, item) => label ?? itemWords(labels, item));
    const body = names.map((name, row) => [name, ...names.map((_, column) => cellOf(unlinked, row, column))]);
    return [...(index > 0 ? [[]] : []), [title ?? "", ...names], ...body];
  });
  const cells = rows.map((row) => indices(width).map((place) => row[place] ?? ""));
  requireReadBack(layers, cells);
  return cells;
}

/** A fuzzy matrix stays as it was typed, since a triple counts so even where it is no exact mirror. */
function cellOf({ judgments, triples }: Matrix, row: number, column: number): Name {
  const triple = triples?.tripleAt(row, column);
  if (triple) return `(${triple.join(", ")})`;
  const isLeftToMirror = triples && row !== column && !triples.entry(row, column).isFilled;
  return isLeftToMirror ? "" : judgmentAt(judgments, row, column) || "";
}

/** Labels such as 1 and 2, around judgments of 1, would pass for judgments themselves. */
function requireReadBack(layers: readonly Layer[], cells: Cells): void {
  const isNoWord = (label: Label): boolean => label !== undefined && parseCell(label).kind !== Kind.Word;
  const doubtful = layers.findIndex(({ labels }) => labels.some(isNoWord));
  if (doubtful < 0) return;
  const found = findMatrices(Grid.of(cells));
  const isFound = ({ labels }: Layer, k: number): boolean =>
    found[k].labels.length === labels.length && !found[k].labels.includes(undefined);
  if (found.length === layers.length && layers.every(isFound)) return;
  throw new LwaeError(
    `${layerWords(layers[doubtful].title, doubtful)}: Its labels could not be told from judgments. Give words as labels.`,
  );
}

function layerOf({ cells, placeWords }: StackArgument, origin: number, heading: Heading): Layer {
  const reading = inspectRange(cells, { placeWords, mostFindings: 0, takesTriples: true });
  const sighting = once(() => findMatrices(Grid.of(cells)).at(0));
  const own = (reading.matrix ?? reading.unlinked ?? sighting())?.labels;
  if (own && heading.labels && own.length !== heading.labels.length) {
    throw new LwaeError(
      `It has ${countWords(own.length, "item")}, and ${countWords(heading.labels.length, "label")}. Give one for each.`,
    );
  }
  const labels = heading.labels ?? own ?? [];
  const [matrix, unlinked] = [reading.matrix, reading.unlinked].map((one) => one && { ...one, labels });
  return { origin, title: heading.title ?? sighting()?.title, labels, read: () => ({ ...reading, matrix, unlinked }) };
}

/** Blanks at the ends are room, such as a corner. */
function namesIn(cells: Cells): Name[] {
  const upright = Grid.of(cells);
  const grid = upright.lineCount > 1 ? upright : upright.transposed();
  const filled = grid.filledLines();
  const names = indices(grid.lineCount)
    .slice(filled[0], filled.at(-1)! + 1)
    .map((line) => {
      const label = grid.label(line, 0);
      if (label !== undefined && grid.kind(line, 0) !== Kind.Error) return label;
      throw new LwaeError(`Its cell ${line + 1} holds no name. Give one there.`);
    });
  const repeated = repeatedAmong(names);
  if (repeated !== undefined) {
    throw new LwaeError(`${quoted(String(repeated))} is there twice. Give each item its own label.`);
  }
  return names;
}

function layerWords(title: Name | undefined, index: number): string {
  return title === undefined ? `In matrix ${index + 1}` : `In ${quoted(String(title))}`;
}
