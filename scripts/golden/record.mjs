// Records what a release gives, for the compatibility test: node scripts/golden/record.mjs BUILT_CLONE COMMIT
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { formulasIn } from "../../bench/formulas.mjs";
import { calls } from "./inputs.mjs";

const ROUNDS = 8;

const [folder, commit] = process.argv.slice(2);
const release = { ...formulasIn(resolve(folder, "dist")), ...createRequire(import.meta.url)(resolve(folder)) };
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, x) => (typeof x === "number" ? Number(x.toPrecision(11)) : x)));

const lines = calls(ROUNDS).flatMap(([name, ...values]) => {
  try {
    return [JSON.stringify({ call: [name, ...values], gives: rounded(release[name](...values)) })];
  } catch {
    // What the release lacks or refuses is no promise.
    return [];
  }
});
writeFileSync(new URL(`../../test/fixtures/golden-${commit}.jsonl`, import.meta.url), `${lines.join("\n")}\n`);
console.log(`${lines.length} results of ${commit}`);
