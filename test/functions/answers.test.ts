import fc from "fast-check";
import { allPairs } from "../../src/core/judgments";
import { LWAE, refusal } from "../support/addin";
import { column, expectClose, labelled, ratios, SAATY, transposed } from "../support/matrices";

const listed = (...values) => LWAE.PAIRS(...values).slice(1);
const pairsOf = (headings) => listed([headings, headings.map(() => 0.5)]).map(([, left, right]) => `${left}|${right}`);

describe("any group in any shape reads back", () => {
  const NAMES = [
    ["Cost", "Safety", "Style", "Range", "Comfort"],
    ["Cost of use", "Ease of repair", "Cost", "Time to market", "Risk or doubt"],
    ["価格", "品質", "納期", "安全性", "外観"],
    ["Цена", "Качество", "Срок", "Риск", "Сервис"],
    ["C1", "C2", "C3", "C4", "C10"],
  ];
  const HEADINGS = [
    (a, b) => `${a} vs ${b}`,
    (a, b) => `${a}_${b}`,
    (a, b) => `Was ist wichtiger: ${a} oder ${b}?`,
    (a, b, k) => `Q${k + 7}. Compare [${a}] with [${b}]`,
    (a, b) => `q.cmp_${a}-to-${b}_1`,
  ];
  const strength = (x) => Math.round(Math.max(x, 1 / x));
  const WORDS = [
    "",
    "Equally important",
    "slightly",
    "moderately",
    "moderate plus",
    "strongly",
    "strong plus",
    "very strongly",
    "very, very strong",
    "extremely",
  ];
  /** Each gives the cells of an answer, and the scale that it needs. */
  const ANSWERS = [
    [(x) => [x], "ratio"],
    [(x) => [x < 1 ? `1/${strength(x)}` : String(x)], "ratio"],
    [(x) => [x > 1 ? -x : strength(x)], "left-negative"],
    [(x) => [x >= 1 ? 10 - x : 8 + strength(x)], "17-point"],
    [(x, a, b) => [x === 1 ? "Equal" : `${x > 1 ? a : b} ${strength(x)}`]],
    [(x, a, b) => [x === 1 ? WORDS[1] : `${x > 1 ? a : b}: ${WORDS[strength(x)]}`]],
    [(x, a, b) => [x >= 1 ? a : b, strength(x)]],
    [
      (x) => [x >= 1 ? "this" : "that", `level ${strength(x)}`],
      [["this", "left"], ["that", "right"], ...SAATY.filter((x) => x >= 1).map((x) => [`Level ${x}`, x])],
    ],
  ];

  const wide = ({ members, questions, heading, answer: [cellsOf], extras }) => {
    const width = cellsOf(2, "", "").length;
    const headings = questions.flatMap(([a, b], k) => [heading(a, b, k), "How much?"].slice(0, width));
    const rows = members.map(({ name, judgments }, row) => [
      ...(extras ? [`2026-01-0${row + 1} 10:00`, name, 30 + row, 3] : [name]),
      ...questions.flatMap(([a, b], k) => (judgments[k] ? cellsOf(judgments[k], a, b) : Array(width).fill(null))),
      ...(extras ? ["fine"] : []),
    ]);
    const top = extras
      ? ["Timestamp", "Name", "Age", "Years_Worked", ...headings, "Comments or questions"]
      : ["Respondent", ...headings];
    return [top, ...(extras ? [top.map((_, k) => `{"ImportId":"QID${k}"}`)] : []), ...rows];
  };
  const long = ({ members, questions, answer: [cellsOf], extras }) => [
    [...(extras ? ["Date"] : []), "Expert", "First", "Second", "Answer", "Strength"].slice(
      0,
      Number(extras) + 3 + cellsOf(2, "", "").length,
    ),
    ...members.flatMap(({ name, judgments }) =>
      questions.flatMap(([a, b], k) =>
        judgments[k] ? [[...(extras ? ["2026-01-01"] : []), name, a, b, ...cellsOf(judgments[k], a, b)]] : [],
      ),
    ),
  ];
  const STEPS = SAATY.toSorted((a, b) => b - a);
  const questionnaire = ({ members, questions }) =>
    members.flatMap(({ name, judgments }) => [
      [name],
      ["Item", ...STEPS.map(strength), "Item"],
      ...questions.map(([a, b], k) => [a, ...STEPS.map((step) => (step === judgments[k] ? "x" : null)), b]),
      [],
    ]);

  const survey = fc.tuple(fc.constantFrom(...NAMES), fc.integer({ min: 3, max: 5 })).chain(([names, size]) => {
    const pairs = allPairs(size);
    const each = (arbitrary) => fc.array(arbitrary, { minLength: pairs.length, maxLength: pairs.length });
    const answer = fc.constantFrom(...SAATY);
    return fc.record({
      questions: fc
        .tuple(fc.shuffledSubarray(pairs, { minLength: pairs.length }), each(fc.boolean()))
        .map(([order, flips]) =>
          order.map(({ row, column }, k) => (flips[k] ? [names[column], names[row]] : [names[row], names[column]])),
        ),
      members: fc
        .tuple(each(answer), fc.array(each(fc.option(answer)), { minLength: 1, maxLength: 4 }))
        .map(([first, others]) =>
          [first, ...others].map((judgments, k) => ({ name: ["Ann", "Bob", "Cy", "Di", "Ed"][k], judgments })),
        ),
      heading: fc.constantFrom(...HEADINGS),
      answer: fc.constantFrom(...ANSWERS),
      extras: fc.boolean(),
    });
  });

  test.each([
    ["a respondent a row", wide],
    ["a respondent a column", (form) => transposed(wide(form))],
    ["a list", long],
    ["a questionnaire", questionnaire],
  ])("%s", (_, shape) => {
    fc.assert(
      fc.property(survey, (form) => {
        const expected = form.members.flatMap(({ name, judgments }) =>
          form.questions.flatMap((pair, k) =>
            judgments[k] ? [[name, ...pair, expect.closeTo(judgments[k], 12)]] : [],
          ),
        );
        expect(listed(shape(form), form.answer[1])).toEqual(expected);
      }),
      { numRuns: Number(process.env.RUNS ?? 200) },
    );
  });
});

