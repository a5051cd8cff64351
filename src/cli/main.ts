import { parseArgs } from "node:util";
import { serveForExcel } from "./excel";
import { exportSite } from "./export";
import { serve } from "./server";
import { packageVersion } from "./site";
import { UserError } from "./userError";

const DEFAULT_PORT = "3000";

const HELP = `LWAE for Excel: priorities from pairwise comparisons.

Usage:
  lwae [--port N]                      Serve the playground at http://localhost:${DEFAULT_PORT}/
  lwae excel [--port N]                Serve the add-in on HTTPS, and load it into Excel or print the steps
  lwae export DIR --url https://…      Write the add-in and its manifest into DIR, to be hosted at that address

Options:
  --port N     The port, instead of PORT from the environment or ${DEFAULT_PORT}. 0 takes any free one
  --url URL    With export: where DIR will be served. It may have a path
  --force      With export: replace files of the same names in DIR
  --version    Print the version
  --help       Print this help`;

const OPTIONS = {
  port: { type: "string" },
  url: { type: "string" },
  force: { type: "boolean" },
  version: { type: "boolean", short: "v" },
  help: { type: "boolean", short: "h" },
} as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...operands] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(packageVersion());

  if (command === "export") {
    if (operands.length !== 1 || !values.url || values.port) {
      throw new UserError(
        "Give one folder and the address that will serve it: lwae export DIR --url https://example.com/lwae",
      );
    }
    return exportSite(operands[0], values.url, values.force ?? false);
  }
  if ((command ?? "excel") !== "excel" || operands.length > 0) {
    throw new UserError(`Unknown command "${positionals.join(" ")}". See lwae --help.`);
  }
  if (values.url || values.force) throw new UserError("--url and --force go with export. See lwae --help.");

  const port = parsePort(values.port ?? (process.env.PORT || DEFAULT_PORT));
  if (command === "excel") return serveForExcel(port);
  const { url } = await serve(port);
  console.log(`The LWAE playground is at ${url}\nPress Ctrl+C to stop.`);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new UserError(`The port "${text}" is not a number from 0 to 65535.`);
  }
  return Number(text);
}

main().catch((error: NodeJS.ErrnoException) => {
  // Node's own errors with a code, about an option or a file, are as clear as ours. Anything else keeps its stack.
  console.error(error instanceof UserError || error.code ? `lwae: ${error.message}` : error);
  process.exit(1);
});
