/** Other programs allow names of sheets that Excel does not. */
import { isReference, parseA1Ref, stringifyA1Ref } from "@borgar/fx/xlsx";
import { tokensOf } from "./formulas/tokens";

const LONGEST_SHEET_NAME = 31;

export function legalSheetName(name: string, length = LONGEST_SHEET_NAME): string {
  const legal = name
    .replace(/[\\/?*[\]:]/g, " ")
    .slice(0, length)
    .replace(/^'|'$|[\ud800-\udbff]$/g, "");
  return legal.trim() === "" ? "Sheet" : legal;
}

/** Each sheet's name in a copy, by its present name in lower case. */
export function legalSheetNames(names: readonly string[]): Map<string, string> {
  const taken = new Set(
    ["history", ...names.filter((name) => legalSheetName(name) === name)].map((name) => name.toLowerCase()),
  );
  const freeName = (name: string): string => {
    let free = legalSheetName(name);
    if (free === name && name.toLowerCase() !== "history") return name;
    for (let number = 2; taken.has(free.toLowerCase()); number++) {
      free = `${legalSheetName(name, LONGEST_SHEET_NAME - ` ${number}`.length)} ${number}`;
    }
    taken.add(free.toLowerCase());
    return free;
  };
  return new Map(names.map((name) => [name.toLowerCase(), freeName(name)]));
}

/** A formula with the copy's names of sheets, in quotes where Excel wants them. Nothing if it names a sheet that is not there. */
export function withSheetNames(formula: string, names: ReadonlyMap<string, string>): string | undefined {
  if (!formula.includes("!")) return formula;
  const pieces = tokensOf(formula).map((token) => {
    const sheet = isReference(token) ? parseA1Ref(token.value)?.sheetName : undefined;
    if (!sheet) return token.value;
    const ends = (names.has(sheet.toLowerCase()) ? [sheet] : sheet.split(":")).map((end) =>
      names.get(end.toLowerCase()),
    );
    if (ends.includes(undefined)) return undefined;
    const [sheetName, target] = [ends.join(":"), token.value.slice(token.value.lastIndexOf("!") + 1)];
    const isFine = sheetName === sheet && (token.value.startsWith("'") || /^\p{L}{4}|^\P{ASCII}/u.test(sheet));
    return isFine ? token.value : stringifyA1Ref({ sheetName, name: target });
  });
  return pieces.includes(undefined) ? undefined : pieces.join("");
}
