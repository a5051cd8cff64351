/** What one cell of the answers says. */
import { isInRange, MAX_JUDGMENT } from "../../core/judgments";
import { meaningOf } from "../../ranges/answers/meaning";
import { fractionOfTime, isDate } from "../../ranges/cells/dates";
import { Kind } from "../../ranges/cells/value";
import { areAlike, type Name } from "../../ranges/labels";
import { shortened } from "../../ranges/words";
import type { Table } from "./table";

export interface Asked {
  readonly row: number;
  readonly left: Name;
  readonly right?: Name;
}

const WORD = { kind: Kind.Word, number: 0 };

/** Points, or the ratio of left to right. Nothing for an answer that is skipped or refused. */
export function answerAt(table: Table, asked: Asked, column: number, member: Name): number | undefined {
  const { row } = asked;
  const answer = asked.right === undefined ? pointsAt(table, row, column) : ratioAt(table, asked, column);
  if (typeof answer !== "string") return answer;
  const whose = `The answer of ${shortened(String(member))}`;
  table.problem({ row, column }, (place) => `${whose}, ${table.quote(row, column)} (${place}), ${answer}`);
  return undefined;
}

/** Words that answer nothing. `places` are the columns Under, Left and Right. */
export function isRemarkOrBlank(table: Table, row: number, column: number, places: readonly number[]): boolean {
  if (!table.isFilled(row, column)) return true;
  if (table.grid.kind(row, column) !== Kind.Word) return false;
  const [, left = "", right = ""] = places.map((place) => table.grid.label(row, place));
  return meaningOf(table.grid.text(row, column), WORD, { left, right }, {}).ratio === undefined;
}

/** These two give what is wrong with an answer as the end of a sentence. */
function pointsAt(table: Table, row: number, column: number): number | string | undefined {
  if (table.isDoubtfulZero(row, column)) return void table.refuseDoubtfulZero(row, column);
  const points = table.numberAt(row, column);
  return points === undefined || points >= 0 ? points : "is no number of points. Give one from 0 up.";
}

function ratioAt(table: Table, { row, left, right }: Asked, column: number): number | string | undefined {
  const { grid } = table;
  const kind = grid.kind(row, column);
  if (kind === Kind.Blank) return undefined;
  if (kind === Kind.Number) return checkedRatio(table, row, column);
  if (kind === Kind.Ambiguous) return "could have a decimal comma or thousands. Type it as a number.";
  const text = grid.text(row, column);
  // An "x" skips a pair, unless an item is called X.
  if (table.numberAt(row, column) === undefined && !areAlike(text, left) && !areAlike(text, right)) return undefined;
  const { side, ratio } = meaningOf(text, WORD, { left, right: right! }, {});
  if (ratio) return side === "right" ? 1 / ratio : ratio;
  return `is not understood. Type a ratio such as 3 or 1/3, or a winner and a strength: ${shortened(String(right), 12)} 2.`;
}

function checkedRatio(table: Table, row: number, column: number): number | string {
  const ratio = table.grid.number(row, column);
  if (ratio < 0) return "is negative. Where Right wins 3 times, type 1/3.";
  if (isDate(ratio)) return "looks like a date, which Excel makes of a typed fraction. Type it as in =1/3.";
  if (!isInRange(ratio)) {
    return `is past the limit of ${MAX_JUDGMENT.toLocaleString("en-US")} times. Type a milder one.`;
  }
  const time = ratio < 1 ? fractionOfTime(ratio) : undefined;
  // 0.3 is also 7:12, but far more likely to have been typed as it stands.
  if (time && Math.abs(Number(ratio.toFixed(3)) / ratio - 1) > 1e-9) {
    const [typed, meant] = [":", "/"].map((sign) => `${time.top}${sign}${time.bottom}`);
    table.note(
      { row, column },
      (place) => `The answer at ${place} may be the time that Excel makes of a typed ${typed}. If so, type =${meant}.`,
    );
  }
  return ratio;
}
