/** How close a decision is: what would let another alternative win. */
import { type Pivot, pivotsOf } from "../../core/decisions/pivots";
import { placesIn, scoresOf } from "../../core/decisions/tree";
import { attempt, LwaeError } from "../../core/error";
import { groupedBy } from "../../core/grouped";
import { allPairs, judgmentAt, MISSING } from "../../core/judgments";
import { METHOD_WORDS, METHODS } from "../../core/methods";
import { heaviestFirst, ranks } from "../../core/weights";
import { attempted, type Work } from "../../core/work";
import type { Label } from "../../ranges/labels";
import { itemWords, judgmentWords, listWords } from "../../ranges/words";
import { solved } from "../solved";
import { Evaluation, type Rankable, type Solved, type Weighing } from "./evaluation";
import { checksOfGroup, isOfGroup } from "./groupChecks";
import { leadsOf } from "./leads";

export interface Verdict {
  /** clear: every check was made, and the winner holds in all. close: one shows how it would not. */
  readonly standing: "clear" | "close" | "unchecked";
  readonly sentence: string;
  /** The judgments that turn it with one step. */
  readonly turns: readonly Turn[];
}

export interface Turn {
  readonly pivot: Pivot<Solved>;
  readonly words: string;
}

export interface Check {
  readonly standing: Verdict["standing"];
  /** If it is clear, the end of "A wins …". Otherwise a sentence. */
  readonly words: string;
}

const FUZZY_HELD: Check = {
  standing: "unchecked",
  words: "Fuzzy matrices count by Buckley's weights, and no others were tried for them.",
};

const NOTHING_COMPARED: Check = {
  standing: "unchecked",
  words: "Points, measures, grades and fixed weights are taken as they are, and no others were tried.",
};

const TOO_MANY_STEPS: Check = { standing: "unchecked", words: "There are too many judgments to try a step of each." };

/** The pane and a report have more room for a name than an error's tip has. */
const nameIn = (labels: readonly Label[], item: number): string => itemWords(labels, item, 80);

export function* verdictOf(decision: Rankable, settings: Weighing): Work<Verdict> {
  const nameOf = (alternative: number): string => nameIn(decision.alternatives, alternative);
  const top = decision.solve(settings);
  const first = ranks(scoresOf(top, settings.mode)).flatMap((rank, k) => (rank === 1 ? [k] : []));
  if (first.length > 1) {
    return { standing: "close", sentence: `${listWords(first.map(nameOf))} tie for first place.`, turns: [] };
  }

  const [winner] = first;
  const matrices = placesIn(top).flatMap(({ branch }) => branch.item.matrix ?? []);
  const fuzzyCount = matrices.filter(({ isFuzzy }) => isFuzzy).length;
  if (fuzzyCount > 0 && fuzzyCount === matrices.length) {
    return { standing: "unchecked", sentence: `${nameOf(winner)} wins. ${FUZZY_HELD.words}`, turns: [] };
  }
  const group = decision instanceof Evaluation && isOfGroup(decision) ? decision : undefined;
  // Points, measures and fixed weights are taken as they are, so without a matrix these checks would try nothing.
  const hasPairs = placesIn(top).some(({ branch }) => branch.matrix);
  const checks = [
    ...(fuzzyCount > 0 ? [FUZZY_HELD] : []),
    ...unansweredIn(top),
    ...(hasPairs ? [atEveryOptimum(decision, settings, winner)] : []),
  ];
  yield;
  if (hasPairs || (group && [...group.sets.values()].some(({ poll }) => poll?.judgments()))) {
    checks.push(byEveryMethod(decision, settings, winner));
  }
  let pivots: Pivot<Solved>[] = [];
  if (group) {
    const own = yield* attempted(() => checksOfGroup(group, winner));
    checks.push(...(own instanceof LwaeError ? [{ standing: "unchecked", words: own.message } as const] : own));
  } else if (hasPairs) {
    const found = yield* attempted(() => pivotsOf(top, { ...settings, steps: 1, countsTies: true, solved }));
    checks.push(found instanceof LwaeError ? TOO_MANY_STEPS : underEveryStep((pivots = found)));
  } else {
    checks.push(NOTHING_COMPARED);
  }
  const held = checks.filter(({ standing }) => standing === "clear").map(({ words }) => words);
  const others = checks.filter(({ standing }) => standing !== "clear").map(({ words }) => words);
  return {
    standing:
      (["close", "unchecked"] as const).find((one) => checks.some(({ standing }) => standing === one)) ?? "clear",
    sentence: [`${[nameOf(winner), "wins", listWords(held)].join(" ").trim()}.`, ...others].join(" "),
    turns: turnsOf(pivots, decision),
  };
}

