/** `lwae analyze` and `lwae solve`: what some files hold, or their matrices alone, as text or as JSON. */
import { readFileSync, statSync } from "node:fs";
import type { SheetGrid, Thing } from "../analysis/contents";
import { contentsOf } from "../analysis/workbookContents";
import { entryOf } from "../analysis/entries";
import { attempt, LwaeError, within } from "../core/error";
import type { Method } from "../core/methods";
import type { Sheet } from "../files/book";
import { cellsOf } from "../files/cells";
import { requireWithin } from "../files/limits";
import { readBook } from "../files/read";
import type { Scale } from "../ranges/answers/scale";
import { Grid } from "../ranges/cells/grid";
import { cellAddress } from "../workbook/address";
import { asSolved, describe, type FileEntry, jsonOf, warn } from "./output";

export interface Settings {
  readonly command: "analyze" | "solve";
  readonly method?: Method;
  readonly scale: Scale;
  readonly encoding?: string;
  readonly asJson: boolean;
}

/** From this size on, reading takes long enough to be announced. */
const LARGE_BYTES = 1_000_000;

/** Whether anything was found, and all files and all that they hold could be read. */
export function analyzeFiles(files: readonly string[], settings: Settings): boolean {
  const { command, asJson } = settings;
  // SheetJS remarks on number formats this way, which would pass for messages of ours.
  console.error = (): void => undefined;
  const all: FileEntry[] = [];
  let isSound = true;
  for (const file of files) {
    const entries = attempt(() => entriesIn(file, settings));
    if (entries instanceof LwaeError) {
      warn(entries.message);
      isSound = false;
      continue;
    }
    if (entries.length === 0) warn(`${file}: It holds no ${command === "solve" ? "matrix of " : ""}comparisons.`);
    const texts = asJson
      ? []
      : entries.map((entry) => describe(command === "solve" ? { ...entry, kind: "matrix", notes: [] } : entry));
    if (texts.length > 0) console.log(`${all.length > 0 ? "\n" : ""}${texts.join("\n\n")}`);
    for (const entry of entries) all.push(entry);
  }
  if (asJson) console.log(jsonOf(command === "solve" ? all.map(asSolved) : all));
  return isSound && all.length > 0 && all.every(({ problems }) => problems.length === 0);
}

function entriesIn(file: string, { command, method, scale, encoding }: Settings): FileEntry[] {
  const {
    sheets,
    guessedEncoding,
    warnings = [],
  } = readBook(
    file,
    within(file, () => bytesOf(file)),
    { encoding, valuesOnly: true },
  );
  if (guessedEncoding) {
    warn(
      `${file}: It is not in UTF-8, and was read as ${guessedEncoding}. If names look wrong, name its encoding with --encoding.`,
    );
  }
  for (const warning of warnings) warn(`${file}: ${warning}`);
  return contentsOf(
    sheets.map((sheet) => within(`${file}, sheet ${sheet.name}`, () => sheetGridOf(sheet))),
    scale,
  )
    .flatMap((thing) => (command === "analyze" ? [thing] : asPlainMatrix({ ...thing, weighing: undefined })))
    .map((thing) => ({ file, ...entryOf(thing, method) }));
}

/** `solve` has no field that could say how weights came about. So it follows no sheet's method, and refuses triples. */
function asPlainMatrix(thing: Thing): Thing[] {
  if (thing.kind === "fuzzy") return [{ ...thing, read: thing.sighting?.readAsPlain ?? (() => thing.readAlone({})) }];
  return thing.kind === "matrix" ? [thing] : [];
}

function sheetGridOf(sheet: Sheet): SheetGrid {
  const { values, formats, placeOf, rectangleOf } = cellsOf(sheet);
  return {
    name: sheet.name,
    grid: Grid.of(values, (cell) => cellAddress(placeOf(cell))),
    areaOf: (rectangle) => ({ sheet: sheet.name, ...rectangleOf(rectangle) }),
    shown: { formats, texts: [] },
  };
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
