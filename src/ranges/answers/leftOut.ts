/** What a survey holds and its group does not. Nothing vanishes without a word. */
import type { Position } from "../cells/grid";
import type { Group } from "../groups/members";
import { areAlike } from "../labels";
import { countWords, listWords, nameWords, quoted, shortened } from "../words";
import type { Answer } from "./answers";
import type { Part, Response, Survey } from "./survey";

/** The cells with a 0 that no key explains. */
export function zerosAmong({ grid }: Survey, part: Part, answers: readonly Answer[]): Position[] {
  const isZero = ({ cell, winner }: Response): boolean =>
    !winner && grid.isMissing(cell.row, cell.column) && grid.text(cell.row, cell.column) === "0";
  return answers.some(isZero)
    ? []
    : part.responses().flatMap((one) => (isZero(one) && one.judgment === undefined ? one.cell : []));
}

export function leftOutOf(survey: Survey, part: Part, answers: readonly Answer[], group: Group): string[] {
  const { grid, members, leftOut } = survey;
  const zeros = zerosAmong(survey, part, answers);
  const counted = new Set(group.members.map(({ name }) => name));
  const silent = members.filter((name) => !counted.has(name)).map((name) => shortened(nameWords(name, "Respondent")));
  const unasked = part.items.filter((item) => !group.labels.some((label) => areAlike(label, item)));
  const lines = leftOut.map((cell) => `${quoted(grid.text(cell.row, cell.column))} (${grid.placeWords(cell)})`);
  return [
    ...(zeros.length > 0
      ? [
          `A 0 was taken for a skipped pair in ${countWords(zeros.length, "cell")}, starting at ${grid.placeWords(zeros[0])}. ` +
            "If it means equal, say so in the pane, or replace it by the scale's own answer for that.",
        ]
      : []),
    ...(lines.length > 0 ? [`Taken for headings or summaries, and not for respondents: ${listWords(lines)}.`] : []),
    ...(silent.length > 0
      ? [`${countWords(silent.length, "respondent")} gave no answer here: ${listWords(silent)}.`]
      : []),
    ...(unasked.length > 0
      ? [`Nobody compared ${listWords(unasked.map((item) => shortened(nameWords(item, "item"))))}.`]
      : []),
  ];
}
