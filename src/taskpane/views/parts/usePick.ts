import { useSyncExternalStore } from "react";
import { usePane } from "../paneContext";

const NOTHING = {};

/** What the user has set in the pane alone. Over a formula it holds until the next Analyze, and else while the pane is open. */
export function usePick<Value extends object>(
  key: string,
  isOverFormula: boolean,
): [Partial<Value>, (changes: Partial<Value>) => void] {
  const { store } = usePane();
  const kept = isOverFormula ? "picksOverFormulas" : "picks";
  const picked = useSyncExternalStore(store.subscribe, () => store.getState()[kept][key] ?? NOTHING);
  const pick = (changes: Partial<Value>): void => {
    const all = store.getState()[kept];
    store.update({ [kept]: { ...all, [key]: { ...(all[key] as object), ...changes } } });
  };
  return [picked, pick];
}
