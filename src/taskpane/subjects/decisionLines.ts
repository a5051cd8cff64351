/** A decision's tree, line by line, as the pane and the report show it. */
import { criteriaOf, type Settings, type Solved } from "../../analysis/decision";
import { type Figures, figuresOf } from "../../analysis/figures";
import { fairRatio } from "../../core/classical/consistency";
import type { Place } from "../../core/decisions/tree";
import { attempt, LwaeError } from "../../core/error";
import type { Criterion, Outline } from "../../ranges/decision/outline";
import type { Matrix } from "../../ranges/read";

export interface TreeLine {
  readonly criterion: Criterion;
  readonly name: string;
  readonly depth: number;
  readonly weights?: Place<Solved>;
  /** Present if all its cells could be read, even while some items are not linked. */
  readonly matrix?: Matrix;
  readonly figures?: Figures;
  /** In its column of the table. */
  readonly blankCount: number;
}

/** The top, then the criteria depth first. */
export function linesOf(outline: Outline, settings: Settings): TreeLine[] {
  const places = attempt(() => criteriaOf(outline, settings));
  const linesUnder = (criterion: Criterion, depth: number): TreeLine[] => {
    const reading = criterion.matrix?.read();
    const line = {
      criterion,
      name: String(criterion.label ?? "Criteria"),
      depth,
      weights: places instanceof LwaeError ? undefined : places.find(({ branch }) => branch.criterion === criterion),
      matrix: reading?.matrix ?? reading?.unlinked,
      figures: reading && figuresOf(reading, fairRatio),
      blankCount: criterion.column === undefined ? 0 : outline.table!.blankCount(criterion.column),
    };
    return [line, ...criterion.children.flatMap((child) => linesUnder(child, depth + 1))];
  };
  return linesUnder(outline.top, 0);
}
