/** What each matrix belongs to, and what the user has said of that. */
import type { Direction } from "../../study/matrices/measureTable";
import type { Label } from "../../ranges/labels";
import type { Measures } from "./measures";
import type { Piece } from "./pieces";

/** "top", "nothing", the `id` of a criterion, or in a group "member". */
export type Parent = string;

/** By the places of the pieces, and the indices of the table's columns. */
export interface Choices {
  readonly parents: Readonly<Record<string, Parent | undefined>>;
  /** The place of the piece to take them from, or the names. */
  readonly labels: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** Its place, or "" for none. */
  readonly table?: string;
  readonly columns: Readonly<Record<number, { readonly parent?: Parent; readonly direction?: Direction } | undefined>>;
}

export const NO_CHOICES: Choices = { parents: {}, labels: {}, columns: {} };

export interface Link {
  readonly piece: Piece;
  readonly labels: readonly Label[];
  /** The piece that has those labels, unless they were typed. */
  readonly labelled?: Piece;
  parent: Parent;
  /** What the proposal rests on. The user's own choice has none. A rival names what an earlier matrix names. */
  basis?: "name" | "guess" | "copy" | "unfilled" | "rival";
}

/** An item of a matrix in the tree. */
export interface LinkedCriterion {
  readonly id: Parent;
  readonly link: Link;
  readonly item: number;
  readonly label: Label;
  readonly depth: number;
}

export interface Links {
  readonly links: readonly Link[];
  /** Depth first. */
  readonly criteria: readonly LinkedCriterion[];
  readonly table?: Measures;
  /** For each column of the table. */
  readonly columns: readonly { readonly parent: Parent; readonly direction?: Direction }[];
}
