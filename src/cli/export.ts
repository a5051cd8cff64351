/** `lwae export`: the add-in as static files for another host. */
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { LwaeError } from "../core/error";
import { addressedFile, SITE_FOLDER, siteFiles } from "./site";

export function exportSite(folder: string, address: string, force: boolean): void {
  const url = baseUrl(address);
  if (resolve(folder) === resolve(SITE_FOLDER)) {
    throw new LwaeError(`${folder} is the build itself. Choose another folder.`);
  }
  const files = siteFiles();
  const taken = files.filter((file) => lstatSync(join(folder, file), { throwIfNoEntry: false }));
  if (taken.length > 0 && !force) {
    const others = taken.length > 1 ? ` and ${taken.length - 1} more of the add-in's files` : "";
    throw new LwaeError(
      `${folder} already has ${taken[0]}${others}. Nothing was written. Add --force to replace, or choose another folder.`,
    );
  }
  for (const file of files) {
    const target = join(folder, file);
    mkdirSync(dirname(target), { recursive: true });
    // Removed first, so that a link is replaced and what it points to is not.
    rmSync(target, { force: true });
    writeFileSync(target, addressedFile(file, url) ?? readFileSync(join(SITE_FOLDER, file)));
  }
  console.log(`Wrote ${files.length} files to ${folder}.
  1. Publish the folder at ${url}
  2. Have the host send "Access-Control-Allow-Origin: *" with functions.json.
  3. Upload ${join(folder, "manifest.xml")} in the Microsoft 365 admin centre: Settings > Integrated apps > Upload custom apps.`);
}

function baseUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:") {
    throw new LwaeError(`Excel loads add-ins over HTTPS only, and "${address}" is no https:// address.`);
  }
  if (url.search || url.hash || url.username || url.password) {
    throw new LwaeError("The address names a folder: leave out any query, fragment or user name.");
  }
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}
