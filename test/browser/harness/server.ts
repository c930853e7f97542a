import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".png": "image/png",
};

/** Serves a folder, and some files that are not in it, on loopback for one test. Returns its address. */
export async function serve(folder: string, extra: Record<string, string> = {}, headers: Record<string, string> = {}) {
  const server = createServer(async ({ url = "" }, response) => {
    const content = extra[url] ?? (await readFile(join(folder, url)).catch(() => undefined));
    response.writeHead(content === undefined ? 204 : 200, {
      "content-type": `${TYPES[extname(url)]}; charset=utf-8`,
      ...headers,
    });
    response.end(content);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
