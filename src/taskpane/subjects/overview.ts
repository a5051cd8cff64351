import { type Figures, figuresOf } from "../../analysis/figures";
import { Grid } from "../../ranges/cells/grid";
import { findMatrices } from "../../ranges/overview";
import { partOf } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area } from "../../workbook/workbook";
import { namesOf, optionsFor } from "./matrix";

export interface Entry {
  readonly area: Area;
  readonly title?: string;
  readonly size: number;
  readonly names: readonly string[];
  /** Whether all that it lacks is more comparisons. */
  readonly isUnfinished: boolean;
  readonly figures: Figures;
}

export interface OverviewSnapshot extends Excerpt {
  readonly kind: "overview";
  readonly entries: readonly Entry[];
}

export function overviewOf({ area, values }: Excerpt): OverviewSnapshot {
  const entries = findMatrices(Grid.of(values, optionsFor(area).placeWords)).map(
    ({ bounds, titles, size, read }): Entry => {
      const reading = read();
      const names = namesOf(reading.matrix?.labels ?? []);
      const isUnfinished = reading.unlinked !== undefined;
      return {
        area: partOf(area, bounds),
        title: titles.join(" · ") || undefined,
        size,
        names,
        isUnfinished,
        figures: figuresOf(reading),
      };
    },
  );
  return { kind: "overview", area, values, entries };
}
