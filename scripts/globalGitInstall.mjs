import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";

/**
 * `npm install --global <git URL>` prepares its temporary clone with an inner install that inherits --global.
 * That leaves a link to the clone where the package belongs, and the package goes when the clone does.
 * This puts back the empty folder that npm is about to unpack into. It touches no link but one to this very clone.
 * The inner install also wipes that folder's dependencies, which is why package.json bundles them.
 */
export function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
  if (!prefix || isInnerInstall || !process.cwd().includes(join("_cacache", "tmp"))) return;
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "lwae");
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(".")) return;
  rmSync(installed);
  mkdirSync(installed);
}
