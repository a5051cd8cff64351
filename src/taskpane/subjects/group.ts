/** A group in the pane: a table of answers, or the members' matrices or list as the formulas take them. */
import type { GroupThing } from "../../analysis/contents";
import type { Proposal } from "../../ranges/answers/proposals/proposal";
import { widened } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area, Workbook } from "../../workbook/workbook";
import type { Stated } from "./stated";
import type { Arguments, RangeTarget } from "./target";

export interface GroupSnapshot extends Excerpt {
  readonly kind: "group" | "survey";
  readonly others: Arguments<Excerpt>;
  /** What a formula says of how to read and to weigh them: each a constant, or the cells of a range. */
  readonly given: Arguments<unknown>;
  readonly stated: Stated;
  /** With no scale, if choosing the subject has made it already. */
  readonly proposal?: Proposal;
}

export function groupSnapshotOf(
  { kind, constants }: RangeTarget,
  { others, stated, ...excerpt }: Excerpt & { readonly others: Arguments<Excerpt>; readonly stated: Stated },
  thing?: GroupThing,
): GroupSnapshot {
  const ranges = Object.entries(others).map(
    ([name, other]) =>
      [name, other!.values.length * other!.values[0].length === 1 ? other!.values[0][0] : other!.values] as const,
  );
  const given = { ...constants, ...Object.fromEntries(ranges) };
  return { kind: kind === "survey" ? kind : "group", ...excerpt, others, given, stated, proposal: thing?.proposal };
}

/** What the pane keeps the user's settings under. It stays the same as answers come in. */
export function keyOf({ area, values }: Excerpt): string {
  return JSON.stringify([
    area.sheet,
    values.find((line) => line.some((value) => value !== ""))?.filter((value) => value !== ""),
  ]);
}

/** Takes in the rows that have been added right under a table. */
export async function withNewRows(workbook: Workbook, area: Area): Promise<Area> {
  const isBlank = (line: readonly unknown[]): boolean => line.every((value) => value === "");
  for (let step = 1; ; step *= 8) {
    const below = {
      ...area,
      row: area.row + area.rowCount,
      rowCount: widened(area, 0, step, 0).rowCount - area.rowCount,
    };
    const end = below.rowCount > 0 ? (await workbook.values(below)).findIndex(isBlank) : 0;
    area = widened(area, 0, end < 0 ? below.rowCount : end, 0);
    if (end >= 0) return area;
  }
}
