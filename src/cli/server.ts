import { once } from "node:events";
import { createServer as createHttpServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import { createServer as createHttpsServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { LwaeError } from "../core/error";
import { addressedFile, requireBuild, SITE_FOLDER } from "./site";

/** Serves the build on loopback alone, with HTTPS if given a certificate. */
export async function serve(port: number, certificate?: ServerOptions): Promise<{ url: string }> {
  requireBuild();
  const scheme = certificate ? "https" : "http";
  const listener = siteListener(scheme);
  const create = (): Server => (certificate ? createHttpsServer(certificate, listener) : createHttpServer(listener));

  const boundPort = await listen(create(), port, "127.0.0.1");
  // "localhost" may mean either address, and a machine may lack the second.
  await listen(create(), boundPort, "::1").catch((error: unknown) => {
    if (error instanceof LwaeError) throw error;
  });
  return { url: `${scheme}://localhost:${boundPort}/` };
}

function siteListener(scheme: string): RequestListener {
  // sirv lists the folder once and serves from that list, so no request can name another file.
  const serveFile = sirv(SITE_FOLDER, { etag: true, setHeaders: askAgainUnlessIcon });
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    }
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("X-Content-Type-Options", "nosniff");
    const file = (request.url ?? "/").slice(1).split("?")[0];
    const isManifest = file === "manifest.xml";
    const text = addressedFile(file, `${isManifest ? "https" : scheme}://localhost:${request.socket.localPort}/`);
    if (text === undefined) return void serveFile(request, response);
    const type = isManifest ? "application/xml" : "application/json";
    response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" }).end(text);
  };
}

/** Office may drop an icon that comes with a Cache-Control header. */
function askAgainUnlessIcon(response: ServerResponse, path: string): void {
  if (!path.startsWith("/assets/")) response.setHeader("Cache-Control", "no-cache");
}

async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const another = `choose another with --port or PORT, such as ${port === 3001 ? 3002 : 3001}`;
    if (code === "EADDRINUSE") {
      throw new LwaeError(`Port ${port} is already in use. Stop the program that has it, or ${another}.`);
    }
    if (code === "EACCES") throw new LwaeError(`Port ${port} needs more rights than you have. Please ${another}.`);
    throw error;
  }
}
