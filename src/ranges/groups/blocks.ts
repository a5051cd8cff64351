/** Where one matrix of a stack ends and the next begins. */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { after, findLabels, MOST_TITLE_ROWS } from "../layout/labels";
import { labelKey } from "../layout/side";

interface Row {
  readonly row: number;
  readonly role: "header" | "judgments" | "text";
  /** Its label, if the stack has labels on the left. */
  readonly key: string;
}

interface Block {
  readonly header?: number;
  readonly rows: number[];
  readonly keys: Set<string>;
}

/** Each matrix's rows in the range, its header first. One starts at a header, at a label seen before, or by count. */
export function findBlocks(grid: Grid): number[][] {
  const filled = grid.filledLines();
  const columns = grid.transposed().filledLines();
  const { header, stub } = findLabels(grid, filled.slice(0, MOST_TITLE_ROWS + columns.length), columns);
  const bare = header === undefined && stub === undefined && bareBlocks(grid);
  if (bare) return bare;

  const body = after(stub, columns);
  const rows = filled.map((row): Row => {
    const key = stub === undefined ? "" : labelKey(grid.text(row, stub));
    return { row, key, role: roleOf(grid, row, body, header, stub) };
  });
  const itemKeys = itemKeysOf(
    rows,
    header === undefined ? undefined : body.map((column) => labelKey(grid.text(header, column))),
  );

  const blocks: Block[] = [];
  let latestHeader: number | undefined;
  for (const { row, role, key } of rows) {
    if (role === "header") latestHeader = row;
    if (role === "header" || (role === "text" && !itemKeys.has(key))) continue;
    const open = blocks.at(-1);
    const isOver =
      !open ||
      open.header !== latestHeader ||
      (stub === undefined ? open.rows.length === body.length : open.keys.has(key));
    if (isOver) blocks.push({ header: latestHeader, rows: [], keys: new Set() });
    blocks[blocks.length - 1].rows.push(row);
    if (key !== "") blocks[blocks.length - 1].keys.add(key);
  }
  if (blocks.length === 1) return [indices(grid.lineCount)];

  const isFilled = new Set(filled);
  return blocks.map(({ header, rows }) => {
    // Without labels on the left, the blank row of a triangle shows only by being there.
    const mayLackOne = stub === undefined && rows.length < body.length;
    const blanks = mayLackOne
      ? [rows[0] - 1, rows[rows.length - 1] + 1].filter((row) => row >= 0 && row < grid.lineCount && !isFilled.has(row))
      : [];
    return [...(header === undefined ? [] : [header]), ...rows, ...blanks].sort((a, b) => a - b);
  });
}

function roleOf(grid: Grid, row: number, body: readonly number[], header?: number, stub?: number): Row["role"] {
  const { words, numbers, filled } = grid.tally(row, body);
  if (numbers === 0) return words > 1 ? "header" : filled > words ? "judgments" : "text";
  // Labels that are numbers make a header by standing as in the first, beside a corner that is no label.
  const repeatsHeader =
    header !== undefined && body.every((column) => grid.content(row, column) === grid.content(header, column));
  const hasCorner = stub === undefined || header === undefined || grid.kind(row, stub) === grid.kind(header, stub);
  return repeatsHeader && hasCorner ? "header" : "judgments";
}

/** The labels that make a row an item even where it holds no judgment. Without a header, recurring is the only sign. */
function itemKeysOf(rows: readonly Row[], headerKeys: readonly string[] | undefined): Set<string> {
  const keys = new Set(headerKeys);
  const seen = new Set<string>();
  for (const { role, key } of rows) {
    if (role === "judgments" || (!headerKeys && seen.has(key))) keys.add(key);
    seen.add(key);
  }
  keys.delete("");
  return keys;
}

/** Squares one right under another, all with the same diagonal. Their blank rows are items: triangles have them. */
function bareBlocks(grid: Grid): number[][] | undefined {
  const size = grid.placeCount;
  if (grid.lineCount % size !== 0) return undefined;
  const places = indices(size);
  const blocks = indices(grid.lineCount / size)
    .map((block) => places.map((item) => block * size + item))
    .filter((rows) => rows.some((row) => grid.tally(row, places).filled > 0));
  const diagonalIs = (number: number): boolean =>
    blocks.every((rows) => rows.every((row, item) => grid.number(row, item) === number));
  return diagonalIs(1) || diagonalIs(0) ? blocks : undefined;
}
