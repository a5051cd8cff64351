import { spawn } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const CLI = join(ROOT, "lib/cli.js");

/** Runs a command that serves, until it has printed how to stop it. */
export function startServer(args = ["--port", "0"], { command = CLI, env = {} } = {}) {
  const child = spawn(process.execPath, [command, ...args], { env: { ...process.env, ...env } });
  let output = "";
  return new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk;
      if (output.includes("Ctrl+C")) {
        resolve({ url: /https?:\/\/localhost:\d+\//.exec(output)[0], output, stop: () => child.kill() });
      }
    };
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    child.on("exit", () => reject(new Error(output)));
  });
}

/** Gives a test file the built site. */
export function withServer() {
  const server = { url: undefined, stop: undefined };
  beforeAll(async () => Object.assign(server, await startServer()));
  afterAll(() => server.stop?.());
  return server;
}
