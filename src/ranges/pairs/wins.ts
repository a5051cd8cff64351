/** A table of wins says who is ahead, and not by how much. Its 0s would pass for blanks, and its 1s for "equal". */
import { cellText } from "../cells/value";
import { Entry, type Source } from "./entry";

/** What a win, a draw and a loss are worth. */
const SCORES = [1, 0.5, 0];

/** The first win, if there are 1s opposite 0s in both triangles and nothing but such scores. */
export function winsIn(source: Source): Entry | undefined {
  const size = source.layout.labels.length;
  const isWin = (entry: Entry, mirror: Entry): boolean => entry.number === 1 && cellText(mirror.content) === "0";
  let [above, below]: (Entry | undefined)[] = [];
  for (let item = 0; item < size; item++) {
    for (let other = item + 1; other < size; other++) {
      const [upper, lower] = [new Entry(source, item, other), new Entry(source, other, item)];
      const isDraw = upper.number === lower.number;
      if (!SCORES.includes(upper.number) || !(isDraw || upper.number + lower.number === 1)) return undefined;
      if (isWin(upper, lower)) above ??= upper;
      if (isWin(lower, upper)) below ??= lower;
    }
  }
  return below && above;
}
