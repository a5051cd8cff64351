// ANSWERS and GATHER.
import { allPairs, indices } from "../../src/core/judgments";
import { LWAE, refusal } from "../support/addin";
import { CARS, matrixUnder } from "../support/decisions";
import { SAATY, seededRandom } from "../support/matrices";

const HEADER = ["Under", "Left", "Right"];
const unders = (answers) => [...new Set(answers.slice(1).map(([under]) => under))];
const pairsOf = (items) => allPairs(items.length).map(({ row, column }) => [items[row], items[column]]);
const answered = (headings) => [
  ["Name", ...headings],
  ["Ann", ...headings.map(() => 2)],
  ["Bo", ...headings.map(() => 0.5)],
];

describe("ANSWERS", () => {
  test("it has what PAIRS has, for random surveys", () => {
    for (const seed of indices(40)) {
      const random = seededRandom(seed + 1);
      const asked = ["Cost", "Size"].flatMap((part) =>
        pairsOf(["Ash", "Elm", "Oak", "Yew"]).map((pair) => [part, ...(random() < 0.5 ? pair : pair.reverse())]),
      );
      asked.sort(() => random() - 0.5);
      const rows = ["Ann", "Bo", "Cy"].map((name) => [
        name,
        ...asked.map(() => (random() < 0.2 ? "" : SAATY[Math.floor(random() * SAATY.length)])),
      ]);
      const table = [["Name", ...asked.map(([part, left, right]) => `${left} vs ${right} wrt ${part}`)], ...rows];
      const [header, ...answers] = LWAE.ANSWERS(table, "ratio");
      expect(answers.map((row) => row.slice(0, 3))).toEqual(asked);
      for (const part of ["Cost", "Size"]) {
        const own = answers.filter(([under]) => under === part);
        const list = header
          .slice(3)
          .flatMap((name, k) => own.flatMap((row) => (row[3 + k] === "" ? [] : [[name, row[1], row[2], row[3 + k]]])));
        expect(list).toEqual(LWAE.PAIRS(table, "ratio", part).slice(1));
      }
    }
  });

  test.each([
    [
      "English",
      (part, [one, other]) => `Regarding ${part}, which is better: ${one} or ${other}?`,
      ["Price", "Quality"],
    ],
    [
      "Indonesian",
      (part, [one, other]) => `Berdasarkan ${part}, mana yang lebih penting? [${one} vs ${other}]`,
      ["Biaya lahan", "Air tanah"],
    ],
    ["Spanish", (part, [one, other], k) => `${k}. ${one} frente a ${other} (según ${part})`, ["Costo", "Vida útil"]],
    ["Chinese", (part, [one, other]) => `就${part}而言，${one}与${other}哪个更好？`, ["价格", "质量"]],
  ])("parts are titled by the words that set their headings apart, in %s", (_, heading, parts) => {
    const headings = parts.flatMap((part, p) =>
      pairsOf(["Alpha", "Beta", "Gamma"]).map((pair, k) => heading(part, pair, 3 * p + k + 1)),
    );
    expect(unders(LWAE.ANSWERS(answered(headings), "ratio"))).toEqual(parts);
  });

  test("the part that no criterion titles is the goal's, and several without a name have their numbers", () => {
    const under = (part) => pairsOf(["Alpha", "Beta", "Gamma"]).map(([one, other]) => `${part} [${one} vs ${other}]`);
    const table = answered(["Criteria [Price vs Quality]", ...under("Quality"), ...under("Price")]);
    expect(unders(LWAE.ANSWERS(table, "ratio"))).toEqual(["", "Quality", "Price"]);
    expect(LWAE.ANSWERS(table, "ratio", LWAE.COLUMNS(table))).toEqual(LWAE.ANSWERS(table, "ratio"));
    // A criterion's name has always chosen the part that compares it.
    expect(LWAE.PAIRS(table, "ratio", "Price")[1].slice(1, 3)).toEqual(["Price", "Quality"]);
    const apart = [
      ["Tea", "Milk", "Soda"],
      ["Pay", "Team", "Hours"],
    ]
      .flatMap(pairsOf)
      .map((pair, k) => pair.join(k < 3 ? " vs " : " or "));
    expect(unders(LWAE.ANSWERS(answered(apart), "ratio"))).toEqual([1, 2]);
  });

  test("a heading that joins the subjects of two parts is a pair, and leaves their numbers as they were", () => {
    const under = (part) =>
      pairsOf(["Alpha", "Beta", "Gamma"]).map(
        ([one, other]) => `Regarding ${part}, which is better: ${one} or ${other}?`,
      );
    const table = answered([
      "Which is more important: Price or Quality?",
      ...under("Price"),
      ...under("Quality"),
      "Tea or coffee?",
    ]);
    expect(
      LWAE.COLUMNS(table)
        .slice(2)
        .map((row) => row[5]),
    ).toEqual([3, 1, 1, 1, 2, 2, 2, ""]);
    expect(LWAE.PAIRS(table, "ratio", 1)[1]).toEqual(["Ann", "Alpha", "Beta", 2]);
    expect(unders(LWAE.ANSWERS(table, "ratio"))).toEqual(["", "Price", "Quality"]);
  });

  test("a part without a name takes no other's number", () => {
    const columns = [
      [2, "", "answer", "A", "B", ""],
      [3, "", "answer", "C", "D", ""],
      [4, "", "answer", "E", "F", 1],
    ];
    expect(unders(LWAE.ANSWERS([["Ann", 2, 3, 4]], "ratio", columns))).toEqual([4, 2, 1]);
  });

  test.each([[["Biaya lahan", "Biaya konstruksi", "Biaya angkut"]], [["Land cost", "Building cost", "Haul cost"]]])(
    "among several parts, names keep what they share: %s",
    (items) => {
      const headings = [
        ["Goal", ["Money", "Nature", "People"]],
        ["Money", items],
      ].flatMap(([part, own]) =>
        pairsOf(own).map(([one, other]) => `For ${part}, which matters more? [${one} vs ${other}]`),
      );
      expect(LWAE.ANSWERS(answered(headings), "ratio").at(-1).slice(0, 3)).toEqual(["Money", items[1], items[2]]);
    },
  );

  test("with stated columns a row is a member whatever it is called, unless its numbers sum the others up", () => {
    const columns = [
      [1, "Name", "member"],
      [2, "Q1", "answer", "A", "B"],
      [3, "Q2", "answer", "A", "C"],
    ].map((row) => indices(6).map((k) => row[k] ?? ""));
    const rows = [
      ["Name", "Q1", "Q2"],
      ["Bo", 2, 3],
      ["Bo", 4, 5],
      ["Silent", "", ""],
      ["Mean", 9, 9],
    ];
    const membersOf = (table) => LWAE.ANSWERS(table, "ratio", columns)[0].slice(3);
    expect(membersOf(rows)).toEqual(["Bo", "Bo (2)", "Silent", "Mean"]);
    expect(membersOf([...rows.slice(0, 3), ["Total", 6, 8], ["", "", ""], ["Exported in May", "", ""]])).toEqual([
      "Bo",
      "Bo (2)",
    ]);
  });

  test("a pair that is asked both ways has one row, and must agree", () => {
    const table = (mirror) => [
      ["A vs B", "A vs C", "B vs C", "B vs A"],
      [3, 2, 2, mirror],
    ];
    expect(LWAE.ANSWERS(table(1 / 3))).toEqual([
      [...HEADER, 1],
      ["", "A", "B", 3],
      ["", "A", "C", 2],
      ["", "B", "C", 2],
    ]);
    expect(refusal(() => LWAE.ANSWERS(table(5)))).toMatch(/row 2, column 4.*contradicts/);
  });

  test("a scale's name may stand in a range with room for a key", () => {
    const table = [
      ["A vs B", "A vs C", "B vs C"],
      [-3, 2, 1],
    ];
    expect(
      LWAE.ANSWERS(table, [
        ["left-negative", ""],
        ["", ""],
      ]),
    ).toEqual(LWAE.ANSWERS(table, "left-negative"));
  });
});

