/** Which cells to change, so that a pair says something new. */
import { LwaeError } from "../../core/error";
import { allPairs, type Pair } from "../../core/judgments";
import type { Position } from "../../ranges/cells/grid";
import { Kind, parseCell } from "../../ranges/cells/value";
import type { Fix } from "../../ranges/findings";
import type { Matrix } from "../../ranges/read";
import type { Excerpt } from "../../workbook/excerpt";
import type { Content } from "../../workbook/workbook";

export interface Cell {
  readonly address: string;
  readonly value: string | number | boolean;
  readonly formula: string | null;
  readonly format: string;
}

/** A mirror formula stays, a mirror that was typed is retyped, and a blank one stays blank. */
export function editsForPair(
  { values }: Excerpt,
  matrix: Matrix,
  { row, column }: Pair,
  judgment: number,
  cellAt: (position: Position) => Cell,
): Fix[] {
  const both = [
    { cell: matrix.cellOf(row, column), judgment },
    { cell: matrix.cellOf(column, row), judgment: 1 / judgment },
  ].filter((edit): edit is Fix => edit.cell !== undefined);
  const addresses = both.map(({ cell }) => cellAt(cell).address);

  const typed = both.filter(({ cell }, k) => {
    const { address, formula } = cellAt(cell);
    if (formula === null || isArithmetic(formula)) return true;
    if (both.length > 1 && isMirrorOf(addresses[1 - k], formula)) return false;
    throw new LwaeError(
      `${address} is calculated from other cells, so it was left alone. Change the judgment at its source.`,
    );
  });
  if (typed.length === 0) {
    throw new LwaeError(`${addresses.join(" and ")} are both formulas. Type the judgment in one of them.`);
  }

  const isFilled = (cell?: Position): boolean => isFilledIn(values, cell);
  const filled = typed.filter(({ cell }) => isFilled(cell));
  if (filled.length > 0 || typed.length === 1) return filled.length > 0 ? filled : typed;
  // A new judgment goes into the triangle that the others are typed in.
  let upperLead = 0;
  for (const pair of allPairs(matrix.labels.length)) {
    upperLead +=
      Number(isFilled(matrix.cellOf(pair.row, pair.column))) - Number(isFilled(matrix.cellOf(pair.column, pair.row)));
  }
  return [typed[upperLead * (column - row) < 0 ? 1 : 0]];
}

/** Such as =1/3, which is only a way to type a fraction. */
export function isArithmetic(formula: string): boolean {
  return /^=[\d\s.+*/()-]+$/.test(formula);
}

export function isMirrorOf(address: string, formula: string): boolean {
  const plain = formula.replace(/[$\s]/g, "").toUpperCase();
  return new RegExp(`(?<![A-Z!])${address}(?!\\d)`).test(plain) || /1\/\(?(?:INDEX|OFFSET|INDIRECT)\(/.test(plain);
}

export function contentOf({ value, formula }: Pick<Cell, "value" | "formula">): Content {
  if (formula) return { formula };
  return typeof value === "boolean" ? { formula: `=${String(value).toUpperCase()}` } : value;
}

function isFilledIn(values: Excerpt["values"], cell?: Position): boolean {
  return cell !== undefined && parseCell(values[cell.row][cell.column]).kind > Kind.Mark;
}
