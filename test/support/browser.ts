import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const WINDOWS_PROGRAMS = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA]
  .filter(Boolean)
  .flatMap((root) =>
    ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((path) => join(root, path)),
  );

/** CHROME_PATH, an installed browser, or on Linux the one in a package. */
export function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    COMMANDS.map((command) => join(folder, command)),
  );
  const installed = process.env.CHROME_PATH ?? [...onPath, ...MAC_APPS, ...WINDOWS_PROGRAMS].find(existsSync);
  if (installed) return chromium.launch({ executablePath: installed });
  if (process.platform !== "linux") {
    throw new Error("No browser was found. Install Chrome, Edge or Chromium, or set CHROME_PATH.");
  }
  const { executablePath, environment } = JSON.parse(
    execFileSync(process.execPath, [join(__dirname, "packagedBrowser.mjs")], { encoding: "utf8" }),
  );
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...environment },
    args: ["--no-zygote", "--disable-gpu"],
  });
}

/** Gives a test file one browser, and closes each test's pages after it. */
export function withBrowser() {
  const state = { browser: undefined };
  beforeAll(async () => (state.browser = await launchBrowser()));
  afterEach(() => Promise.all(state.browser.contexts().map((context) => context.close())));
  afterAll(() => state.browser?.close());
  return state;
}

/** Retries until the check stops throwing. */
export async function eventually(check, patience = 15_000) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export function showsText(locator, text) {
  return eventually(async () => expect((await locator.innerText()).replace(/\s+/g, " ")).toMatch(text));
}
