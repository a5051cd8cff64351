// What is released stays. Add to these lists; never change or remove an entry.
import * as library from "../../src/index";
import { builtFile, LWAE, metadata } from "../support/addin";
import { PAPER } from "../support/matrices";

/** By id. [] marks a range or a spilled result, ? an optional parameter and … a repeating one. */
const FORMULAS = {
  WEIGHTS: "LWAE.WEIGHTS(matrix[], scale?, method?)[]",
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
  PAIRS: "LWAE.PAIRS(table[], scale[]?, part?)[]",
  GROUPWEIGHTS: "LWAE.GROUPWEIGHTS(matrices[], rule?, maxCR?, method?)[]",
  GROUP: "LWAE.GROUP(matrices[], memberWeights[]?)[]",
  MEMBERS: "LWAE.MEMBERS(matrices[], method?)[]",
  CONSENSUS: "LWAE.CONSENSUS(matrices[])",
  RANKING: "LWAE.RANKING(range[], table[]?, mode?, method?)[]",
  TREE: "LWAE.TREE(range[], table[]?, method?)[]",
  LEADS: "LWAE.LEADS(range[], table[]?)[]",
  BWM: "LWAE.BWM(bestToOthers[], othersToWorst[], model?, result?)[]",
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

test.each([
  ["ARCS", [PAPER], "From,To,Row,Column,Judgment,Fitted"],
  ["CHECK", [PAPER], "Kind,Row,Column,Message"],
  ["FIND", [PAPER], "Row,Column,Items,Title,Z,CR,Problem"],
  ["TRACE", [PAPER], "Level,Step,Z,Feasible,Cycle"],
  ["ADVICE", [PAPER], "Row,Column,Judgment,Suggested,New Z"],
  ["PAIRS", [[[2, 3, 4]]], "Member,Left,Right,Judgment"],
  ["MEMBERS", [PAPER], "Member,Z,CR,1,2,3,4"],
  ["SENSITIVITY", [[[1]], PAPER], "Criterion,Weight,Lowest,Highest,Winner below,Winner above"],
])("%s keeps its header", (name, values, header) => expect(LWAE[name](...values)[0].join()).toBe(header));

test("the add-in keeps its id, by which workbooks find it", () => {
  expect(builtFile("manifest.xml")).toContain("<Id>8e462cd4-df6e-4f00-9efe-b87804710e00</Id>");
});

test("there is no Namespace: a saved formula holds it and the function's id, as in _xldudf_WORST_ERROR", () => {
  expect(builtFile("manifest.xml")).not.toMatch(/<Namespace/i);
});

test("the library keeps its exports and the fields of its results", () => {
  expect(Object.keys(library).sort()).toEqual([
    "LwaeError",
    "bounds",
    "decision",
    "find",
    "group",
    "pairs",
    "read",
    "solve",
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
