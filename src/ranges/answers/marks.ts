/** A questionnaire: the two items at the ends of a line that is headed 9 … 1 … 9, with a mark on it. */
import { LwaeError } from "../../core/error";
import { indices, MISSING } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { keyOfSet, labelKey, type Name } from "../labels";
import { itemAt } from "../lists/list";
import { HEADER_ROWS } from "./roles";
import type { Response } from "./survey";

export interface Marks {
  readonly header: number;
  /** The columns under 9 … 1 … 9. */
  readonly steps: readonly number[];
  readonly left: number;
  readonly right: number;
}

export function findMarks(grid: Grid): Marks | undefined {
  const filled = grid.filledLines();
  const header = filled.slice(0, HEADER_ROWS).find((row) => stepsIn(grid, row));
  if (header === undefined) return undefined;
  const steps = stepsIn(grid, header)!;
  const marks = { header, steps, left: steps[0] - 1, right: steps[steps.length - 1] + 1 };
  const lines = filled.filter((row) => isLine(grid, row, marks) && namesPair(grid, row, marks));
  // Answers in a table may happen to run 3, 2, 1, 2, 3 too, but those fill their rows.
  const crowded = lines.filter((row) => marksIn(grid, row, steps).length > 1);
  return lines.length > 0 && 2 * crowded.length <= lines.length ? marks : undefined;
}

/** Respondents are named in the column `member`, or else by a caption before their lines or above them. */
export function readMarks(grid: Grid, marks: Marks, member?: number): { members: Name[]; responses: Response[] } {
  const { header, steps, left, right } = marks;
  const captions = member === undefined ? indices(left) : [member];
  const members: Name[] = [];
  const responses: Response[] = [];
  let asked = new Set<string>();
  let title: Name | undefined;
  for (const row of grid.filledLines()) {
    const marked = isLine(grid, row, marks) ? marksIn(grid, row, steps) : undefined;
    const caption = captions.map((column) => grid.label(row, column)).find((label) => typeof label === "string");
    if (!marked || (!namesPair(grid, row, marks) && marked.length !== 1)) {
      const rest = [...steps, right].filter((column) => grid.has(row, column));
      if (grid.tally(row, rest).filled === 0) title = caption ?? grid.label(row, left);
      continue;
    }
    const question = { left: itemAt(grid, row, left), right: itemAt(grid, row, right) };
    const pair = keyOfSet([question.left, question.right]);
    // The next respondent begins where a pair comes again.
    if (members.length === 0 || asked.has(pair)) {
      members.push(caption ?? title ?? members.length + 1);
      [asked, title] = [new Set(), undefined];
    }
    asked.add(pair);
    if (marked.length > 1) {
      const places = marked.slice(0, 2).map((column) => grid.placeWords(grid.position(row, column)));
      throw new LwaeError(
        `The line of ${question.left} and ${question.right} has marks at ${places.join(" and at ")}. Clear the one that is not meant.`,
      );
    }
    const column = marked[0] ?? steps[0];
    const strength = grid.number(header, column);
    const isOnTheLeft = 2 * steps.indexOf(column) < steps.length === left < right;
    const judgment = marked.length === 0 ? MISSING : isOnTheLeft ? strength : 1 / strength;
    responses.push({ member: members.length - 1, question, cell: grid.position(row, column), judgment });
  }
  const areNamed = members.length > 1 && new Set(members.map(labelKey)).size === members.length;
  return { members: areNamed ? members : members.map((_, k) => k + 1), responses };
}

/** Under the header, and not the header again. */
function isLine(grid: Grid, row: number, { header, steps }: Marks): boolean {
  return row > header && steps.some((column) => grid.number(row, column) !== grid.number(header, column));
}

function namesPair(grid: Grid, row: number, { left, right }: Marks): boolean {
  return [left, right].every((column) => grid.has(row, column) && grid.kind(row, column) !== Kind.Blank);
}

/** The columns of a run that falls to 1 and rises again by the same steps. */
function stepsIn(grid: Grid, row: number): number[] | undefined {
  for (let middle = 3; middle < grid.placeCount - 3; middle++) {
    if (grid.number(row, middle) !== 1) continue;
    const at = (offset: number): number => (grid.has(row, middle + offset) ? grid.number(row, middle + offset) : 0);
    let reach = 0;
    while (at(reach + 1) > at(reach) && at(reach + 1) === at(-reach - 1)) reach++;
    if (reach >= 2 && middle > reach) return indices(2 * reach + 1).map((k) => middle - reach + k);
  }
  return undefined;
}

/** An unticked box is FALSE or ☐. */
function marksIn(grid: Grid, row: number, steps: readonly number[]): number[] {
  return steps.filter(
    (column) => grid.kind(row, column) !== Kind.Blank && !/^(?:FALSE|[☐□○◯-])$/i.test(grid.text(row, column)),
  );
}
