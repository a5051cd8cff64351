import { countWords, listWords } from "../../ranges/words";

/** Such as "2 formulas (Costs!A1 and Costs!B1)". */
export function formulaWords(places: readonly string[]): string {
  return `${countWords(places.length, "formula")} (${listWords(places)})`;
}
