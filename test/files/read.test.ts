import * as XLSX from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";
import { cellsOf } from "../../src/files/cells";
import { readBook } from "../../src/files/read";
import { CARS, sheetOf, xlsxOf } from "../support/books";

const valuesOf = (name, bytes) =>
  cellsOf(readBook(name, bytes).sheets[0])
    .values.slice(0, 4)
    .map((row) => row.slice(0, 4));
const withParts = (parts) => zipSync({ ...unzipSync(xlsxOf(sheetOf("One", CARS))), ...parts });
const text = (separator, sign = ".") => CARS.map((row) => row.join(separator).replaceAll(".", sign)).join("\r\n");

test.each(["xlsx", "xlsm", "xls", "ods"])("a workbook written as .%s by another program", (bookType) => {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(CARS), "One");
  expect(valuesOf(`cars.${bookType}`, XLSX.write(book, { bookType, type: "buffer" }))).toEqual(CARS);
});

test.each([
  ["commas", Buffer.from(text(","))],
  ["a byte-order mark and tabs", Buffer.from(`\uFEFF${text("\t")}`)],
  ["semicolons and decimal commas in Windows-1252", Buffer.from(text(";", ","), "latin1")],
  ["UTF-16", Buffer.from(`\uFEFF${text("\t")}`, "utf16le")],
])("text with %s", (_, bytes) => expect(valuesOf("cars.csv", bytes)).toEqual(CARS));

test("words and notes do not split a comma file on spaces", () => {
  const rows = [
    ["Cars as we see them"],
    ["Goal", "Cost of use", "Ease of repair"],
    ["Cost of use", 1, 3],
    ["Ease of repair", 0.33, 1],
    ["A note on how we did all of this"],
  ];
  const { cells } = readBook("a.csv", Buffer.from(rows.map((row) => row.join()).join("\n"))).sheets[0];
  expect(cells.map(({ value }) => value)).toEqual(rows.flat());
});

test("a table may be split on spaces", () => expect(valuesOf("a.txt", Buffer.from(text("  ")))).toEqual(CARS));

test("an .ods keeps the widths of its columns", () => {
  const bookType = "ods";
  const sheet = {
    ...XLSX.utils.aoa_to_sheet(CARS),
    "!cols": [
      { wpx: 200, wch: 28 },
      { wpx: 50, wch: 7 },
    ],
  };
  const { widths } = readBook(
    `a.${bookType}`,
    XLSX.write(XLSX.utils.book_new(sheet, "One"), { bookType, type: "buffer" }),
  ).sheets[0];
  expect([widths[0], widths[1]]).toEqual([expect.closeTo(200, -1.5), expect.closeTo(50, -1.5)]);
});

test("in text, 1/3 is a fraction and =1+1 is text", () => {
  const [third, formula] = readBook("a.csv", Buffer.from("1/3,=1+1\n1,2")).sheets[0].cells;
  expect(third.value).toBe(1 / 3);
  expect([formula.value, formula.formula]).toEqual(["=1+1", undefined]);
});

test.each([
  ["decimal commas make points thousands", "0,5;1.200;1.234,50;1.234.567", [0.5, 1200, 1234.5, 1234567], 0],
  ["decimal points make them decimals", "0.5;1.200;1,234.50", [0.5, 1.2, 1234.5], 0],
  ["with both signs, there is a warning", "0,5;0.25;1.200", [0.5, 0.25, 1.2], 1],
  ["with neither, there is one too", "950;3;1.200", [950, 3, 1.2], 1],
])("in text, %s", (_, line, values, count) => {
  const { sheets, warnings } = readBook("a.csv", Buffer.from(`sep=;\n${line}`));
  expect(sheets[0].cells.map(({ value }) => value)).toEqual(values);
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/^1.200 in C1 was read as 1.2,/)));
});

test.each(["\x01", "\0"])("a text with the stray character %j is read", (stray) =>
  expect(valuesOf("a.csv", Buffer.from(text(",").replace("Cars", `Ca${stray}rs`))).slice(1)).toEqual(CARS.slice(1)),
);

