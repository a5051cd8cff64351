import { type Item, lowestIn, type Study } from "../model";
import { editedList, inNewOrder, type ListEdit } from "./lists";
import { questionsAfter, withItems } from "./questions";

export function editAlternatives(study: Study, edit: ListEdit): Study {
  const { list, order } = editedList(study.alternatives, edit, {});
  // While there are no alternatives, grades pass for lowest items.
  const withColumns = (item: Item): readonly Item[] =>
    item.column ? item.children : item.children.flatMap(withColumns);
  const grades = new Set(withColumns(study.goal));
  const asked = new Set(lowestIn(study.goal).filter((item) => item.children.length === 0 && !grades.has(item)));
  return withItems({ ...study, alternatives: list }, (item, original) => ({
    ...item,
    column: item.column && { ...item.column, entries: inNewOrder(item.column.entries, order) },
    questions: asked.has(original) ? questionsAfter(item, order) : item.questions,
  }));
}
