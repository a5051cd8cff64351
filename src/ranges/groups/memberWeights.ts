/** How much say each member has: by name, or else in the members' order. */
import { LwaeError } from "../../core/error";
import type { Weights } from "../../core/judgments";
import { type Cells, Grid } from "../cells/grid";
import { Kind } from "../cells/value";
import { labelKey, type Name } from "../labels";
import { readWeights } from "../weights";
import { countWords, nameWords, quoted, shortened } from "../words";

export function readMemberWeights(cells: Cells, members: readonly Name[]): Weights {
  const grid = Grid.of(cells);
  const keys = new Set(members.map(labelKey));
  const namesIn = (side: Grid): number =>
    side.placeCount === 2 && (side.lineCount > 1 || side.kind(0, 0) === Kind.Word)
      ? side.filledLines().filter((line) => keys.has(labelKey(side.label(line, 0)))).length
      : 0;
  const [named] = [grid, grid.transposed()].filter(namesIn).sort((a, b) => namesIn(b) - namesIn(a));
  if (named) return byName(named, members);
  const { weights } = readWeights(cells, { zeroAllowed: true });
  if (weights.length === members.length) return weights;
  throw new LwaeError(
    `There are ${countWords(weights.length, "weight")} for ${countWords(members.length, "member")}. Give one for each.`,
  );
}

function byName(grid: Grid, members: readonly Name[]): Weights {
  const lines = grid.filledLines().filter((line, k) => k > 0 || grid.kind(line, 1) !== Kind.Word);
  const keys = new Set(members.map(labelKey));
  const lineOf = new Map<string, number>();
  for (const line of lines) {
    const [name, key] = [quoted(grid.text(line, 0)), labelKey(grid.label(line, 0))];
    if (!keys.has(key)) throw new LwaeError(`${name} is no member. Spell it as LWAE.MEMBERS does, or clear its row.`);
    if (lineOf.has(key)) throw new LwaeError(`${name} is there twice. Give each member one weight.`);
    lineOf.set(key, line);
  }
  return members.map((member) => {
    const line = lineOf.get(labelKey(member));
    const isWeight = line !== undefined && (grid.plainNumber(line, 1) > 0 || grid.text(line, 1) === "0");
    if (isWeight) return grid.number(line, 1);
    throw new LwaeError(
      `${shortened(nameWords(member, "Member"))} has no weight. Give each member a number from 0 up.`,
    );
  });
}
