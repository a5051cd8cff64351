import fc from "fast-check";
import { sensitivityAt } from "../../src/core/decisions/sensitivity";
import { MODES, placesIn, scoresOf } from "../../src/core/decisions/tree";
import { scaled } from "../../src/core/weights";
import { expectClose, weightsOf } from "../support/matrices";

const lowest = (weights, more = {}) => ({ weights, children: [], ...more });
const shares = (size) => weightsOf(size).map((weights) => scaled(weights));

test("the winners along a weight include one that leads only in the middle", () => {
  const top = { weights: [0.1, 0.9], children: [lowest([0, 0.6, 1, 0.1]), lowest([1, 0.6, 0, 0.1])] };
  expect(sensitivityAt(top, placesIn(top)[1])).toMatchObject({
    winner: 0,
    below: [],
    above: [0.4, 0.6].map((weight, k) => ({ weight: expect.closeTo(weight), alternative: k + 1 })),
  });
});

test.each(MODES)(
  "in the mode %s, the winner of the reweighted tree changes at each turn, and nowhere between",
  (mode) =>
    fc.assert(
      fc.property(shares(2), shares(2), fc.tuple(weightsOf(4), weightsOf(4), weightsOf(4)), (outer, inner, values) => {
        fc.pre(values.every((column) => new Set(column).size === 4));
        const [first, second, third] = values.map((column, k) => lowest(column, { isLessBetter: k === 2 }));
        const top = { weights: outer, children: [{ weights: inner, children: [first, second] }, third] };
        const others = scaled([outer[0] * inner[0], outer[1]]);
        const scoresWith = (weight) =>
          scoresOf(
            { weights: [weight, ...others.map((x) => x * (1 - weight))], children: [second, first, third] },
            mode,
          );
        const expectWinner = (weight, winner) =>
          expectClose(scoresWith(weight)[winner], Math.max(...scoresWith(weight)), 1e-9);
        const { weight, winner, scoresAt, below, above } = sensitivityAt(top, placesIn(top)[3], mode);
        expectClose(scoresAt(weight), scoresOf(top, mode));
        for (const [turns, end] of [
          [below, 0],
          [above, 1],
        ]) {
          const stops = [{ weight, alternative: winner }, ...turns, { weight: end }];
          stops.slice(0, -1).forEach((from, k) => {
            for (const way of [0.001, 0.5, 0.999]) {
              expectWinner(from.weight + way * (stops[k + 1].weight - from.weight), from.alternative);
            }
          });
        }
      }),
    ),
);

test("where the other criteria weigh nothing, they rise alike", () => {
  const top = { weights: [1, 0, 0], children: [lowest([1, 0]), lowest([0, 1]), lowest([0.5, 0.5])] };
  expect(sensitivityAt(top, placesIn(top)[1]).below).toEqual([{ weight: expect.closeTo(1 / 3), alternative: 1 }]);
});
