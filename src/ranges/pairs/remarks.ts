/** What the reader says about cells and pairs. */
import { MAX_JUDGMENT } from "../../core/judgments";
import type { Fraction } from "../cells/dates";
import type { Position } from "../cells/grid";
import type { Fix, Remark } from "../findings";
import type { Label } from "../labels";
import { countWords, itemWords, judgmentWords, listWords, numberWords, quoted } from "../words";
import { settled } from "./agreement";

/** A cell of the matrix, ready to be spoken of. */
export interface CellWords {
  /** Its cell, unless it is a pair that a list does not give. */
  readonly cells: readonly Position[];
  /** "Cost over Style" */
  readonly pair: string;
  /** " (row 2, column 4)", or " (D2)" */
  readonly place: string;
  readonly text: string;
}

const EXAMPLE = "such as 3 or =1/3";
export const LIMITS = `between ${1 / MAX_JUDGMENT} and ${MAX_JUDGMENT.toLocaleString("en-US")}`;

export function about({ cells, pair, place }: CellWords, rest: string, ...judgments: number[]): Remark {
  const fixes = judgments.map((judgment): Fix => ({ cell: cells[0], judgment }));
  return { message: `${pair}${place} ${rest}`, cells, fixes };
}

const slashed = ({ top, bottom }: Fraction): string => `${top}/${bottom}`;
const ratio = ({ top, bottom }: Fraction): number => top / bottom;

export function notANumber(subject: CellWords): Remark {
  return about(subject, `holds ${quoted(subject.text)}, which is not a number. Type a positive number, ${EXAMPLE}.`);
}

export function errorCell(subject: CellWords): Remark {
  return about(subject, `holds the error ${quoted(subject.text)}. Mend its formula, or clear the cell.`);
}

export function uncalculated(subject: CellWords): Remark {
  return about(subject, "holds a formula with no stored value. Open the file in a spreadsheet, and save it again.");
}

export function negative(subject: CellWords, number: number): Remark {
  const times = judgmentWords(Math.max(-number, -1 / number));
  return about(subject, `is negative. Judgments are positive: for ${times} times less, type =1/${times}.`);
}

export function outOfRange(subject: CellWords, number: number): Remark {
  return about(subject, `is ${numberWords(number)}, past the limit. Type a judgment ${LIMITS}.`);
}

export function commaOrThousands(subject: CellWords, number: number): Remark {
  const [small, large] = [number, Math.round(number * 1000)];
  const rest = `holds ${quoted(subject.text)}, which could be ${small} or ${large}. Type it as a number.`;
  return about(subject, rest, small, large);
}

export function date(subject: CellWords, fractions: readonly Fraction[], decimals: readonly number[]): Remark {
  const meant =
    [...fractions.map(slashed), ...decimals].map((entry) => `=${entry}`).join(" or ") ||
    "it as a formula, such as =1/3";
  const rest = `looks like a date, which Excel makes of a typed fraction. Type ${meant}, and format the cell as a number.`;
  return about(subject, rest, ...fractions.map(ratio), ...decimals);
}

export function dateRead(subject: CellWords, judgment: number): Remark {
  return about(
    subject,
    `holds a date. It was read as ${judgmentWords(judgment)}, which its mirror confirms.`,
    judgment,
  );
}

export function commaRead(subject: CellWords, judgment: number): Remark {
  return about(subject, `holds ${quoted(subject.text)}. It was read as ${judgment}, which its mirror confirms.`);
}

export function time(subject: CellWords, fraction: Fraction): Remark {
  const typed = `${fraction.top}:${fraction.bottom}`;
  const rest = `looks like a time, which Excel makes of a typed ${typed}. For that ratio, type =${slashed(fraction)}.`;
  return about(subject, rest, ratio(fraction));
}

export function shownAsDate(subject: CellWords, judgment: number): Remark {
  const rest = `is formatted as a date or a time. It was read as the number that it holds, ${judgmentWords(judgment)}.`;
  return about(subject, rest, judgment);
}

export function diagonal(subject: CellWords): Remark {
  const rest = `holds ${quoted(subject.text)}, but the diagonal compares an item with itself. Type 1, or leave it blank.`;
  return about(subject, rest, 1);
}

export function wholeDiagonal(cells: readonly Position[]): Remark {
  const message =
    "No cell on the diagonal is 1, yet each compares an item with itself. " +
    "Select the judgments as they were given, not a normalised copy, and include every row and column.";
  return { message, cells };
}

export function wins(subject: CellWords): Remark {
  const rest =
    "is a 1 opposite a 0, as in a table of wins, which says who is ahead but not by how much. " +
    "Type how many times each winner outweighs its loser, or clear the 0s if the items are equal.";
  return about(subject, rest);
}

export function contradiction(one: CellWords, oneJudgment: number, other: CellWords, otherJudgment: number): Remark {
  const [said, mirror, reciprocal] = [oneJudgment, otherJudgment, 1 / oneJudgment].map(judgmentWords);
  return {
    message:
      `${one.pair}${one.place} is ${said}, so its mirror${other.place} should be ${reciprocal}, ` +
      `but is ${mirror}. Correct or clear one of the two.`,
    cells: [...one.cells, ...other.cells],
    settle(rule) {
      const judgment = settled(rule, oneJudgment, otherJudgment);
      const [upper, lower] = [
        { cell: one.cells[0], judgment },
        { cell: other.cells[0], judgment: 1 / judgment },
      ];
      return rule === "mean" ? [upper, lower] : [rule === "upper" ? lower : upper];
    },
    fixes: [
      { cell: other.cells[0], judgment: 1 / oneJudgment },
      { cell: one.cells[0], judgment: 1 / otherJudgment },
    ],
  };
}

export function rounded(subject: CellWords, judgment: number): Remark {
  const rest = `holds ${quoted(subject.text)}. It was read as ${judgmentWords(judgment)}, the reciprocal of its mirror.`;
  return about(subject, rest, judgment);
}

export function perhapsRounded(subject: CellWords, whole: number): Remark {
  return about(
    subject,
    `was read as typed, ${quoted(subject.text)}. If 1/${whole} is meant, type =1/${whole}.`,
    1 / whole,
  );
}

export function missingPairs(count: number, first: CellWords): Remark {
  const which = count === 1 ? `: ${first.pair}` : `, starting with ${first.pair}`;
  const message = `No judgment for ${countWords(count, "pair")}${which}${first.place}. The weights rest on the others.`;
  return { message, cells: first.cells };
}

export function unlinked(labels: readonly Label[], items: readonly number[], link: CellWords): Remark {
  const names = items.map((item) => itemWords(labels, item));
  const message = `No comparison links ${listWords(names)} to the other items. Add one, such as ${link.pair}${link.place}.`;
  return { message, cells: link.cells };
}
