import type { Workbook } from "../../workbook/workbook";
import { CellEditor } from "./cellEditor";
import { PaneStore } from "./paneStore";
import { RangeFollower } from "./rangeFollower";
import { SheetWriter } from "./sheetWriter";

/** Everything behind the pane's views. */
export interface Pane {
  readonly store: PaneStore;
  readonly follower: RangeFollower;
  readonly editor: CellEditor;
  readonly writer: SheetWriter;
}

export function createPane(workbook: Workbook): Pane {
  const store = new PaneStore();
  const follower = new RangeFollower(workbook, store);
  return {
    store,
    follower,
    editor: new CellEditor(workbook, store, follower),
    writer: new SheetWriter(workbook, store, follower),
  };
}
