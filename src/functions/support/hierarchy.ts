import type { Branch } from "../../core/decisions/tree";
import { LwaeError, within } from "../../core/error";
import { align, isLabelled } from "../../ranges/alignment";
import type { Cells } from "../../ranges/cells/grid";
import { isOmitted } from "../../ranges/cells/option";
import { readMatrix } from "../../ranges/read";
import { isWeightList, readWeights, type WeightList } from "../../ranges/weights";
import type { Label } from "../../ranges/labels";
import { countWords, shortened } from "../../ranges/words";
import { solutionOf } from "./solutions";

export interface LabelledHierarchy extends Branch {
  readonly criterionLabels: readonly Label[];
  readonly alternativeLabels: readonly Label[];
}

/** The arguments of SCORES and SENSITIVITY, with all children in the order of the first that has labels. */
export function readHierarchy(criteriaCells: Cells, childCells: readonly (Cells | null)[] | null): LabelledHierarchy {
  const criteria = within("In criteria", () => weightsOf(criteriaCells));
  const given = (childCells ?? []).filter((cells): cells is Cells => !isOmitted(cells));
  if (given.length !== criteria.weights.length) {
    const counts = `criteria has ${countWords(criteria.weights.length, "item")}, but ${countWords(given.length, "child argument")}`;
    throw new LwaeError(
      `The argument ${counts} came after it. Give one matrix or column of weights for each criterion.`,
    );
  }
  const inChild = (index: number): string => {
    const label = criteria.labels[index];
    return `In child ${index + 1}${label === undefined ? "" : ` (${shortened(String(label))})`}`;
  };
  const lists = given.map((cells, index) => within(inChild(index), () => weightsOf(cells)));
  const leading = Math.max(
    0,
    lists.findIndex(({ labels }) => isLabelled(labels)),
  );
  const alternativeLabels = lists[leading].labels;
  const children = lists.map(({ weights, labels }, index) =>
    within(inChild(index), () => align(labels, alternativeLabels, `child ${leading + 1}`).map((item) => weights[item])),
  );
  return {
    weights: criteria.weights,
    children: children.map((weights) => ({ weights, children: [] })),
    criterionLabels: criteria.labels,
    alternativeLabels,
  };
}

function weightsOf(cells: Cells): WeightList {
  if (isWeightList(cells)) return readWeights(cells, { zeroAllowed: true });
  const { judgments, labels } = readMatrix(cells);
  return { weights: solutionOf(judgments).weights, labels };
}
