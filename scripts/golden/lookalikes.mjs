// Valid matrices that look like something else: large ones, many 1s, rounded mirrors, several side by side.
// A release may misread them, so each call comes with the same judgments in a form that none does.
import { asFraction, between, dressed, judged, pick, range, times } from "./dress.mjs";

const MOSTLY_EQUAL = [1, 1, 1, 1, 1, 2, 2, 3];
const NAMES = times(50, (item) => `Factor ${item + 1}`);

const anyForm = () => ({
  labels: pick(["both", "top", "left", "none"]),
  half: 0,
  diagonal: 1,
  spell: pick([asFraction, (x) => Number(x.toFixed(2)), (x) => Number(x.toFixed(3))]),
});

function alone(rows) {
  return { call: ["WEIGHTS", range(dressed(rows, anyForm(), NAMES))], plain: ["WEIGHTS", rows] };
}

function equalButOne() {
  const size = between(3, 10);
  const worth = times(size, (item) => (item === size - 1 ? pick([size - 1, 1 / (size - 1), 3]) : 1));
  return alone(worth.map((own) => worth.map((other) => own / other)));
}

function sideBySide() {
  const [size, form] = [between(4, 7), anyForm()];
  const members = times(between(2, 5), () => judged(size, MOSTLY_EQUAL));
  const blocks = members.map((rows, k) => range([[`Expert ${k + 1}`], ...dressed(rows, form, NAMES)], null));
  const cells = range(blocks[0].map((_, row) => blocks.flatMap((block) => [...block[row], null])));
  return { call: ["GROUPWEIGHTS", cells], plain: ["GROUPWEIGHTS", members.flat()] };
}

export function lookalikes(rounds) {
  return times(rounds, () => [
    ...[7, 10, 15, pick([20, 30, 50])].map((size) => alone(judged(size, MOSTLY_EQUAL))),
    ...times(2, equalButOne),
    ...times(3, sideBySide),
  ]).flat();
}
