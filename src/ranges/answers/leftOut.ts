/** What a survey holds and its group does not. Nothing vanishes without a word. */
import type { Group } from "../groups/members";
import { areAlike } from "../labels";
import { countWords, listWords, nameWords, quoted, shortened } from "../words";
import type { Part, Survey } from "./survey";

export function leftOutOf({ grid, members, leftOut }: Survey, { items }: Part, group: Group): string[] {
  const counted = new Set(group.members.map(({ name }) => name));
  const silent = members.filter((name) => !counted.has(name)).map((name) => shortened(nameWords(name, "Respondent")));
  const unasked = items.filter((item) => !group.labels.some((label) => areAlike(label, item)));
  const lines = leftOut.map((cell) => `${quoted(grid.text(cell.row, cell.column))} (${grid.placeWords(cell)})`);
  return [
    ...(lines.length > 0 ? [`Taken for headings or summaries, and not for respondents: ${listWords(lines)}.`] : []),
    ...(silent.length > 0
      ? [`${countWords(silent.length, "respondent")} gave no answer here: ${listWords(silent)}.`]
      : []),
    ...(unasked.length > 0
      ? [`Nobody compared ${listWords(unasked.map((item) => shortened(nameWords(item, "item"))))}.`]
      : []),
  ];
}
