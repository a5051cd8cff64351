/** Answers straight to a group. It is the one that the formulas make of PAIRS's list, with each judgment's own cell. */
import { LwaeError } from "../../core/error";
import { linkedSets } from "../../core/graph";
import { blankJudgments, judgmentAt, type Judgments, MAX_ITEMS, MISSING, setJudgment } from "../../core/judgments";
import type { Position } from "../cells/grid";
import { requireFewEnough } from "../groups/limit";
import type { Group, Member } from "../groups/members";
import { type Name, Numbering } from "../labels";
import { tooManyItems } from "../layout/remarks";
import { cellsAgree } from "../pairs/agreement";
import { quoted } from "../words";
import { type Answer, responseWords } from "./answers";
import { noAnswers, type Survey } from "./survey";

/** Those who gave an answer, and the items that they speak of. */
export function groupOf(survey: Survey, answers: readonly Answer[]): Group {
  if (answers.length === 0) throw noAnswers();
  const items = new Numbering();
  const byMember = survey.members.map((): Answer[] => []);
  for (const answer of answers) {
    items.indexOf(answer.question.left);
    items.indexOf(answer.question.right);
    byMember[answer.member].push(answer);
  }
  const labels = items.names;
  const matrices = matricesOf(survey, answers, labels);
  const members = byMember.flatMap((own, k): Member[] => {
    const judgments = matrices[k];
    const cellOf = (item: number, other: number): Position | undefined =>
      own.find(({ question }) => items.indexOf(question.left) === item && items.indexOf(question.right) === other)
        ?.cell;
    const matrix = { labels, judgments, cellOf, labelCellOf: () => undefined };
    const isLinked = !judgments.values.includes(MISSING) || linkedSets(judgments).length === 1;
    return own.length === 0 ? [] : [{ name: survey.members[k], judgments, isLinked, matrix }];
  });
  return { labels, members };
}

/** A matrix for each respondent, with the items in this order. */
export function matricesOf(survey: Survey, answers: readonly Answer[], order: readonly Name[]): Judgments[] {
  const { grid, members } = survey;
  if (order.length > MAX_ITEMS) throw new LwaeError(tooManyItems(order.length).message);
  requireFewEnough(members.length, "respondent", order.length);
  if (members.length === 0) throw noAnswers();
  const items = new Numbering();
  for (const item of order) items.indexOf(item);
  const matrices = members.map(() => blankJudgments(order.length));
  for (const answer of answers) {
    const { member, question, cell, judgment } = answer;
    const [row, column] = [items.indexOf(question.left), items.indexOf(question.right)];
    const earlier = judgmentAt(matrices[member], row, column);
    if (earlier !== MISSING && !agree(earlier, judgment)) {
      const cause =
        row === column
          ? "compares an item with itself. Correct its pair."
          : "contradicts an earlier answer to that pair. If they are for different people or criteria, a column must have the role member or part.";
      throw new LwaeError(
        `${responseWords(survey, answer)} (${grid.placeWords(cell)}): ${quoted(grid.text(cell.row, cell.column))} ${cause}`,
      );
    }
    // Of a judgment and its rounded mirror, the larger counts.
    if (earlier === MISSING || judgment > 1) setJudgment(matrices[member], row, column, judgment);
  }
  return matrices;
}

/** The two may have been typed from opposite sides, as 9 and 0.11. */
function agree(earlier: number, judgment: number): boolean {
  const mirror = Number((1 / earlier).toPrecision(12));
  return cellsAgree(mirror, mirror, judgment, judgment);
}
