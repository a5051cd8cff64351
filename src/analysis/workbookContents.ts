/** What a workbook holds: the things on each sheet, and those that span several. */
import { LwaeError, within } from "../core/error";
import type { Scale } from "../ranges/answers/scale";
import type { Rectangle } from "../ranges/cells/grid";
import { type DecisionAcross, findAcross } from "../study/matrices/across";
import { rankedIn } from "../study/model";
import { areasOverlap } from "../workbook/address";
import type { Area } from "../workbook/workbook";
import {
  contentsOn,
  isMatrix,
  isWholeDecision,
  type MatrixThing,
  type SheetContents,
  type SheetGrid,
  type StudyThing,
  type Thing,
} from "./contents";
import { studiesAmong } from "./study/found";
import { withoutTaken } from "./taken";

/** Sheet by sheet, and last what may span several: a decision, and the studies. */
export function contentsOf(sheets: readonly SheetGrid[], scale: Scale = {}): Thing[] {
  return combined(sheets.map((sheet) => within(`Sheet ${sheet.name}`, () => contentsOn(sheet, scale))));
}

/** A study stands in for whatever was guessed within its tables, and for the survey or the decisions that it is live on. */
export function combined(contents: readonly SheetContents[]): Thing[] {
  const studies = studiesAmong(contents.flatMap(({ tables }) => tables)).map((found): StudyThing => {
    const study = found.reading instanceof LwaeError ? undefined : found.reading.study;
    const title = study && String(study.goal.name);
    return { kind: "study", ...found, area: found.tables.answers!.area, title, labels: study ? rankedIn(study) : [] };
  });
  const taken = studies.flatMap(({ tables }) => Object.values(tables).map(({ area }) => area));
  const isFree = (thing: Thing): boolean =>
    thing.kind === "decision" || !taken.some((area) => areasOverlap(area, thing.area));
  const things = withDecisionAcross(contents.map((one) => ({ ...one, things: one.things.filter(isFree) })));
  return [...withoutTaken(things, contents, studies), ...studies];
}

/** A decision across sheets stands in for the parts of it that single sheets hold. */
function withDecisionAcross(contents: readonly SheetContents[]): Thing[] {
  const all = contents.flatMap(({ things }) => things);
  const among = (kinds: readonly MatrixThing["kind"][]): DecisionAcross | undefined =>
    findAcross(
      contents.map(({ sheet, things }) => ({
        ...sheet,
        matrices: things.flatMap((thing) => (isMatrix(thing) && kinds.includes(thing.kind) && thing.sighting) || []),
        standsAlone: things.some(isWholeDecision),
      })),
    );
  // A fuzzy variant that fits nowhere must not hide the decision that the plain matrices make.
  const found = (all.some(({ kind }) => kind === "fuzzy") && among(["matrix", "fuzzy"])) || among(["matrix"]);
  if (!found) return all;
  const { study, table } = found;
  const areaOf = ({ origin, bounds }: { origin: number; bounds: Rectangle }): Area =>
    contents[origin].sheet.areaOf(bounds);
  const top = study.goal.matrix!;
  const named = { labels: rankedIn(study), title: top.title };
  return [
    ...all.filter((thing) => thing.kind !== "decision" || isWholeDecision(thing)),
    { kind: "decision", area: areaOf(top), study, table: table && areaOf(table), isAcrossSheets: true, ...named },
  ];
}
