import fc from "fast-check";
import { advise } from "../../src/core/advice/edits";
import { consensus, groupJudgments } from "../../src/core/group";
import { pairsToAsk } from "../../src/core/advice/nextPair";
import { linkedSets } from "../../src/core/graph";
import { blankJudgments, forEachJudgment, indices, MISSING, setJudgment, withJudgment } from "../../src/core/judgments";
import { solve } from "../../src/core/solver/solve";
import {
  expectClose,
  judgmentsOf,
  logUniform,
  matrixOf,
  rowsFrom,
  SAATY,
  saatyJudgment,
  tiedJudgment,
} from "../support/matrices";

function expectBestAdvice(rows, choices) {
  const judgments = judgmentsOf(rows);
  const solution = solve(judgments);
  const advice = advise(judgments, solution, 3);
  expect(advice.length === 0).toBe(solution.z === 0);
  let best = solution.z;
  forEachJudgment(judgments, (_, row, column) => {
    if (row < column) {
      for (const choice of choices) best = Math.min(best, solve(withJudgment(judgments, { row, column }, choice)).z);
    }
  });
  advice.forEach((edit, rank) => {
    expect(solve(withJudgment(judgments, edit, edit.suggested)).z).toBe(edit.newZ);
    expect(edit.newZ).toBeLessThanOrEqual((rank === 0 ? best : solution.z) + 1e-11);
    expect(edit.newZ).toBeGreaterThanOrEqual((advice[rank - 1]?.newZ ?? 0) - 1e-11);
  });
  return advice;
}

test("on Saaty's scale, advice stays on it and no single edit does better", () => {
  const matrices = [saatyJudgment, tiedJudgment].flatMap((judgment) =>
    [false, true].map((gaps) => matrixOf(judgment, { least: 3, most: 6, gaps })),
  );
  fc.assert(
    fc.property(fc.oneof(...matrices), (rows) =>
      expectBestAdvice(rows, SAATY).every(({ suggested }) => SAATY.includes(suggested)),
    ),
  );
});

test("off the scale, no edit on a fine grid does better", () => {
  const grid = indices(61).map((k) => 10 ** (k / 15 - 2));
  const offScale = logUniform(1).map((x) => x * 1.0123);
  fc.assert(
    fc.property(matrixOf(offScale, { least: 3, most: 5 }), (rows) => void expectBestAdvice(rows, grid)),
    { numRuns: 40 },
  );
});

test("where two separate clashes tie, advice leaves z and lowers the next errors", () => {
  const judgments = judgmentsOf(rowsFrom(6, (i, j) => (i === 2 && j === 3 ? 1 : i < 3 === j < 3 ? 2 : null)));
  const solution = solve(judgments);
  const [first] = advise(judgments, solution, 1);
  expectClose(first.newZ, solution.z);
  expect(solve(withJudgment(judgments, first, first.suggested)).levels.at(-1).z).toBe(0);
});

test("questions link n items in n − 1 answers, and then close the longest chain", () => {
  const judgments = blankJudgments(7);
  for (let answers = 0; answers < 6; answers++) {
    const [{ row, column }] = pairsToAsk(judgments);
    setJudgment(judgments, row, column, 2);
  }
  expect(linkedSets(judgments)).toHaveLength(1);
  expect(pairsToAsk(judgmentsOf(rowsFrom(5, (i, j) => (j === i + 1 ? 2 : null))))[0]).toEqual({ row: 0, column: 4 });
});

test("a group's pair is the weighted geometric mean over those who gave it", () => {
  const members = [
    [2, 3, null],
    [16, null, null],
  ].map((given) => judgmentsOf(rowsFrom(3, (i, j) => given[i + j - 1])));
  const { values } = groupJudgments(members, [2, 1]);
  expectClose([values[1], values[2], values[5]], [4, 3, MISSING]);
});

test("consensus is 1 for equal weights, and 0 when each member favours another item 9 to 1", () => {
  expectClose(
    consensus([
      [0.2, 0.8],
      [0.2, 0.8],
    ]),
    1,
  );
  expectClose(consensus(indices(4).map((member) => indices(4).map((item) => (item === member ? 9 : 1) / 12))), 0);
});
