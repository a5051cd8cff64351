import { LwaeError } from "../../core/error";
import type { Study } from "../model";
import { editedList, inNewOrder, type ListEdit } from "./lists";
import { withItems } from "./questions";

export function editMembers(study: Study, edit: ListEdit): Study {
  const { list, order } = editedList(study.members, edit, { weight: 1 });
  if (list.length === 0) throw new LwaeError("The last member cannot be removed. Rename them, or add another first.");
  return withItems({ ...study, members: list }, (item) => ({
    ...item,
    questions: item.questions.map((question) => ({ ...question, answers: inNewOrder(question.answers, order) })),
  }));
}

export function withMemberWeight(study: Study, index: number, weight: number): Study {
  return { ...study, members: study.members.map((member, k) => (k === index ? { ...member, weight } : member)) };
}
