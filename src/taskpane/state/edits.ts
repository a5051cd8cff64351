/** Which cells to change, so that a pair says something new. */
import { LwaeError } from "../../core/error";
import type { Pair } from "../../core/judgments";
import type { Position } from "../../ranges/cells/grid";
import { Kind, parseCell } from "../../ranges/cells/value";
import type { Fix } from "../../ranges/findings";
import type { Matrix } from "../../ranges/read";
import { addressIn } from "../../workbook/address";
import type { Snapshot } from "./snapshot";

/** The cell of a pair in the range. */
export function cellOf({ rows, columns }: Matrix, { row, column }: Pair): Position {
  return { row: rows[row], column: columns[column] };
}

/** A mirror formula stays, a mirror that was typed is retyped, and a blank one stays blank. */
export function editsForPair(snapshot: Snapshot, matrix: Matrix, pair: Pair, judgment: number): Fix[] {
  const { area, block } = snapshot;
  const own = { cell: cellOf(matrix, pair), judgment };
  const mirror = { cell: cellOf(matrix, { row: pair.column, column: pair.row }), judgment: 1 / judgment };
  const address = ({ cell }: Fix): string => addressIn(area, cell);

  const typed = [own, mirror].filter((edit) => {
    const formula = block.formulas[edit.cell.row][edit.cell.column];
    if (formula === null || isArithmetic(formula)) return true;
    if (isMirrorOf(address(edit === own ? mirror : own), formula)) return false;
    throw new LwaeError(
      `${address(edit)} is calculated from other cells, so it was left alone. Change the judgment at its source.`,
    );
  });
  if (typed.length === 0) {
    throw new LwaeError(`${address(own)} and ${address(mirror)} are both formulas. Type the judgment in one of them.`);
  }

  const filled = typed.filter(({ cell }) => parseCell(block.values[cell.row][cell.column]).kind > Kind.Mark);
  if (filled.length > 0) return filled;
  return typed.length === 1 || !prefersMirror(snapshot, matrix, pair) ? [typed[0]] : [mirror];
}

/** Whether the matrix is typed in the triangle across from this pair's cell. */
function prefersMirror({ block }: Snapshot, { rows, columns }: Matrix, pair: Pair): boolean {
  let balance = 0;
  rows.forEach((row, item) =>
    columns.forEach((column, other) => {
      if (parseCell(block.values[row][column]).kind > Kind.Mark) balance += Math.sign(other - item);
    }),
  );
  return balance * (pair.column - pair.row) < 0;
}

/** Such as =1/3, which is only a way to type a fraction. */
function isArithmetic(formula: string): boolean {
  return /^=[\d\s.+*/()-]+$/.test(formula);
}

function isMirrorOf(address: string, formula: string): boolean {
  const plain = formula.replace(/[$\s]/g, "").toUpperCase();
  return new RegExp(`(?<![A-Z!])${address}(?!\\d)`).test(plain) || /1\/\(?(?:INDEX|OFFSET|INDIRECT)\(/.test(plain);
}
