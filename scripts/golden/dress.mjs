// Seeded judgments, and the ways in which people lay them out.
let state = 1;
export const reseed = (seed) => void (state = 7919 * seed);
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
export const between = (low, high) => low + Math.floor(random() * (high - low + 1));
export const pick = (values) => values[between(0, values.length - 1)];
export const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
export const pairsAmong = (size) => times(size, (i) => times(size, (j) => [i, j]).slice(i + 1)).flat();

export const ITEMS = ["Price", "Comfort", "Noise", "Reach", "Upkeep", "Looks"];
export const PEOPLE = ["Ada", "Ben", "Cem", "Dora", "Eli"];

export function judged(size, strengths = [1, 2, 3, 4, 5, 7, 9]) {
  const rows = times(size, () => times(size, () => 1));
  for (const [i, j] of pairsAmong(size)) {
    const strength = pick(strengths);
    [rows[i][j], rows[j][i]] = random() < 0.5 ? [strength, 1 / strength] : [1 / strength, strength];
  }
  return rows;
}

export const asFraction = (x) => (x < 1 ? `1/${Math.round(1 / x)}` : x);

export function anyForm() {
  const labels = pick(["both", "both", "top", "left", "none"]);
  return {
    labels,
    half: pick([0, 0, 1, -1]),
    diagonal: labels === "both" ? pick([1, 1, "-", null]) : 1,
    spell: pick([(x) => x, asFraction, (x) => Number(x.toFixed(3))]),
    hasSums: ["both", "left"].includes(labels) && random() < 0.3,
  };
}

export function dressed(rows, { labels, half, diagonal, spell, hasSums }, names = ITEMS, corner = null) {
  const [top, left] = ["top", "left"].map((side) => labels === "both" || labels === side);
  const cell = (x, i, j) => (i === j ? diagonal : half * (j - i) < 0 ? null : spell(x));
  const sums = rows.map((_, j) => rows.reduce((total, row) => total + row[j], 0));
  return [
    ...(top ? [[...(left ? [corner] : []), ...names.slice(0, rows.length)]] : []),
    ...rows.map((row, i) => [...(left ? [names[i]] : []), ...row.map((x, j) => cell(x, i, j))]),
    ...(hasSums ? [["Sum", ...sums]] : []),
  ];
}

/** As a formula gets a range: every row at full width. */
export function range(rows, blank = pick([null, ""])) {
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) => times(width, (k) => row[k] ?? blank));
}
