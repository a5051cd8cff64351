import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { solve } from "../lib/library/index.js";
import { FAMILIES, matrices } from "./matrices.mjs";
import { figure, printTable, timeEach } from "./measure.mjs";

const SIZES = [5, 10, 20, 50, 100, 200, 500, 1000];
const NO_COLLECTION = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512"];

function megabytes(family, size) {
  const script = fileURLToPath(new URL("peakMemory.mjs", import.meta.url));
  return (
    Number(execFileSync(process.execPath, [...NO_COLLECTION, script, family, String(size)], { encoding: "utf8" })) / 1e6
  );
}

export function scaling() {
  const families = Object.keys(FAMILIES);
  const time = (family, size) =>
    timeEach(matrices(Math.max(3, Math.floor(2e5 / size ** 2)), size, FAMILIES[family]), solve);
  for (const [title, measure] of [
    ["Time, in ms", time],
    ["Peak memory with nothing collected, in MB", megabytes],
  ]) {
    const columns = families.map((family) => SIZES.map((size) => measure(family, size)));
    const growth = columns.map((values) => `${figure(values.at(-1) / values[SIZES.indexOf(100)])}×`);
    printTable(
      title,
      ["n", ...families],
      [...SIZES.map((size, k) => [size, ...columns.map((values) => figure(values[k]))]), ["100 → 1,000", ...growth]],
    );
  }
}
