import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { cellsOf } from "../../src/files/cells";
import { fromOpenFormula } from "../../src/files/formulas/openFormula";
import { readBook } from "../../src/files/read";
import { escaped } from "../../src/files/xml";
import { UNCALCULATED } from "../../src/ranges/cells/value";
import { sheetOf, xlsxOf } from "../support/books";

function edited(bytes, path, edit) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}

function readRows(rows) {
  const fill = (xml) => xml.replace(/(?<=<sheetData>).*(?=<\/sheetData>)/, () => rows);
  return readBook("a.xlsx", edited(xlsxOf(sheetOf("One", [[1]])), "xl/worksheets/sheet1.xml", fill));
}

test("beside calculated formulas, one without a value is neither 0 nor blank", () => {
  const cells = [
    "><f>B9</f><v>2</v>",
    "><f>B9</f><v>0</v>",
    ' t="str"><f>B9</f><v></v>',
    "><f>1/4</f>",
    "><f>B9</f><v/>",
    ' t="str"><f>B9</f>',
    ' t="n"><f>B9</f><v></v>',
  ];
  const [sheet] = readRows(
    `<row r="1">${cells.map((cell, k) => `<c r="${"ABCDEFG"[k]}1"${cell}</c>`).join("")}</row>`,
  ).sheets;
  expect(cellsOf(sheet).values[0].slice(0, 7)).toEqual([2, 0, "", 0.25, ...Array(3).fill(UNCALCULATED)]);
});

function filledFromB2(formula, others) {
  const first = `<c r="B2"><f t="shared" ref="B2:D5" si="0">${escaped(formula)}</f><v>1</v></c>`;
  return readRows(`<row r="2">${first}</row><row r="5">${others}</row>`);
}
const D5 = '<c r="D5"><f t="shared" si="0"/><v>1</v></c>';

test.each([
  ["A1/A$9+$A1*$A$1-SUM(Y1:Z2)", "C4/C$9+$A4*$A$1-SUM(AA4:AB5)"],
  ['IF(A1>1,"C1","it\'s C2")&A1', 'IF(C4>1,"C1","it\'s C2")&C4'],
  ["'Q1'!A1+'A1 B'!A1+Sheet1!A1", "'Q1'!C4+'A1 B'!C4+Sheet1!C4"],
  ["SUM(A:A,$A:B,2:$3)", "SUM(C:C,$A:D,5:$3)"],
  ["LOG10(A1)+1E5+YTD2024+Coût_A1+A1_total", "LOG10(C4)+1E5+YTD2024+Coût_A1+A1_total"],
])("%s, filled from B2, is %s in D5", (formula, filled) =>
  expect(filledFromB2(formula, D5).sheets[0].cells.map((cell) => cell.formula)).toEqual([formula, filled]),
);

test("a formula that would fill the memory is refused", () =>
  expect(() => filledFromB2(`"${"x".repeat(1e6)}"`, D5.repeat(251))).toThrow(/unpacked bytes/));

test.each([
  ["of:=[.B2]/[.B$5]+SUM([.$A$1:.$D4];[.A:.A];[.2:.3])", "B2/B$5+SUM($A$1:$D4,A:A,2:3)"],
  ["of:=[$Other.A1]+[$Q1.A1:$Q1.B2]+[$'R&D''s v.2'.$B$5]", "Other!A1+'Q1'!A1:B2+'R&D''s v.2'!$B$5"],
  ["of:=SUM([$One.A1:$'Two x'.A1])", "SUM('One:Two x'!A1:A1)"],
  ['of:==IF([.A1];"a;b|[.A1]~!";{1;2|3;4})', 'IF(A1,"a;b|[.A1]~!",{1,2;3,4})'],
  ["of:=COM.MICROSOFT.CONCAT(LEGACY.NORMSINV([.A1]);#DIV/0!)", "_xlfn.CONCAT(NORMSINV(A1),#DIV/0!)"],
  ["of:=SUM([.A1:.C1]![.B1:.B3];[.#REF!]+[$#REF!.A1])", "SUM(A1:C1 B1:B3,#REF!+#REF!)"],
  ["of:=['file:///a.ods'#$One.A1]", "['file:///a.ods'#$One.A1]"],
  ["msoxl:=SUM({1;2},One!A1)", "SUM({1;2},One!A1)"],
])("OpenDocument's %s is Excel's %s", (written, stored) => expect(fromOpenFormula(written)).toBe(stored));

