/** Between a formula as people see it and as Excel stores it. */
import { QUOTED } from "../workbook/formulaText";

interface Named {
  readonly id: string;
  readonly name: string;
}

/** The functions added since Excel 2007, which are stored with a prefix. */
const NEWER = new RegExp(
  "^(?:ACOTH?|AGGREGATE|ANCHORARRAY|ARABIC|ARRAYTOTEXT|BASE|BIT(?:AND|OR|XOR|[LR]SHIFT)|BY(?:COL|ROW)|CHOOSE(?:COL|ROW)S|COMBINA|CONCAT|COTH?|CSCH?|" +
    "DAYS|DECIMAL|DROP|EXPAND|FORMULATEXT|GAMMA|GAUSS|[HV]STACK|IFNA|IFS|ISFORMULA|ISOMITTED|ISOWEEKNUM|LAMBDA|LET|MAKEARRAY|MAP|M(?:AX|IN)IFS|" +
    "MUNIT|NUMBERVALUE|PDURATION|PERMUTATIONA|PHI|RANDARRAY|REDUCE|REGEX\\w+|RRI|SCAN|SECH?|SEQUENCE|SHEETS?|SORTBY|SWITCH|TAKE|" +
    "TEXT(?:AFTER|BEFORE|JOIN|SPLIT)|TO(?:COL|ROW)|UNI(?:CHAR|CODE|QUE)|VALUETOTEXT|WRAP(?:COL|ROW)S|XLOOKUP|XMATCH|XOR|" +
    "(?!ERROR|ISO|NETWORKDAYS|WORKDAY)[A-Z]+\\.[A-Z.\\d]+)$",
);
const CALL = /(?<![\w.])[A-Z_][\w.]*(?=\()/gi;
const QUOTED_OR_CODE = new RegExp(`(${QUOTED.source})|[^"']+`, "g");
const WORD = /(?<![\p{L}\w.$!:])[\p{L}_][\p{L}\w.]*(?![\p{L}\w.$!:])/gu;
const DECLARED = /(?<=[(,]\s*)[\p{L}_][\p{L}\w.]*(?=\s*,)/gu;
const NO_NAME = /^(?:[A-Z]{1,3}\d+|TRUE|FALSE)$/;

/** Changes what stands outside quotes. */
export function inCode(formula: string, change: (code: string) => string): string {
  return formula.replace(QUOTED_OR_CODE, (piece, quoted?: string) => quoted ?? change(piece));
}

/** A1# as the function that Excel stores for it, which is also how the playground takes it. */
export function withoutSpillSigns(formula: string): string {
  return inCode(formula, (code) =>
    code.replace(/(?<![\w.!$])\$?[A-Z]{1,3}\$?\d+#/g, (cell) => `ANCHORARRAY(${cell.slice(0, -1)})`),
  );
}

export function shownFormula(stored: string, ours: readonly Named[]): string {
  const nameOf = (id: string): string | undefined => ours.find((one) => id.toUpperCase() === `_XLDUDF_${one.id}`)?.name;
  return `=${inCode(stored, (code) => code.replace(/_xl(?:fn|ws|pm)\./g, "").replace(CALL, (name) => nameOf(name) ?? name))}`;
}

/** `defined` are the workbook's names, which tells them from the parameters of LET and LAMBDA. */
export function storedFormula(shown: string, ours: readonly Named[], defined: readonly string[] = []): string {
  const code = /\b(?:LET|LAMBDA)\(/i.test(shown) ? shown.replace(QUOTED, "").toUpperCase() : "";
  const parameters = new Set(code.match(DECLARED)?.filter((name) => !NO_NAME.test(name)));
  for (const name of defined) parameters.delete(name.toUpperCase());
  const marked = (name: string): string => (parameters.has(name.toUpperCase()) ? `_xlpm.${name}` : name);
  const prefixed = (name: string): string => {
    const upper = name.toUpperCase();
    const id = ours.find((one) => one.name === upper)?.id;
    if (id) return `_xldudf_${id}`;
    return /^(?:FILTER|SORT)$/.test(upper) ? `_xlfn._xlws.${upper}` : NEWER.test(upper) ? `_xlfn.${upper}` : name;
  };
  return inCode(shown.replace(/^=/, ""), (piece) => piece.replace(WORD, marked).replace(CALL, prefixed));
}

/** To another file or to a table, neither of which a copy has. Excel's sheet names hold no brackets. */
export function refersOutside(formula: string): boolean {
  return formula.replace(QUOTED, (piece) => (piece.startsWith('"') ? "" : piece)).includes("[");
}

/** By its references: Univer follows none that leads outside, and takes no space for an intersection. */
export function needsExcel(formula: string): boolean {
  return refersOutside(formula) || /[\p{L}\d)] +[\p{L}\d$(]/u.test(formula.replace(QUOTED, "x"));
}

export function functionsIn(shown: string): string[] {
  return shown.replace(QUOTED, "").toUpperCase().match(CALL) ?? [];
}
