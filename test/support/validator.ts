import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./server";

/** What Microsoft's Open XML validator finds wrong with a workbook. It does not read formulas. */
export function schemaErrors(bytes) {
  const folder = mkdtempSync(join(tmpdir(), "lwae-"));
  const file = join(folder, "copy.xlsx");
  writeFileSync(file, bytes);
  const { stdout } = spawnSync("npx", ["--no", "ooxml-validator", file], {
    cwd: ROOT,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  rmSync(folder, { recursive: true });
  return JSON.parse(stdout).errors;
}
