import { sum } from "../../core/weights";
import { countWords, listWords } from "../../ranges/words";
import { itemsFrom, type Study } from "../model";

/** What an edit would take away of what people have typed, such as "6 answers and 1 fixed weight". Empty for nothing. */
export function lossWords(before: Study, after: Study, remarkCount = 0): string {
  const [had, kept] = [countsOf(before), countsOf(after)];
  const lost = Object.entries({ ...had, remark: remarkCount }).map(
    ([noun, count]) => [noun, count - (kept[noun] ?? 0)] as const,
  );
  return listWords(lost.flatMap(([noun, count]) => (count > 0 ? countWords(count, noun) : [])));
}

function countsOf({ goal }: Study): Record<string, number> {
  const items = itemsFrom(goal);
  const given = (values: readonly unknown[]): number => values.filter((value) => value !== undefined).length;
  return {
    answer: sum(items.flatMap(({ questions }) => questions.map(({ answers }) => given(answers)))),
    "table cell": sum(items.map(({ column }) => given(column?.entries ?? []))),
    "fixed weight": given(items.map(({ weight }) => weight)),
  };
}
