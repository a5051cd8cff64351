import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { get } from "node:https";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { withFolders } from "../support/folders";
import { CLI, startServer, withServer } from "../support/server";

const server = withServer();
const newFolder = withFolders();
const lwae = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", timeout: 20_000 });

/** Sends the path as it is, which fetch would tidy first. */
const statusOf = (path, method = "GET") =>
  new Promise((resolve) =>
    request(server.url, { path, method }, (response) => resolve(response.resume().statusCode)).end(),
  );

test("it serves the playground, and the functions to any origin, with links to its own port", async () => {
  expect(await (await fetch(server.url)).text()).toContain("LWAE playground");
  const response = await fetch(`${server.url}functions.json?v=1`);
  expect(response.headers.get("access-control-allow-origin")).toBe("*");
  expect((await response.json()).functions[0].helpUrl).toContain(`${server.url}help/formulas.html#`);
});

test("icons come with no Cache-Control header, and all else is asked for again", async () => {
  const policyOf = async (file) => (await fetch(server.url + file)).headers.get("cache-control");
  expect(await Promise.all(["assets/icon-32.png", "functions.js"].map(policyOf))).toEqual([null, "no-cache"]);
});

test("it serves nothing but the build", async () => {
  const paths = [
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fpackage.json",
    "/assets/../../LICENSE",
    "/%",
    "/assets",
  ];
  expect(await Promise.all(paths.map((path) => statusOf(path)))).toEqual(paths.map(() => 404));
  expect(await statusOf("/", "POST")).toBe(405);
});

test("it listens on loopback alone", () => {
  const script = `
    const { Server } = require("node:net");
    const listen = Server.prototype.listen;
    Server.prototype.listen = function (port, host) { console.log("bound", host); return listen.call(this, port, host).unref(); };
    process.argv.push("--port", "0");
    require(${JSON.stringify(CLI)});`;
  const { stdout } = spawnSync(process.execPath, ["-e", script], { encoding: "utf8" });
  expect(stdout.match(/bound .*/g)).toEqual(["bound 127.0.0.1", "bound ::1"]);
});

test("PORT chooses the port, and a busy one is explained", async () => {
  const { port } = new URL(server.url);
  await expect(startServer([], { env: { PORT: port } })).rejects.toThrow(`Port ${port} is already in use`);
});

test("it has help and a version", () => {
  expect(lwae("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/lwae excel[^]*lwae export[^]*--force/),
  });
  expect(lwae("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  [["--port", "http"], /not a number/],
  [["--colour"], /Unknown option/],
  [["serve"], /Unknown command/],
  [["export", "site"], /--url/],
  [["export", "site", "--url", "http://example.com"], /HTTPS only/],
  [["export", "site", "--url", "https://example.com/?x"], /query/],
])("%j is refused", (args, cause) =>
  expect(lwae(...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) }),
);

test("export writes the site for its address, and overwrites only when asked", () => {
  const folder = newFolder();
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const args = ["export", folder, "--url", "https://example.com/R&D/$&tools"];
  writeFileSync(join(folder, "index.html"), "mine");
  writeFileSync(join(folder, "notes.txt"), "mine");
  expect(lwae(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining("already has index.html") });
  expect(readdirSync(folder)).toHaveLength(2);

  expect(lwae(...args, "--force").status).toBe(0);
  expect(read("notes.txt")).toBe("mine");
  expect(read("manifest.xml")).toContain('"https://example.com/R&amp;D/$&amp;tools/taskpane.html"');
  expect(read("functions.json")).toContain("https://example.com/R&D/$&tools/help/formulas.html#");
  expect(
    ["manifest.xml", "functions.json", "taskpane.html", "index.html"].filter((file) =>
      /localhost|(src|href)="\//.test(read(file)),
    ),
  ).toEqual([]);
});

// Elsewhere it would install a certificate and start Excel.
(process.platform === "linux" ? test : test.skip)(
  "on Linux, excel serves on HTTPS and prints the steps for the web",
  async () => {
    const home = newFolder();
    // A sudo that refuses keeps the certificate out of the system's store.
    writeFileSync(join(home, "sudo"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
    const secure = await startServer(["excel", "--port", "0"], {
      env: { HOME: home, PATH: home + delimiter + process.env.PATH },
    });
    try {
      expect(secure.output).toMatch(/Upload My Add-in/);
      const ca = readFileSync(join(home, ".office-addin-dev-certs/ca.crt"));
      const served = await text(
        await new Promise((resolve, reject) => get(`${secure.url}manifest.xml`, { ca }, resolve).on("error", reject)),
      );
      expect(served).toContain(`${secure.url}taskpane.html`);
      expect(readFileSync(join(home, ".lwae/manifest.xml"), "utf8")).toBe(served);
    } finally {
      secure.stop();
    }
  },
);
