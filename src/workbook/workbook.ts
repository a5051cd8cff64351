/** All that the pane knows of a spreadsheet. Excel and the playground each implement it. */

/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface Block {
  /** "" for a blank, and an error as its text, such as "#DIV/0!". */
  readonly values: readonly (readonly (string | number | boolean)[])[];
  /** null for a typed cell or a blank; "" for one that another cell's formula spills into. */
  readonly formulas: readonly (readonly (string | null)[])[];
  readonly formats: readonly (readonly string[])[];
}

/** A string is always text, whatever it looks like; "" clears a cell, and null leaves its content alone. */
export type Content = number | string | { readonly formula: string } | null;

export interface Look {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
}

/** Contents for a rectangle that starts at `row` and `column`, and how all its cells are to look. */
export interface Patch {
  readonly row: number;
  readonly column: number;
  readonly contents: readonly (readonly Content[])[];
  readonly format?: string;
  readonly look?: Look;
  /** Typed entries must be numbers in this range. */
  readonly validation?: { readonly least: number; readonly most: number; readonly message: string };
}

/** "cells": values may differ. "position": they do not, but a sheet may have a new name. */
export type Change = "cells" | "position";

export interface Workbook {
  /** Loads no values, so it is safe on any selection. */
  selection(): Promise<Area>;
  /** The block around a cell, out to blank rows and columns. */
  regionAround(cell: Area): Promise<Area>;
  select(area: Area): Promise<void>;
  read(area: Area): Promise<Block>;
  write(sheet: string, patches: readonly Patch[]): Promise<void>;
  sheetNames(): Promise<string[]>;
  /** The widths, in pixels, are those of its first columns. */
  addSheet(name: string, columnWidths: readonly number[]): Promise<void>;
  /** A bar chart of a column of labels and one of numbers. Absent where the host has no charts. */
  addChart?(title: string, data: Area, place: Area): Promise<void>;
  /** Keeps one area in the workbook, where it follows inserted rows and renamed sheets. */
  remember(area: Area): Promise<void>;
  recall(): Promise<Area | "deleted" | undefined>;
  onChange(listener: (change: Change) => void): Promise<void>;
}

/**
 * The hidden defined name under which `remember` keeps its area. v1 is the format version:
 * the name refers to the range as it was selected. A later format takes a new name, and goes on reading this one.
 */
export const REMEMBERED_NAME = "LWAE_Pane_v1";

/** The workbook cannot answer because the user is typing in a cell. */
export class CellEditInProgress extends Error {}
