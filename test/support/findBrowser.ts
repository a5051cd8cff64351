import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const WINDOWS_PROGRAMS = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA]
  .filter(Boolean)
  .flatMap((root) =>
    ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((path) => join(root, path)),
  );

/** How to launch CHROME_PATH, an installed browser, or on Linux the one in a package. */
function launchOptions() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    COMMANDS.map((command) => join(folder, command)),
  );
  const installed = process.env.CHROME_PATH ?? [...onPath, ...MAC_APPS, ...WINDOWS_PROGRAMS].find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform !== "linux") {
    throw new Error("No browser was found. Install Chrome, Edge or Chromium, or set CHROME_PATH.");
  }
  const unpacked = execFileSync(process.execPath, [join(__dirname, "packagedBrowser.mjs")], { encoding: "utf8" });
  return { ...JSON.parse(unpacked), args: ["--no-zygote", "--disable-gpu"] };
}

/** Runs once before all tests, so that parallel ones do not unpack the same files. */
export default function findBrowser() {
  process.env.LWAE_BROWSER = JSON.stringify(launchOptions());
}
