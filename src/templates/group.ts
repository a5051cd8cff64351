import { indices } from "../core/judgments";
import type { Cells } from "../ranges/cells/grid";
import { absoluteArea, absoluteCell } from "../workbook/address";
import type { Content, Patch } from "../workbook/workbook";
import * as looks from "./looks";
import { downwards, hint, spill, title } from "./template";

export interface GroupSpec {
  /** The members' range, as a formula names it. */
  readonly source: string;
  /** For a table of answers. */
  readonly reading?: { readonly scale?: string | Cells; readonly part?: number | string };
  readonly itemCount: number;
  /** Formats and the spread reach this far, so there is room for members to come. */
  readonly memberRows: number;
  readonly maxCR?: number;
}

export const GROUP_WIDTHS = [looks.LABEL_WIDTH, ...indices(14).map(() => looks.COLUMN_WIDTH)];

/** Live results from the row `top` down: the weights, the group's matrix, and the members, whose table grows downwards. */
export function groupTemplate({ source, reading, itemCount: size, memberRows, maxCR }: GroupSpec, top = 0): Patch[] {
  const [weightsRow, matrixRow, membersRow] = [top + 5, top + size + 8, top + 2 * size + 11];
  const listColumn = Math.max(size, 3) + 4;
  const key = typeof reading?.scale === "object" ? (reading.scale as Content[][]) : undefined;
  const keyArea = key && { row: top + 3, column: listColumn + 5, rowCount: key.length, columnCount: key[0].length };
  const options = [keyArea ? absoluteArea(keyArea) : text(reading?.scale as string | undefined), text(reading?.part)];
  // Each formula reads the table itself, so the list beside them can be deleted.
  const members = reading ? `LWAE.PAIRS(${[source, ...options].join().replace(/,+$/, "")})` : source;
  const limit = absoluteCell({ row: top + 2, column: 1 });
  const membersIn = (column: number): string =>
    absoluteArea({ row: membersRow + 1, column, rowCount: memberRows, columnCount: 1 });
  const within = `${membersIn(2)},"<="&IF(${limit}>0,${limit},1000000)`;
  const spread = indices(size).map((item) =>
    ["MIN", "MAX"].map((end) => ({ formula: `=${end}IFS(${membersIn(3 + item)},${within})` })),
  );
  const percentages = { format: looks.PERCENT_FORMAT, look: looks.RESULT };
  const names = (row: number): Patch => ({
    row,
    column: 0,
    contents: spill(`=LWAE.ITEMS(${members})`, size),
    look: looks.ROW_LABEL,
  });

  return [
    title("The group's priorities", top),
    hint(
      top + 1,
      "Members above the CR limit are left out of the weights and their spread. Clear it to count everyone.",
    ),
    { row: top + 2, column: 0, contents: downwards(["CR limit", "Consensus of all"]), look: looks.ROW_LABEL },
    { row: top + 2, column: 1, contents: [[maxCR ?? null]], look: looks.TO_FILL_IN },
    { row: top + 3, column: 1, contents: spill(`=LWAE.CONSENSUS(${members})`, 1), ...percentages },

    { row: weightsRow, column: 0, contents: [["Item"]], look: looks.ROW_LABEL },
    { row: weightsRow, column: 1, contents: [["Weight", "Lowest", "Highest"]], look: looks.COLUMN_LABEL },
    names(weightsRow + 1),
    {
      row: weightsRow + 1,
      column: 1,
      contents: spill(`=LWAE.GROUPWEIGHTS(${members},"judgments",${limit})`, size),
      ...percentages,
    },
    { row: weightsRow + 1, column: 2, contents: spread, ...percentages },

    { row: matrixRow, column: 0, contents: [["All members"]], look: looks.ROW_LABEL },
    {
      row: matrixRow,
      column: 1,
      contents: spill(`=TRANSPOSE(LWAE.ITEMS(${members}))`, 1, size),
      look: looks.COLUMN_LABEL,
    },
    names(matrixRow + 1),
    {
      row: matrixRow + 1,
      column: 1,
      contents: spill(`=LWAE.GROUP(${members})`, size, size),
      format: "0.00",
      look: looks.RESULT,
    },

    { row: membersRow, column: 0, contents: spill(`=LWAE.MEMBERS(${members})`, 1), look: looks.ROW_LABEL },
    { row: membersRow, column: 1, contents: spill(null, 1, size + 2), look: looks.COLUMN_LABEL },
    { row: membersRow + 1, column: 0, contents: spill(null, memberRows), look: { align: "left" } },
    {
      row: membersRow + 1,
      column: 1,
      contents: spill(null, memberRows, 2),
      format: looks.ERROR_FORMAT,
      look: looks.RESULT,
    },
    { row: membersRow + 1, column: 3, contents: spill(null, memberRows, size), ...percentages },
    ...(reading
      ? [{ row: top + 2, column: listColumn, contents: spill(`=${members}`, 1, 4), look: looks.ROW_LABEL }]
      : []),
    ...(keyArea
      ? [hint(top + 2, "The scale", keyArea.column), { ...keyArea, contents: key, look: looks.TO_FILL_IN }]
      : []),
  ];
}

const text = (value?: string | number): string =>
  typeof value === "string" ? `"${value.replace(/"/g, '""')}"` : String(value ?? "");