describe("headings", () => {
  test.each([
    [
      ["Comp AB_1", "Comp AC_1", "Comp BC_1"],
      ["A|B", "A|C", "B|C"],
    ],
    [
      ["CostStyle", "CostRange", "StyleRange"],
      ["Cost|Style", "Cost|Range", "Style|Range"],
    ],
    [
      ["unit_cost_lead_time", "unit_cost_risk", "lead_time_risk"],
      ["unit_cost|lead_time", "unit_cost|risk", "lead_time|risk"],
    ],
    [
      ["価格と品質ではどちらが重要ですか", "価格と納期ではどちらが重要ですか", "品質と納期ではどちらが重要ですか"],
      ["価格|品質", "価格|納期", "品質|納期"],
    ],
    [
      ["A vs B: is A better than B?", "A vs C: is A better than C?", "B vs C: is B better than C?"],
      ["A|B", "A|C", "B|C"],
    ],
    [
      ["Pay - Hours", "Pay- Team", "hours - Team", "Pay – Growth"],
      ["Pay|Hours", "Pay|Team", "hours|Team", "Pay|Growth"],
    ],
    [
      ["Pay vs Hours", "Hours vs Team"],
      ["Pay|Hours", "Hours|Team"],
    ],
    [
      ["Pay-Hours", "Hours-Team", "Team-Growth"],
      ["Pay|Hours", "Hours|Team", "Team|Growth"],
    ],
    [["Pay vs Hours"], ["Pay|Hours"]],
    [
      ["Q1_1", "Q1_2", "Q1_3", "Q2_1", "Q2_2", "Q2_3"],
      ["1|2", "1|3", "1|4", "2|3", "2|4", "3|4"],
    ],
    [
      ["Age", "Q1", "Q2", "Q3"],
      ["1|2", "1|3", "2|3"],
    ],
  ])("%j name %j", (headings, expected) => expect(pairsOf(headings)).toEqual(expected));

  test("the same pairs under two criteria are two parts", () => {
    const headings = ["Cost", "Style"].flatMap((by) =>
      ["A or B", "A or C", "B or C"].map((pair) => `By ${by}: ${pair}?`),
    );
    const table = [headings, [2, 2, 2, 0.5, 0.5, 0.5]];
    expect(refusal(() => LWAE.PAIRS(table))).toMatch(/2 parts: 1 \(Cost\) and 2 \(Style\)/);
    expect(refusal(() => LWAE.PAIRS(table, null, "A"))).toMatch(/"A" names no single part/);
    expect(listed(table, null, 2).map((row) => row[3])).toEqual([0.5, 0.5, 0.5]);
  });
});

