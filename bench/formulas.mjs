import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The formulas of a build, by name. */
export function formulasIn(dist) {
  const built = (file) => readFileSync(join(dist, file), "utf8");
  const byId = {};
  new Function("CustomFunctions", built("functions.js"))({
    associate: (id, implementation) => (byId[id] = implementation),
    Error: class extends Error {
      constructor(code, message) {
        super(message);
      }
    },
    ErrorCode: {},
  });
  const callerOf = ({ id, parameters }) => {
    const repeating = parameters.findIndex((parameter) => parameter.repeating);
    return repeating < 0 ? byId[id] : (...values) => byId[id](...values.slice(0, repeating), values.slice(repeating));
  };
  const { functions } = JSON.parse(built("functions.json"));
  return Object.fromEntries(functions.map((entry) => [entry.name.replace("LWAE.", ""), callerOf(entry)]));
}

export const LWAE = formulasIn(fileURLToPath(new URL("../dist", import.meta.url)));
