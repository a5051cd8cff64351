// Seeded input in the layouts that the manual describes. Each has one right reading, so a result on it is a promise.
import {
  anyForm,
  asFraction,
  between,
  dressed,
  ITEMS,
  judged,
  PEOPLE,
  pairsAmong,
  pick,
  range,
  times,
} from "./dress.mjs";

const OPTIONS = ["Oak", "Pine", "Yew", "Lime"];

const plain = (rows, names, corner) =>
  dressed(rows, { labels: "both", half: pick([0, 1]), diagonal: 1, spell: asFraction }, names, corner);
const ofEach = (names, ...values) => names.map((name) => [name, ...values]);

function matrix() {
  const size = between(2, 5);
  const cells = range(dressed(judged(size), anyForm()), pick([null, "", 0]));
  const weights = times(size, () => [between(1, 9)]);
  return [
    ...ofEach(["WEIGHTS", "Z", "ISUNIQUE", "DIMENSION", "BOUNDS", "FITTED", "MATRIX", "ITEMS", "CONSISTENCY"], cells),
    ...ofEach(["Z", "DISTANCE", "ISEFFICIENT", "IMPROVE"], cells, weights),
    ...ofEach(["ARCS", "ADVICE", "solve", "bounds"], cells),
    ["WEIGHTS", cells, pick(["first", "max"]), pick(["eigenvector", "geomean", "average"])],
  ];
}

function stack() {
  const [size, form] = [between(3, 4), anyForm()];
  const count = between(2, 4);
  const cells = range(times(count, (k) => [[PEOPLE[k]], ...dressed(judged(size), form), []]).flat());
  return [
    ...ofEach(["GROUP", "GROUPWEIGHTS", "CONSENSUS", "FIND", "find", "group"], cells),
    ["GROUP", cells, times(count, () => [between(1, 5)])],
    ["GROUPWEIGHTS", cells, pick(["geometric", "arithmetic"])],
  ];
}

function list() {
  const rows = judged(between(3, 4));
  const header = pick([[], [["First", "Second", "Times"]]]);
  const cells = [...header, ...pairsAmong(rows.length).map(([i, j]) => [ITEMS[i], ITEMS[j], asFraction(rows[i][j])])];
  return ofEach(["WEIGHTS", "ITEMS", "PAIRS"], cells);
}

const ANSWERS = [
  ["ratio", (x) => asFraction(x)],
  ["left-negative", (x) => (x > 1 ? -x : Math.round(1 / x))],
  ["17-point", (x) => (x > 1 ? 10 - x : 8 + Math.round(1 / x))],
  [null, (x, left, right) => (x > 1 ? `${left} ${x}` : `${right} ${Math.round(1 / x)}`)],
];

function survey() {
  const size = between(3, 4);
  const members = times(between(2, 4), () => judged(size, [2, 3, 5, 7]));
  const [asked, [scale, answer]] = [pairsAmong(size), pick(ANSWERS)];
  const answers = (rows) => asked.map(([i, j]) => answer(rows[i][j], ITEMS[i], ITEMS[j]));
  const heading = pick([(a, b) => `${a} vs ${b}`, (a, b) => `${a}_${b}`, (a, b) => `Which counts more: ${a} or ${b}?`]);
  const wide = [
    ["Name", "Age", ...asked.map(([i, j]) => heading(ITEMS[i], ITEMS[j]))],
    ...members.map((rows, k) => [PEOPLE[k], between(20, 70), ...answers(rows)]),
  ];
  const long = [
    ["Expert", "First", "Second", "Answer"],
    ...members.flatMap((rows, k) => asked.map(([i, j], at) => [PEOPLE[k], ITEMS[i], ITEMS[j], answers(rows)[at]])),
  ];
  const sideways = wide[0].map((_, k) => wide.map((row) => row[k]));
  return [
    ["PAIRS", pick([wide, long, sideways]), scale],
    ["pairs", wide, scale],
    ...(scale === "ratio" ? [["MEMBERS", long]] : []),
    ...(["ratio", "left-negative"].includes(scale) ? [["SURVEY", members.map(answers), scale]] : []),
  ];
}

function decision() {
  const [criteria, options] = [ITEMS.slice(0, between(2, 3)), OPTIONS.slice(0, between(2, 4))];
  const top = plain(judged(criteria.length), criteria, "Goal");
  const children = criteria.map((name) => plain(judged(options.length), options, name));
  const cells = range([top, ...children].flatMap((rows) => [...rows, []]));
  const most = pick([5, 2000]);
  const table = [
    ["Option", ...criteria],
    [null, ...criteria.map(() => pick(["max", "min"]))],
    ...options.map((name) => [name, ...criteria.map(() => between(1, most))]),
  ];
  return [
    ...ofEach(["RANKING", "TREE", "LEADS", "decision"], cells),
    ["RANKING", range(top), table, pick(["distributive", "ideal"])],
    ...ofEach(["SCORES", "SENSITIVITY"], range(top), ...children.map((rows) => range(rows))),
  ];
}

function bestWorst() {
  const names = ITEMS.slice(0, between(3, 6));
  const count = between(1, 3);
  const vectors = [0, names.length - 1].map((end) => [
    names,
    ...times(count, () => names.map((_, k) => (k === end ? 1 : between(2, 9)))),
  ]);
  return [["BWM", ...vectors, pick(["linear", "nonlinear"]), pick(["weights", "xi", "cr"])]];
}

function fuzzy() {
  const rows = judged(between(3, 4), [2, 3, 5, 7]);
  const tripleOf = (x) => (x > 1 ? [x - 1, x, x + 1] : x < 1 ? [1 / (1 / x + 1), x, 1 / (1 / x - 1)] : [1, 1, 1]);
  const width = pick([1, 3]);
  const cellsOf = (x) => (width === 1 ? `(${tripleOf(x).map(asFraction).join(", ")})` : tripleOf(x));
  const cells = range([
    [null, ...rows.flatMap((_, item) => [ITEMS[item], ...times(width - 1, () => null)])],
    ...rows.map((row, item) => [ITEMS[item], ...row.flatMap(cellsOf)]),
  ]);
  return [
    ["FUZZY", cells, pick(["buckley", "chang", "lwae"])],
    ["ITEMS", cells],
  ];
}

/** The newer formulas and exports, on the input of the older ones. */
function workbook() {
  const [[, cells], [, table, scale]] = [decision()[0], survey()[1]];
  return [
    ["PIVOTS", cells],
    ["STACK", "Goal", range(plain(judged(3), ITEMS))],
    ...ofEach(["COLUMNS", "columns"], table, scale),
    ["analyze", [cells, table].map((one, k) => ({ name: `Sheet${k + 1}`, cells: one })), { scale }],
  ];
}

/** Each is a name and its arguments: a formula in capitals, or else an export of the library. */
export function calls(rounds) {
  const ofKinds = (...kinds) => times(rounds, () => kinds.flatMap((make) => make())).flat();
  return [...ofKinds(matrix, stack, list, survey, survey, decision, bestWorst), ...ofKinds(fuzzy, workbook)];
}
