/** What the numbers and codes in a table of answers mean. */
import { LwaeError } from "../../core/error";
import { indices, isInRange } from "../../core/judgments";
import { isDate } from "../cells/dates";
import { type Cells, Grid } from "../cells/grid";
import { isOmitted, option } from "../cells/option";
import { Kind, parseCell } from "../cells/value";
import { labelKey } from "../labels";
import { quoted } from "../words";

export const NAMED_SCALES = ["ratio", "left-negative", "left-positive", "17-point", "9-point"] as const;
export type ScaleName = (typeof NAMED_SCALES)[number];
export type Side = "left" | "right";

export interface Scale {
  /** How a number is read that is neither in `key` nor a position. Absent if the user has not said. */
  readonly name?: ScaleName;
  /** The ratios of the positions 1, 2, … */
  readonly positions?: readonly number[];
  readonly key?: Key;
}

/** By `answerKey`. An answer may be in both: 1 as the code of a winner, and as that of a strength. */
export interface Key {
  readonly ratios: ReadonlyMap<string, number>;
  readonly sides: ReadonlyMap<string, Side | "equal">;
}

const fromLeftToRight = (strengths: number[]): number[] => [...strengths, 1, ...strengths.map((x) => 1 / x).reverse()];
const POSITIONS: Partial<Record<ScaleName, number[]>> = {
  "17-point": fromLeftToRight([9, 8, 7, 6, 5, 4, 3, 2]),
  "9-point": fromLeftToRight([9, 7, 5, 3]),
};

/** Answers that differ only in case, spaces or the signs at their ends are the same, and so are 2 and "2". */
export function answerKey(text: string): string {
  const { kind, number } = parseCell(text);
  return kind === Kind.Number
    ? String(number)
    : labelKey(text.replace(/^[\s:;,.=([\p{Pd}]+(?=\D)|[\s:;,.=)\]\p{Pd}]+$/gu, ""));
}

/** A scale's name, a row or a column of ratios, or a key of two columns. */
export function readScale(given: unknown): Scale {
  if (isOmitted(given) || (Array.isArray(given) && given.length === 0)) return {};
  const grid = Grid.of(Array.isArray(given) ? (given as Cells) : [[given]]);
  // A name may stand alone in a range that has room for a key.
  const isNamed = grid.has(0, 1) && grid.kind(0, 0) === Kind.Word && grid.firstFilled(0, 1) === grid.placeCount;
  if (grid.lineCount * grid.placeCount === 1 || (isNamed && grid.filledLines().length === 1)) {
    const name = option("scale", grid.content(0, 0), NAMED_SCALES);
    return { name, positions: POSITIONS[name] };
  }
  const line = grid.placeCount === 1 ? grid.transposed() : grid;
  if (line.lineCount === 1 && line.placeCount > 2) {
    return { positions: indices(line.placeCount).map((place) => ratioAt(line, 0, place)) };
  }
  if (grid.placeCount !== 2) {
    throw new LwaeError(
      "The scale is neither a name, nor a row of ratios, nor a key of two columns: an answer and its ratio.",
    );
  }
  return { key: keyIn(grid) };
}

export function sideNamed(text: string): Side | "equal" | undefined {
  return (["left", "right", "equal"] as const).find((word) => word === text.toLowerCase());
}

function keyIn(grid: Grid): Key {
  const [ratios, sides] = [new Map<string, number>(), new Map<string, Side | "equal">()];
  const set = <Meaning>(meanings: Map<string, Meaning>, row: number, meaning: Meaning): void => {
    const answer = answerKey(grid.text(row, 0));
    if ((meanings.get(answer) ?? meaning) !== meaning) {
      throw new LwaeError(
        `The scale gives ${quoted(grid.text(row, 0))} two meanings. Remove the row that is not meant.`,
      );
    }
    meanings.set(answer, meaning);
  };
  grid.filledLines().forEach((row, index) => {
    const side = sideNamed(grid.text(row, 1));
    const isHeader = index === 0 && grid.kind(row, 1) === Kind.Word && grid.lineCount > 1;
    if (side) set(sides, row, side);
    else if (!isHeader) set(ratios, row, ratioAt(grid, row, 1));
  });
  return { ratios, sides };
}

function ratioAt(grid: Grid, line: number, place: number): number {
  const ratio = grid.plainNumber(line, place);
  if (ratio > 0 && isInRange(ratio) && !isDate(ratio)) return ratio;
  const cell = grid.placeWords(grid.position(line, place));
  throw new LwaeError(
    `In the scale, ${cell} holds ${quoted(grid.text(line, place))}. Give a ratio, such as 3 or =1/3.`,
  );
}
