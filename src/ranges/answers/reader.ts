/** What the cells of a survey mean, each for its question. */
import type { Grid, Position } from "../cells/grid";
import { Kind } from "../cells/value";
import { type AnswerRole, type Meaning, meaningOf } from "./meaning";
import { answerKey, type Scale } from "./scale";
import type { Part, Question, Survey } from "./survey";

export type Reader = (cell: Position, question: Question, role?: AnswerRole) => Meaning | undefined;

/** Nothing for a gap. Respondents repeat a few texts, and understanding one is the slow part. */
export function cachedReader(grid: Grid, scale: Scale, stockTexts?: ReadonlySet<string>): Reader {
  const known = new Map<string, Meaning>();
  const isKeyed = (text: string): boolean =>
    text !== "" && [scale.key?.ratios, scale.key?.sides].some((meanings) => meanings?.has(answerKey(text)));
  return ({ row, column }, question, role) => {
    const value = { kind: grid.kind(row, column), number: grid.number(row, column) };
    if (value.kind === Kind.Number && !scale.key && !role) return meaningOf("", value, question, scale);
    const text = grid.text(row, column);
    // 0 is how some platforms send a blank, so it is an answer only by a key.
    if (value.kind <= Kind.Mark && !isKeyed(text) && text !== question.left && text !== question.right) {
      return undefined;
    }
    const key = [text, question.left, question.right, role].join("\n");
    if (!known.has(key)) {
      const isStock = stockTexts?.has(text) && isKeyed(text);
      known.set(key, meaningOf(text, value, isStock ? { left: "", right: "" } : question, scale, role));
    }
    return known.get(key);
  };
}

/** How many of the cells that are taken for answers are understood, by whatever scale, and how many are not. */
export function answerCounts({ grid }: Survey, part: Part, scale: Scale): { understood: number; misfits: number } {
  const read = cachedReader(grid, scale);
  let [understood, misfits] = [0, 0];
  for (const { cell, winner, question, judgment } of part.responses()) {
    const isAnswer =
      judgment || grid.number(cell.row, cell.column) || read(cell, question, winner && "strength")?.ratio;
    if (isAnswer) understood += winner ? 2 : 1;
    else if (!grid.isMissing(cell.row, cell.column)) misfits++;
  }
  return { understood, misfits };
}
