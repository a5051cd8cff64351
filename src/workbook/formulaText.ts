/** Reads the text of a formula that calls LWAE. A full parser would add 11 kB, gzipped, to what Excel loads. */

export interface Reference {
  readonly sheet?: string;
  /** An address, a defined name or a table's part. */
  readonly target: string;
  /** As in A1#, for the whole result of the formula there. */
  readonly isSpill: boolean;
}

export interface Call {
  /** Without "LWAE." */
  readonly name: string;
  /** As they are written. */
  readonly parameters: readonly string[];
}

/** A text, or a sheet's name. */
const QUOTED = /"(?:[^"]|"")*"|'(?:[^']|'')*'/g;
const REFERENCE = /^(?:'((?:[^']|'')+)'!|([^\s'!(),"]+)!)?([\p{L}\p{N}_.$:\\]+(?:\[.*\])?)(#?)$/u;

/** Every call of an LWAE formula, the outer ones first. */
export function callsIn(formula: string): Call[] {
  // Quoted text is blanked out, so that its commas and brackets do not count.
  const bare = formula.replace(QUOTED, (text) => "_".repeat(text.length));
  return [...bare.matchAll(/\bLWAE\.([A-Z]+)\(/gi)].map(({ 0: head, 1: name, index }) => {
    const parameters: string[] = [];
    for (let start = index + head.length, end = start, depth = 0; end < bare.length && depth >= 0; end++) {
      depth += Number("([{".includes(bare[end])) - Number(")]}".includes(bare[end]));
      if (depth >= 0 && (depth > 0 || bare[end] !== ",")) continue;
      parameters.push(formula.slice(start, end).trim());
      start = end + 1;
    }
    return { name: name.toUpperCase(), parameters };
  });
}

/** A text or a number, as a formula has it. */
export function textConstant(value: string | number): string {
  return typeof value === "string" ? `"${value.replace(/"/g, '""')}"` : String(value);
}

/** Some builds of Excel pass a blank cell to a formula as 0. This passes it as "". */
export function withBlanks(reference: string): string {
  return `IF(ISBLANK(${reference}),"",${reference})`;
}

export function referenceIn(written: string): Reference | undefined {
  const parameter = /^IF\(ISBLANK\((.+)\),"",\1\)$/.exec(written)?.[1] ?? written;
  const [, quotedSheet, sheet, target, hash] =
    REFERENCE.exec(parameter.replace(/^_?(?:xlfn\.)?ANCHORARRAY\((.*)\)$/i, "$1#")) ?? [];
  if (target === undefined || /^[\d.]+$/.test(target)) return undefined;
  return { sheet: quotedSheet?.replace(/''/g, "'") ?? sheet, target, isSpill: hash === "#" };
}

/** A number, a text or an array of them, as rows. */
export function constantIn(parameter: string): (string | number)[][] | undefined {
  const rows: (string | number)[][] = [[]];
  for (const token of parameter.replace(/^\{(.*)\}$/s, "$1").match(/"(?:[^"]|"")*"|[^",;]+|;/g) ?? []) {
    if (token === ";") {
      rows.push([]);
    } else if (token.trim() !== "") {
      rows[rows.length - 1].push(token.startsWith('"') ? token.slice(1, -1).replace(/""/g, '"') : Number(token));
    }
  }
  return rows[0].length === 0 || rows.flat().some(Number.isNaN) ? undefined : rows;
}
