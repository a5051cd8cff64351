import { groupedBy } from "../core/grouped";
import { Kind } from "./cells/value";
import { labelKey } from "./labels";
import { type Square, withAllColumns } from "./layout/square";

/** A title may stand this many rows above its matrix. */
const REACH = 3;

/**
 * For each square, the words in its corner, and the nearest above it that are not the end of another table.
 * Where several have the same words above them, such as "Comparison matrix", the line above those follows.
 */
export function titlesOf(squares: readonly Square[]): string[][] {
  // The last row of a triangle holds little but its label, and so looks like a title.
  const lastLabels = new Set(
    squares.flatMap(({ grid, rows, stub }) => (stub === undefined ? [] : grid.index(rows.at(-1)!, stub))),
  );
  const all = squares.map(withAllColumns).map(({ grid, rows, columns, header = rows[0], stub = columns[0] }) => {
    const wordsAt = (row: number, places: readonly number[]): string[] =>
      places
        .filter((place) => grid.has(row, place) && grid.kind(row, place) === Kind.Word)
        .map((at) => grid.text(row, at));
    const above: string[] = [];
    for (let row = header - 1; row >= Math.max(0, header - REACH) && !lastLabels.has(grid.index(row, stub)); row--) {
      const { words, numbers } = grid.tally(row, columns);
      const [first] = wordsAt(row, [Math.min(stub, ...columns), ...columns, ...(numbers > 0 ? [] : [stub - 1])]);
      if (first === undefined) continue;
      if (numbers > 1 || words === columns.length) break;
      above.push(first);
    }
    return { corner: header < rows[0] && stub < columns[0] ? wordsAt(header, [stub]) : [], above };
  });
  const byCaption = groupedBy(
    all.filter(({ above }) => above.length > 1),
    ({ above }) => labelKey(above[0]),
  );
  const setApart = new Set(
    [...byCaption.values()].filter((own) => own.some(({ above }) => above[1] !== own[0].above[1])).flat(),
  );
  return all.map((one) => [...one.corner, ...one.above.slice(0, setApart.has(one) ? 2 : 1)]);
}
