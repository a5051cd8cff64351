/**
 * The add-in's entry point. It is small and blocks the page, as Office.js waits only for such scripts before it sends the
 * first command. The pane is loaded when it is first shown, so formulas never wait for it.
 */
import type { Pane } from "../taskpane/state/pane";

/** The manifest and shortcuts.json name these. */
const COMMANDS: Record<string, (pane: Pane) => unknown> = {
  analyze: ({ follower }) => follower.analyzeSelection(),
  newMatrix: ({ store }) => store.update({ form: "matrix" }),
  newDecision: ({ store }) => store.update({ form: "decision" }),
  help: ({ store }) => store.update({ form: "help" }),
};

let loading: Promise<Pane> | undefined;

if (typeof Office === "undefined") {
  say("Office.js could not be loaded. Check the internet connection, then open the pane again.");
} else {
  for (const [name, command] of Object.entries(COMMANDS)) {
    // A keyboard shortcut comes without an event.
    Office.actions.associate(
      name,
      (event?: Office.AddinCommands.Event) => void perform(command).finally(() => event?.completed?.()),
    );
  }
  void Office.onReady(watchVisibility);
}

async function watchVisibility({
  host,
  addin,
}: {
  host: Office.HostType;
  addin?: { visibilityMode?: string };
}): Promise<void> {
  if (host !== Office.HostType.Excel) return say("This page is the LWAE pane, and works inside Excel only.");
  const follow = async (isHidden: boolean): Promise<void> =>
    isHidden ? (await loading)?.follower.hide() : (await loadPane()).follower.show();
  // Should Excel show the pane without saying so, the first touch wakes it.
  for (const type of ["focus", "pointerover"]) window.addEventListener(type, () => void (loading ?? follow(false)));
  await Office.addin.onVisibilityModeChanged(
    ({ visibilityMode }) => void follow(visibilityMode === Office.VisibilityMode.hidden),
  );
  // Any formula starts this page, unseen. Only onReady tells, in a field that the typings lack.
  if (addin?.visibilityMode !== "Hidden") await follow(false);
}

async function perform(command: (pane: Pane) => unknown): Promise<void> {
  await Office.onReady();
  await Promise.all([Office.addin.showAsTaskpane(), loadPane().then(command)]);
}

function loadPane(): Promise<Pane> {
  loading ??= import(/* webpackChunkName: "pane" */ "./pane").then(
    ({ startPane }) => startPane(document.getElementById("pane")!),
    (error: unknown) => {
      loading = undefined;
      say("The pane could not be loaded. Check that its server is running, then open it again.");
      throw error;
    },
  );
  return loading;
}

function say(text: string): void {
  document.getElementById("pane")!.textContent = text;
}
