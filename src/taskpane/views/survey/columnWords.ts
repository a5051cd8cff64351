/** How the pane speaks of a survey's columns. */
import { asksPair, type ColumnRole, type Form, type Role } from "../../../ranges/answers/roles";
import { nameWords } from "../../../ranges/words";
import { columnLetters } from "../../../workbook/address";
import type { Area } from "../../../workbook/workbook";

export const ROLE_WORDS: Record<Role, string> = {
  ignored: "Left out",
  member: "Who answered",
  answer: "Answer",
  winner: "Winner",
  strength: "Strength",
  left: "Left item, in a list",
  right: "Right item, in a list",
  part: "Part, in a list",
};

/** Its letters in the sheet, or its row's number where each column is a respondent's. */
export function placeWords({ grid }: Form, area: Area, place: number): string {
  return grid.lineName === "row" ? columnLetters(area.column + place) : String(area.row + place + 1);
}

export function roleWords({ role, left, right, part }: ColumnRole): string {
  if (!asksPair(role) || (left ?? right) === undefined) return ROLE_WORDS[role];
  const [first, second] = [left, right].map((item) => nameWords(item ?? "?", "item"));
  return `${ROLE_WORDS[role]}: ${first} vs ${second}${part === undefined ? "" : ` · ${nameWords(part, "part")}`}`;
}