test("a workbook in which a digit has changed is refused by its checksum", () => {
  const bytes = Buffer.from(zipSync(unzipSync(xlsxOf(sheetOf("One", CARS))), { level: 0 }));
  expect(valuesOf("a.xlsx", bytes)).toEqual(CARS);
  bytes.write("<v>5</v>", bytes.indexOf("<v>4</v>"));
  expect(() => readBook("a.xlsx", bytes)).toThrow(/damaged \(The checksum of xl\/worksheets\/sheet1.xml fails/);
});

test("a saved workbook opens as it was", () => {
  const look = {
    bold: true,
    italic: true,
    struck: true,
    size: 14,
    color: "#112233",
    fill: "#FFEEDD",
    family: "Georgia",
  };
  const spill = { row: 1, column: 0, rowCount: 2, columnCount: 1 };
  const sheet = sheetOf(
    "R&D's",
    [
      ["=1+1", " 007 ", '<b>"&amp;', "a\nb_x0041_", true, { value: "#N/A", isError: true }],
      [
        { formula: "_xldudf_WEIGHTS(D1:E2)", value: 0.75, spill },
        { value: 0.1, format: "0.0%", look },
      ],
      [0.25, { formula: 'IF(A2>1,"a","")', value: "" }],
    ],
    { widths: { 1: 140 }, heights: { 0: 60, 9: 8 }, merges: [{ row: 4, column: 0, rowCount: 1, columnCount: 3 }] },
  );
  const { sheets, losses } = readBook("copy.xlsx", xlsxOf(sheet, sheetOf("Two", [[1]], { isHidden: true })));
  expect(sheets).toMatchObject([sheet, { name: "Two", isHidden: true }]);
  expect(losses).toEqual([]);
});

test("what a copy would lose is named", () => {
  const part = strToU8("<a/>");
  const bytes = withParts({ "xl/charts/chart1.xml": part, "xl/media/image1.png": part, "xl/vbaProject.bin": part });
  expect([...readBook("a.xlsm", bytes).losses].sort()).toEqual(["charts", "images", "macros"]);
});

test("so is the hiding of rows", () => {
  const sheet = { ...XLSX.utils.aoa_to_sheet(CARS), "!rows": [{ hidden: true }] };
  const bytes = XLSX.write(XLSX.utils.book_new(sheet, "One"), { bookType: "xlsx", type: "buffer" });
  expect(readBook("a.xlsx", bytes).losses).toEqual(["the hiding of rows and columns"]);
});

test.each(["xlsx", "xls"])(
  "an .%s that counts from 1904 keeps its dates, and says that their numbers change",
  (bookType) => {
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([[{ t: "n", v: 1, z: "yyyy-mm-dd" }, 1]]), "One");
    book.Workbook = { WBProps: { date1904: true } };
    const { sheets, losses } = readBook(`a.${bookType}`, XLSX.write(book, { bookType, type: "buffer" }));
    expect(sheets[0].cells.map(({ value }) => value)).toEqual([1463, 1]);
    expect(losses).toContainEqual(expect.stringMatching(/1904.*1,462/));
  },
);

test("a copy does not calculate with the digits shown, and that is named", () => {
  const workbook = Buffer.from(unzipSync(withParts({}))["xl/workbook.xml"]).toString();
  const part = strToU8(workbook.replace("</workbook>", '<calcPr fullPrecision="0"/></workbook>'));
  expect(readBook("a.xlsx", withParts({ "xl/workbook.xml": part })).losses).toEqual(["precision as displayed"]);
});

test("one stray cell in the last row is ordinary", () => {
  const sheet = sheetOf("One", CARS);
  sheet.cells.push({ row: 1_048_575, column: 16_383, value: "end" });
  expect(valuesOf("stray.xlsx", xlsxOf(sheet))).toEqual(CARS);
});

test("so is its export as text, with every blank field", () => {
  const padded = (row) => [...row, ...Array(10 - row.length).fill("")].join() + "\n";
  const bytes = Buffer.from(`${CARS.map(padded).join("")}${padded([]).repeat(1_048_571)},,,,,,,,,end\n`);
  const [sheet] = readBook("stray.csv", bytes).sheets;
  expect(sheet.cells.at(-1)).toEqual({ row: 1_048_575, column: 9, value: "end" });
  expect(sheet.cells.slice(0, -1).map(({ value }) => value)).toEqual(CARS.flat().filter(Boolean));
});

function encrypted() {
  const container = XLSX.CFB.utils.cfb_new();
  for (const name of ["EncryptionInfo", "EncryptedPackage"]) XLSX.CFB.utils.cfb_add(container, name, Buffer.alloc(64));
  return Buffer.from(XLSX.CFB.write(container, { type: "buffer" }));
}

test.each([
  ["empty.csv", () => new Uint8Array(), /empty/],
  ["cut.xlsx", () => xlsxOf(sheetOf("One", CARS)).slice(0, 900), /damaged/],
  ["text.xlsx", () => Buffer.from("1,2"), /damaged/],
  ["sheet.xlsx", () => withParts({ "xl/worksheets/sheet1.xml": strToU8("<worksheet><sheetData><row") }), /damaged/],
  ["secret.xlsx", encrypted, /encrypted/],
  ["paper.pdf", () => Buffer.from("%PDF-1.7"), /type is unknown/],
  ["huge.csv", () => new Uint8Array(50_000_001), /50,000,000 bytes/],
  ["many.csv", () => Buffer.from("1,1,1,1\n".repeat(500_001)), /2,000,000 cells/],
  ["long.csv", () => Buffer.from(`1,1${"\n".repeat(1_048_576)}1`), /1,048,576 rows/],
  ["wide.csv", () => Buffer.from(`1,1\n1${",".repeat(16_384)}1`), /16,384 columns/],
  ["quote.csv", () => Buffer.from('1,1\n\n1,"1\n1,1'), /quotation mark in row 3/],
  // It is also cut short, which shows only after it has been unpacked.
  [
    "many.xlsx",
    () => withParts({ "xl/worksheets/sheet1.xml": [strToU8("<c >".repeat(2_001_000)), { level: 1 }] }),
    /2,000,000 cells/,
  ],
  [
    "merged.xlsx",
    () => xlsxOf(sheetOf("One", CARS, { merges: [{ row: 9, column: 0, rowCount: 1e6, columnCount: 1e4 }] })),
    /2,000,000 cells/,
  ],
  ["bomb.xlsx", () => withParts({ "xl/sharedStrings.xml": [new Uint8Array(250_000_001), { level: 1 }] }), /unpacked/],
])("%s is refused by name", (name, bytes, cause) =>
  expect(() => readBook(name, bytes())).toThrow(new RegExp(`^${name}: .*${cause.source}`)),
);
