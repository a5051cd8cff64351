/** The add-in's entry point. functions.js has run by now, so formulas never wait for this. */
import { mountPane } from "../taskpane/mount";
import { createPane } from "../taskpane/state/pane";
import { excelWorkbook } from "./excelWorkbook";

const element = document.getElementById("pane")!;
const pane = createPane(excelWorkbook);

if (typeof Office === "undefined") {
  element.textContent = "Office.js could not be loaded. Check the internet connection, then open the pane again.";
} else {
  // The manifest names this action.
  Office.actions.associate(
    "analyze",
    (event: Office.AddinCommands.Event) => void analyze().finally(() => event.completed()),
  );
  void Office.onReady(({ host }) => {
    if (host !== Office.HostType.Excel) {
      element.textContent = "This page is the LWAE pane, and works inside Excel only.";
      return;
    }
    mountPane(element, pane, isDark);
    void pane.follower.start();
  });
}

async function analyze(): Promise<void> {
  await Office.onReady();
  await Promise.all([Office.addin.showAsTaskpane(), pane.follower.analyzeSelection()]);
}

/** By the theme's background, since older versions lack `isDarkTheme`, and some have no theme at all. */
function isDark(): boolean {
  const channels = /^#(\w\w)(\w\w)(\w\w)$/.exec(themeBackground() ?? "")?.slice(1);
  if (!channels) return matchMedia("(prefers-color-scheme: dark)").matches;
  return channels.every((channel) => parseInt(channel, 16) < 128);
}

function themeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    return undefined;
  }
}
