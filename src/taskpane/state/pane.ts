import type { Workbook } from "../../workbook/workbook";
import { PaneStore } from "./paneStore";
import { Follower } from "./follower";
import { SheetWriter } from "./sheetWriter";

/** Everything behind the pane's views. */
export interface Pane {
  readonly workbook: Workbook;
  readonly store: PaneStore;
  readonly follower: Follower;
  readonly writer: SheetWriter;
  /** Gives a report as text. Absent where the host is not Excel. */
  readonly checkInstallation?: () => Promise<string>;
}

export function createPane(workbook: Workbook, checkInstallation?: Pane["checkInstallation"]): Pane {
  const store = new PaneStore();
  const follower = new Follower(workbook, store);
  return {
    workbook,
    store,
    follower,
    checkInstallation,
    writer: new SheetWriter(workbook, store, follower),
  };
}
