import { createContext, useContext } from "react";
import type { Pane } from "../state/pane";

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A view of the pane was rendered outside mountPane.");
  return pane;
}
