/** The two items at the ends of a line that is headed 9 … 1 … 9, with a mark on it. */
import { LwaeError } from "../../core/error";
import { indices, MISSING } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey } from "../labels";
import { itemAt } from "./long";
import { type Name, partsOf, type Response, type Survey } from "./survey";

const HEADER_ROWS = 30;

export function findQuestionnaire(grid: Grid): Survey | undefined {
  const filled = grid.filledLines();
  const header = filled.slice(0, HEADER_ROWS).find((row) => stepsIn(grid, row));
  if (header === undefined) return undefined;
  const steps = stepsIn(grid, header)!;
  const [left, right] = [steps[0] - 1, steps[steps.length - 1] + 1];
  const isPair = (row: number): boolean =>
    [left, right].every((column) => grid.has(row, column) && grid.kind(row, column) !== Kind.Blank);
  const isHeader = (row: number): boolean =>
    steps.every((column) => grid.number(row, column) === grid.number(header, column));
  const lines = filled.filter((row) => row > header && isPair(row) && !isHeader(row));
  // Answers in a table may happen to run 3, 2, 1, 2, 3 too, but those fill their rows.
  if (lines.length === 0 || 2 * lines.filter((row) => marksIn(grid, row, steps).length > 1).length > lines.length) {
    return undefined;
  }

  const members: Name[] = [];
  const responses: Response[] = [];
  let asked = new Set<string>();
  let title: Name | undefined;
  for (const row of filled) {
    const marks = row > header && !isHeader(row) ? marksIn(grid, row, steps) : [];
    const caption = indices(left)
      .map((column) => grid.label(row, column))
      .find((label) => typeof label === "string");
    if (row <= header || isHeader(row) || (!isPair(row) && marks.length !== 1)) {
      if (
        grid.tally(
          row,
          [...steps, right].filter((column) => grid.has(row, column)),
        ).filled === 0
      ) {
        title = caption ?? grid.label(row, left);
      }
      continue;
    }
    const question = { left: itemAt(grid, row, left), right: itemAt(grid, row, right) };
    const pair = [question.left, question.right].map(labelKey).sort().join("\n");
    // The next respondent begins where a pair comes again.
    if (members.length === 0 || asked.has(pair)) {
      members.push(caption ?? title ?? members.length + 1);
      [asked, title] = [new Set(), undefined];
    }
    asked.add(pair);
    if (marks.length > 1) {
      const places = marks.slice(0, 2).map((column) => grid.placeWords({ row, column }));
      throw new LwaeError(
        `The line of ${question.left} and ${question.right} has marks at ${places.join(" and at ")}. Keep one.`,
      );
    }
    const column = marks[0] ?? steps[0];
    const strength = grid.number(header, column);
    const judgment = marks.length === 0 ? MISSING : 2 * column < left + right ? strength : 1 / strength;
    responses.push({ member: members.length - 1, question, cell: { row, column }, judgment });
  }
  const areNamed = members.length > 1 && new Set(members.map(labelKey)).size === members.length;
  return { grid, members: areNamed ? members : members.map((_, k) => k + 1), parts: partsOf(responses) };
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
