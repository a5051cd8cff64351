// Prints the peak memory of one solve, in bytes. The young generation is set so large that nothing is collected
// meanwhile (see scaling.mjs), so this is all that the solve allocates: an upper bound on what it holds at once.
import { solve } from "../lib/library/index.js";
import { FAMILIES, matrices } from "./matrices.mjs";

const [family, size] = process.argv.slice(2);
for (const rows of matrices(300, Math.min(100, Number(size)), FAMILIES[family], 2)) solve(rows);
const [rows] = matrices(1, Number(size), FAMILIES[family]);

function used() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function allocated() {
  globalThis.gc();
  globalThis.gc();
  const before = used();
  solve(rows);
  return used() - before;
}

// The least of several, since code that is not optimised yet allocates for every number.
console.log(Math.min(...Array.from({ length: 8 }, allocated)));
