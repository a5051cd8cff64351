/** How close a group's decision is. Nobody gave its combined judgments, so it is members who are moved, not judgments. */
import { groupedBy } from "../../core/grouped";
import { ranks } from "../../core/weights";
import type { Work } from "../../core/work";
import { countWords, itemWords, listWords, shortened } from "../../ranges/words";
import type { Member } from "../../study/model";
import { solved } from "../solved";
import type { Evaluation } from "./evaluation";
import { countedMembers, forEachMember, progressOf, scoresWithout } from "./members";
import type { Check } from "./verdict";

export function isOfGroup(evaluation: Evaluation): boolean {
  const voices = evaluation.study.members.filter(({ weight }) => weight > 0);
  return voices.length > 1 && countedMembers(evaluation).length > 0;
}

export function* checksOfGroup(evaluation: Evaluation, winner: number): Work<Check[]> {
  const outcomes = yield* forEachMember(evaluation, countedMembers(evaluation), (member) => {
    const scores = scoresWithout(evaluation, member);
    const rank = scores && ranks(scores);
    const rival = rank?.findIndex((own, k) => own === 1 && k !== winner) ?? -1;
    const turn =
      rival < 0
        ? ""
        : `${itemWords(evaluation.alternatives, rival, 80)} would ${rank![winner] === 1 ? "draw level" : "win"}`;
    return { member, turn, isNeeded: !scores };
  });
  const turns = [...groupedBy(outcomes, ({ turn }) => turn)].flatMap(([turn, own]): Check[] =>
    turn ? [{ standing: "close", words: `Without ${anyOf(own)}, ${turn}.` }] : [],
  );
  const needed = outcomes.filter(({ isNeeded }) => isNeeded);
  const { open } = progressOf(evaluation);
  const doubts = [
    needed.length > 0 && `Without ${anyOf(needed)}, some set would have no weights.`,
    open > 0 && `${countWords(open, "answer")} could still come, and change that.`,
    hasLooseMembers(evaluation) && "Some members have other, equally good weights, which were not tried.",
  ];
  return [
    ...(turns.length + needed.length > 0 ? turns : [{ standing: "clear", words: "without any one member" } as const]),
    ...doubts.flatMap((words): Check[] => (words ? [{ standing: "unchecked", words }] : [])),
  ];
}

function anyOf(outcomes: readonly { member: Member }[]): string {
  const names = listWords(outcomes.map(({ member }) => shortened(String(member.name), 40)));
  return outcomes.length > 1 ? `any one of ${names}` : names;
}

/** A mean of weights takes each member's own optimum, which need not be unique. */
function hasLooseMembers({ sets, study }: Evaluation): boolean {
  const means = [...sets.values()].flatMap(({ poll }) => (poll?.judgments() && !poll.weighsJudgments ? [poll] : []));
  return (
    study.settings.method === "lwae" &&
    means.some(({ counted }) => counted.some(({ judgments }) => solved(judgments!).dimension > 0))
  );
}