function readOds(content, styles = "") {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([[1]]), "One");
  const bytes = edited(XLSX.write(book, { bookType: "ods", type: "buffer" }), "content.xml", (xml) =>
    xml
      .replace(/(?<=<office:spreadsheet>).*(?=<\/office:spreadsheet>)/s, () => content)
      .replace("</office:automatic-styles>", `${styles}$&`),
  );
  return readBook("a.ods", bytes);
}
const odsRow = (cells) => `<table:table table:name="One"><table:table-row>${cells}</table:table-row></table:table>`;

test("in an .ods, a cell without a paragraph keeps its value, and a formula without a value is no blank", () => {
  const cells = [
    'office:value-type="string" office:string-value="R&amp;D" table:number-columns-repeated="2"/',
    'office:value-type="float" office:value="3"/',
    'table:formula="of:=1/4"/',
    'table:formula="of:=1/[.C1]"></table:table-cell',
    'table:number-columns-repeated="1000000000"></table:table-cell',
  ];
  const [sheet] = readOds(odsRow(cells.map((cell) => `<table:table-cell ${cell}>`).join(""))).sheets;
  expect(cellsOf(sheet).values[0].slice(0, 5)).toEqual(["R&D", "R&D", 3, 0.25, UNCALCULATED]);
});

test.each(['table-cell table:formula="of:=1"', "covered-table-cell"])("a billion of %s are refused", (cell) =>
  expect(() => readOds(odsRow(`<table:${cell} table:number-columns-repeated="1000000000"/>`))).toThrow(/000 cells/),
);

test("an .ods keeps its formulas, names, texts and hidden sheets", () => {
  const content = `<style:style style:name="off"><style:table-properties table:display="false"/></style:style>
    <table:table table:name="R&amp;D 1" table:style-name="off"><table:table-row>
    <table:table-cell office:value-type="string"><text:p>Cost </text:p></table:table-cell>
    <table:table-cell table:formula="of:=LEN([.$A$1]&amp;&quot;;&#10;&quot;)" office:value-type="float" office:value="7"/>
    </table:table-row><table:named-expressions><table:named-expression table:name="Twice" table:expression="of:=2*[.$B$1]"/>
    </table:named-expressions></table:table><table:named-expressions>
    <table:named-range table:name="All" table:cell-range-address="$&apos;R&amp;D 1&apos;.$A$1:.$B$1"/>
    </table:named-expressions>`;
  expect(readOds(content)).toMatchObject({
    sheets: [{ name: "R&D 1", isHidden: true, cells: [{ value: "Cost " }, { value: 7, formula: 'LEN($A$1&";\n")' }] }],
    names: [
      { name: "Twice", formula: "2*$B$1", sheet: 0 },
      { name: "All", formula: "'R&D 1'!$A$1:$B$1", sheet: undefined },
    ],
  });
});

test("in an .ods, a number may have any decimals, a percent sign may have a space, and rows keep their heights", () => {
  const styles = [
    '<number:number-style style:name="N"><number:number number:min-integer-digits="1"/></number:number-style>',
    '<number:number-style style:name="N"><number:number number:decimal-places="0" number:min-integer-digits="1"/></number:number-style>',
    '<number:percentage-style style:name="N"><number:number number:decimal-places="0" number:min-integer-digits="1"/><number:text> %</number:text></number:percentage-style>',
  ].map(
    (style, k) =>
      `${style.replace('"N"', `"N${k}x"`)}<style:style style:name="c${k}" style:family="table-cell" style:data-style-name="N${k}x"/>`,
  );
  const high = '<style:style style:name="high"><style:table-row-properties style:row-height="0.5in"/></style:style>';
  const cells = styles.map(
    (_, k) => `<table:table-cell table:style-name="c${k}" office:value-type="float" office:value="0.12"/>`,
  );
  const table = odsRow(cells.join("")).replace("<table:table-row", '$& table:style-name="high"');
  const [sheet] = readOds(table, styles.join("") + high).sheets;
  expect(sheet.cells.map(({ format }) => format)).toEqual([undefined, "0", '0" "%']);
  expect(sheet.heights).toEqual({ 0: 48 });
});
