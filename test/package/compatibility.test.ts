// What is released stays. Add to these lists; never change or remove an entry.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../src/index";
import { builtFile, LWAE, metadata } from "../support/addin";
import { PAPER } from "../support/matrices";

/** By id. [] marks a range or a spilled result, ? an optional parameter and … a repeating one. */
const FORMULAS = {
  WEIGHTS: "LWAE.WEIGHTS(matrix[], scale?, method?)[]",
  RESULTS: "LWAE.RESULTS(matrix[], method?)[]",
  WORST_ERROR: "LWAE.Z(matrix[], weights[]?)",
  ISUNIQUE: "LWAE.ISUNIQUE(matrix[])",
  DIMENSION: "LWAE.DIMENSION(matrix[])",
  BOUNDS: "LWAE.BOUNDS(matrix[], scale?)[]",
  ARCS: "LWAE.ARCS(matrix[])[]",
  FITTED: "LWAE.FITTED(matrix[])[]",
  MATRIX: "LWAE.MATRIX(matrix[], conflicts?)[]",
  CHECK: "LWAE.CHECK(matrix[])[]",
  FIND: "LWAE.FIND(range[])[]",
  ITEMS: "LWAE.ITEMS(range[])[]",
  TRACE: "LWAE.TRACE(matrix[], algorithm?)[]",
  CONSISTENCY: "LWAE.CONSISTENCY(matrix[], index?, table?, estimate?)",
  DISTANCE: "LWAE.DISTANCE(matrix[], weights[], p?)",
  ISEFFICIENT: "LWAE.ISEFFICIENT(matrix[], weights[])",
  IMPROVE: "LWAE.IMPROVE(matrix[], weights[])[]",
  ADVICE: "LWAE.ADVICE(matrix[], count?)[]",
  SURVEY: "LWAE.SURVEY(answers[], encoding?)[]",
  PAIRS: "LWAE.PAIRS(table[], scale[]?, part?, columns[]?)[]",
  COLUMNS: "LWAE.COLUMNS(table[], scale[]?)[]",
  GROUPWEIGHTS: "LWAE.GROUPWEIGHTS(matrices[], rule?, maxCR?, method?, memberWeights[]?)[]",
  GROUP: "LWAE.GROUP(matrices[], memberWeights[]?)[]",
  MEMBERS: "LWAE.MEMBERS(matrices[], method?)[]",
  CONSENSUS: "LWAE.CONSENSUS(matrices[])",
  RANKING: "LWAE.RANKING(range[], table[]?, mode?, method?)[]",
  STUDY: "LWAE.STUDY(outline[], answers[], table[]?, result?, settings[]?, memberWeights[]?, under?)[]",
  ANSWERS: "LWAE.ANSWERS(table[], scale[]?, columns[]?)[]",
  GATHER: "LWAE.GATHER(links[], range[]…)[]",
  TREE: "LWAE.TREE(range[], table[]?, method?)[]",
  LEADS: "LWAE.LEADS(range[], table[]?)[]",
  STACK: "LWAE.STACK(part[]…)[]",
  PIVOTS: "LWAE.PIVOTS(range[], table[]?, mode?, method?, steps?)[]",
  BWM: "LWAE.BWM(bestToOthers[], othersToWorst[], model?, result?)[]",
  FUZZY: "LWAE.FUZZY(matrices[], method?, scale[]?, result?)[]",
  SCORES: "LWAE.SCORES(criteria[], child[]…)[]",
  SENSITIVITY: "LWAE.SENSITIVITY(criteria[], child[]…)[]",
};

test("each formula keeps its id, name, parameters and shape", () => {
  const shape = ({ dimensionality }) => (dimensionality === "matrix" ? "[]" : "");
  const parameter = (one) => `${one.name}${shape(one)}${one.repeating ? "…" : one.optional ? "?" : ""}`;
  const signatures = metadata.functions.map(({ id, name, parameters, result }) => [
    id,
    `${name}(${parameters.map(parameter).join(", ")})${shape(result)}`,
  ]);
  expect(Object.fromEntries(signatures)).toEqual(FORMULAS);
});

/** Excel keeps its list of formulas until the manifest's version rises. So a new formula needs a new line here. */
const FORMULA_COUNTS = { "1.1.0.0": 33, "1.2.0.0": 34, "1.3.0.0": 35, "1.4.0.0": 37 };

test("formulas are added under a new version only", () => {
  const [, version] = /<Version>(.*)<\/Version>/.exec(builtFile("manifest.xml"));
  expect(Object.entries(FORMULA_COUNTS).at(-1)).toEqual([version, metadata.functions.length]);
});

