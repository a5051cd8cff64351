/** What the reader says about the range as a whole. */
import { MAX_ITEMS } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import type { Findings, Remark } from "../findings";
import { countWords, listWords, quoted } from "../words";
import { diagonalOf, flipped, isNamedAlike, labelOf, type Square, withAllColumns } from "./square";
import { headingOf, mayEndInFigures } from "./summaries";

export function tooManyItems(count: number): Remark {
  const message = `The matrix has ${countWords(count, "item")}; the limit is ${countWords(MAX_ITEMS, "item")}. Select a smaller one.`;
  return { message, cells: [] };
}

export function noMatrix(grid: Grid, rows: number, columns: number): Remark {
  const shape = `${countWords(rows, "row")} and ${countWords(columns, "column")}`;
  const noNumbers = grid.filledLines().length === 0 ? "The range is empty" : "The range holds no judgments";
  const cause = rows === 0 ? noNumbers : `The numbers are not square: they have ${shape}`;
  return { message: `${cause}. Select a whole matrix, with one row and one column for each item.`, cells: [] };
}

export function several(squares: readonly Square[]): Remark {
  const cells = squares.map(({ rows, columns }) => ({ row: rows[0], column: columns[0] }));
  const places = listWords(cells.map((cell) => `(${squares[0].grid.placeWords(cell)})`));
  const count = squares.length.toLocaleString("en-US");
  return {
    message: `The range holds ${count} matrices, at ${places}. Select one, or combine them with LWAE.GROUP.`,
    cells,
  };
}

export function outOfOrder({ grid, stub }: Square, row: number): Remark {
  return aboutLine(
    grid,
    row,
    stub!,
    "has its three columns in another place. Put the columns in the order of the rows.",
  );
}

export function unpaired({ grid, columns, stub }: Square, line: number): Remark {
  const other = grid.transposed().lineName;
  const rest =
    `has no ${other} to match, so the matrix is not square. ` +
    `Select its ${other} too and label both alike, or leave it out if it is no item.`;
  return aboutLine(grid, line, Math.min(stub ?? Infinity, ...columns), rest);
}

/** Notes what was assumed in pairing the rows with the columns. */
export function noteMatching(square: Square, findings: Findings): void {
  const { grid, rows, columns, header, stub } = square;
  const note = (message: string, row: number, column: number): void =>
    findings.note(() => ({ message, cells: [{ row, column }] }));
  if ((header ?? stub) === undefined && diagonalOf(square) === "blank") {
    const size = countWords(rows.length, "item");
    note(`With no labels and no diagonal, the matrix was taken to have ${size}.`, rows[0], columns[0]);
  }
  const [row, column] = [rows.at(-1)!, columns.at(-1)!];
  if ((!isNamedAlike(square, row, column) || headingOf(square, row)) && mayEndInFigures(square)) {
    note("The last row and column were read as an item. If they hold sums and weights, leave them out.", row, column);
  }
  if (header === undefined || stub === undefined) return;
  if (columns.some((column, item) => column < columns[item - 1])) {
    note("The columns are in another order than the rows. They were matched by their labels.", header, stub + 1);
  }
  const item = rows.findIndex((row, k) => !isNamedAlike(square, row, columns[k]));
  if (item < 0) return;
  const pair = `the row ${quoted(grid.text(rows[item], stub))} and the column ${quoted(String(labelOf(flipped(square), columns[item]) ?? ""))}`;
  note(`Labels that differ were matched by position, starting with ${pair}.`, header, columns[item]);
}

/** Notes each line that holds something and is neither an item nor the labels. */
export function noteLeftOut(square: Square, findings: Findings): void {
  const whole = withAllColumns(square);
  for (const { grid, rows, columns, header, stub } of [whole, flipped(whole)]) {
    // What stands above the matrix is noted by its row, and not again by its column.
    const firstPlace = grid.lineName === "row" ? 0 : (stub ?? columns[0]);
    for (const line of grid.filledLines()) {
      const isSecondHeader = square.isWide && header !== undefined && line > header && line < rows[0];
      if (
        line === header ||
        isSecondHeader ||
        rows.includes(line) ||
        grid.firstFilled(line, firstPlace) === grid.placeCount
      ) {
        continue;
      }
      findings.note(() => aboutLine(grid, line, firstPlace, "was left out: it is no part of the matrix."));
    }
  }
}

function aboutLine(grid: Grid, line: number, firstPlace: number, rest: string): Remark {
  const place = Math.min(grid.firstFilled(line, firstPlace), grid.placeCount - 1);
  const cell = grid.position(line, place);
  const start = quoted(grid.text(line, place));
  return {
    message: `The ${grid.lineName} that starts with ${start} (${grid.placeWords(cell)}) ${rest}`,
    cells: [cell],
  };
}
