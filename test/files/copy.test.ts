import { copyOf } from "../../src/files/copy";
import { shownFormula, storedFormula } from "../../src/files/formulas/spelling";
import { readBook } from "../../src/files/read";
import { writeXlsx } from "../../src/files/write";
import { sheetOf } from "../support/books";
import { schemaErrors } from "../support/validator";

const OURS = { id: "ours", version: "1.0.0.0", store: "developer", storeType: "Registry" };
const WRITER = {
  reference: OURS,
  functions: [{ id: "Z", name: "LWAE.Z" }],
  arityOf: (name) => (name === "IF" ? [2, 3] : undefined),
};
const copied = (sheets, more = {}) => copyOf({ sheets, names: [], ...more }, WRITER);

function copiedCell(cell) {
  const { book, remarks } = copied([sheetOf("One", [[{ value: 5, ...cell }]]), sheetOf("Q1", []), sheetOf("2024", [])]);
  return { ...book.sheets[0].cells[0], remarks: remarks.join(" ") };
}

test.each([
  ['=LWAE.Z(ANCHORARRAY(A1))&"LWAE.Z(B1#)"', '_xldudf_Z(_xlfn.ANCHORARRAY(A1))&"LWAE.Z(B1#)"'],
  ['=LET(x,A1,b,SUM(B:B,x),x*b&"x")', '_xlfn.LET(_xlpm.x,A1,_xlpm.b,SUM(B:B,_xlpm.x),_xlpm.x*_xlpm.b&"x")'],
  [
    "=x+LET(x,x+1,f,LAMBDA(y,y*x),f(2))",
    "x+_xlfn.LET(_xlpm.x,x+1,_xlpm.f,_xlfn.LAMBDA(_xlpm.y,_xlpm.y*_xlpm.x),_xlpm.f(2))",
  ],
  ["=SORT(XLOOKUP(1,'a (b)'!A:A,B:B))", "_xlfn._xlws.SORT(_xlfn.XLOOKUP(1,'a (b)'!A:A,B:B))"],
  [
    "=IMSEC(1)+PERCENTOF(A1,A2)+OTHER.ADDIN(1)+ISO.CEILING(1)",
    "_xlfn.IMSEC(1)+_xlfn.PERCENTOF(A1,A2)+OTHER.ADDIN(1)+ISO.CEILING(1)",
  ],
])("%s is stored as %s", (shown, stored) => {
  const { functions } = WRITER;
  expect([storedFormula(shown, functions), storedFormula(stored, functions)]).toEqual([stored, stored]);
  expect(shownFormula(stored, functions)).toBe(shown);
});

test.each([
  ["=@J1:J3+1", "_xlfn.SINGLE(J1:J3)+1"],
  ["=SUM(B11#,One!$A$1#)", "SUM(_xlfn.ANCHORARRAY(B11),_xlfn.ANCHORARRAY(One!$A$1))"],
  ["=Q1!A1+2024!A1+SUM('One:Q1'!A1)", "'Q1'!A1+'2024'!A1+SUM('One:Q1'!A1)"],
  ["=One!#REF!+#REF!A1+C64-R1", "One!#REF!+#REF!A1+C64-R1"],
  ['=IF( A1 = "a;b [c]" ,, {1,-2;3,4} )', 'IF( A1 = "a;b [c]" ,, {1,-2;3,4} )'],
])("%s is translated to %s", (typed, formula) => expect(copiedCell({ typed })).toMatchObject({ formula, remarks: "" }));

test.each([
  "=SUM(J1,",
  "=SUM(J1;J2)",
  "=A1==1",
  '="open',
  "={1,2;3}",
  "=IF(1)",
  "=Nowhere!A1",
  "=R1C1",
  "=A1.:.A9",
  "=1E999",
  `="${"x".repeat(256)}"`,
  `=${"ABS(".repeat(65)}1${")".repeat(65)}`,
  `=${"1+".repeat(4100)}1`,
])("%# of the formulas that Excel would not take is saved as text", (typed) => {
  const { value, formula, remarks } = copiedCell({ typed });
  expect([value, formula]).toEqual([typed, undefined]);
  expect(remarks).toMatch(/1 formula \(One!A1\) as text/);
});

