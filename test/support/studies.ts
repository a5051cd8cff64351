// Random studies, made by the edits that the pane offers, and a workbook of plain arrays to keep them in.
import { readPlaced } from "../../src/analysis/study/found";
import { attempt, LwaeError } from "../../src/core/error";
import { editAlternatives } from "../../src/study/edits/alternatives";
import { editChildren, judgedBy, moveUnder, renameGoal, weighedBy } from "../../src/study/edits/criteria";
import { editMembers, withMemberWeight } from "../../src/study/edits/members";
import { withAnswer, withItem, withItems } from "../../src/study/edits/questions";
import { criteriaUnder, isGraded, itemsFrom, labelsUnder, lowestIn, setsIn, USUAL, wayOf } from "../../src/study/model";
import { Paths } from "../../src/study/paths";
import { cellsOf, tablesOf } from "../../src/study/tables/write";
import { SAATY } from "./matrices";

/** Names that a guessing reader would trip on, and few enough that they repeat across branches. */
const NAMES = [
  "Cost",
  "Other",
  "> 30",
  "A > B",
  "B",
  "A",
  "X",
  "N/A",
  "Total",
  "Left",
  "Item",
  "0",
  2024,
  "=1+1",
  "1/3",
  "ß",
];

export const picker = (random) => (all) => all[Math.floor(random() * all.length)];

function listEdit(pick, list) {
  const [index, to] = [pick([...list.keys()]), pick([...list.keys()])];
  const kind = list.length < 2 ? "add" : pick(["add", "add", "rename", "move", "remove"]);
  return kind === "move" || kind === "remove" ? { kind, index, to } : { kind, index, name: pick(NAMES) };
}

const EDITS = {
  alternatives: (study, pick) => editAlternatives(study, listEdit(pick, study.alternatives)),
  members: (study, pick) => editMembers(study, listEdit(pick, study.members)),
  topCriteria: (study, pick) => editChildren(study, study.goal, listEdit(pick, study.goal.children)),
  criteria(study, pick) {
    const parent = pick([study.goal, ...criteriaUnder(study.goal)].filter((item) => !item.column || isGraded(item)));
    return parent ? editChildren(study, parent, listEdit(pick, parent.children)) : study;
  },
  goal: (study, pick) => renameGoal(study, pick(NAMES)),
  parent(study, pick) {
    const criteria = criteriaUnder(study.goal);
    const [moved, parent] = [pick(criteria), pick([study.goal, ...criteria].filter((item) => !item.column))];
    return moved && parent && study.alternatives.length > 0 ? moveUnder(study, moved, parent) : study;
  },
  judging(study, pick) {
    const judging = pick(["pairs", "points", "max", "min", "grades"]);
    const { length } = study.alternatives;
    return length > 0 ? withItem(study, pick(lowestIn(study.goal)), (item) => judgedBy(item, judging, length)) : study;
  },
  way(study, pick) {
    const parent = pick(itemsFrom(study.goal).filter(({ children }) => children.length > 0));
    const weights = parent?.children.map(() => pick([1, 2, 5, 0.5]));
    return withItem(study, parent, (item) => weighedBy(item, pick(["pairs", "points", "fixed"]), weights));
  },
  answer(study, pick) {
    const item = pick(setsIn(study).filter((one) => wayOf(one) === "pairs" && labelsUnder(study, one).length > 1));
    return item ? withAnswer(study, item, pick([...study.members.keys()]), { row: 1, column: 0 }, pick(SAATY)) : study;
  },
  weight: (study, pick) => withMemberWeight(study, pick([...study.members.keys()]), pick([0.5, 1, 2, 3])),
  settings: (study, pick) => ({
    ...study,
    settings: {
      method: pick(["lwae", "eigenvector", "geomean", "average"]),
      mode: pick(["distributive", "ideal", "topsis"]),
      rule: pick(["judgments", "geometric", "arithmetic"]),
      maxCR: pick([undefined, undefined, 5]),
    },
  }),
};

/** An edit that is refused, as a name that is taken is, changes nothing. */
export function randomlyEdited(study, pick) {
  const edited = attempt(() => EDITS[pick(Object.keys(EDITS))](study, pick));
  return edited instanceof LwaeError || hasTwinPaths(edited) ? study : edited;
}

/** As those of "A > B" and of B under its sibling A are. No table can tell them apart, so they are refused. */
function hasTwinPaths({ goal }) {
  const paths = new Paths(goal);
  return itemsFrom(goal).some((item) => paths.find(paths.nameOf(item)).length > 1);
}

/** With every answer, entry and weight given, but for the answers that `skips`. */
export function filledIn(study, pick, skips = () => false) {
  return withItems(study, (item) => ({
    ...item,
    children: item.children.map((child) => ({
      ...child,
      weight: wayOf(item) === "fixed" ? (child.weight ?? 1) : undefined,
    })),
    questions: item.questions.map((question) => ({
      ...question,
      answers: study.members.map(() =>
        skips() ? undefined : pick(question.right === undefined ? [1, 4, 7.5] : SAATY),
      ),
    })),
    column: item.column && {
      entries: item.column.entries.map(() =>
        item.children.length > 0 ? pick(item.children).name : pick([3, 47, 520]),
      ),
    },
  }));
}

export function randomStudy(pick, editCount = 25) {
  const goal = { name: "Goal", children: [], questions: [] };
  let study = { goal, alternatives: [], members: [{ name: "Ann", weight: 1 }], settings: USUAL };
  for (let count = 0; count < editCount; count++) study = randomlyEdited(study, pick);
  return study;
}

/** As Excel hands them over, with "" for a blank. */
export function rangesOf(study) {
  const tables = Object.entries(tablesOf(study));
  return Object.fromEntries(
    tables.map(([name, table]) => [name, cellsOf(table).map((row) => row.map((cell) => cell ?? ""))]),
  );
}

export const argumentsOf = ({ outline, answers, table, settings, memberWeights }, result?, under?) => [
  ...[outline, answers, table, result],
  ...[settings, memberWeights, under],
];

export const read = (ranges) =>
  readPlaced(Object.fromEntries(Object.entries(ranges).map(([name, values]) => [name, { values }])));

/** What a study states, without where it stands. */
export function stated({ goal, alternatives, members, settings }) {
  const itemOf = ({ name, weight, better, column, questions, children }) => ({
    ...{ name, weight, better, entries: column?.entries },
    questions: questions
      .map(({ left, right, answers }) => JSON.stringify([left, right, members.map((_, k) => answers[k])]))
      .sort(),
    children: children.map(itemOf),
  });
  return {
    goal: itemOf(goal),
    alternatives: alternatives.map(({ name }) => name),
    members: members.map(({ name, weight }) => [name, weight]),
    settings,
  };
}
