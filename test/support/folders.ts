import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives a test file a function that makes empty folders, all removed afterwards. */
export function withFolders() {
  const root = mkdtempSync(join(tmpdir(), "lwae test "));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, "folder"));
}
