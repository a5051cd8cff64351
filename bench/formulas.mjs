import { readFileSync } from "node:fs";

const built = (file) => readFileSync(new URL(`../dist/${file}`, import.meta.url), "utf8");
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

/** The built formulas by name. */
export const LWAE = Object.fromEntries(
  JSON.parse(built("functions.json")).functions.map(({ id, name }) => [name.replace("LWAE.", ""), byId[id]]),
);
