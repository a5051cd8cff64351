/** An item's column of the table, as measures or as grades. */
import { LwaeError, Unfinished } from "../../core/error";
import { indices, type Weights } from "../../core/judgments";
import type { Position } from "../../ranges/cells/grid";
import { type Label, labelKey } from "../../ranges/labels";
import { listWords, quoted, shortened } from "../../ranges/words";
import type { Item, Study } from "../../study/model";

/** As measured. */
export function measuresOf(study: Study, item: Item): Weights {
  const { column, better } = item;
  if (!better) {
    throw new LwaeError("Its column does not say whether more or less is better. Put max or min under Better.");
  }
  const asRatios = study.settings.mode !== "topsis";
  requireEntries(
    study,
    item,
    !asRatios ? "Give a number." : better === "min" ? "Give a number above 0." : "Give a number, 0 or more.",
  );
  return column!.entries as Weights;
}

/** Each alternative's grade, as its index among the item's children. */
export function gradesOf(study: Study, item: Item): number[] {
  const { better, children, column } = item;
  if (better === "min") throw new LwaeError("Grades take no min. Compare the grades the other way round.");
  requireEntries(
    study,
    item,
    `Give one of the grades ${listWords(children.map(({ name }) => shortened(String(name), 12)))}.`,
  );
  const keys = children.map(({ name }) => labelKey(name));
  return column!.entries.map((entry) => keys.indexOf(labelKey(entry)));
}

export function faultyEntryOf(study: Study, item: Item): Position | undefined {
  const faulty = faultyAlternative(study, item);
  return faulty === undefined ? undefined : { row: study.alternatives[faulty].row!, column: item.column!.place! };
}

/** A wrong entry comes before a blank one. A mode that takes ratios needs measures above 0, or 0 where more is better. */
function faultyAlternative({ settings }: Study, { column, children, better }: Item): number | undefined {
  const entries = column?.entries ?? [];
  const grades = new Set(children.map(({ name }) => labelKey(name)));
  const isSound = (entry: Label): boolean =>
    children.length > 0
      ? grades.has(labelKey(entry))
      : typeof entry === "number" && (settings.mode === "topsis" || entry > 0 || (entry === 0 && better === "max"));
  const faulty = indices(entries.length).filter((k) => !isSound(entries[k]));
  return faulty.find((k) => entries[k] !== undefined) ?? faulty.at(0);
}

function requireEntries(study: Study, item: Item, remedy: string): void {
  const faulty = faultyAlternative(study, item);
  if (faulty === undefined) return;
  const place = study.placeWords?.table?.(faultyEntryOf(study, item)!) ?? "in the table";
  const [subject, entry] = [
    `${shortened(String(study.alternatives[faulty].name))} (${place})`,
    item.column!.entries[faulty],
  ];
  if (entry === undefined) throw new Unfinished(`${subject} is blank. ${remedy}`);
  throw new LwaeError(`${subject} has ${quoted(String(entry))}. ${remedy}`);
}
