import { type Figures, figuresOf } from "../../analysis/figures";
import { fairRatio } from "../../core/classical/consistency";
import { findMatrices, type Sighting } from "../../ranges/sightings";
import { labelKey } from "../../ranges/labels";
import { areaIn } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area } from "../../workbook/workbook";
import { gridOf, namesOf } from "./matrix";

export interface Entry {
  readonly area: Area;
  readonly title?: string;
  readonly names: readonly string[];
  /** Whether all that it lacks is more comparisons. */
  readonly isUnfinished: boolean;
  readonly figures: Figures;
}

export interface OverviewSnapshot extends Excerpt {
  readonly kind: "overview";
  readonly sightings: readonly Sighting[];
  readonly entries: readonly Entry[];
  /** Whether all compare the same items, as a group's members do. */
  readonly couldBeGroup: boolean;
}

/** Each pattern of missing pairs takes some hundredths of a second. */
const MOST_SIMULATED = 50;

export function overviewOf({ area, values }: Excerpt): OverviewSnapshot {
  const sightings = findMatrices(gridOf({ area, values }));
  const quick = sightings.length > MOST_SIMULATED;
  const entries = sightings.map(({ bounds, titles, labels, read }): Entry => {
    const reading = read();
    const isUnfinished = reading.unlinked !== undefined;
    return {
      area: areaIn(area, bounds),
      title: titles.join(" · ") || undefined,
      names: namesOf(labels),
      isUnfinished,
      figures: figuresOf(reading, (judgments) => fairRatio(judgments, { quick })),
    };
  });
  const itemsOf = ({ names }: Entry): string => names.map(labelKey).sort().join("\n");
  const sets = new Set(entries.map(itemsOf));
  return { kind: "overview", area, values, sightings, entries, couldBeGroup: entries.length > 1 && sets.size === 1 };
}
