// Serves a built site on this machine.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

export const DIST = process.env.CLEAVE_SITE ?? path.join(import.meta.dirname, "../../dist");

/** The site is served under a path, so that every test shows it needs no particular one. */
const PREFIX = "/courses/algorithms/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/**
 * `change` may replace a file's body, type, status or headers, or supply a file that the folder lacks.
 * @typedef {{ body?: Buffer | string, type?: string, encoding?: string, status?: number, headers?: Record<string, string> }} Served
 * @type {(folder?: string, change?: (file: string, served: Served, pathname: string) => Served | undefined | Promise<Served | undefined>) => Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder = DIST, change = () => undefined) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const file = pathname.startsWith(PREFIX) ? pathname.slice(PREFIX.length) || "index.html" : "";
    const found = { body: await readFile(path.join(folder, file)).catch(() => undefined), type: TYPES[path.extname(file)] };
    const { body, type, encoding, status, headers } = { ...found, ...(await change(file, found, pathname)) };
    response.writeHead(status ?? (body ? 200 : 404), { "content-type": type ?? "text/plain", "content-encoding": encoding ?? "identity", ...headers });
    response.end(body ?? "Not found");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${PREFIX}`, close: () => server.close().closeAllConnections() };
}

