import assert from "node:assert/strict";
import { solve } from "../lib/library/index.js";
import { EPSILON, loadHighsZ, yalpsZ } from "./linearPrograms.mjs";
import { FAMILIES, matrices } from "./matrices.mjs";
import { figure, printTable, timeEach } from "./measure.mjs";
import { LWAE } from "./formulas.mjs";

const LP_SAMPLE = 20;
const ROUNDS = 7;

export async function compareSolvers() {
  const baselines = [await loadHighsZ(), yalpsZ];
  const paper = ["cycles", "bisection"].map((algorithm) => (rows) => solve(rows, { algorithm }).z);
  const table = [10, 20].flatMap((size) =>
    ["random", "noisy"].map((family) => {
      const sample = matrices(1000, size, FAMILIES[family]);
      const few = sample.slice(0, LP_SAMPLE);
      for (const rows of few) {
        for (const other of [...paper, ...baselines]) {
          assert.ok(Math.abs(other(rows) - solve(rows).z) <= 1.1 * EPSILON, "The solvers disagree.");
        }
      }
      const contenders = [
        // So many matrices in turn that the formulas' small cache never holds the next one.
        ...[LWAE.Z, LWAE.WEIGHTS].map((formula) => [sample, formula]),
        ...paper.map((algorithm) => [sample.slice(0, 100), algorithm]),
        ...baselines.map((baseline) => [few, baseline]),
      ];
      // Taking turns, so that a slow spell of the machine favours nobody.
      const rounds = Array.from({ length: ROUNDS }, () =>
        contenders.map(([inputs, work]) => timeEach(inputs, work, 1)),
      );
      const times = contenders.map((_, k) => Math.min(...rounds.map((round) => round[k])));
      const fasterLp = Math.min(...times.slice(-baselines.length));
      return [size, family, ...times.map(figure), ...times.slice(0, 2).map((ours) => `${figure(fasterLp / ours)}×`)];
    }),
  );
  const headings = [
    "n",
    "Matrices",
    "Z",
    "WEIGHTS",
    "Algorithm 3",
    "Algorithm 2",
    "highs",
    "yalps",
    "LP ÷ Z",
    "LP ÷ WEIGHTS",
  ];
  printTable("Solvers, in ms for one matrix", headings, table);
}