test.each([
  ["ARCS", [PAPER], "From,To,Row,Column,Judgment,Fitted"],
  ["RESULTS", [PAPER], "Item,Weight,Lowest,Highest"],
  ["CHECK", [PAPER], "Kind,Row,Column,Message"],
  ["FIND", [PAPER], "Row,Column,Items,Title,Z,CR,Problem"],
  ["TRACE", [PAPER], "Level,Step,Z,Feasible,Cycle"],
  ["ADVICE", [PAPER], "Row,Column,Judgment,Suggested,New Z"],
  ["PAIRS", [[[2, 3, 4]]], "Member,Left,Right,Judgment"],
  ["COLUMNS", [[[2, 3, 4]]], "Column,Heading,Role,Left,Right,Part"],
  ["MEMBERS", [PAPER], "Member,Z,CR,1,2,3,4"],
  ["SENSITIVITY", [[[1]], PAPER], "Criterion,Weight,Lowest,Highest,Winner below,Winner above"],
])("%s keeps its header", (name, values, header) => expect(LWAE[name](...values)[0].join()).toBe(header));

/** An object may gain fields. */
function alike(recorded) {
  if (typeof recorded === "number") return expect.closeTo(recorded, 8 - Math.log10(Math.max(1, Math.abs(recorded))));
  if (Array.isArray(recorded)) return recorded.map(alike);
  if (recorded === null || typeof recorded !== "object") return recorded;
  return expect.objectContaining(Object.fromEntries(Object.entries(recorded).map(([key, one]) => [key, alike(one)])));
}

// scripts/golden/record.mjs writes these files from a built clone of the release.
describe.each(["dc51bac", "189b235", "f07d01d"])("what release %s gave", (commit) => {
  const lines = readFileSync(join(__dirname, `../fixtures/golden-${commit}.jsonl`), "utf8").trim();
  const results = lines.split("\n").map((line) => JSON.parse(line));
  test.each([...new Set(results.map(({ call }) => call[0]))])("%s still gives", (name) => {
    for (const { call, gives } of results.filter(({ call }) => call[0] === name)) {
      expect({ call, gives: (LWAE[name] ?? library[name])(...call.slice(1)) }).toEqual({ call, gives: alike(gives) });
    }
  });
});

test("the add-in keeps its id, by which workbooks find it", () => {
  expect(builtFile("manifest.xml")).toContain("<Id>8e462cd4-df6e-4f00-9efe-b87804710e00</Id>");
});

test("there is no Namespace: a saved formula holds it and the function's id, as in _xldudf_WORST_ERROR", () => {
  expect(builtFile("manifest.xml")).not.toMatch(/<Namespace/i);
});

test("the library keeps its exports and the fields of its results", () => {
  expect(Object.keys(library).sort()).toEqual([
    "LwaeError",
    "analyze",
    "answers",
    "bounds",
    "columns",
    "decision",
    "find",
    "group",
    "link",
    "pairs",
    "read",
    "solve",
    "study",
  ]);
  expect(Object.keys(library.solve(PAPER))).toEqual([
    "z",
    "weights",
    "labels",
    "dimension",
    "levels",
    "groups",
    "arcs",
  ]);
  expect(Object.keys(library.solve(PAPER).arcs[0])).toEqual(["from", "to", "row", "column", "judgment", "fitted"]);
  expect(Object.keys(library.bounds(PAPER)[0])).toEqual(["lowest", "highest"]);
  expect(
    library.read([
      [1, "no"],
      [null, 1],
    ]),
  ).toEqual({
    judgments: null,
    labels: [],
    findings: [{ kind: "Problem", message: expect.any(String), cells: [{ row: 0, column: 1 }] }],
  });
});

test.each(
  [
    [null],
    ["1,3"],
    [[1, 2]],
    [[]],
    [
      [
        [1, -3],
        [null, 1],
      ],
    ],
    [PAPER, null],
    [PAPER, { algorithm: "lp" }],
    [PAPER, { scale: "max" }],
  ].map((values) => [values]),
)("the library throws its own error for %j", (values) =>
  expect(() => library.solve(...(values as [never]))).toThrow(library.LwaeError),
);

test("the library finds matrices, and takes a survey to a group's weights", () => {
  expect(library.find([["Cars"], ...PAPER])).toEqual([
    expect.objectContaining({ row: 1, column: 0, rowCount: 4, title: "Cars", z: expect.closeTo(0.5), problem: null }),
  ]);
  const list = library.pairs(
    [
      ["Name", "Tea vs Milk"],
      ["Ann", -2],
      ["Bo", -8],
    ],
    "left-negative",
  );
  expect(library.group(list)).toMatchObject({
    labels: ["Tea", "Milk"],
    weights: [expect.closeTo(0.8), expect.closeTo(0.2)],
    members: [{ name: "Ann", z: 0, cr: 0 }, { name: "Bo" }],
  });
});

test.each([
  ["group", PAPER, { maxCr: 0.1 }, /"maxCr" is unknown.*maxCR/],
  ["decision", PAPER, { modus: "ideal" }, /"modus" is unknown/],
  ["analyze", [], { methods: "geomean" }, /"methods" is unknown/],
  ["group", PAPER, "geometric", /no object/],
])("%s refuses an option that it does not know", (name, cells, options, message) =>
  expect(() => library[name](cells, options)).toThrow(message),
);

test("what a caller does to a result does not reach the next one", () => {
  for (const call of [library.pairs, library.columns]) {
    const header = [...call([[2, 3, 4]])[0]];
    call([[2, 3, 4]])[0].fill("changed");
    expect(call([[2, 3, 4]])[0]).toEqual(header);
  }
});