describe("answers", () => {
  const ABC = ["Pay vs Hours", "Pay vs Team", "Hours vs Team"];
  const first = (answer, scale?) => listed([ABC, [0.5, 0.5, 0.5], [answer, null, null]], scale)[3][3];

  test.each([
    ["Hours is strongly more important than Pay", 1 / 5],
    ["3 - Pay (moderate importance)", 3],
    ["Pay is strongly less important", 1 / 5],
    ["pay 2.5x", 2.5],
    ["Pay = Hours", 1],
    ["Pay and Hours are equally important", 1],
  ])("%j is %d", (answer, expected) => expect(first(answer)).toBe(expected));

  test.each(["strongly", "Pay", "Pay -3", "Pay 3 or 5", "Pay 5 Hours", "Team 3", "Pay: not very strongly", true])(
    "%j is refused, with its place",
    (answer) => expect(refusal(() => first(answer))).toMatch(/^Respondent 2, Pay vs Hours \(row 3, column 1\): "/),
  );

  test("a position off the scale, or a number outside the key, is refused", () => {
    expect(refusal(() => LWAE.PAIRS([ABC, [1, 5, 10]], "9-point"))).toMatch(/"10" is no position from 1 to 9/);
    expect(
      refusal(() =>
        LWAE.PAIRS(
          [ABC, [-1, 0, 2]],
          [
            [-1, 3],
            [0, 1],
          ],
        ),
      ),
    ).toMatch(/"2" is not in the scale's key/);
    expect(
      listed(
        [ABC, [-1, 0, null]],
        [
          [-1, 3],
          [0, 1],
        ],
      ).map((row) => row[3]),
    ).toEqual([3, 1]);
  });

  test("winners coded as numbers need a key", () => {
    const table = [ABC.flatMap((heading) => [heading, "How much?"]), [1, 3, 2, 5, 1, 2]];
    expect(refusal(() => LWAE.PAIRS(table))).toMatch(/"1" names neither item/);
    expect(
      listed(table, [
        [1, "left"],
        [2, "right"],
      ]).map((row) => row[3]),
    ).toEqual([3, 1 / 5, 2]);
  });

  test("two people of one name stay two, and a row of averages is nobody", () => {
    const table = [
      ["Name", ...ABC],
      ["Jo", 2, 2, 0.5],
      ["Al", 2, 2, 2],
      ["jo", 2, 2, 2],
      ["Average", 2, 2, 1.5],
    ];
    expect(LWAE.MEMBERS(LWAE.PAIRS(table)).map(([name]) => name)).toEqual(["Member", "Jo", "Al", "jo (3)"]);
  });

  test("with the items in two columns, each further column is a respondent", () => {
    const table = [
      ["Left", "Right", "Ann", "Bob"],
      ["Pay", "Hours", 2, 0.5],
      ["Pay", "Team", 3, null],
      ["Hours", "Team", 4, 0.25],
    ];
    expect(listed(table).map((row) => `${row[0]} ${row[3]}`)).toEqual([
      "Ann 2",
      "Ann 3",
      "Ann 4",
      "Bob 0.5",
      "Bob 0.25",
    ]);
  });

  test("two marks on a line are refused", () => {
    const line = (marks) => ["Pay", ...marks, "Hours"];
    const table = [["", 5, 3, 1, 3, 5, ""], line(["x", "", "", "", ""]).with(6, "Team"), line(["x", "", "x", "", ""])];
    expect(refusal(() => LWAE.PAIRS(table))).toMatch(/marks at row 3, column 2 and at row 3, column 4/);
  });

  test("with no headings, items and members are numbered all the way to the results", () => {
    const list = LWAE.PAIRS([
      [2, 4, 2],
      [0.5, 0.25, 0.5],
    ]);
    expect(LWAE.MEMBERS(list).map((row) => row.slice(0, 1).concat(row.length))).toEqual([
      ["Member", 6],
      [1, 6],
      [2, 6],
    ]);
    expect(LWAE.ITEMS(list)).toEqual(column([1, 2, 3]));
  });
});

describe("GROUPWEIGHTS", () => {
  const NAMES = ["A", "B", "C"];
  const clashing = [
    [1, 3, 1 / 3],
    [1 / 3, 1, 3],
    [3, 1 / 3, 1],
  ];
  const unfinished = [
    [1, 8, null],
    [null, 1, null],
    [null, null, 1],
  ];
  const stack = [ratios([4, 2, 1]), clashing, unfinished].flatMap((rows) => labelled(rows, NAMES));

  test("counts an unfinished member in the judgments alone", () => {
    expect(LWAE.GROUPWEIGHTS(stack)).toEqual(LWAE.WEIGHTS(LWAE.GROUP(stack)));
    expectClose(
      LWAE.GROUPWEIGHTS(stack, "arithmetic"),
      [4 / 7, 2 / 7, 1 / 7].map((x) => (x + 1 / 3) / 2),
    );
    expectClose(
      LWAE.GROUPWEIGHTS(stack, "geometric"),
      [2, Math.SQRT2, 1].map((x) => x / (3 + Math.SQRT2)),
    );
    expectClose(LWAE.GROUPWEIGHTS(stack, null, 0.1), [4 / 7, 2 / 7, 1 / 7]);
    expect(LWAE.CONSENSUS(stack)).toBe(LWAE.CONSENSUS(stack.slice(0, 8)));
  });

  test("says when nobody is left, or nothing links an item", () => {
    expect(refusal(() => LWAE.GROUPWEIGHTS(stack.slice(4), null, 0.1))).toMatch(
      /No member has a CR of 0.1 or less; the lowest is 1.149/,
    );
    expect(refusal(() => LWAE.GROUPWEIGHTS(stack.slice(8)))).toMatch(/No member's answers link C/);
    expect(refusal(() => LWAE.CONSENSUS(stack.slice(8)))).toMatch(/No member has answers that link all items/);
  });
});
