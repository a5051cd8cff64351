// Records what a release gives, for the compatibility test: node scripts/golden/record.mjs BUILT_CLONE COMMIT
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { formulasIn } from "../../bench/formulas.mjs";
import { reseed } from "./dress.mjs";
import { calls } from "./inputs.mjs";
import { lookalikes } from "./lookalikes.mjs";

const ROUNDS = 8;

const [folder, commit] = process.argv.slice(2);
const release = { ...formulasIn(resolve(folder, "dist")), ...createRequire(import.meta.url)(resolve(folder)) };
// The wording of a note is no promise.
const kept = (key, x) => (key === "notes" ? undefined : typeof x === "number" ? Number(x.toPrecision(11)) : x);

function resultOf([name, ...values]) {
  try {
    return JSON.stringify(release[name](...values), kept);
  } catch {
    return undefined;
  }
}

reseed(1);
// What the release lacks, refuses or misreads is no promise.
const lines = [...calls(ROUNDS).map((call) => ({ call, plain: call })), ...lookalikes(ROUNDS)]
  .map(({ call, plain }) => ({ call, gives: resultOf(call), right: resultOf(plain) }))
  .filter(({ gives, right }) => gives !== undefined && gives === right)
  .map(({ call, gives }) => `{"call":${JSON.stringify(call)},"gives":${gives}}`);
writeFileSync(new URL(`../../test/fixtures/golden-${commit}.jsonl`, import.meta.url), `${lines.join("\n")}\n`);
console.log(`${lines.length} results of ${commit}`);
