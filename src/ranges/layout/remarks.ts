/** What the reader says about the range as a whole. */
import { MAX_ITEMS } from "../../core/judgments";
import type { Grid, Position } from "../cells/grid";
import { Kind } from "../cells/value";
import type { Remark } from "../findings";
import { countWords, quoted } from "../words";
import { labelOf, type Side } from "./side";

export const MAX_CELLS = 2_000_000;

export function empty(): Remark {
  return { message: "The range is empty. Select the matrix of judgments, with its labels if it has any.", cells: [] };
}

export function noJudgments(): Remark {
  return {
    message: "The range holds no judgments. Select the whole matrix, and type numbers such as 3 or =1/3.",
    cells: [],
  };
}

export function tooManyCells(count: number): Remark {
  const message = `The range has ${countWords(count, "cell")}; the limit is ${countWords(MAX_CELLS, "cell")}. Select just the matrix.`;
  return { message, cells: [] };
}

export function tooManyItems(count: number, noun: string): Remark {
  const limit = countWords(MAX_ITEMS, "item");
  return {
    message: `The matrix has ${countWords(count, noun)}; the limit is ${limit}. Select a smaller one.`,
    cells: [],
  };
}

export function notSquare(rows: number, columns: number): Remark {
  const shape = `${countWords(rows, "row")} and ${countWords(columns, "column")}`;
  const message = `The matrix is not square: it has ${shape}. Select one row and one column for each item, and nothing else.`;
  return { message, cells: [] };
}

export function unpaired({ grid, labelPlace }: Side, line: number): Remark {
  const other = grid.transposed().lineName;
  const message =
    `${lineWords(grid, line, labelPlace)} has no ${other} to match, so the matrix is not square. ` +
    `Select its ${other} too and label both alike, or leave it out if it is no item.`;
  return { message, cells: [firstFilled(grid, line, labelPlace)] };
}

export function labelTwice(side: Side, first: number, second: number): Remark {
  const cells = [second, first].map((line) => firstFilled(side.grid, line, side.labelPlace));
  const label = quoted(String(labelOf(side, first)));
  const places = cells.map((cell) => side.grid.placeWords(cell)).reverse();
  const message = `${label} labels two ${side.grid.lineName}s (${places.join("; ")}). Select one matrix alone, and give each item its own label.`;
  return { message, cells };
}

export function leftOut(grid: Grid, line: number, why: string): Remark {
  return { message: `${lineWords(grid, line)} was left out: ${why}.`, cells: [firstFilled(grid, line)] };
}

export function blankEdges(rows: Side, columns: Side): Remark {
  const corner = { row: rows.lines[0], column: columns.lines[0] };
  const message =
    `With no labels and no diagonal, the matrix was taken to have ${countWords(rows.lines.length, "item")} and to start at ` +
    `${rows.grid.placeWords(corner)}. Other blank rows and columns were left out.`;
  return { message, cells: [corner] };
}

export function matchedByLabel(columns: Side): Remark {
  const message = "The columns are in another order than the rows. They were matched by their labels.";
  return { message, cells: [firstFilled(columns.grid, Math.min(...columns.lines), columns.labelPlace)] };
}

export function matchedByPosition(rows: Side, columns: Side, item: number): Remark {
  const [row, column] = [rows, columns].map((side) => quoted(String(labelOf(side, side.lines[item]))));
  const message = `Labels that differ were matched by position, starting with the row ${row} and the column ${column}.`;
  return { message, cells: [firstFilled(columns.grid, columns.lines[item], columns.labelPlace)] };
}

function lineWords(grid: Grid, line: number, firstPlace = 0): string {
  const cell = firstFilled(grid, line, firstPlace);
  const start = grid.text(line, grid.lineName === "row" ? cell.column : cell.row);
  return `The ${grid.lineName} that starts with ${quoted(start)} (${grid.placeWords(cell)})`;
}

function firstFilled(grid: Grid, line: number, firstPlace = 0): Position {
  let place = firstPlace;
  while (place < grid.placeCount - 1 && grid.kind(line, place) === Kind.Blank) place++;
  return grid.position(line, place);
}
