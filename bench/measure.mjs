export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The mean time for one input, in the quickest of several rounds. */
export function timeEach(inputs, work, rounds = 5) {
  const round = () => milliseconds(() => inputs.forEach((input) => work(input))) / inputs.length;
  return Math.min(...Array.from({ length: rounds }, round));
}

export const figure = (number) =>
  Number(number.toPrecision(number < 10 ? 2 : 3)).toLocaleString("en-US", { maximumFractionDigits: 6 });

export function printTable(title, headings, rows) {
  console.log(`\n## ${title}\n`);
  for (const cells of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
}
