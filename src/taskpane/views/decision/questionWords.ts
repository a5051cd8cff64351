import { isGraded, type Item } from "../../../study/model";

/** How a question about a pair in the item's set starts. */
export function questionWords(item: Item, isGoal: boolean): string {
  if (isGraded(item)) return `Which grade is better by ${item.name}`;
  if (item.children.length === 0) return `Which is better ${isGoal ? "for" : "by"} ${item.name}`;
  return isGoal ? "Which matters more" : `Which matters more for ${item.name}`;
}
