/** The surveys and decisions that a study or an earlier sheet is calculated from. Its results stand for them. */
import { LwaeError } from "../core/error";
import type { Judgments } from "../core/judgments";
import { labelKey } from "../ranges/labels";
import { itemsFrom, labelsUnder, setsIn, type Study } from "../study/model";
import type { GroupThing, SheetContents, StudyThing, Thing } from "./contents";
import { ballotsOf } from "./study/ballot";

export function withoutTaken(
  things: readonly Thing[],
  contents: readonly SheetContents[],
  studies: readonly StudyThing[],
): Thing[] {
  const live = studies.flatMap(({ tables, reading }) =>
    tables.answers?.mark?.role && !(reading instanceof LwaeError) && reading.study ? reading.study : [],
  );
  const members = new Set(live.flatMap((study) => study.members.map(({ name }) => labelKey(name))));
  const groups = things.filter((thing) => thing.kind === "group");
  const surveys = new Set(contents.flatMap(({ pinned = [] }) => partsWith(pinned, groups, members)));
  const holders = [
    ...contents.flatMap(({ copies }) => (copies ? [copies] : [])),
    ...live.map((study) => () => judgmentsIn(study)),
  ];
  const held = things.some(({ kind }) => kind === "decision") ? holders.map((all) => new Set(all().map(keyOf))) : [];
  const isTaken = (thing: Thing): boolean => {
    if (thing.kind === "group") return surveys.has(thing);
    if (thing.kind !== "decision" || thing.study instanceof LwaeError) return false;
    const keys = itemsFrom(thing.study.goal).flatMap(({ matrix }) => {
      const { matrix: linked, unlinked = linked } = matrix && !matrix.isFuzzy ? matrix.read() : {};
      return unlinked ? keyOf(unlinked.judgments) : [];
    });
    return held.some((all) => keys.length > 0 && keys.every((key) => all.has(key)));
  };
  return things.filter((thing) => !isTaken(thing));
}

/** Of the one survey that has all these headings. Among several such, the members' names may tell. */
function partsWith(
  headings: readonly string[],
  groups: readonly GroupThing[],
  members: ReadonlySet<string>,
): GroupThing[] {
  const keysOf = ({ proposal }: GroupThing): string[] => proposal.columns.map(({ heading }) => labelKey(heading));
  const hasMembers = ({ reading }: GroupThing): boolean =>
    !(reading instanceof LwaeError) && reading.survey.members.every((name) => members.has(labelKey(name)));
  const fitting = groups.filter((thing) => headings.length > 0 && headings.every((key) => keysOf(thing).includes(key)));
  const own =
    [fitting, fitting.filter(hasMembers)].find((parts) => new Set(parts.map(({ area }) => area)).size === 1) ?? [];
  return own.filter((thing) => {
    const places = thing.reading instanceof LwaeError ? [] : (thing.reading.part.places ?? []);
    return places.every((place) => headings.includes(keysOf(thing)[place]));
  });
}

function judgmentsIn(study: Study): Judgments[] {
  return setsIn(study).flatMap((item) =>
    item.questions.length > 0
      ? ballotsOf(item, study.members, labelsUnder(study, item).length).flatMap(({ judgments }) => judgments ?? [])
      : [],
  );
}

/** The same for the same judgments, whatever the items' order. */
function keyOf({ values }: Judgments): string {
  return (
    Array.from(values.filter((judgment) => judgment > 1).sort(), (judgment) => judgment.toPrecision(6)).join() +
    ` of ${values.length}`
  );
}
