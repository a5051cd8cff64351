/** `lwae solve`: every matrix of some files, as text or as JSON. */
import { readFileSync, statSync } from "node:fs";
import { figuresOf } from "../analysis/figures";
import { attempt, LwaeError, within } from "../core/error";
import { type Method, weightsBy } from "../core/methods";
import type { Sheet } from "../files/book";
import { cellsOf } from "../files/cells";
import { requireWithin } from "../files/limits";
import { readBook } from "../files/read";
import { Grid } from "../ranges/cells/grid";
import { findMatricesOrList } from "../ranges/sightings";
import { countWords } from "../ranges/words";
import { areaAddress, cellAddress } from "../workbook/address";

interface Solved {
  readonly file: string;
  readonly sheet: string;
  readonly range: string;
  readonly title: string | null;
  readonly labels: readonly (string | number | null)[];
  readonly weights: readonly number[] | null;
  readonly z: number | null;
  readonly dimension: number | null;
  readonly cr: number | null;
  readonly problems: readonly string[];
}

/** From this size on, reading takes long enough to be announced. */
const LARGE_BYTES = 1_000_000;
const MOST_PROBLEMS = 100;

/** Whether matrices were found, and all files and matrices could be read. */
export function solveFiles(files: readonly string[], method: Method, asJson: boolean): boolean {
  // SheetJS remarks on number formats this way, which would pass for messages of ours.
  console.error = (): void => undefined;
  const all: Solved[] = [];
  let isSound = true;
  for (const file of files) {
    const solved = attempt(() => solveFile(file, method));
    if (solved instanceof LwaeError) warn(solved.message);
    else if (solved.length === 0) warn(`${file}: It holds no matrix of comparisons.`);
    isSound &&= !(solved instanceof LwaeError);
    for (const one of solved instanceof LwaeError ? [] : solved) {
      if (!asJson) console.log(`${all.length > 0 ? "\n" : ""}${describe(one, method)}`);
      all.push(one);
    }
  }
  if (asJson) console.log(JSON.stringify(all, null, 2));
  return isSound && all.length > 0 && all.every(({ problems }) => problems.length === 0);
}

function solveFile(file: string, method: Method): Solved[] {
  const { sheets, notes } = readBook(
    file,
    within(file, () => bytesOf(file)),
  );
  for (const note of notes) warn(`${file}: ${note}`);
  return sheets.flatMap((sheet) => within(`${file}, sheet ${sheet.name}`, () => solveSheet(file, sheet, method)));
}

function bytesOf(file: string): Uint8Array {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new LwaeError("It is not a file.");
    requireWithin("bytes", stats.size);
    if (stats.size >= LARGE_BYTES && process.stderr.isTTY) warn(`Reading ${file}…`);
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new LwaeError(code === "ENOENT" ? "There is no such file." : `It cannot be opened (${code}).`) : error;
  }
}

function solveSheet(file: string, sheet: Sheet, method: Method): Solved[] {
  const { values, formats, placeOf, rectangleOf } = cellsOf(sheet);
  const grid = Grid.of(values, (cell) => cellAddress(placeOf(cell)));
  return findMatricesOrList(grid).map(({ bounds, titles, labels, read }) => {
    const range = areaAddress(rectangleOf(bounds));
    const place = {
      file,
      sheet: sheet.name,
      range,
      title: titles[0] ?? null,
      labels: labels.map((label) => label ?? null),
    };
    const faulty = (...problems: string[]): Solved => ({
      ...place,
      weights: null,
      z: null,
      dimension: null,
      cr: null,
      problems,
    });
    const reading = read({ shown: { formats, texts: [] }, mostFindings: MOST_PROBLEMS });
    const { matrix, findings } = reading;
    if (!matrix) return faulty(...findings.filter(({ kind }) => kind === "Problem").map(({ message }) => message));
    const figures = figuresOf(reading);
    if ("problem" in figures) return faulty(figures.problem);
    const { solution, cr } = figures;
    const weights = attempt(() => weightsBy(method, matrix.judgments, () => solution));
    return weights instanceof LwaeError
      ? faulty(weights.message)
      : { ...place, weights, z: solution.z, dimension: solution.dimension, cr, problems: [] };
  });
}

function describe(
  { file, sheet, range, title, labels, weights, z, dimension, cr, problems }: Solved,
  method: Method,
): string {
  const heading = `${file}, ${sheet}!${range}${title === null ? "" : `: ${title}`}`;
  if (!weights) {
    return [heading, `  ${countWords(problems.length, "problem")}:`, ...problems.map((problem) => `  ${problem}`)]
      .map(printable)
      .join("\n");
  }
  const lines = weights.map((weight, item) => `  ${weight.toFixed(4)}  ${labels[item] ?? `Item ${item + 1}`}`);
  const fit = `z ${z!.toFixed(4)}, ${dimension === 0 ? "unique" : `not unique (dimension ${dimension})`}`;
  return [
    heading,
    ...lines,
    `  ${method === "lwae" ? fit : `Weights by ${method}. LWAE has ${fit}`}, CR ${cr!.toFixed(4)}`,
  ]
    .map(printable)
    .join("\n");
}

function warn(message: string): void {
  process.stderr.write(`lwae: ${printable(message)}\n`);
}

/** A file's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
