/** The small tables that a sheet's formulas refer to and the user may edit, and the reading of a survey by them. */
import type { Cells, Position } from "../ranges/cells/grid";
import type { Name } from "../ranges/labels";
import { absoluteArea } from "../workbook/address";
import { textConstant, withBlanks } from "../workbook/formulaText";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { captionOver, spill } from "./template";

export interface SurveyReading {
  readonly scale?: string | Cells;
  /** As COLUMNS gives them. */
  readonly columns?: Cells;
}

const SPARE_KEY_ROWS = 5;

/** Places tables side by side, from a corner to the right. */
export class Inputs {
  readonly patches: Patch[] = [];

  constructor(private next: Position) {}

  /** Gives its reference. */
  add(caption: string, cells: Cells, spareRows = 0): string {
    const area = { ...this.next, rowCount: cells.length + spareRows, columnCount: cells[0].length };
    this.next = { row: area.row, column: area.column + area.columnCount + 1 };
    const contents = [...(cells as Content[][]), ...spill(null, spareRows, area.columnCount)];
    this.patches.push(captionOver(caption, area), { ...area, contents, look: looks.INPUT });
    return absoluteArea(area);
  }

  /** Adds a survey's key and columns, and gives the arguments of PAIRS for any of its parts. */
  addSurvey(source: string, { scale, columns }: SurveyReading): (part?: Name) => (string | undefined)[] {
    const isKey = typeof scale === "object" && scale.length > 0;
    const key = isKey ? this.add("The key", scale, scale[0].length === 2 ? SPARE_KEY_ROWS : 0) : undefined;
    const roles = columns && this.add("What each column of the survey holds", columns);
    return (part) => [
      // A key may give 0 a meaning.
      key ? withBlanks(source) : source,
      key ?? (typeof scale === "string" ? textConstant(scale) : undefined),
      part === undefined ? undefined : textConstant(part),
      roles && withBlanks(roles),
    ];
  }
}
