/** The formulas that advise on a matrix and combine several into a decision. */
import { advise } from "../../core/advice/edits";
import { sensitivityAt } from "../../core/decisions/sensitivity";
import { type Branch, placesIn, scoresOf } from "../../core/decisions/tree";
import { positiveNumber } from "../../ranges/cells/option";
import { readMatrix } from "../../ranges/read";
import { RESULT_HEADERS } from "../../analysis/stated";
import { column, formula, itemName } from "../support/formula";
import { readHierarchy } from "../support/hierarchy";
import { solutionOf } from "../support/solutions";

/**
 * A table of the single edits that lower the worst error most, best first.
 * @customfunction ADVICE LWAE.ADVICE
 * @param matrix The pairwise comparisons, with or without labels.
 * @param [count] How many edits to list at most: 3 by default.
 */
export function advice(matrix: unknown[][], count?: number): unknown[][] {
  return formula(() => {
    const { judgments, labels } = readMatrix(matrix);
    const rows = advise(judgments, solutionOf(judgments), positiveNumber("count", count, { whole: true }) ?? 3).map(
      ({ row, column, judgment, suggested, newZ }) => [
        itemName(labels, row),
        itemName(labels, column),
        judgment,
        suggested,
        newZ,
      ],
    );
    return [[...RESULT_HEADERS.advice], ...rows];
  });
}

/**
 * The alternatives' overall priorities, in the order of the first child's rows.
 * @customfunction SCORES LWAE.SCORES
 * @param criteria The criteria, as a matrix or a column of weights.
 * @param child For each criterion in turn, the alternatives as a matrix or a column of weights, such as another LWAE.SCORES.
 */
export function scores(criteria: unknown[][], child: unknown[][][]): number[][] {
  return formula(() => column(scoresOf(readHierarchy(criteria, child))));
}

/**
 * A table of how far each criterion's weight can move before another alternative wins.
 * @customfunction SENSITIVITY LWAE.SENSITIVITY
 * @param criteria The criteria, as a matrix or a column of weights.
 * @param child For each criterion in turn, the alternatives as a matrix or a column of weights, such as an LWAE.SCORES.
 */
export function sensitivity(criteria: unknown[][], child: unknown[][][]): unknown[][] {
  return formula(() => {
    const hierarchy = readHierarchy(criteria, child);
    const [, ...places] = placesIn<Branch>(hierarchy);
    const rows = places.map((place, criterion) => {
      const { weight, below, above } = sensitivityAt(hierarchy, place);
      const winners = [below, above].map(([turn]) =>
        turn ? itemName(hierarchy.alternativeLabels, turn.alternative) : "",
      );
      return [
        itemName(hierarchy.criterionLabels, criterion),
        weight,
        below.at(0)?.weight ?? 0,
        above.at(0)?.weight ?? 1,
        ...winners,
      ];
    });
    return [["Criterion", "Weight", "Lowest", "Highest", "Winner below", "Winner above"], ...rows];
  });
}
