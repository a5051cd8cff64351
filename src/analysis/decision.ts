/** What the formulas and the pane both work out for a decision. */
import type { Branch } from "../core/decisions/tree";
import { LwaeError, Unfinished, within } from "../core/error";
import { type Judgments, reordered, type Weights } from "../core/judgments";
import { type Method, weightsBy } from "../core/methods";
import { largest } from "../core/weights";
import { align } from "../ranges/alignment";
import type { Criterion, Outline } from "../ranges/decision/outline";
import type { Titled } from "../ranges/decision/parents";
import type { Label } from "../ranges/labels";
import { shortened } from "../ranges/words";
import { solved } from "./solved";

export interface Weighed extends Branch {
  readonly children: readonly Weighed[];
  /** Where the weights come from a matrix, in their order. */
  readonly judgments?: Judgments;
}

export interface TreeRow {
  readonly criterion: Criterion;
  readonly parent: Label;
  readonly local: number;
  readonly global: number;
}

/** The criteria, depth first. It needs nothing of the alternatives. */
export function treeRows(parent: Criterion, method: Method, share = 1): TreeRow[] {
  if (parent.children.length === 0) return [];
  return weightsBy(method, judgmentsOf(parent.matrix!), solved).flatMap((local, k) => {
    const [criterion, global] = [parent.children[k], share * local];
    return [{ criterion, parent: parent.label, local, global }, ...treeRows(criterion, method, global)];
  });
}

export function weigh({ top, alternatives, table }: Outline, method: Method = "lwae"): Weighed {
  const weightsOf = (judgments: Judgments): Weights => weightsBy(method, judgments, solved);
  const lowest = ({ matrix, column }: Criterion): Weighed => {
    if (table && column !== undefined) {
      if (!table.gradesIn(column)) return { weights: table.measures(column), children: [] };
      if (!matrix) {
        throw new LwaeError(
          "Its column holds words, and no matrix has them as its items. Add one that compares the grades.",
        );
      }
      const grades = weightsOf(judgmentsOf(matrix));
      return {
        weights: table.grades(column, matrix.keys).map((grade) => grades[grade]),
        ideal: largest(grades),
        children: [],
      };
    }
    if (!matrix) {
      throw new LwaeError(
        "It has no matrix of the alternatives, and no column in a table. Add one, with its name as the title.",
      );
    }
    const given = judgmentsOf(matrix);
    const order = within(`In ${matrix.words}`, () =>
      align(matrix.labels, alternatives, table ? "the table" : "the first matrix of alternatives"),
    );
    const judgments = reordered(given, order);
    return { weights: weightsOf(judgments), judgments, children: [] };
  };
  const branchOf = (criterion: Criterion): Weighed => {
    if (criterion.children.length === 0) {
      return within(`Under ${shortened(String(criterion.label))}`, () => lowest(criterion));
    }
    const judgments = judgmentsOf(criterion.matrix!);
    return { weights: weightsOf(judgments), judgments, children: criterion.children.map(branchOf) };
  };
  return branchOf(top);
}

function judgmentsOf({ read, words }: Titled): Judgments {
  const { matrix, unlinked, findings } = read();
  if (!matrix) throw new (unlinked ? Unfinished : LwaeError)(`In ${words}: ${findings[0].message}`);
  return matrix.judgments;
}
