import { execSync, spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadFormulas } from "../support/addin";
import { withFolders } from "../support/folders";
import { PAPER } from "../support/matrices";
import { ROOT, startServer } from "../support/server";

const project = withFolders()();
const run = (command, cwd = project) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });

beforeAll(() => {
  run(`npm pack --ignore-scripts --pack-destination "${project}"`, ROOT);
  writeFileSync(join(project, "package.json"), "{}");
  run(
    `npm install --prefer-offline --no-audit --no-fund ./${readdirSync(project).find((file) => file.endsWith(".tgz"))}`,
  );
}, 300_000);

test("the tarball brings no build tools", () => {
  expect(
    readdirSync(join(project, "node_modules")).filter((name) =>
      /webpack|typescript|jest|eslint|esbuild|react|univerjs/.test(name),
    ),
  ).toEqual([]);
});

test.each([
  ["commonjs", 'const { solve } = require("lwae");'],
  ["module", 'import { solve } from "lwae";'],
])("the library gives the paper's z as %s", (type, loading) => {
  expect(
    Number(node(`--input-type=${type}`, "-e", `${loading} console.log(solve(${JSON.stringify(PAPER)}).z)`).stdout),
  ).toBeCloseTo(0.5, 14);
});

test("its types hold for both kinds of module, without the DOM", () => {
  const source =
    'import { solve, type Result } from "lwae";\nconst result: Result = solve([[1]]);\n// @ts-expect-error\nconst z: string = result.z;\n';
  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(project, file), source);
  const checked = node(
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ..."--noEmit --strict --module node16 --lib es2022 use.mts use.cts".split(" "),
  );
  expect(checked).toMatchObject({ stdout: "", status: 0 });
});

test("the installed command solves a file", () => {
  writeFileSync(join(project, "tea.csv"), ",Tea,Milk\nTea,1,3\nMilk,1/3,1\n");
  expect(run("npx --no lwae solve tea.csv")).toMatch(/0\.7500 +Tea/);
});

test("the installed command serves functions that give the paper's z", async () => {
  expect(run("npx --no-install lwae --help")).toContain("Usage");
  const server = await startServer(undefined, { command: join(project, "node_modules/lwae/lib/cli.js") });
  try {
    const [script, metadata] = await Promise.all(
      ["functions.js", "functions.json"].map((file) => fetch(server.url + file)),
    );
    expect(loadFormulas(await script.text(), await metadata.json()).Z(PAPER)).toBeCloseTo(0.5, 14);
  } finally {
    server.stop();
  }
});
