import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { builtFile, metadata } from "../support/addin";
import { ROOT } from "../support/server";

const manifest = builtFile("manifest.xml");
const all = (pattern, text = manifest) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const SITE = "https://localhost:3000/";

test("Microsoft's own reader takes it for a task pane add-in of Excel, with the package's version", () => {
  // In a process of its own, since jest cannot load that package.
  const script =
    'require("office-addin-manifest").OfficeAddinManifest.readManifestFile("dist/manifest.xml").then(JSON.stringify).then(console.log)';
  const info = JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" }));
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(info).toMatchObject({ officeAppType: "TaskPaneApp", hosts: ["Workbook"], version: `${version}.0` });
});

test("every resid is defined and every resource used, within Microsoft's lengths", () => {
  const resources = all(/<bt:(\w+) id="([^"]+)" DefaultValue="([^"]+)"/g);
  expect(new Set(all(/resid="([^"]+)"/g).flat())).toEqual(new Set(resources.map(([, id]) => id)));
  expect(resources.filter(([, id, value]) => id.length > 32 || value.length > 125)).toEqual([]);
});

test("every address is a built file, and every icon has its size", () => {
  const files = all(/(?:DefaultValue|Url)="(https?:[^"]+)"/g).map(([url]) => url.replace(SITE, ""));
  expect(files.filter((file) => !existsSync(join(ROOT, "dist", file)))).toEqual([]);
  for (const [size] of all(/icon-(\d+)\.png/g)) {
    expect(readFileSync(join(ROOT, `dist/assets/icon-${size}.png`)).readUInt32BE(16)).toBe(Number(size));
  }
});

test("the runtime is shared", () => {
  expect(manifest).toMatch(/<Set Name="SharedRuntime" MinVersion="1.1"\/>/);
  const places = [
    /<Runtime resid="([^"]+)" lifetime="long"/g,
    /<Page>\s*<SourceLocation resid="([^"]+)"/g,
    /<FunctionFile resid="([^"]+)"/g,
  ];
  expect(places.flatMap((pattern) => all(pattern)).flat()).toEqual(Array(3).fill("Taskpane.Url"));
  expect(manifest).not.toMatch(/<TaskpaneId/);
});

test("the pane has a button that needs no function, and Analyze a menu entry and a shortcut", () => {
  expect(manifest).toMatch(/"ShowTaskpane">\s*<SourceLocation resid="Taskpane.Url"\/>\s*<Title /);
  expect(all(/<FunctionName>(\w+)/g).flat()).toEqual(["analyze", "newMatrix", "newDecision", "help", "analyze"]);
  expect(manifest).toMatch(/<OfficeMenu id="ContextMenuCell">[^]*<FunctionName>analyze</);
  expect(manifest).toMatch(/<\/VersionOverrides>\s*<ExtendedOverrides Url="[^"]+\/shortcuts.json"/);
  expect(JSON.parse(builtFile("shortcuts.json"))).toMatchObject({
    actions: [{ id: "analyze" }],
    shortcuts: [{ action: "analyze" }],
  });
});

test("functions follow Microsoft's rules, and each help link leads to its reference", () => {
  // Both flags together crash Office 2021.
  expect(Object.keys(metadata).filter((key) => key.startsWith("allow"))).toEqual(["allowCustomDataForDataTypeAny"]);
  const anchors = all(/<h\d id="([^"]+)"/g, builtFile("help/formulas.html")).flat();
  for (const { id, name, description, parameters, helpUrl } of metadata.functions) {
    expect(id).toMatch(/^[A-Z][A-Z\d_.]{2,127}$/);
    expect(name).toMatch(/^LWAE\.[A-Z]+$/);
    expect([description, ...parameters.map((parameter) => parameter.description)].every(Boolean)).toBe(true);
    expect(parameters.slice(0, -1).some(({ repeating }) => repeating)).toBe(false);
    expect(anchors).toContain(helpUrl.replace(`${SITE}help/formulas.html#`, ""));
  }
});

test("the pane loads the functions first, and stays under 225 kB gzipped without the playground", () => {
  const scripts = all(/src="([^":?]+)\?\w+"/g, builtFile("taskpane.html")).flat();
  expect(scripts).toEqual(["functions.js", expect.stringMatching(/^taskpane/)]);
  const chunks = readdirSync(join(ROOT, "dist/taskpane")).map((file) => `taskpane/${file}`);
  const code = [...scripts, ...chunks.filter((file) => file.includes("/pane."))].map(builtFile).join("");
  expect(gzipSync(code).length).toBeLessThan(225_000);
  expect(code + chunks.map(builtFile).join("")).not.toMatch(/univerjs|UniverSheets/);
});
