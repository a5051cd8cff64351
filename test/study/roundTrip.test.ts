// One property holds the model together: reading a study that was written, or edited in place, gives that study.
import { indices } from "../../src/core/judgments";
import { lossWords } from "../../src/study/edits/loss";
import { editAlternatives } from "../../src/study/edits/alternatives";
import { editChildren } from "../../src/study/edits/criteria";
import { editMembers } from "../../src/study/edits/members";
import { missingQuestions, withMissingQuestions } from "../../src/study/edits/questions";
import { likelyRenames } from "../../src/study/edits/renames";
import { setsIn } from "../../src/study/model";
import { lossOf, planChange } from "../../src/taskpane/state/studyPlan";
import { seededRandom } from "../support/matrices";
import { filledIn, picker, randomlyEdited, randomStudy, rangesOf, read, stated } from "../support/studies";

const SEEDS = indices(Number(process.env.RUNS ?? 120));
const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, one]) => [key, convert(one, key)]));
const problemsIn = ({ findings }) => findings.filter(({ kind }) => kind === "Problem").map(({ message }) => message);

/** The plans of the pane for an edit. `formulas` has some cells' formulas, by table, row and column. */
function plansFor(ranges, change, formulas = {}) {
  const areaOf = (sheet) => ({
    sheet,
    row: 0,
    column: 0,
    rowCount: ranges[sheet].length,
    columnCount: ranges[sheet][0].length,
  });
  const workbook = {
    usedArea: async (sheet) => areaOf(sheet),
    read: async ({ sheet, row, column, rowCount, columnCount }) => ({
      formulas: indices(rowCount).map((i) =>
        indices(columnCount).map((j) => formulas[[sheet, row + i, column + j].join()] ?? null),
      ),
    }),
  };
  const [tables, reading] = [mapValues(ranges, (values, sheet) => ({ values, area: areaOf(sheet) })), read(ranges)];
  return planChange(workbook, { tables, reading, isOurs: false }, change(reading));
}

function patched(ranges, plans, which = "patches") {
  const copy = structuredClone(ranges);
  for (const { name, [which]: patches } of plans) {
    for (const { row, column, contents } of patches) {
      contents.forEach((line, i) =>
        line.forEach((cell, j) => cell === null || ((copy[name][row + i] ??= [])[column + j] = cell)),
      );
    }
  }
  return mapValues(copy, (rows) => {
    const width = Math.max(...Array.from(rows, (line) => line?.length ?? 0));
    return Array.from(rows, (line) => indices(width).map((k) => line?.[k] ?? ""));
  });
}

const trimmed = (ranges) =>
  mapValues(ranges, (rows) =>
    rows
      .map((line) => line.join("|").replace(/\|+$/, ""))
      .join("\n")
      .trimEnd(),
  );

/** As people leave tables: with blank lines, sorted answers, and remarks. */
function worn(ranges, random) {
  const [header, ...questions] = ranges.answers;
  const spaced = (rows) => rows.flatMap((line) => (random() < 0.2 ? [line, line.map(() => "")] : [line]));
  const sorted = questions.map((line) => [random(), line]).sort(([a], [b]) => a - b);
  const answers = [header, ...sorted.map(([, line]) => line), header.map((_, k) => (k === 0 ? "A remark" : ""))];
  return {
    ...ranges,
    outline: spaced(ranges.outline.map((line, row) => [...line, row === 0 ? "Notes" : `On ${line[0]}`])),
    answers: spaced(answers).map((line) => line.toSpliced(3, 0, "")),
    table: spaced(ranges.table),
  };
}

test("a study that is written reads back as itself", () => {
  for (const seed of SEEDS) {
    const random = seededRandom(seed + 1);
    const study = filledIn(randomStudy(picker(random)), picker(random), () => random() < 0.2);
    for (const ranges of [rangesOf(study), worn(rangesOf(study), random)]) {
      const reading = read(ranges);
      expect([seed, problemsIn(reading), stated(reading.study)]).toEqual([seed, [], stated(study)]);
    }
  }
});

test("an edit in place reads back as the edited study, keeps remarks, and can be taken back", async () => {
  let changeCount = 0;
  for (const seed of SEEDS) {
    const random = seededRandom(seed + 1);
    const pick = picker(random);
    let ranges = worn(rangesOf(filledIn(randomStudy(pick), pick)), random);
    for (let step = 0; step < 8; step++) {
      let wanted;
      const plans = await plansFor(ranges, ({ study }) => ({ study: (wanted = randomlyEdited(study, pick)) }));
      const after = patched(ranges, plans);
      const reading = read(after);
      expect([seed, step, problemsIn(reading), stated(reading.study)]).toEqual([seed, step, [], stated(wanted)]);
      expect(after.answers.flat()).toContain("A remark");
      expect(trimmed(patched(after, plans, "undoing"))).toEqual(trimmed(ranges));
      changeCount += Math.sign(plans.length);
      ranges = after;
    }
  }
  expect(changeCount).toBeGreaterThan(4 * SEEDS.length);
});

