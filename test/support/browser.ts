import { chromium } from "playwright-core";

function launchBrowser() {
  const { environment, ...options } = JSON.parse(process.env.LWAE_BROWSER);
  return chromium.launch({ ...options, env: { ...process.env, ...environment } });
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
export async function eventually(check, patience = Number(process.env.PATIENCE ?? 15_000)) {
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