describe("GATHER", () => {
  const LINKS = ["Range", "Member", "Under", "Part", "Spare", "Labels"];
  const linksOf = (...rows) => [LINKS, ...rows].map((row) => indices(7).map((k) => row[k] ?? ""));
  const FOUR = matrixUnder(null, CARS, [4]);

  test("each range is one member's under one item, in any order of links and items", () => {
    const links = linksOf([2, "Bo", "Cost"], [1, "Ann", "Cost"], [3, "Bo", "", "", "", "Cost", "Size"]);
    expect(
      LWAE.GATHER(links, FOUR, matrixUnder(null, ["elm", "ash"], [3]), [
        [1, 2],
        [0.5, 1],
      ]),
    ).toEqual([
      [...HEADER, "Bo", "Ann"],
      ["Cost", "elm", "ash", 3, 0.25],
      ["", "Cost", "Size", 2, ""],
    ]);
  });

  test("a link's labels go by position only while the matrix has those that they stand in for", () => {
    const gathered = (instead, matrix) =>
      LWAE.GATHER(
        [
          ["Range", "Member", "Instead of", "Labels", ""],
          [1, "Ann", instead, "Cost", "Size"],
        ],
        matrix,
      )[1].slice(1);
    expect(gathered("C1 | C2", matrixUnder(null, ["C1", "C2"], [4]))).toEqual(["Cost", "Size", 4]);
    expect(gathered("C1 | C2", matrixUnder(null, ["C2", "C1"], [4]))).toEqual(["Size", "Cost", 4]);
    expect(gathered("? | ?", FOUR)).toEqual(["Ash", "Elm", 4]);
    expect(gathered("", FOUR)).toEqual(["Cost", "Size", 4]);
    expect(
      refusal(() =>
        gathered("? | ?", [
          [1, 2, 3],
          [0.5, 1, 2],
          [1 / 3, 0.5, 1],
        ]),
      ),
    ).toMatch(/items have changed since it was linked/);
  });

  test("a range without a member may hold several, and one of answers gives the part that is named", () => {
    const group = [...matrixUnder("Ann", CARS, [2]), [], ...matrixUnder("Bo", CARS, [5])].map((row) =>
      indices(3).map((k) => row[k] ?? null),
    );
    const survey = [
      [...HEADER, "Bo"],
      [1, "Cost", "Size", 3],
      [2, "Tea", "Milk", 7],
    ];
    expect(LWAE.GATHER(linksOf([1, "", "Cost"], [2, "", "", 1]), group, survey)).toEqual([
      [...HEADER, "Ann", "Bo"],
      ["Cost", "Ash", "Elm", 2, 5],
      ["", "Cost", "Size", "", 3],
    ]);
  });

  test.each([
    [
      [
        [1, "Ann"],
        [2, "Ann"],
      ],
      /range 2: Ann answers on Ash and Elm twice/,
    ],
    [[[1, "Ann"]], /no row for range 2/],
    [
      [
        [1, "Ann"],
        [2, "Bo"],
        [3, "Cy"],
      ],
      /name range 3, but the last is 2/,
    ],
    [
      [
        [1, "Ann"],
        ["two", "Bo"],
      ],
      /In links: Row 3 has "two" for its Range/,
    ],
    [
      [
        [1, "Ann", "", "", "", "One"],
        [2, "Bo"],
      ],
      /range 1: It has 2 items, and its link 1 label/,
    ],
    [
      [
        [1, "Ann", "", "", "yes"],
        [2, "Bo"],
      ],
      /range 1: It has no spare rows or columns left/,
    ],
  ])("the links %j are refused", (rows, message) =>
    expect(refusal(() => LWAE.GATHER(linksOf(...rows), FOUR, FOUR))).toMatch(message),
  );
});