const TENDER = {
  outline: [
    ["Item", "Under", "Why"],
    ["Supplier", "", ""],
    ["Cost", "Supplier", "Cash"],
    ["Service", "Supplier", "Calls"],
  ],
  answers: [
    ["Under", "Left", "Right", "Ann", "Bo"],
    ["", "Cost", "Service", 3, "Service 2"],
    ["Supplier > Cost", "Alder", "Birch", "1/2", "-"],
    ["Service", "Alder", "Birch", 4, "Birch 2"],
  ],
  table: [["Alternative"], ["Alder"], ["Birch"]],
};
const edited = async (edit, formulas?, ranges = TENDER) =>
  patched(ranges, await plansFor(ranges, ({ study }) => ({ study: edit(study) }), formulas));

test("a new name reaches the answers that hold it in words, and nothing else is retyped", async () => {
  const { answers } = await edited((study) => editAlternatives(study, { kind: "rename", index: 1, name: "Beech" }));
  expect(answers.slice(1)).toEqual([
    ["", "Cost", "Service", 3, "Service 2"],
    ["Cost", "Alder", "Beech", 0.5, "-"],
    ["Service", "Alder", "Beech", 4, 0.5],
  ]);
});

test("an edit after which two paths would read alike is refused", async () => {
  const twin = (study) => editChildren(study, study.goal, { kind: "rename", index: 1, name: "Cost > Fees" });
  const outline = [...TENDER.outline, ["Fees", "Cost", ""]];
  const ranges = { ...TENDER, outline, answers: TENDER.answers.with(2, ["Fees", "Alder", "Birch", 2, 2]) };
  await expect(edited(twin, {}, ranges)).rejects.toThrow(/Nothing was changed.*names several items/);
});

test("a remark moves with its criterion", async () => {
  const { outline } = await edited((study) => editChildren(study, study.goal, { kind: "move", index: 1, to: 0 }));
  expect(outline.slice(2)).toEqual([TENDER.outline[3], TENDER.outline[2]]);
});

test("a table with formulas keeps its rows in place, and a calculated cell is not overwritten", async () => {
  const formulas = { "answers,3,3": "=D2+1" };
  const { answers } = await edited((study) => editAlternatives(study, { kind: "add", name: "Elm" }), formulas);
  expect(answers[3]).toEqual(TENDER.answers[3]);
  expect(answers.slice(4).map((line) => line.slice(0, 3).join())).toEqual([
    ...["Cost,Alder,Elm", "Cost,Birch,Elm", "Service,Alder,Elm", "Service,Birch,Elm"],
  ]);
  const renaming = (study) => editAlternatives(study, { kind: "rename", index: 0, name: "Ash" });
  await expect(edited(renaming, { "table,1,0": "=Z1" })).rejects.toThrow(/table!A2 is calculated/);
  const moving = (study) => editAlternatives(study, { kind: "move", index: 0, to: 1 });
  await expect(edited(moving, { "table,1,0": "=Z1" })).rejects.toThrow(/Nothing was moved/);
});

test("new questions go above a footnote, and a new member before a column of remarks", async () => {
  const answers = [
    ...TENDER.answers.map((line, row) => [...line, row === 3 ? "Unsure" : ""]),
    ["Asked in May", "", "", "", "", ""],
  ];
  const after = await edited(
    (study) => editMembers(editAlternatives(study, { kind: "add", name: "Elm" }), { kind: "add", name: "Cy" }),
    {},
    { ...TENDER, answers },
  );
  expect(after.answers.at(-1)[0]).toBe("Asked in May");
  expect(after.answers[0].slice(3)).toEqual(["Ann", "Bo", "Cy", ""]);
  expect(after.answers).toContainEqual(["Service", "Alder", "Birch", 4, "Birch 2", "", "Unsure"]);
});

test("what an edit would lose is counted", () => {
  const noted = { ...TENDER, table: TENDER.table.map((line, row) => [...line, ["Notes", "Far away", ""][row]]) };
  const seen = { tables: mapValues(noted, (values) => ({ values })), reading: read(noted) };
  expect([0, 1].map((index) => lossOf(seen, editAlternatives(seen.reading.study, { kind: "remove", index })))).toEqual([
    "3 answers and 1 remark",
    "3 answers",
  ]);
  const { study } = read(TENDER);
  expect(lossWords(study, editAlternatives(study, { kind: "remove", index: 0 }))).toBe("3 answers");
  expect(lossWords(study, editAlternatives(study, { kind: "move", index: 0, to: 1 }))).toBe("");
});

test("after changes by hand, missing questions are added and stale ones removed or renamed", async () => {
  const grown = { ...TENDER, table: [...TENDER.table, ["Elm"]] };
  const { study } = read(await edited(withMissingQuestions, {}, grown));
  expect(setsIn(study).map((item) => [item.questions.length, missingQuestions(study, item)])).toEqual(
    [1, 3, 3].map((count) => [count, []]),
  );

  const renamed = { ...TENDER, table: TENDER.table.with(2, ["Beech"]) };
  const reading = read(renamed);
  expect(likelyRenames(reading.study, reading.stale)).toEqual([{ old: "Birch", name: "Beech" }]);
  const plans = await plansFor(renamed, ({ study: own, stale }) => ({
    study: own,
    clearedRows: stale.map(({ row }) => row),
  }));
  expect(trimmed(patched(renamed, plans)).answers).toBe("Under|Left|Right|Ann|Bo\n|Cost|Service|3|Service 2");
});