test.each([
  ["=SUM(A1:A2*A1:A2)", true],
  ["=MAX(IF(Costs>0,Costs))", true],
  ["=LWAE.Z(B1)", true],
  ['=IF(N(B1)>0,1/B1,"")+SUM(A1:A2,Costs)', false],
])("whether %s is stored as an array formula: %s", (typed, isArray) =>
  expect(Boolean(copiedCell({ typed }).spill)).toBe(isArray),
);

test.each([
  ["SUM(Table1[Cost])", /tables or files/],
  ["'[1]My sheet'!A1", /tables or files/],
  ["SUM(J1,", /would not take/],
])("a file's own %s leaves its value", (formula, remark) =>
  expect(copiedCell({ formula })).toMatchObject({
    value: 5,
    formula: undefined,
    remarks: expect.stringMatching(remark),
  }),
);

test("sheets get names that Excel allows, and formulas and defined names follow", () => {
  const long = "The judgments of all the experts, ";
  const names = [
    { name: "First", formula: `'${long}1'!$A$1` },
    { name: "Linked", formula: "[1]Other!$A$1" },
  ];
  const sheets = [
    sheetOf(`${long}1`, [[{ formula: `'${long}2'!A1+'a/b'!A1`, value: 1 }]]),
    sheetOf(`${long}2`, []),
    sheetOf("a/b", []),
  ];
  const { book, remarks } = copied(sheets, { names });
  const [first, second, third] = book.sheets.map(({ name }) => name);
  expect([first, second, third]).toEqual([long.slice(0, 31), `${long.slice(0, 29)} 2`, "a b"]);
  expect(book.sheets[0].cells[0].formula).toBe(`'${second}'!A1+'a b'!A1`);
  expect(book.names).toEqual([{ name: "First", formula: `'${first}'!$A$1` }]);
  expect(remarks).toEqual([expect.stringContaining("(Linked)"), expect.stringContaining('"a b" for "a/b"')]);
});

test("a text that no cell can hold is refused by its place", () =>
  expect(() => copiedCell({ value: "x".repeat(32_768) })).toThrow(/^One!A1 has more than/));

test("each add-in keeps its functions and its reference, and the copy is valid Open XML", () => {
  const deployed = { ...OURS, store: "EXCatalog", storeType: "EXCatalog" };
  const other = { id: "wa1", version: "2.0.0.0", store: "en-US", storeType: "OMEX" };
  const addins = [
    { reference: other, functions: ["_xldudf_PRICE", "_xldudf_UNUSED"] },
    { reference: deployed, functions: [] },
  ];
  const look = { family: '"Segoe UI Variable Display Semibold", sans-serif', size: 500, bold: true, fill: "#FFEEDD" };
  const cells = [
    { formula: "_xldudf_PRICE(1)", value: 2, look },
    { typed: "=LWAE.Z(A1)", value: "#SPILL!", isError: true },
  ];
  const frame = {
    widths: { 0: 5000 },
    heights: { 0: 5000, 3: 30 },
    validations: [{ row: 0, column: 0, rowCount: 1, columnCount: 1, least: 1, most: 2, message: "No. ".repeat(99) }],
  };
  const sheets = [sheetOf("One", [cells], frame)];
  const bytes = writeXlsx(copied(sheets, { addins, asksToCalculate: true }).book);
  expect(readBook("copy.xlsx", bytes).addins).toEqual([
    { reference: deployed, functions: ["_xldudf_Z"] },
    { reference: other, functions: ["_xldudf_PRICE"] },
  ]);
  expect(copied(sheets).book.addins).toEqual([{ reference: OURS, functions: ["_xldudf_Z"] }]);
  expect(schemaErrors(bytes)).toEqual([]);
  expect(
    schemaErrors(writeXlsx({ sheets: [sheetOf("One", [[{ value: 1, look: { align: "inside" } }]])], names: [] })),
  ).not.toEqual([]);
});
