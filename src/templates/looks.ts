import type { Look } from "../workbook/workbook";

/** It shows 3, 1/3 and 1.8. Under a format that starts with a fraction, Excel takes a typed 1/3 for one, and not for a date. */
export const FRACTION_FORMAT = "[<0.01]#/#######;[<1]#/##;General";
/** The reciprocal of 0.9 shows as 10/9, and not with all its digits. */
export const MIRROR_FORMAT = "[=1]0;[<2]#/###;General";
export const PERCENT_FORMAT = "0.0%";
export const ERROR_FORMAT = "0.000";

export const LABEL_WIDTH = 140;
export const COLUMN_WIDTH = 104;

export const TITLE: Look = { bold: true, size: 14 };
export const HEADING: Look = { bold: true, size: 12, color: "#0F703B" };
export const STATUS: Look = { bold: true, color: "#8A5A00" };
export const HINT: Look = { color: "#616161" };
export const ROW_LABEL: Look = { bold: true, fill: "#E8F2EC", color: "#242424" };
export const COLUMN_LABEL: Look = { ...ROW_LABEL, align: "center" };
export const TO_FILL_IN: Look = { fill: "#FFF8DC", color: "#242424", align: "center" };
export const INPUT: Look = { ...TO_FILL_IN, align: "left" };
export const CALCULATED: Look = { color: "#616161", align: "center" };
export const RESULT: Look = { align: "center" };
