import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Site } from "./build.js";

/** A running server. */
export interface Served {
  url: string;
  close(): void;
}

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

/** Serves the site's files, and nothing else, to this machine alone. Port 0 is any free one. */
export async function serveSite(site: Site, port = 0): Promise<Served> {
  const server = createServer(({ url = "/" }, response) => {
    const name = url.split("?", 1)[0]?.slice(1) || "index.html";
    const text = site.get(name);
    response.writeHead(text === undefined ? 404 : 200, {
      "Content-Type": `${(text && TYPES[extname(name)]) || "text/plain"}; charset=utf-8`,
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(text ?? "not found\n");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    close(): void {
      server.close().closeAllConnections();
    },
  };
}
