import { type Figures, figuresOf } from "../../analysis/figures";
import { Grid } from "../../ranges/cells/grid";
import { findMatrices } from "../../ranges/overview";
import { labelKey } from "../../ranges/words";
import { partOf } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area } from "../../workbook/workbook";
import { namesOf, optionsFor } from "./matrix";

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
  readonly entries: readonly Entry[];
  /** Whether all compare the same items, as a group's members do. */
  readonly couldBeGroup: boolean;
}

export function overviewOf({ area, values }: Excerpt): OverviewSnapshot {
  const entries = findMatrices(Grid.of(values, optionsFor(area).placeWords)).map(
    ({ bounds, titles, labels, read }): Entry => {
      const reading = read();
      const isUnfinished = reading.unlinked !== undefined;
      return {
        area: partOf(area, bounds),
        title: titles.join(" · ") || undefined,
        names: namesOf(labels),
        isUnfinished,
        figures: figuresOf(reading),
      };
    },
  );
  const itemsOf = ({ names }: Entry): string => names.map(labelKey).sort().join("\n");
  const sets = new Set(entries.map(itemsOf));
  return { kind: "overview", area, values, entries, couldBeGroup: entries.length > 1 && sets.size === 1 };
}
