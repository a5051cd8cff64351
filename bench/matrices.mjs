export function seededRandom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** As in the paper's Section 6: a whole number up to `most`, on either side of the diagonal. */
export const uniformUpTo = (most) => (random) => (1 + Math.floor(random() * most)) ** (random() < 0.5 ? 1 : -1);
const noisy = (random, ratio) => ratio * Math.exp(random() - 0.5);

/** Each gives a judgment from the true ratio and the distance between the items, or null for a missing pair. */
export const FAMILIES = {
  random: uniformUpTo(10),
  noisy,
  incomplete: (random, ratio, distance) => (distance === 1 || random() < 0.3 ? noisy(random, ratio) : null),
  "tie-heavy": uniformUpTo(2),
};

/** Unlike anything that people type, and hard for the choice of candidate arcs. */
export const HARD_FAMILIES = {
  smooth: (random, ratio, distance) => Math.sqrt(1 + distance),
  ring: (random, ratio, distance) => (distance === 1 || distance === 999 ? Math.exp(random() - 0.5) : null),
  extreme: (random) => 10 ** (12 * random() - 6),
};

export function matrices(count, size, judge, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const weights = Array.from({ length: size }, () => 1 + 8 * random());
    const rows = weights.map(() => weights.map(() => 1));
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        rows[i][j] = judge(random, weights[i] / weights[j], i - j);
        rows[j][i] = rows[i][j] && 1 / rows[i][j];
      }
    }
    return rows;
  });
}

export function labelled(rows, names = rows.map((_, item) => `Item ${item + 1}`), corner = null) {
  return [[corner, ...names], ...rows.map((row, item) => [names[item], ...row])];
}
