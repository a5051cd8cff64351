import { LwaeError } from "../../core/error";
import { MAX_CELLS } from "../cells/grid";
import { countWords } from "../words";

/** Each costs a solve. */
const MAX_MEMBERS = 50_000;

/** Refuses more members than Excel could wait for, or whose stacked matrices would be too large a range. */
export function requireFewEnough(count: number, noun: string, size = 1): void {
  const most = Math.min(MAX_MEMBERS, Math.floor(MAX_CELLS / size ** 2));
  if (count > most) {
    throw new LwaeError(
      `There are ${countWords(count, noun)}; the limit here is ${countWords(most, noun)}. Select fewer.`,
    );
  }
}
