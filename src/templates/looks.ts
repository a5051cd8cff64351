import type { Look } from "../workbook/workbook";

/** It shows 3, 1/3 and 1.8. Under a format that starts with a fraction, Excel takes a typed 1/3 for one, and not for a date. */
export const FRACTION_FORMAT = "[<0.01]#/#######;[<1]#/##;General";
/** The reciprocal of 0.9 shows as 10/9, and not with all its digits. */
export const MIRROR_FORMAT = "[=1]0;[<2]#/###;General";
export const PERCENT_FORMAT = "0.0%";
export const ERROR_FORMAT = "0.000";

export const LABEL_WIDTH = 140;
export const COLUMN_WIDTH = 104;

export const TWO_LINES = 42;

const BOLD_CHARACTER = 8.5;
const WIDEST = 480;

/** For a column of names, each on one line. */
export function widthFor(names: readonly string[], least = 170): number {
  return Math.round(Math.min(WIDEST, Math.max(least, ...names.map((name) => 12 + BOLD_CHARACTER * name.length))));
}

/** For a heading on two lines, which break between words. */
export function headingWidthFor(heading: string): number {
  const breaks = [...heading.matchAll(/\s/g)].map(({ index }) => Math.max(index, heading.length - index - 1));
  return Math.round(
    Math.min(WIDEST, Math.max(COLUMN_WIDTH, 12 + BOLD_CHARACTER * Math.min(heading.length, ...breaks))),
  );
}

export const TITLE: Look = { bold: true, size: 14 };
export const HEADING: Look = { bold: true, size: 12, color: "#0F703B" };
export const STATUS: Look = { bold: true, color: "#8A5A00" };
export const HINT: Look = { color: "#616161" };
export const ROW_LABEL: Look = { bold: true, fill: "#E8F2EC", color: "#242424" };
export const COLUMN_LABEL: Look = { ...ROW_LABEL, align: "center" };
export const NAME: Look = { ...ROW_LABEL, wraps: true };
export const NAME_ON_TOP: Look = { ...COLUMN_LABEL, wraps: true };
export const ROOM: Look = { fill: "#FFFDF3", color: "#242424", align: "center" };
export const ROOM_FOR_NAME: Look = { ...ROOM, bold: true, align: "left", wraps: true };
export const TO_FILL_IN: Look = { fill: "#FFF8DC", color: "#242424", align: "center" };
export const INPUT: Look = { ...TO_FILL_IN, align: "left" };
export const CALCULATED: Look = { color: "#616161", align: "center" };
export const RESULT_HEADING: Look = { bold: true, color: "#0F703B", align: "left" };
export const RESULT: Look = { align: "center" };
export const BARS: Look = { bold: true, color: "#107C41", align: "left" };
