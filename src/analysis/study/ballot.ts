import { fairRatio } from "../../core/classical/consistency";
import { within } from "../../core/error";
import { linkedSets } from "../../core/graph";
import { blankJudgments, indices, type Judgments, setJudgment, type Weights } from "../../core/judgments";
import { type Method, weightsBy } from "../../core/methods";
import { shortened } from "../../ranges/words";
import { type Item, type Member, type Question, wayOf } from "../../study/model";
import { solved } from "../solved";

/** One member's answers in one set: pairs or points. */
export class Ballot {
  readonly judgments?: Judgments;
  /** NaN for an item that was given none. */
  readonly points?: number[];
  readonly answerCount: number = 0;
  /** Whether its pairs link all items, or all have points. */
  readonly isWhole: boolean;
  private ratio?: number;

  constructor(
    readonly member: Member,
    index: number,
    questions: readonly Question[],
    size: number,
  ) {
    if (questions[0].right === undefined) this.points = indices(size).map(() => NaN);
    else this.judgments = blankJudgments(size);
    for (const { left, right, answers } of questions) {
      const answer = answers[index];
      if (answer === undefined) continue;
      this.answerCount++;
      if (this.judgments) setJudgment(this.judgments, left, right!, answer);
      else this.points![left] = answer;
    }
    this.isWhole = this.judgments
      ? this.answerCount === (size * (size - 1)) / 2 || linkedSets(this.judgments).length === 1
      : this.answerCount === size;
  }

  /** The fair CR, of pairs that link. */
  get cr(): number | undefined {
    return this.isWhole && this.judgments ? (this.ratio ??= this.calculated(fairRatio)) : undefined;
  }

  get z(): number | undefined {
    return this.isWhole && this.judgments ? this.calculated(solved).z : undefined;
  }

  /** Of a ballot that is whole. */
  valuesBy(method: Method): Weights {
    return this.points ?? this.calculated((judgments) => weightsBy(method, judgments, solved));
  }

  private calculated<Result>(calculate: (judgments: Judgments) => Result): Result {
    return within(`Member ${shortened(String(this.member.name))}`, () => calculate(this.judgments!));
  }
}

/** They are the same by every method and mode, and a verdict tries several. */
const known = new WeakMap<Item, { readonly members: readonly Member[]; readonly ballots: readonly Ballot[] }>();

/** Of the members who answered in a set of `size` items. */
export function ballotsOf(item: Item, members: readonly Member[], size: number): readonly Ballot[] {
  if (known.get(item)?.members !== members) {
    const questions = questionsOf(item);
    const ballots = members.flatMap((member, index) =>
      questions.some(({ answers }) => answers[index] !== undefined) ? new Ballot(member, index, questions, size) : [],
    );
    known.set(item, { members, ballots });
  }
  return known.get(item)!.ballots;
}

/** Rows of points among pairs, or of pairs among points, count for nothing while they are unanswered. */
export function questionsOf(item: Item): Question[] {
  const asksPoints = wayOf(item) === "points";
  return item.questions.filter(({ right }) => (right === undefined) === asksPoints);
}
