/** A sheet that is still being filled in says what is missing, and shows no error for it. */
import type { Rectangle } from "../ranges/cells/grid";
import { absoluteArea } from "../workbook/address";

/** The pairs that a labelled matrix of ours lacks. Its mirror cells hold text until their judgments are given. */
export function missingPairs({ row, column, rowCount }: Rectangle): string {
  const size = rowCount - 1;
  const body = absoluteArea({ row: row + 1, column: column + 1, rowCount: size, columnCount: size });
  return `ROUNDUP((${size * size}-COUNT(${body}))/2,0)`;
}

/** Once nothing is `missing`, an error shows, as it then has another cause. */
export function onceFilled(call: string, missing?: string, meanwhile = ""): string {
  return missing ? `=IF(${missing}>0,IFERROR(${call},"${meanwhile}"),${call})` : `=${call}`;
}

export function stillToFillIn(missing: string): { formula: string } {
  return {
    formula: `=IF(${missing}>0,"Still to fill in: "&${missing}&IF(${missing}=1," yellow cell."," yellow cells."),"")`,
  };
}