/** The edits that PIVOTS lists, or why it has none. Unlike the verdict, it counts no tie. */
export function* turnsWithin(steps: number, decision: Rankable, settings: Weighing): Work<Turn[] | LwaeError> {
  const pivots = yield* attempted(() => pivotsOf(decision.solve(settings), { ...settings, steps, solved }));
  return pivots instanceof LwaeError ? pivots : turnsOf(pivots, decision);
}

function turnsOf(pivots: readonly Pivot<Solved>[], { alternatives }: Rankable): Turn[] {
  return pivots.map((pivot) => ({ pivot, words: pivotWords(pivot, nameIn(alternatives, pivot.winner)) }));
}

/** No check can say what an answer that is still to come would do. */
function unansweredIn(top: Solved): Check[] {
  const pairs = placesIn(top).flatMap(({ branch: { matrix, labels } }) =>
    matrix
      ? allPairs(labels.length)
          .filter(({ row, column }) => judgmentAt(matrix.judgments, row, column) === MISSING)
          .map(({ row, column }) => `${nameIn(labels, row)} over ${nameIn(labels, column)}`)
      : [],
  );
  if (pairs.length === 0) return [];
  const words =
    pairs.length === 1
      ? `${pairs[0]} is unanswered, and could change that.`
      : `${pairs.length} pairs are unanswered, and could change that: ${listWords(pairs)}.`;
  return [{ standing: "unchecked", words }];
}

function atEveryOptimum(decision: Rankable, { mode }: Weighing, winner: number): Check {
  const held: Check = { standing: "clear", words: "at every optimum" };
  const unchecked = ({ message }: LwaeError): Check => ({
    standing: "unchecked",
    words: `Not every optimum could be checked. ${message}`,
  });
  const top = attempt(() => decision.solve({ mode, method: "lwae" }));
  if (top instanceof LwaeError) return unchecked(top);
  const isUnique = placesIn(top).every(({ branch: { matrix } }) => !matrix || solved(matrix.judgments).dimension === 0);
  const [own] = heaviestFirst(scoresOf(top, mode));
  const overtakenBy = (rivals: readonly number[]): Check => {
    const names = listWords(rivals.map((rival) => nameIn(decision.alternatives, rival)));
    return { standing: "close", words: `Weights with the least worst error can let ${names} draw level or pass it.` };
  };
  if (own !== winner) return overtakenBy([own]);
  if (isUnique) return held;
  if (mode !== "distributive") {
    return {
      standing: "unchecked",
      words: "Other, equally good weights can be checked only in the distributive mode.",
    };
  }
  const leads = attempt(() => leadsOf(top));
  if (leads instanceof LwaeError) return unchecked(leads);
  const rivals = leads.filter(({ least }) => least <= 0).map(({ rival }) => rival);
  return rivals.length > 0 ? overtakenBy(rivals) : held;
}

function byEveryMethod(decision: Rankable, { mode }: Weighing, winner: number): Check {
  // A method that needs every pair may have no result.
  const results = METHODS.flatMap((method) => {
    const scores = attempt(() => scoresOf(decision.solve({ mode, method }), mode));
    return scores instanceof LwaeError ? [] : [{ method, scores }];
  });
  const lost = results.filter(({ scores }) => ranks(scores)[winner] !== 1);
  const dissent = [...groupedBy(lost, ({ scores }) => heaviestFirst(scores)[0])].map(([rival, wins]) => {
    const methods = wins.map(({ method }) => `by ${METHOD_WORDS[method]}`);
    return `${nameIn(decision.alternatives, rival)} wins ${listWords(methods)}.`;
  });
  if (dissent.length > 0) return { standing: "close", words: dissent.join(" ") };
  return {
    standing: "clear",
    words: results.length === METHODS.length ? "by all methods" : "by all methods that give a result",
  };
}

function underEveryStep({ length }: readonly Pivot[]): Check {
  if (length === 0) return { standing: "clear", words: "if any one judgment moves a step" };
  return { standing: "close", words: `One step ${length === 1 ? "" : `in any of ${length} judgments `}would turn it:` };
}

/** Said from the side of the item that is ahead, as people say it: 3, and not 1/3. */
function pivotWords(
  { branch: { labels, name }, row, column, judgment, changed, isTie }: Pivot<Solved>,
  winner: string,
): string {
  const isReversed = judgment * changed < 1;
  const [one, other] = (isReversed ? [column, row] : [row, column]).map((item) => nameIn(labels, item));
  const [was, now] = [judgment, changed].map((value) => judgmentWords(isReversed ? 1 / value : value));
  const under = name === undefined ? "" : `, under ${nameIn([name], 0)},`;
  return `If${under} ${one} over ${other} were ${now} rather than ${was}, ${winner} would ${isTie ? "draw level" : "win"}.`;
}
