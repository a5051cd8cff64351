// Some builds of Excel pass a blank cell to a formula as 0. The pane's sheets must give the same results there.
import { USUAL } from "../../src/study/model";
import { matrixSheet } from "../../src/templates/sheet";
import { studySheets } from "../../src/templates/study/sheets";
import { withBrowser } from "../support/browser";
import { playgroundPage } from "../support/pages";
import { withServer } from "../support/server";

const server = withServer();
const state = withBrowser();

const AS_ZEROS = `{
  const { associate } = CustomFunctions;
  const zeroed = (cell) => (Array.isArray(cell) ? cell.map(zeroed) : (cell ?? 0));
  CustomFunctions.associate = (id, call) => associate(id, (...given) => call(...given.map((one) => one && zeroed(one))));
}`;

function decision(entries, number) {
  const points = [7, 0, undefined].map((own, left) => ({ left, answers: [own, 5] }));
  const children = [
    { name: "Space", weight: 3, better: "max", column: { entries }, children: [], questions: [] },
    { name: "View", weight: 1, children: [], questions: points },
  ];
  const study = {
    goal: { name: "Flat", children, questions: [] },
    alternatives: ["North", "South", "East"].map((name) => ({ name })),
    members: ["Ann", "Bo"].map((name) => ({ name, weight: 1 })),
    settings: USUAL,
  };
  const added = studySheets(study, number).writings.filter(({ columnWidths }) => columnWidths);
  return Object.fromEntries(added.map((writing) => [writing.sheet, writing]));
}
const ANSWERS = [
  ["Name", "Q1", "Q2", "Q3", null],
  ["Ann", 1, 1, null, "Late"],
  ["Bo", null, -1, 0, null],
];
const MATRIX = [
  [null, "Cost", "Style", "Fuel"],
  ["Cost", 1, 2, null],
  ["Style", null, 1, 3],
  ["Fuel", null, null, 1],
];
const areaOf = (sheet, rowCount, columnCount) => ({ sheet, row: 0, column: 0, rowCount, columnCount });
const live = studySheets(
  {
    goal: {
      name: "Car",
      questions: [],
      children: MATRIX[0].slice(1).map((name) => ({ name, children: [], questions: [] })),
    },
    alternatives: [],
    members: [{ name: "Ann", weight: 2 }],
    settings: USUAL,
  },
  4,
  {
    survey: {
      area: areaOf("Export", 9, 5),
      isWatched: true,
      scale: [
        [-1, 1 / 3],
        [0, 1],
        [1, 3],
      ],
      columns: [
        ["Column", "Heading", "Role", "Left", "Right", "Part"],
        [1, "Name", "member", "", "", ""],
        [2, "Q1", "answer", "Cost", "Style", ""],
        [3, "", "answer", "Cost", "Fuel", ""],
        [4, "Q3", "answer", "Style", "Fuel", ""],
      ],
    },
    matrices: [areaOf("Own", 6, 6)],
    links: [{ range: 0 }, { range: 1, member: "Cy", hasSpare: true }],
  },
).writings;
const NAMES = ["A", "B", "C"];
const SHEETS = {
  Export: { patches: [{ row: 0, column: 0, contents: ANSWERS }], columnWidths: [] },
  Own: { patches: [{ row: 0, column: 0, contents: MATRIX }], columnWidths: [] },
  ...decision([80, undefined, 60], 2),
  ...decision([80, 0, 60], 3),
  ...Object.fromEntries(
    Object.entries({
      Plain: { kind: "plain", names: NAMES, judgments: [[2, null], [3]] },
      Triples: { kind: "fuzzy", names: NAMES, judgments: [["(1, 2, 3)", 4], [3]] },
      Vectors: { kind: "bestWorst", names: NAMES, best: 0, worst: 2, answers: [[], [2, 3], [7]] },
      "No answers": { kind: "bestWorst", names: NAMES, best: 0, worst: 2 },
    }).map(([sheet, spec]) => [sheet, matrixSheet(spec, { row: 0, column: 0 })]),
  ),
};

async function valuesWith(prelude) {
  const page = await playgroundPage(state.browser, server.url);
  await page.route(/\/functions\.js$/, async (route) =>
    route.fulfill({ contentType: "text/javascript", body: `${prelude};${await (await route.fetch()).text()}` }),
  );
  await page.goto(server.url);
  await page.waitForFunction(() => window.playground, null, { timeout: 60_000 });
  return page.evaluate(
    async ([sheets, writings]) => {
      const { workbook } = window.playground;
      const values = {};
      for (const [sheet, { patches, columnWidths }] of Object.entries(sheets)) {
        await workbook.write({ sheet, patches, columnWidths });
        values[sheet] = await workbook.values(await workbook.usedArea(sheet));
      }
      await workbook.write(...writings);
      for (const { sheet } of writings) values[sheet] = await workbook.values(await workbook.usedArea(sheet));
      return values;
    },
    [SHEETS, live],
  );
}

test("blanks that arrive as 0 change no result", async () => {
  const plain = await valuesWith("");
  expect([plain["Results 2"][11][0], plain["Results 3"][12][0]]).toEqual(["No ranking yet", "North"]);
  for (const sheet of [plain.Plain, plain.Triples, plain.Vectors]) expect(sheet.flat()).toContain("Weight");
  expect(plain["Answers 4"].slice(3)).toEqual([
    ["Under", "Left", "Right", "Ann", "Bo", "Cy"],
    ["", "Cost", "Style", 3, "", 2],
    ["", "Cost", "Fuel", 3, expect.closeTo(1 / 3), ""],
    ["", "Style", "Fuel", "", 1, 3],
  ]);
  expect(plain["Results 4"][12][0]).toBe("Cost");
  expect(await valuesWith(AS_ZEROS)).toEqual(plain);
});
