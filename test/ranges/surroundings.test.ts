import { indices } from "../../src/core/judgments";
import { Grid } from "../../src/ranges/cells/grid";
import { readGroup } from "../../src/ranges/groups/members";
import { inspectRange, readMatrix } from "../../src/ranges/read";
import { findMatrices } from "../../src/ranges/sightings";
import { ratios, seededRandom } from "../support/matrices";

/** Rows end in semicolons, and a dot is a blank. */
const sheet = (text, blank = null) =>
  text.split(";").map((row) =>
    row
      .trim()
      .split(/\s+/)
      .map((cell) => (cell === "." ? blank : Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );

const sizesOn = (cells) => findMatrices(Grid.of(cells)).map(({ read }) => read().matrix?.judgments.size ?? "faulty");

describe("a selection", () => {
  test.each([
    ["whose blocks are matrices too", "1 1 . 1 .5; 1 1 . 2 1; . . . . .; 1 .5 . 1 1; 2 1 . 1 1", 4],
    [
      "with a block of 1s",
      "- 1 2 . 1 1 1; . - 1 . 1 1 1; . . - . 1 1 1; . . . . . . .; . . . . - 1 1; . . . . . - 1; . . . . . . - ; . . . . . . .",
      6,
    ],
    ["of two equal items with sums and weights", ". A B Hasil; A 1 1 .5; B 1 1 .5; Suma 2 2 1", 2],
    ["of the same without a total", "1 1 .5; 1 1 .5; 2 2 .", 2],
    ["of the same with ranks", ". A B Hasil Rank; A 1 . .5 1; B 1 1 .5 1; Suma 2 2 1 .", 2],
    ["of equal items with weights and a margin", ". A B C Hasil; A 1 1 1 .33; B 1 1 1 .33; C 1 1 1 .33; . . . . .", 3],
    ["of 1s with their products and roots", "A 1 1 1 1 1 .33; B . 1 1 1 1 .33; C . . 1 1 1 .33; Suma 3 3 3 . . .", 3],
    ["of the same in another order", ". B A Kali Akar Hasil; A . 1 1 1 .5; B 1 1 1 1 .5; . . . . . .", 2],
    [
      "with Total over its weights and before its sums",
      ". A B C Total; A 1 3 5 .633; B .33 1 3 .26; C .2 .33 1 .106; Total 1.53 4.33 9 1",
      3,
    ],
    ["with a tie among its ranks", ". A B C Weight Rank; A 1 .5 1 .25 2; B 2 1 2 .5 1; C 1 .5 1 .25 2", 3],
    ["whose figures form a square", ". A B Product Root Weight; A 1 1 1 1 .5; B 1 1 1 1 .5; Sum 2 2 . 2 1", 2],
    ["with weights on the scale, over λ", ". A B C Hasil; A 1 1 .5 .25; B 1 1 .5 .25; C 2 2 1 .5; λ 3 CR 0 .", 3],
    ["with dashes and products", ". A B Kali Akar Bobot; A - 3 3 1.732 .75; B .333 - .333 .577 .25", 2],
    ["of the items 1 and 2 after a title", "Kriteria 1 2; 1 1 1; 2 1 1; Jumlah 2 2", 2],
    ["under years, without a diagonal", ". 2001 2002 Weight; 2001 . 3 .75; 2002 . . .25; . . . .; . . . .", 2],
    ["numbered, with dashes on the diagonal", "1 2 3; - 1 1; . - 1; . . -", 3],
  ])("%s is read", (_, text, size) => {
    expect(readMatrix(sheet(text)).judgments.size).toBe(size);
  });

  test.each([
    ["in its first cell, before a blank line", ". K1 . K2 K3; A strong . 2 2; . . . . .; B .5 . 1 1; C .5 . 1 1"],
    ["in its first cell, among 1s", "strong 1 .5; 1 1 1; 2 1 1"],
    ["beside a block of 1s", "1 3 1 . 1 1; -3 1 1 . 1 1; . . . . . .; 1 1 1 . 1 1; 1 1 1 . 1 1; 1 1 1 . 1 1"],
    ["beside what could be sums", "1 -3 2; 1 1 2; .5 .5 1"],
  ])("with a typo %s is refused", (_, text) => {
    expect(inspectRange(sheet(text)).matrix).toBeUndefined();
  });

  test("of a triangle that has lost a row is refused, and its top is not read", () => {
    const cells = sheet(
      "A B C D E F G; 1 1 .5 1 1 1 1; . 1 .5 1 1 1 1; . . 1 2 1 2 1; . . . . 1 .5 .5; . . . . . 1 1; . . . . . . 1",
    );
    expect(() => readMatrix(cells)).toThrow(/^The column that starts with "D"/);
  });

  test("whose last item could be sums and weights is read whole, with a note", () => {
    const { matrix, findings } = inspectRange(sheet("A B C; 1 1 .5; 1 1 .5; 2 2 1"));
    expect(matrix.judgments.size).toBe(3);
    expect(findings.map(({ message }) => message)).toEqual([expect.stringMatching(/^The last row and column were/)]);
    expect(inspectRange(sheet(". A B C; A 1 1 .5; B 1 1 .5; C 2 2 1")).findings).toEqual([]);
    expect(inspectRange(sheet(". A B Total; A 1 1 .5; B 1 1 .5; Total 2 2 1")).findings).toHaveLength(1);
  });
});

describe("a sheet", () => {
  test.each([
    [
      "two items each",
      "A 1 1 A 1 1; B 1 1 B 1 1; A 1 1 A 1 .5; B 1 1 B 2 1; A 1 .5 . . .; B 2 1 . . .",
      [2, 2, 2, 2, 2],
    ],
    ["sums between them", "A 1 . .; B 2 1 .; C 4 2 1; Suma 7 3.5 1.75; A 1 . .; B 1 1 .; C 1 1 1", [3, 3]],
    ["a shorter one on the right", "A 1 1 1 .33 - 3; B 1 1 1 .33 .33 -; C 1 1 1 .33 . .; D 3 3 3 1 . .", [4, 2]],
    ["a triangle under a header's rows", ". A B C; A 1 2 4; B .5 1 2; C .25 .5 1; D 1 1 2; E . 1 2; F . . 1", [3, 3]],
  ])("of matrices that touch, with %s, shows all", (_, text, sizes) => {
    for (const blank of [null, 0]) expect(sizesOn(sheet(text, blank))).toEqual(sizes);
  });

  test("of over 125,000 matrices is refused, but their corners do not count", () => {
    const stack = (rows, count) => indices(count).flatMap(() => rows);
    expect(() => findMatrices(Grid.of(stack(ratios([1, 3]), 125_001)))).toThrow(/over 125,000 matrices/);
    expect(findMatrices(Grid.of(stack(ratios([1, 2, 3, 4, 5, 6, 7, 8, 9]), 16_000)))).toHaveLength(16_000);
  });

  test("shows each matrix under a shared header, though sums and weights continue the first", () => {
    const first = "Ann A B C Hasil Orden; A 1 .5 1 .25 2; B 2 1 2 .5 1; C 1 .5 1 .25 2; Suma 4 2 4 1 .";
    expect(sizesOn(sheet(`${first}; . . . . . .; A 1 1 .5 .26 3; B 1 1 1 .327 2; C 2 1 1 .413 1`))).toEqual([3, 3]);
  });

  test("shows two equal items with Jumlah on two sides", () => {
    expect(sizesOn(sheet(". A B Jumlah Bobot; A 1 1 2 .5; B 1 1 2 .5; Jumlah 2 2 . .; λmax 2 CR 0 ."))).toEqual([2]);
  });

  test("shows a triangle over dashes that run on below it", () => {
    expect(sizesOn(sheet("1 2 4 6; - 1 2 3; - - 1 2; - - - 1; - - - -"))).toEqual([4]);
  });

  test("shows a triangle with λ, CI and CR right under it", () => {
    const cells = sheet(". K1 K2 K3; A 1 2 1; B . 1 1; C . . 1; Lambda 3.05 . .; CI .027 . .; CR .046 . .");
    expect(sizesOn(cells)).toEqual([3]);
  });

  test("shows no matrix among products, roots and weights", () => {
    const rows = "A 1 .5 1 1 .5 .841 .209; B 2 1 1 1 2 1.19 .295; C 1 1 1 1 1 1 .248; D 1 1 1 1 1 1 .248";
    expect(sizesOn(sheet(`${rows}; Suma 5 3.5 4 4 . . 1`))).toEqual([4]);
    expect(
      sizesOn(sheet("1 5 5 2.24 .833 . 1 1 1 1 .5; .2 1 .2 .447 .167 . 1 1 1 1 .5; 1.2 6 . . 1 . 2 2 . . 1")),
    ).toEqual([2, 2]);
  });

  test.each([[[1, 2, 0.5]], [[1, 2, null, null]], [[0, 1]]])("of records that hold %j gives no weights", (values) => {
    const random = seededRandom(3);
    const headings = ["Name", "Age", "Kids", "Cars", "Pets", "Rooms", "Trips"];
    const record = (row) => [`P${row}`, ...indices(6).map(() => values[Math.floor(values.length * random())])];
    const sizes = indices(100).flatMap(() => sizesOn([headings, ...indices(20).map(record)]));
    expect(sizes.filter((size) => size !== "faulty")).toEqual([]);
  });
});

describe("a group", () => {
  test("keeps members who hold all items equal apart", () => {
    const band = "- . . . - . .; 1 - . . 1 - .; 1 1 - . 1 1 -";
    const { members } = readGroup(sheet(`${band}; . . . . . . .; ${band}`));
    expect(members.map(({ judgments }) => judgments.size)).toEqual([3, 3, 3, 3]);
  });

  test("leaves out the sums and weights of a consistent member, as it does the others'", () => {
    const consistent = "A 1 1 1 .33; B 1 1 1 .33; C 1 1 1 .33; Jumla 3 3 3 1";
    const other = "A 1 2 1 .41; B .5 1 1 .26; C 1 1 1 .33; Jumla 2.5 4 3 1";
    expect(readGroup(sheet(`${consistent}; . . . . .; ${other}`)).labels).toEqual(["A", "B", "C"]);
    const withoutSums = "A 1 2 1 .; B .5 1 1 .; C 1 1 1 .";
    expect(() => readGroup(sheet(`${consistent}; . . . . .; ${withoutSums}`))).toThrow(/It has 3 items/);
  });

  test("is refused for a typo in a numbered member that is in line with none but 1s", () => {
    const first = "Ann . . . Bo . . .; 1 1 3 5 1 1 1 1; 2 .33 1 1 2 1 1 1; 3 .2 1 1 3 1 1 1";
    const second = "Cy . . . Di . . .; 1 1 1 1 1 1 strong 1; 2 1 1 1 2 1 1 .5; 3 1 1 1 3 1 2 1";
    expect(() => readGroup(sheet(`${first}; ${second}`))).toThrow(/^Member Di: .*"strong"/);
  });

  test("is refused for a word in the first cell of a member whose columns are in another order", () => {
    const cells = sheet(". A B C . C B A; A 1 2 4 A strong 1 1; B .5 1 2 B 8 1 1; C .25 .5 1 C 1 .125 2");
    expect(() => readGroup(cells)).toThrow(/^Member 2: .*"strong"/);
  });

  test("is refused for one typo in a member that touches others without labels", () => {
    const cells = sheet(
      "Ann . . . Bo . . .; 1 1 1 1 1 1 .111 9; 1 1 1 1 1 1 7 .125; 1 1 1 1 9 .143 1 5; 1 1 1 1 6.5 8 .2 1; Cy . . . . . . .; 1 2 2 2 . . . .; .5 1 1 1 . . . .; .5 1 1 1 . . . .; .5 1 1 1 . . . .",
    );
    expect(() => readGroup(cells)).toThrow(/^Member Bo: /);
  });
});
