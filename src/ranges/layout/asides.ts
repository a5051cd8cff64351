/** Tells an item's line from what stands beside the matrix: sums, weights and remarks. When in doubt, it is an item. */
import { sum } from "../../core/weights";
import type { Label } from "../words";
import { headingOf, isRemark } from "./headings";
import type { Side } from "./side";
import { holdsShares, holdsTotals, looksJudged, type Margin, showsSummary, valuesOf } from "./summaries";

export interface Candidate extends Margin {
  readonly side: Side;
  readonly across: Side;
  readonly label: Label;
  /** Whether the other side has its label too. */
  readonly isShared: boolean;
  /** From the last item's line. */
  readonly distance: number;
  /** Whether another aside, such as the sums, lies between it and the items. */
  readonly pastTable: boolean;
}

export function isAside(candidate: Candidate): boolean {
  const { grid, line, places, label, isShared, distance, pastTable } = candidate;
  const heading = headingOf(label);
  const { numbers } = grid.tally(line, places);
  // A label on both sides names an item, unless both are totals.
  if (isShared) return numbers > 0 && (heading === "total" || heading === "derived" || showsSummary(candidate));
  if (heading === "derived") return true;
  if (heading === "total") {
    return numbers < places.length || !looksJudged(candidate) || holdsTotals(candidate) || pastTable;
  }
  if (numbers === 0) return isText(candidate);

  const isLoneFigure = numbers === 1 && places.length > 1;
  if (isLoneFigure && (heading === "statistic" || isRemark(label) || (distance > 1 && !looksJudged(candidate)))) {
    return true;
  }
  if (pastTable && (heading !== undefined || !looksJudged(candidate))) return true;
  // Before or among the items, a line needs a heading: there its values could add up by chance.
  if (distance < 0 && heading === undefined) return false;
  return showsSummary(candidate) || (heading === "weights" && bearsOutWeights(candidate));
}

/** For a line with no number beside any item. */
function isText({ grid, line, lines, places, side, across, label, distance, pastTable }: Candidate): boolean {
  const { numbers, words, filled } = grid.tally(line, across.lines);
  const heading = headingOf(label);
  if (pastTable || heading === "statistic" || isRemark(label)) return true;
  if (numbers > 0) return words > 0 && label === undefined && side.labelPlace !== undefined;
  if (words > 0) {
    // With no labels to count the items, words next to the matrix may be judgments put in words.
    const hasLabels = side.labelPlace !== undefined || across.labelPlace !== undefined;
    return hasLabels || distance > 1 || isRemark(grid.text(line, places[0]));
  }
  if (filled > 0) return heading !== undefined || isRule(label);
  if (label === undefined) return true;
  // A label alone is how the last item of a triangle looks, but not that of a full matrix.
  const itemsHaveNumbers = grid.tally(lines[lines.length - 1], places.slice(0, -1)).numbers > 0;
  return distance > 1 && (itemsHaveNumbers || String(label).split(/\s+/).length > 2);
}

/** Such as the --- under the header of a table pasted from text. */
function isRule(label: Label): boolean {
  return /^[\p{Pd}_]{2,}$/u.test(String(label));
}

function bearsOutWeights(candidate: Candidate): boolean {
  const values = valuesOf(candidate);
  if (/^ran[kg]/i.test(String(candidate.label))) {
    return values.includes(1) && values.every((value) => Number.isInteger(value) && value <= values.length);
  }
  const hasUsualScale = Math.abs(sum(values) - 1) < 0.1 || Math.max(...values) === 1;
  return holdsShares(candidate) || (hasUsualScale && !looksJudged(candidate));
}
