/** The built add-in, and the two files in it that name the address at which it is served. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { LwaeError } from "../core/error";

/** This runs as lib/cli.js. */
const PACKAGE_FOLDER = join(__dirname, "..");
export const SITE_FOLDER = join(PACKAGE_FOLDER, "dist");

const BUILT_FOR = "https://localhost:3000/";
const XML_ESCAPES: Record<string, string> = { "&": "&amp;", "'": "&apos;" };

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8")) as { version: string }).version;
}

export function requireBuild(): void {
  if (!existsSync(join(SITE_FOLDER, "manifest.xml"))) {
    throw new LwaeError("The add-in is not built. Run npm run build.");
  }
}

/** Each file's path within the site. */
export function siteFiles(): string[] {
  requireBuild();
  const entries = readdirSync(SITE_FOLDER, { recursive: true, encoding: "utf8" });
  return entries.filter((entry) => statSync(join(SITE_FOLDER, entry)).isFile());
}

/** A file's text for a site at `url`, which ends in a slash. Nothing for a file that is the same everywhere. */
export function addressedFile(file: string, url: string): string | undefined {
  if (file !== "manifest.xml" && file !== "functions.json") return undefined;
  const address = file === "manifest.xml" ? url.replace(/[&']/g, (character) => XML_ESCAPES[character]) : url;
  return readFileSync(join(SITE_FOLDER, file), "utf8").split(BUILT_FOR).join(address);
}
