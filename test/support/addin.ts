import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./server";

export class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** The built formulas by name, called as Excel calls them. */
export function loadFormulas(script, { functions }) {
  const byId = {};
  const associate = (id, implementation) => (byId[id] = implementation);
  new Function("CustomFunctions", script)({ associate, Error: CellError, ErrorCode: { invalidValue: "#VALUE!" } });
  const caller =
    ({ id, parameters }) =>
    (...values) =>
      byId[id](...parameters.map(({ repeating }, k) => (repeating ? values.slice(k) : (values[k] ?? null))));
  return Object.fromEntries(functions.map((entry) => [entry.name.replace("LWAE.", ""), caller(entry)]));
}

export const builtFile = (file) => readFileSync(join(ROOT, "dist", file), "utf8");
export const metadata = JSON.parse(builtFile("functions.json"));
export const LWAE = loadFormulas(builtFile("functions.js"), metadata);

/** The message of the #VALUE! that a call must give. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    expect(error.code).toBe("#VALUE!");
    expect(error.message.length).toBeLessThanOrEqual(255);
    return error.message;
  }
  throw new Error("The call gave a result, and no refusal.");
}
