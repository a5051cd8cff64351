/** Makes a workbook one that Excel opens without repair, and says what that took. */
import { LwaeError } from "../core/error";
import { countWords, listWords } from "../ranges/words";
import { cellAddress } from "../workbook/address";
import { addinsFor } from "./addins";
import type { Addin, Book, Cell, Sheet } from "./book";
import { ADDIN_PREFIX, type Named, storedFormula } from "./formulas/spelling";
import { type Arity, isValid, needsArrays } from "./formulas/syntax";
import { isCall, refersOutside, tokensOf } from "./formulas/tokens";
import { formulaWords } from "./formulas/words";
import { legalSheetNames, withSheetNames } from "./sheetNames";

/** A formula that came with the file is `formula`. One that was entered since is `typed`, as it was. */
export type DraftCell = Cell & { readonly typed?: string };

export interface Draft extends Omit<Book, "sheets"> {
  readonly sheets: readonly (Sheet & { readonly cells: readonly DraftCell[] })[];
}

export interface Writer {
  readonly reference: Addin["reference"];
  readonly functions: readonly Named[];
  readonly arityOf: Arity;
}

const LONGEST_TEXT = 32_767;
const REMARKS = {
  outside: (places: string[]) =>
    `It has only the values of ${formulaWords(places)}, as it lacks the tables or files referred to.`,
  unreadable: (places: string[]) => `It has only the values of ${formulaWords(places)} that Excel would not take.`,
  mistyped: (places: string[]) => `It has ${formulaWords(places)} as text, since Excel would not take what was typed.`,
  names: (names: string[]) =>
    `It lacks ${countWords(names.length, "defined name")} (${listWords(names)}) that would not hold in it.`,
  renamed: (names: string[]) => `Excel does not allow every name of a sheet, so it has ${listWords(names)}.`,
};

/** @throws {LwaeError} for a text that no cell of Excel's can hold. */
export function copyOf(draft: Draft, { reference, functions, arityOf }: Writer): { book: Book; remarks: string[] } {
  const noted: Record<keyof typeof REMARKS, string[]> = {
    outside: [],
    unreadable: [],
    mistyped: [],
    names: [],
    renamed: [],
  };
  const sheetNames = legalSheetNames(draft.sheets.map(({ name }) => name));
  const uses = new Set<string>();
  const usable = (stored: string, arity?: Arity): string | undefined => {
    const formula = refersOutside(stored) || !isValid(stored, arity) ? undefined : withSheetNames(stored, sheetNames);
    if (formula?.includes(ADDIN_PREFIX)) for (const { value } of tokensOf(formula).filter(isCall)) uses.add(value);
    return formula;
  };

  const cellOf = ({ typed, ...cell }: DraftCell, sheet: string): Cell => {
    const place = (): string => `${sheet}!${cellAddress(cell)}`;
    if (typeof cell.value === "string" && cell.value.length > LONGEST_TEXT) {
      throw new LwaeError(
        `${place()} has more than the 32,767 characters that Excel allows. Shorten it, then save again.`,
      );
    }
    if (typed) {
      const formula = usable(storedFormula(typed, functions), arityOf);
      const alone =
        formula && needsArrays(formula)
          ? { row: cell.row, column: cell.column, rowCount: 1, columnCount: 1 }
          : undefined;
      if (formula) return { ...cell, formula, spill: cell.spill ?? alone };
      noted.mistyped.push(place());
      return { ...cell, value: typed, isError: false, spill: undefined };
    }
    const formula = cell.formula && usable(storedFormula(cell.formula, functions));
    if (formula || !cell.formula) return { ...cell, formula };
    noted[refersOutside(cell.formula) ? "outside" : "unreadable"].push(place());
    return { ...cell, formula, spill: undefined };
  };

  const sheets = draft.sheets.map((sheet) => {
    const name = sheetNames.get(sheet.name.toLowerCase())!;
    if (name !== sheet.name) noted.renamed.push(`"${name}" for "${sheet.name}"`);
    return { ...sheet, name, cells: sheet.cells.map((cell) => cellOf(cell, sheet.name)) };
  });
  const names = draft.names.flatMap((one) => {
    const formula = usable(storedFormula(one.formula, functions));
    if (!formula) noted.names.push(one.name);
    return formula ? [{ ...one, formula }] : [];
  });
  const ours = { reference, functions: functions.map(({ id }) => ADDIN_PREFIX + id) };
  const kinds = (Object.keys(REMARKS) as (keyof typeof REMARKS)[]).filter((kind) => noted[kind].length > 0);
  return {
    book: { ...draft, sheets, names, addins: addinsFor(uses, ours, draft.addins) },
    remarks: kinds.map((kind) => REMARKS[kind](noted[kind])),
  };
}
