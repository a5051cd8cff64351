/** A pair a row, with its two items in columns of their own. */
import { indices } from "../../core/judgments";
import type { Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { LwaeError } from "../../core/error";
import { findList } from "../list";
import { labelKey } from "../labels";
import { holdsWinners, isUnderstood } from "./meaning";
import { nameColumns, respondentNames } from "./respondents";
import type { Scale } from "./scale";
import { type Name, partsOf, type Question, type Response, type Survey } from "./survey";

interface ItemColumns {
  readonly rows: readonly number[];
  readonly left: number;
  readonly right: number;
}

/** Enough rows to tell what a column holds. */
const SAMPLE = 200;

export function findLong(grid: Grid, scale: Scale): Survey | undefined {
  const found = findList(grid) ?? itemColumns(grid);
  if (!found) return undefined;
  const { rows, left, right } = found;
  const header = grid.has(grid.nextFilled(rows[0], -1), 0) ? grid.nextFilled(rows[0], -1) : undefined;
  const questions = rows.map((row): Question => ({ left: itemAt(grid, row, left), right: itemAt(grid, row, right) }));
  const sample = rows.slice(0, SAMPLE).map((row, k) => [row, questions[k]] as const);
  const others = indices(grid.placeCount).filter((place) => place !== left && place !== right);
  const later = others.filter((place) => place > left);
  const winner = later.find((place) => grid.has(0, place + 1) && holdsWinners(grid, sample, place, scale));
  const answers = later.filter((place) =>
    sample.some(([row, question]) => isUnderstood(grid, row, { ...question, place }, scale)),
  );
  const first = winner === undefined ? (answers[0] ?? later[0]) : winner + 1;
  if (first === undefined) return undefined;

  const pairKeys = questions.map((question) => `${question.left}\n${question.right}`);
  const pairsRepeat = new Set(pairKeys).size < rows.length;
  const before = others.filter((place) => place < left && grid.transposed().firstFilled(place) < grid.lineCount);
  const candidates = [
    ...nameColumns(
      grid,
      header,
      rows,
      others.filter((place) => place !== first && place !== winner),
    ),
    ...before,
  ];
  const names =
    candidates
      .map((place) => carriedDown(grid, rows, place))
      .find((column) => {
        const keys = column.map(labelKey);
        return (
          new Set(keys).size < Math.max(2, rows.length) &&
          new Set(keys.map((key, k) => `${key}\n${pairKeys[k]}`)).size === rows.length
        );
      }) ?? (pairsRepeat && candidates.length > 0 ? carriedDown(grid, rows, candidates[0]) : undefined);

  // With each pair once and nobody named, every column of answers is a respondent's.
  const columns = names || winner !== undefined || answers.length < 2 ? [first] : answers;
  const headings = respondentNames(
    grid.transposed(),
    columns,
    columns.length > 1 && header !== undefined ? [header] : [],
  );
  const members = new Map<string, { name: Name; index: number }>();
  const memberCalled = (name: Name, key = labelKey(name)): number => {
    if (!members.has(key)) members.set(key, { name, index: members.size });
    return members.get(key)!.index;
  };
  const responses = columns.flatMap((column, k) =>
    rows.map((row, index): Response => {
      const member = names ? memberCalled(names[index]) : memberCalled(headings[k], String(k));
      return {
        member,
        question: questions[index],
        cell: { row, column },
        winner: winner === undefined ? undefined : { row, column: winner },
      };
    }),
  );
  return { grid, members: [...members.values()].map(({ name }) => name), parts: partsOf(responses) };
}

export function itemAt(grid: Grid, row: number, column: number): Name {
  const name = grid.has(row, column) ? grid.label(row, column) : undefined;
  if (name !== undefined) return name;
  throw new LwaeError(`The table has no item at ${grid.placeWords({ row, column })}. Name both items of each pair.`);
}

/** A name may stand once for the rows below it, as in merged cells. */
function carriedDown(grid: Grid, rows: readonly number[], column: number): Name[] {
  let name: Name = 1;
  return rows.map((row) => (name = grid.label(row, column) ?? name));
}

/** Two columns, side by side or with the answer between them, in which a few names recur and never meet themselves. */
function itemColumns(grid: Grid): ItemColumns | undefined {
  const filled = grid.filledLines();
  for (const gap of [1, 2]) {
    for (let left = 0, right = gap; right < grid.placeCount; left++, right++) {
      const isNamed = (row: number): boolean =>
        grid.kind(row, left) === Kind.Word && grid.kind(row, right) === Kind.Word;
      const sample = filled.slice(0, SAMPLE).filter(isNamed);
      const [lefts, rights] = [left, right].map((column) => sample.map((row) => grid.text(row, column)));
      const recurs = (name: string): boolean => [...lefts, ...rights].filter((other) => other === name).length > 1;
      const start = sample.findIndex((_, k) => recurs(lefts[k]) || recurs(rights[k]));
      const count = sample.length - start;
      if (start < 0 || count < 3 || count < Math.min(SAMPLE, filled.length) - 4) continue;
      const meetsItself = lefts.filter((name, k) => name === rights[k]).length > count / 2;
      if (meetsItself || !rights.some((name, k) => name !== lefts[k] && lefts.includes(name))) continue;
      return {
        rows: filled.filter((row) => row >= sample[start] && grid.tally(row, [left, right]).filled > 0),
        left,
        right,
      };
    }
  }
  return undefined;
}
