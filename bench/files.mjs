import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as XLSX from "@e965/xlsx";
import { FAMILIES, labelled, matrices, seededRandom } from "./matrices.mjs";
import { figure, milliseconds, printTable } from "./measure.mjs";
import { exportOf } from "./workloads.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CELLS = 400_000;
const ROUNDS = 5;
const READ_ALONE = 'require("@e965/xlsx").read(require("node:fs").readFileSync(process.argv[1]))';

function dataTable() {
  const random = seededRandom(1);
  const header = Array.from({ length: 20 }, (_, k) => `Field ${k + 1}`);
  const cell = (column) =>
    column % 4 === 3 ? `Text ${Math.floor(50 * random())}` : Math.floor(9 ** (column % 4) * 5 * random());
  const rows = Array.from({ length: CELLS / header.length }, () => header.map((_, column) => cell(column)));
  return [...labelled(matrices(1, 7, FAMILIES.random)[0]), [], header, ...rows];
}

/** Each with the number of things that it holds. */
const SHEETS = {
  "A table of data under one matrix": [dataTable, 1],
  "A survey of 9 items": [() => exportOf(matrices(Math.round(CELLS / 66), 9, FAMILIES.random)), 1],
  "6,250 matrices of 7 items": [
    () => matrices(6250, 7, FAMILIES.random).flatMap((rows) => [...labelled(rows), []]),
    6250,
  ],
};

/** Whole processes, by turns, so that both meet the same machine. */
export function files() {
  const folder = mkdtempSync(join(tmpdir(), "lwae-bench-"));
  const file = join(folder, "book.xlsx");
  const node = (...values) => spawnSync(process.execPath, values, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 28 });
  const analyze = () => node("lib/cli.js", "analyze", file, "--json");
  try {
    const table = Object.entries(SHEETS).map(([name, [cellsOf, count]]) => {
      const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(cellsOf()), "Sheet1");
      writeFileSync(file, XLSX.write(book, { type: "buffer", bookSST: true, compression: true }));
      const solved = JSON.parse(analyze().stdout).filter(({ weights }) => weights).length;
      if (solved !== count) throw new Error(`${name}: ${solved} things have weights, and not ${count}.`);
      const rounds = Array.from({ length: ROUNDS }, () =>
        [() => node("-e", READ_ALONE, file), analyze].map(milliseconds),
      );
      const [theirs, ours] = [0, 1].map((k) => Math.min(...rounds.map((times) => times[k])));
      return [name, figure(theirs), figure(ours), `${figure(ours / theirs)}×`];
    });
    printTable("An .xlsx of 400,000 cells, ms", ["Sheet", "SheetJS alone", "lwae analyze", "Ratio"], table);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
