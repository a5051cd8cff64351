/** A decision in the pane: in one range, in the ranges that a STACK names, or on the sheets that name each other. */
import type { DecisionThing } from "../../analysis/contents";
import { attempt, LwaeError } from "../../core/error";
import type { Grid } from "../../ranges/cells/grid";
import { findDecision } from "../../study/matrices/find";
import { type MatrixStudy, readMatrices, studyOfMatrices } from "../../study/matrices/read";
import { hasTriples } from "../../ranges/read";
import { findMatrices } from "../../ranges/sightings";
import { areaIn, placeOf } from "../../workbook/address";
import { type Excerpt, gridOf } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";
import { loadWorkbook, searchedIn, type WorkbookSnapshot } from "./overview";
import { NOTHING_STATED, type Stated, statedBy } from "./stated";
import { layersIn, readStack } from "./stack";
import { type RangeTarget, readExcerpt } from "./target";

export interface DecisionSnapshot extends Excerpt {
  readonly kind: "decision";
  readonly study: MatrixStudy | LwaeError;
  /** The cells that its matrices are in, by their `origin`. */
  readonly sources: readonly Excerpt[];
  readonly tableArea?: Area;
  readonly stated: Stated;
  /** All that it was made from, to tell whether anything has changed. */
  readonly inputs: string | WorkbookSnapshot;
}

interface Hints {
  readonly earlier?: DecisionSnapshot;
  readonly changed?: ReadonlySet<string>;
  readonly known?: Excerpt;
  /** It was found in the `known` cells. */
  readonly thing?: DecisionThing;
}

const UNLINKED = new LwaeError(
  "The sheets no longer link up as one decision. In the overview, choose Make a decision of these.",
);

export async function loadDecision(workbook: Workbook, target: RangeTarget, hints: Hints): Promise<DecisionSnapshot> {
  if (target.reach === "workbook") return loadAcross(workbook, target.area, hints);
  const { area, reach, others } = target;
  const { earlier, known, thing } = hints;
  const sources = reach === "stack" ? await readStack(workbook, area) : [await readExcerpt(workbook, area, known)];
  const table = others?.table && (await readExcerpt(workbook, others.table, known));
  const stated = await statedBy(workbook, others?.formula);
  const inputs = JSON.stringify([area, stated, [...sources, table].map((one) => one && [one.area, one.values])]);
  if (earlier?.inputs === inputs) return earlier;

  const snapshot = { kind: "decision", area, sources, stated, inputs, tableArea: table?.area } as const;
  const tableGrid = table && gridOf(table);
  if (reach === "stack") return { ...snapshot, values: [], study: attempt(() => studyOfStack(sources, tableGrid)) };
  const [{ values }] = sources;
  if (thing) return { ...snapshot, values, study: thing.study, tableArea: thing.table };
  const grid = gridOf(sources[0]);
  if (tableGrid) return { ...snapshot, values, study: attempt(() => readMatrices(grid, tableGrid)) };
  const found = findDecision(grid, findMatrices(grid));
  return { ...snapshot, values, study: found.study, tableArea: found.table && areaIn(area, found.table) };
}

/** As RANKING would read the stack, but each matrix keeps its own cells. */
function studyOfStack(sources: readonly Excerpt[], table?: Grid): MatrixStudy {
  const candidates = layersIn(sources).map(({ title, ...layer }) => {
    const { area } = sources[layer.origin];
    const titles = title === undefined ? [] : [String(title)];
    const bounds = { ...area, row: 0, column: 0 };
    const { matrix, unlinked } = layer.read();
    return {
      ...layer,
      titles,
      title: titles.at(0),
      bounds,
      isFuzzy: hasTriples(matrix ?? unlinked),
      place: placeOf(area),
    };
  });
  return studyOfMatrices(candidates, table);
}

async function loadAcross(workbook: Workbook, area: Area, { earlier, changed }: Hints): Promise<DecisionSnapshot> {
  const whole = await loadWorkbook(workbook, {
    earlier: typeof earlier?.inputs === "object" ? earlier.inputs : undefined,
    changed,
  });
  if (earlier?.inputs === whole) return earlier;
  const thing = whole.things.find(
    (one): one is DecisionThing => one.kind === "decision" && one.isAcrossSheets === true,
  );
  return {
    kind: "decision",
    area: thing?.area ?? area,
    values: [],
    study: thing?.study ?? UNLINKED,
    sources: searchedIn(whole),
    tableArea: thing?.table,
    stated: NOTHING_STATED,
    inputs: whole,
  };
}
