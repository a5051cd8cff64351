// Lets one npm command work on a fresh clone: installs and builds whatever is missing or out of date.
// It runs before anything is installed, so it uses Node's own modules only.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { undoLinkToTemporaryClone } from "./globalGitInstall.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INSTALL_INPUTS = ["package-lock.json"];
const BUILD_INPUTS = [
  ...INSTALL_INPUTS,
  "package.json",
  "manifest.xml",
  "shortcuts.json",
  "webpack.config.js",
  "tsconfig.json",
  "tsconfig.library.json",
];
const BUILD_FOLDERS = ["src", "assets", "docs", "scripts"];

function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const path of paths) if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

function npm(command) {
  // What this prints must not mix with the output of `npm pack`, which callers read.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

function unlessDone(stamp, inputs, outputs, step) {
  const current = fingerprint(inputs);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === current) return;
  step();
  writeFileSync(stamp, current);
}

unlessDone("node_modules/.lwae-installed", INSTALL_INPUTS, [], () => {
  // As `prepare`, this follows an install by npm itself, which needs no second one.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync("node_modules/webpack")) return;
  console.error("Installing the build tools. This takes a minute or two, once.");
  // The flags undo settings inherited from an outer npm command, such as a global install from git.
  npm(
    "ci --ignore-scripts --include=dev --global=false --location=project --prefix=. --dry-run=false --no-audit --no-fund",
  );
});

const sources = BUILD_FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
);
unlessDone(
  "node_modules/.lwae-built",
  [...BUILD_INPUTS, ...sources.sort()],
  ["dist/functions.js", "lib/cli.js"],
  () => {
    console.error("Building LWAE.");
    npm("run build");
  },
);

undoLinkToTemporaryClone();
