import { formatShows } from "../../src/ranges/cells/dates";
import { inspectRange, readMatrix } from "../../src/ranges/read";
import { expectClose } from "../support/matrices";

const pair = (upper, lower = null) => [
  [1, upper],
  [lower, 1],
];
const judgmentOf = (cells, conflicts?) => readMatrix(cells, conflicts).judgments.values[1];
const JANUARY_3 = 46025;
const [FEBRUARY_3, MARCH_2, APRIL_1] = [46056, 46083, 46113];

test.each([
  ["1/1.5", 2 / 3],
  ["1,5/3", 0.5],
  ["1½", 1.5],
  ["2 1/2", 2.5],
  ["¹⁄₃", 1 / 3],
  ["１：３", 1 / 3],
  ["٣", 3],
  ["۰٫۵", 0.5],
  ["१/४", 0.25],
  ["๕", 5],
  ["\ufeff3\u200f", 3],
  ["'3", 3],
  ["+3", 3],
  ["=1/3", 1 / 3],
  [".5", 0.5],
  ["2.5E-1", 0.25],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1\u202f234", 1234],
  ["1'234", 1234],
  ["1,000,000", 1e6],
  ["0,125", 0.125],

  ["1\\4", 0.25],
  [{ type: "FormattedNumber", basicValue: 4 }, 4],
])("%j is read as %d", (cell, expected) => expectClose(judgmentOf(pair(cell)), expected));

test.each([
  "3x",
  "50%",
  "1/0",
  "0/3",
  "1/2/3",
  "3-Jan",
  "2²",
  "1 3",
  "1.2.3",
  "0x10",
  "1e999",
  "Infinity",
  "−3",
  "(3)",
  "$3",
  "1/3,000",
  "46025",
  "#N/A",
  NaN,
  Infinity,
  false,
  1e6 + 1,
  9e-7,
  {},
])("%p is refused", (cell) => expect(() => readMatrix(pair(cell))).toThrow(/^Item 1 over Item 2 \(row 1, column 2\)/));

test.each([
  ["3,000", "0,333", 3],
  ["3,000", 1 / 3000, 3000],
  ["1,000", "1,000", 1],
  [JANUARY_3, 3, 1 / 3],
  [JANUARY_3, 0.33, 3],
  [APRIL_1, 1 / 1.04, 1.04],
  [APRIL_1, 0.71, 1.4],
  [APRIL_1, 4, 1 / 4],
  [0.1, 9, 1 / 9],
  [8, 0.13, 8],
  [8, "0,12", 8],
  [1.01, 1, 1.01],
])("%j opposite %j is %d", (upper, lower, expected) => expectClose(judgmentOf(pair(upper, lower)), expected));

test.each([
  [FEBRUARY_3, MARCH_2, /date/],
  [JANUARY_3, 5, /date/],
  [9, "0.10", /mirror/],
  [4.6, "1/5", /mirror/],
  [7, 0.1, /mirror/],
  [8, 0.14, /mirror/],
  [63 / 1440, 3, /time.*1:3/],
  ["#DIV/0!", 3, /error/],
  ["#VALUE!", "strong", /strong/],
])("%j opposite %j is refused", (upper, lower, cause) => expect(() => readMatrix(pair(upper, lower))).toThrow(cause));

test("a contradiction can be settled by a rule", () => {
  expectClose(
    ["upper", "lower", "mean"].map((conflicts) => judgmentOf(pair(2, 1 / 8), conflicts)),
    [2, 8, 4],
  );
});

test("every problem and note is listed, with its cells and what would mend it", () => {
  const { findings } = inspectRange([
    [2, 0.33, 5, "?"],
    [null, 1, "no", 0.14],
    [5, null, 1, 2],
    [null, 7, 0.5, 1],
  ]);
  const at = (row, column) => ({ row, column });
  expect(findings).toMatchObject([
    { kind: "Problem", cells: [at(0, 0)], fixes: [{ cell: at(0, 0), judgment: 1 }] },
    {
      kind: "Problem",
      cells: [at(0, 2), at(2, 0)],
      fixes: [
        { cell: at(2, 0), judgment: 0.2 },
        { cell: at(0, 2), judgment: 0.2 },
      ],
    },
    { kind: "Problem", cells: [at(1, 2)], fixes: [] },
    { kind: "Note", cells: [at(0, 1)], fixes: [{ judgment: 1 / 3 }] },
    { kind: "Note", cells: [at(1, 3)], fixes: [{ judgment: 1 / 7 }] },
    { kind: "Note", cells: [at(0, 3)], message: expect.stringContaining("No judgment for 1 pair") },
  ]);
});

test("past its limit, a list says how many more there are", () => {
  const { findings } = inspectRange(
    Array.from({ length: 5 }, (_, i) => Array.from({ length: 5 }, (_, j) => (i === j ? 1 : 2))),
    { mostFindings: 3 },
  );
  expect(findings.map(({ message }) => message).at(-1)).toBe("7 more of these problems are not listed.");
});

test("a lone number that may be a time gets a note, and a plain decimal none", () => {
  expect(inspectRange(pair(63 / 1440)).findings).toMatchObject([{ kind: "Note", fixes: [{ judgment: 1 / 3 }] }]);
  expect(inspectRange(pair(0.3)).findings.filter(({ message }) => /time/.test(message))).toEqual([]);
});

test.each([
  ["d-mmm", "date"],
  ["[$-409]mmm\\-yy;@", "date"],
  ['m"月"d"日"', "date"],
  ["h:mm", "time"],
  ["[h]:mm:ss", "time"],
  ["General", undefined],
  ["# ??/??", undefined],
  ["[<0.01]General;[<1]#/##;General", undefined],
  ['0.0" days"', undefined],
  ["0.00;[Red]0.00", undefined],
  ["0.00E+00", undefined],
])("the format %s shows %s", (format, expected) => expect(formatShows(format)).toBe(expected));

test("a formula cannot tell a workbook that counts from 1904, so it names no fraction for a date", () => {
  expect(() => readMatrix(pair(JANUARY_3))).toThrow(/Type it as a formula, such as/);
  const fixesFor = (serial, text) => {
    const shown = { formats: pair("d-mmm", "General").with(0, ["General", "d-mmm"]), texts: pair(text) };
    return inspectRange(pair(serial), { shown }).findings[0].fixes.map(({ judgment }) => judgment);
  };
  expect(fixesFor(JANUARY_3, "3-Jan")).toEqual([1 / 3, 3]);
  expect(fixesFor(JANUARY_3 - 1462, "1/3/2026")).toEqual([1 / 3, 3]);
  expect(fixesFor(APRIL_1, "01. Apr")).toEqual([4, 1 / 4, 1.4, 1.04]);
});

test("a Stocks or Geography cell is a label by its text", () => {
  const [france, spain] = ["France", "Spain"].map((text) => ({ type: "LinkedEntity", basicValue: "#VALUE!", text }));
  expect(readMatrix([[france, spain], ...pair(3)]).labels).toEqual(["France", "Spain"]);
});
