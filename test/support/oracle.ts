// An independent answer: bisection over Floyd–Warshall in 320-bit fixed point. It shares no code with the solver.
const BITS = 320n;
const ONE = 1n << BITS;
const times = (a, b) => (a * b) >> BITS;
const over = (a, b) => (a << BITS) / b;
const toNumber = (x) => Number(x >> 100n) / 2 ** Number(BITS - 100n);
const exactly = (x) => BigInt(x * 2 ** 100) << (BITS - 100n);

/** Takes the larger cell of each pair as exact, so rows of whole numbers have exact ties. */
export function oracle(rows) {
  const size = rows.length;
  const items = [...rows.keys()];
  const a = items.map((i) =>
    items.map((j) => rows[i][j] && (rows[i][j] >= 1 ? exactly(rows[i][j]) : over(ONE, exactly(rows[j][i])))),
  );
  const fixed = items.map((i) => items.map((j) => (i === j ? ONE : null)));
  const levels = [];
  let dimension;

  function closure(z) {
    const least = (i, j) => [a[i][j] - z, over(ONE, a[j][i] + z)].reduce((x, y) => (x > y ? x : y));
    const r = items.map((i) => items.map((j) => fixed[i][j] ?? (a[i][j] ? least(i, j) : 0n)));
    for (const k of items) {
      for (const i of items) {
        for (const j of items) {
          const product = times(r[i][k], r[k][j]);
          if (product > r[i][j] && fixed[i][j] === null) r[i][j] = product;
          if (i === j && product > ONE + (ONE >> 200n) && fixed[i][k] === null) return null;
        }
      }
    }
    return r;
  }

  while (fixed[0].includes(null)) {
    let [low, high] = [0n, closure(0n) ? 0n : ONE << 21n];
    while (high - low > ONE >> 150n) {
      [low, high] = closure((low + high) / 2n) ? [low, (low + high) / 2n] : [(low + high) / 2n, high];
    }
    const r = closure(high);
    const tight = (i, j) => times(r[i][j], r[j][i]) > ONE - (ONE >> 90n);
    for (const i of items) {
      const first = items.find((j) => tight(i, j));
      for (const j of items) if (tight(i, j)) fixed[i][j] = over(r[i][first], r[j][first]);
    }
    levels.push(toNumber(high));
    dimension ??= items.filter((i) => fixed[i].findIndex((ratio) => ratio !== null) === i).length - 1;
  }
  const total = fixed.reduce((sum, row) => sum + row[0], 0n);
  return {
    levels: size === 1 ? [0] : levels,
    dimension: dimension ?? 0,
    weights: fixed.map((row) => toNumber(over(row[0], total))),
  };
}
